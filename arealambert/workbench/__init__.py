"""The drawing page, and the pictures and files of a saved parcel."""
