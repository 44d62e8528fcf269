"""Importing and downloading files."""
