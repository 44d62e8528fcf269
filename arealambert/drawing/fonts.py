"""The typeface of pictures and reports: Source Sans Pro, which has Latin, Greek and Cyrillic letters."""

from importlib.resources import files


def font_path(bold: bool) -> str:
    """The TrueType file."""
    return str(files("font_source_sans_pro") / "files" / f"SourceSansPro-{'Bold' if bold else 'Regular'}.ttf")
