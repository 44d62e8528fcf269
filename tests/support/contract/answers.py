"""What every answer must be, whatever was asked."""

import io
import json
import zipfile
from functools import cache
from xml.etree import ElementTree

from jsonschema import Draft202012Validator

from arealambert import urls


@cache
def document():
    """The OpenAPI document, as a client gets it."""
    return json.loads(json.dumps(urls.public.get_openapi_schema()))


def check_answer(response, route=""):
    """No server error, a body that opens, and for a public route what the document promises."""
    assert response.status_code < 500 or response.status_code == 503, response.content[:300]
    assert all(value.isascii() and value.isprintable() for value in response.headers.values())
    kind = response.get("Content-Type", "").partition(";")[0] if response.content else ""
    body = _opened(response.content, kind)
    method, _, path = route.partition(" ")
    if path.startswith("/api/"):
        declared = document()["paths"][path][method.lower()]["responses"]
        assert str(response.status_code) in declared, f"{response.status_code} is not declared: {body}"
        promised = declared[str(response.status_code)]
        assert list(promised.get("content", [""])) == [kind]
        assert all(header in response for header in promised.get("headers", ()))
        if kind:
            _check_fits(body, promised["content"][kind]["schema"]["$ref"])
    elif path and response.status_code >= 400:
        _check_fits(body, "#/components/schemas/ErrorOut")


def _check_fits(body, reference):
    misfits = [f"{error.json_path}: {error.message}" for error in _validator(reference).iter_errors(body)]
    assert not misfits, misfits


def _opened(content, kind):
    if kind.endswith("json"):
        body = json.loads(content, parse_constant=_no_json)
        json.dumps(body, ensure_ascii=False).encode()  # Half a surrogate pair cannot be encoded.
        return body
    if kind.endswith("xml"):
        ElementTree.fromstring(content)
    elif content.startswith(b"PK"):
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            for name in archive.namelist():
                if name.endswith((".xml", ".kml")):
                    ElementTree.fromstring(archive.read(name))
    return None


def _no_json(constant):
    raise AssertionError(f"{constant} is not JSON")


@cache
def _validator(reference):
    """It also refuses a member that the document leaves out."""
    schemas = {
        name: {"additionalProperties": False, **schema} for name, schema in document()["components"]["schemas"].items()
    }
    return Draft202012Validator({"$ref": reference, "components": {"schemas": schemas}})
