"""The languages that the site and the command line speak. Needs no Django."""

import gettext
from functools import cache
from pathlib import Path

from areacore.wording import ENGLISH, Wording


@cache
def wording_in(language: str) -> Wording:
    """Brazilian Portuguese for any Portuguese, and English for the rest."""
    if not language.lower().startswith("pt"):
        return ENGLISH
    catalogue = gettext.translation("django", Path(__file__).parent / "locale", ["pt_BR"])
    return Wording(catalogue.gettext, decimal_comma=True)
