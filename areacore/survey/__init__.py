"""Land as a surveyor describes it: by the lengths and directions of its sides."""
