"""The whole world on a map: outlines cut at its edge, shapes carried over it, and its map sheets."""
