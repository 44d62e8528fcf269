"""Variations of a sound request, led by its JSON Schema.

Only `random.Random.random` is drawn from, whose sequence for a seed is the same in every Python.
"""

import random
import re

from tests.support.contract.awkward import BROKEN_GEOMETRIES, NUMBERS, ODD_GEOMETRIES, ODD_TEXTS, WRONG_TYPES

# Such as "^(m|km)$".
_CHOICE = re.compile(r"\^\(([\w|-]+)\)\??\$")
_TYPES = {dict: "object", list: "array", str: "string", float: "number", int: "number", bool: "boolean"}


def is_geometry(value):
    return isinstance(value, dict) and "type" in value and "coordinates" in value


class Variations:
    """Of values whose schemas refer to these definitions."""

    def __init__(self, definitions, seed=0):
        self._definitions, self._random = definitions, random.Random(seed).random

    def pick(self, choices):
        return choices[int(self._random() * len(choices))]

    def chance(self, share):
        return self._random() < share

    def of(self, schema, value):
        """The value with one change, somewhere within it."""
        if self.chance(0.03):
            return self.pick(WRONG_TYPES)
        schema = self._branch(schema, value if self.chance(0.8) else None)
        if is_geometry(value) and self.chance(0.7):
            return self.pick(ODD_GEOMETRIES if self.chance(0.8) else BROKEN_GEOMETRIES)
        if isinstance(value, dict) and (members := schema.get("properties") or {name: {} for name in value}):
            return self._of_object(members, value)
        if isinstance(value, list) and value:
            return self._of_list(schema, value)
        if isinstance(value, str) and value and self.chance(0.4):
            at = self.pick(range(len(value)))
            return value[:at] + self.pick(ODD_TEXTS) + value[at + self.pick([0, 1, len(value)]) :]
        return self.new(schema if schema else {"type": _TYPES.get(type(value))})

    def new(self, schema):
        """A value from the schema alone, most often at one of its edges."""
        schema = self._branch(schema, None)
        if "enum" in schema or "const" in schema:
            return self.pick(schema.get("enum") or [schema["const"]])
        match schema.get("type"):
            case "object" if "properties" in schema:
                return self._new_object(schema)
            case "object":
                return self.pick(ODD_GEOMETRIES)
            case "array":
                count = len(schema.get("prefixItems", ())) or self.pick([0, 1, 1, 2, 4])
                return [self.new(_item(schema, at)) for at in range(count)]
            case "string":
                choice = _CHOICE.fullmatch(schema.get("pattern", ""))
                return self.pick(choice[1].split("|") if choice else ODD_TEXTS)
            case "number" | "integer":
                edges = [schema[name] for name in ("minimum", "maximum") if name in schema]
                return self.pick(edges if edges and self.chance(0.5) else NUMBERS)
            case "boolean":
                return self.chance(0.5)
        return None

    def with_every_text(self, schema, value, text):
        """The value with this text after each name and note, which leaves it as sound as it was."""
        schema = self._branch(schema, value)
        if is_geometry(value) and "vertex_names" in value:
            return {**value, "vertex_names": [[name + text for name in ring] for ring in value["vertex_names"]]}
        if isinstance(value, dict):
            members = schema.get("properties", {})
            return {
                name: each + text
                if name in ("name", "notes", "nickname", "anchor", "station", "second") and isinstance(each, str)
                else self.with_every_text(members.get(name, {}), each, text)
                for name, each in value.items()
            }
        if isinstance(value, list):
            return [self.with_every_text(_item(schema, at), each, text) for at, each in enumerate(value)]
        return value + text if isinstance(value, str) and schema.get("maxLength", 0) >= 200 > len(value) > 5 else value

    def _of_object(self, members, value):
        name = self.pick(sorted(members))
        if name in value and self.chance(0.08):
            return {key: each for key, each in value.items() if key != name}
        return {**value, name: self.of(members[name], value[name]) if name in value else self.new(members[name])}

    def _of_list(self, schema, value):
        at = self.pick(range(len(value)))
        if self.chance(0.2):
            return self.pick([[], value[:1], value[::-1], value + value, value[:at] + value[at + 1 :]])
        return [*value[:at], self.of(_item(schema, at), value[at]), *value[at + 1 :]]

    def _new_object(self, schema):
        names = [name for name in schema["properties"] if name in schema.get("required", ()) or self.chance(0.3)]
        return {name: self.new(schema["properties"][name]) for name in names}

    def _branch(self, schema, value):
        """Past references and unions; of a union, the member of the value's type if there is one."""
        if "$ref" in schema:
            return self._branch(self._definitions[schema["$ref"].rpartition("/")[2]], value)
        if members := schema.get("anyOf") or schema.get("oneOf"):
            members = [self._branch(member, value) for member in members]
            return self.pick([member for member in members if _describes(member, value)] or members)
        return schema


def with_each_geometry(value, geometry):
    """The value with this geometry in place of each of its own, one at a time. A list's first item stands for all."""
    if is_geometry(value):
        yield geometry
    elif isinstance(value, dict):
        for name, member in value.items():
            yield from ({**value, name: changed} for changed in with_each_geometry(member, geometry))
    elif isinstance(value, list) and value:
        yield from ([changed, *value[1:]] for changed in with_each_geometry(value[0], geometry))


def _item(schema, at):
    items = schema.get("prefixItems", ())
    return items[at] if at < len(items) else schema.get("items", {})


def _describes(schema, value):
    if value is None or schema.get("type", "").replace("integer", "number") != _TYPES.get(type(value)):
        return False
    fixed = {name: each["const"] for name, each in schema.get("properties", {}).items() if "const" in each}
    return all(value.get(name, const) == const for name, const in fixed.items())
