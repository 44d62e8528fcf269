"""What each view of the lab shows, one a file. Each has ``show(state, amounts) -> View``."""
