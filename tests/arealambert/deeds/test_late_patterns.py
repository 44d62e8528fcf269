"""What the deed route costs a server that has read no deed."""

import importlib.util
import sys


def test_the_patterns_are_not_compiled_when_the_route_is_imported(monkeypatch):
    monkeypatch.setitem(sys.modules, "areacore.deeds.reading", None)  # Importing it now fails.
    spec = importlib.util.find_spec("arealambert.deeds.answer")
    spec.loader.exec_module(importlib.util.module_from_spec(spec))
