"""compose.yaml and the Dockerfile, as far as they can be checked with no container engine."""

import re

import pytest

from arealambert.cli import serve
from tests.support.reference import ROOT


def settings_read():
    source = "".join(path.read_text("utf-8") for path in (ROOT / "arealambert").rglob("*.py"))
    return set(re.findall(r'\b(?:text|items|flag|count)\(\s*"([A-Z][A-Z_]+)"', source))


def test_compose_passes_on_every_setting_as_it_is():
    """Only a name with no value leaves an unset variable unset, and an empty one empty."""
    lines = re.findall(r"^ +AREALAMBERT_(\w+):(.*)", (ROOT / "compose.yaml").read_text(), re.M)
    assert {name: value.strip() for name, value in lines} == dict.fromkeys(settings_read(), "") | {"DATA_DIR": "/data"}


@pytest.mark.parametrize(
    ("mark", "given", "expected"),
    [("", None, "172.18.0.4"), ("file", None, ""), ("variable", None, ""), ("file", "192.168.0.7", "192.168.0.7")],
)
def test_a_containers_own_address_stays_out_of_links(monkeypatch, tmp_path, mark, given, expected):
    variables = {"AREALAMBERT_LAN_HOST": given} if given else {}
    if mark == "variable":
        variables["KUBERNETES_SERVICE_HOST"] = "10.96.0.1"
    if mark == "file":
        (tmp_path / ".dockerenv").touch()
    monkeypatch.setattr(serve, "_CONTAINER_FILES", [tmp_path / ".dockerenv"])
    monkeypatch.setattr(serve, "network_addresses", lambda: ["172.18.0.4"])
    monkeypatch.setattr(serve.os, "environ", variables)
    serve.name_hosts("0.0.0.0")
    assert variables.get("AREALAMBERT_LAN_HOST", "") == expected
    assert "172.18.0.4" in variables["AREALAMBERT_HOSTS"].split(",")
