"""Keeping every open page in step with its parcel."""
