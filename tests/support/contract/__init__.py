"""Requests for every route, their variations, and the checks of what is answered."""
