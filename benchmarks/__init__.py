"""Measurements of accuracy, speed and load. None is a test: each prints figures for the docs."""
