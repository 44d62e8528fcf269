"""A parcel's fields, numbered and added up."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from areacore import AreaError, Boundary, Parcel
from areacore.assembly.field import SHARE, Field
from areacore.overlay.accounts import Accounts, Problem


@dataclass(frozen=True)
class Sums:
    """Areas that should not overlap each other, by their numbers."""

    fields: dict[int, Field]
    counted_m2: dict[int, float]
    """What each has inside the boundary and in no earlier one."""
    unassigned_m2: float | None
    """None for land too wide to check, where each counts whole."""
    problems: list[Problem]
    """They name fields by their numbers."""


@dataclass(frozen=True)
class FieldSums:
    """A field's number is its place in the parcel's list, from 1."""

    fields: dict[int, Field]
    areas: Sums
    shares: Sums
    lines: dict[int, Field]

    @property
    def problems(self) -> Sequence[Problem]:
        """Of both accounts."""
        return [*self.areas.problems, *self.shares.problems]


def field_sums(parcel: Parcel) -> FieldSums:
    """Shares lie over the other fields, so they are an account of their own."""
    fields = dict(enumerate(parcel.fields, 1))
    lines = {number: field for number, field in fields.items() if field.area_m2 is None}
    shares = {number: field for number, field in fields.items() if field.kind == SHARE and number not in lines}
    areas = {number: field for number, field in fields.items() if number not in lines and number not in shares}
    return FieldSums(fields, _sums(parcel.boundary, areas), _sums(parcel.boundary, shares), lines)


def _sums(boundary: Boundary, fields: dict[int, Field]) -> Sums:
    numbers, shapes = list(fields), [field.shape for field in fields.values() if isinstance(field.shape, Boundary)]
    try:
        found = Accounts(boundary, shapes) if fields else None
    except AreaError:
        found = None
    if found is None:
        return Sums(fields, {number: field.area_m2 or 0 for number, field in fields.items()}, None, [])
    problems = [replace(each, fields=tuple(numbers[index] for index in each.fields)) for each in found.problems]
    return Sums(fields, dict(zip(numbers, found.counted_m2, strict=True)), found.unassigned_m2, problems)
