"""Finding a place by its name or its coordinates."""
