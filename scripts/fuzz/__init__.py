"""A fuzzer for the readers of files, deeds and typed text. See `__main__`."""
