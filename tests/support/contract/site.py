"""The site in this process, with a saved parcel and a class room, and each route's schemas."""

import json
import re
from contextlib import contextmanager
from functools import cached_property
from urllib.parse import quote, urlencode

from django.core.cache import cache
from django.db import connection, transaction

from arealambert import urls
from tests.support.contract.answers import check_answer
from tests.support.contract.samples import PARCEL, SQUARE
from tests.support.rooms import ClassRoom

# In JSON, as PostgreSQL's jsonb refuses them: an escaped NUL, and a surrogate that has no partner.
_NOT_IN_JSONB = re.compile(r"(?<!\\)\\u0000|\\ud[89ab]..(?!\\ud[c-f])|(?<!\\ud[89ab]..)\\ud[c-f]")


def operations():
    """Ninja's operations, by method and path."""
    found = {}
    for prefix, api in (("/api/v1", urls.public), ("/_", urls.private)):
        for _, router in api._routers:
            for path, view in router.path_operations.items():
                found |= {f"{method} {prefix}{path}": each for each in view.operations for method in each.methods}
    return found


def schema_of(operation):
    """One schema for the members of a `Sample`, and its definitions."""
    members, definitions = {}, {}
    for model in operation.models:
        schema, source = model.model_json_schema(), model.__ninja_param_source__
        definitions |= schema.get("$defs", {})
        inner = list(schema["properties"].values())
        members[source] = inner[0] if len(inner) == 1 and "$ref" in inner[0] else schema
    return members, definitions


class Site:
    """Each request is checked, and then undone."""

    def __init__(self, client):
        self.client = client

    def call(self, method, path, body=None, key=None):
        """For setting up: the status and the answer. Nothing is undone."""
        headers = {"Authorization": f"Bearer {key}"} if key else {}
        response = self.client.generic(method, path, json.dumps(body), "application/json", headers=headers)
        self.client.cookies.clear()
        return response.status_code, response.json()

    @cached_property
    def parcel(self):
        """Its first version is pinned."""
        parcel = self.call("POST", "/api/v1/parcels", PARCEL)[1]
        self.call("POST", f"/api/v1/parcels/{parcel['id']}/versions/1/pin", key=parcel["edit_key"])
        return parcel

    @cached_property
    def room(self):
        """With an open question, and one pupil who has handed in."""
        room = ClassRoom(self.call)
        room.pupil = room.join("Ana")
        room.do("PATCH", body={"collecting": True})
        room.do("POST", "/question", {"lesson": 1, "choices": 3})
        room.do("PUT", "/hand-in", {"geometry": SQUARE}, room.pupil)
        return room

    def send(self, route, sample, key=None, **headers):
        """The checked answer. The key is the right one unless one is given."""
        method, path = route.split()
        content, kind = _content(sample)
        id, right_key = "", ""
        if "/rooms/" in path:
            id, right_key = self.room.id, self.room.pupil if sample.by_pupil else self.room.key
        elif "{id}" in path or b"{id}" in content:
            id, right_key = self.parcel["id"], self.parcel["edit_key"]
        parts = {"id": id, "version": 1, "number": 1, **sample.path}
        address = path.replace("{int:", "{").format_map({name: in_address(part) for name, part in parts.items()})
        if key := right_key if key is None else key:
            headers["Authorization"] = f"Bearer {key}"
        with naming(route, sample), self.undone():
            response = self.client.generic(
                method,
                f"{address}?{query_string(sample.query)}",
                content.replace(b"{id}", id.encode()),
                kind,
                headers={"Sec-Fetch-Site": "same-origin", **headers},
            )
            check_answer(response, route)
        return response

    def get(self, address, **headers):
        """A page's or a file's checked answer."""
        with naming(address, headers), connection.execute_wrapper(_as_postgresql):
            response = self.client.get(address, headers=headers)
            check_answer(response)
        self.client.cookies.clear()
        return response

    @contextmanager
    def undone(self):
        with transaction.atomic(), connection.execute_wrapper(_as_postgresql):
            yield
            transaction.set_rollback(True)
        self.client.cookies.clear()
        cache.clear()


@contextmanager
def naming(*request):
    """A failure says what was sent."""
    try:
        yield
    except Exception as error:
        error.add_note(f"Sent: {request!a:.3000}")
        raise


def in_address(part):
    """A slash or nothing would name another route."""
    return quote(str(part).replace("/", "|") or "|", errors="surrogatepass")


def query_string(query):
    return urlencode({name: str(value) for name, value in query.items()}, errors="surrogatepass")


def _content(sample):
    if sample.form is None:
        return b"" if sample.body is None else json.dumps(sample.body).encode(), "application/json"
    name, text = sample.form["file"]
    parts = [f'name="{name}"\r\n\r\n{value}' for name, value in sample.form.items() if name != "file"]
    parts.append(f'name="file"; filename="{name}"\r\n\r\n{text}')
    content = "".join(f"--part\r\nContent-Disposition: form-data; {part}\r\n" for part in parts) + "--part--\r\n"
    return content.encode(errors="surrogatepass"), "multipart/form-data; boundary=part"


def _as_postgresql(execute, sql, values, many, context):
    """SQLite takes text that PostgreSQL refuses."""
    for value in values or ():
        if isinstance(value, str):
            assert "\x00" not in value, sql
            assert not (value.startswith(("{", "[")) and _NOT_IN_JSONB.search(value)), sql
    return execute(sql, values, many, context)
