"""Saved parcels and their links."""
