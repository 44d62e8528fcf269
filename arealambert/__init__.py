"""The AreaLambert site and command line. Its routes and commands are public; its Python modules are private."""
