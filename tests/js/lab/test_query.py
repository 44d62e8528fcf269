"""The scripts read the lab's address as the server reads it for a download."""

import json
from urllib.parse import urlencode

import pytest
from django.http import QueryDict

from areacore.atlas.sheets import SIZES
from areacore.projections.table import PROJECTIONS
from arealambert.lab.state import State
from tests.support.scripts import run_script

NUMBERS = "0 1 2 7 8 60 61 64 65 -1 +3 007 3.0 3. .5 0.01 0.009 1.5 90 -90.5 340 341 360 1e2 1E-2 1e4 10001 1e9 2e9"
SLIPS = "1,5 1_0 _1 1__0 0x10 nan inf Infinity 1e 1e400 - . 12a ٣ null None [] constructor __proto__"
WORDS = "true False YES off t n 2 carry build Carry try reveal left right area SAD69 sad69 strips BR-PR BR-PRX d~1~-2"
POINTS = "10,20 190,95 -180,-90 180,0 -540.5,1.23456 1e1,-2 10 10, ,20 1,2,3 10;20 a,b 10001,0 0.00004,-0.00004"
SHAPES = "BR BR;002 ;BR; BR,10,20,30 BR,10,20 BR,10 BR,,, ,1,2,3 BR,190,95,-400 BR,1,2,3,4 BR,1,2,x BR;AR,1 lot,1,2,1e5"
TEXTS = [
    *" ".join((NUMBERS, SLIPS, WORDS, POINTS, SHAPES)).split(),
    *("", " ", " 5 ", " 10 , 20 ", " true", "ç" * 900, "x" * 901, ";".join("A" * 8), ";".join("A" * 9), "100000.0"),
    *PROJECTIONS,
    *map(str, SIZES),
]
QUERIES = [urlencode({name: text}) for name in State.model_fields for text in TEXTS]
QUERIES += [
    "",
    "zone=3&zone=4",
    "zone=3&zone=x",
    "view",
    "at=-24%2",
    "shape=%E0%A4%A",
    "&&=&lang=pt-br",
    "rf=298.257223562",
]
SCRIPT = """({query}, [projections, scales, queries]) => {
    const format = query.stateFormat(projections, scales);
    return queries.map(format.read).map((state) => [state, format.write(state)]);
}"""


def on_server(query):
    return json.loads(State.from_query(QueryDict(query).dict()).model_dump_json())


@pytest.fixture(scope="module")
def in_scripts():
    """For each query, the state and the query that is written for it."""
    return dict(
        zip(QUERIES, run_script(["lab/query"], SCRIPT, [(list(PROJECTIONS), list(SIZES), QUERIES)])[0], strict=True)
    )


def test_any_query_gives_the_servers_state(in_scripts):
    assert [query for query, (state, _) in in_scripts.items() if state != on_server(query)] == []


def test_the_server_reads_a_written_query_as_the_state_that_it_was_written_for(in_scripts):
    states = {written: state for state, written in in_scripts.values()}
    assert [written for written, state in states.items() if state != on_server(written)] == []


def test_only_what_differs_from_the_defaults_is_written_and_commas_stay_plain(in_scripts):
    assert in_scripts["view=carry"][1] == ""
    assert in_scripts[urlencode({"more": "BR,190,95,-400"})][1] == "more=BR,-170,89.9,-400"
