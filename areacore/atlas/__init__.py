"""The whole world on a map: outlines cut at its edge, shapes carried over it, and its map sheets.

The lab's pages do this work in static/js/geo/atlas, and the server draws its pictures to download with this package.
What no picture needs, such as `zone.true_at` and most of `figures_of_earth`, is the tests' reference for those scripts.
"""
