"""What each view of the lab puts in a downloaded picture, one a file. Each has ``show(state, amounts) -> View``."""
