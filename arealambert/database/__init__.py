"""Django's two database backends, made to outlast a failing disk and a restart."""
