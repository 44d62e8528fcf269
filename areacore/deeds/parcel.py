"""A parcel as a deed describes it: its corners, its sides, and the verdict on them."""

from dataclasses import dataclass

from areacore.assembly.parcel import Parcel
from areacore.deeds.findings import ALARMS, Finding
from areacore.deeds.plain import Span
from areacore.errors import Notice
from areacore.wording import translatable

Point = tuple[float, float]

_COARSE = 0.01
_NOT_THE_DEEDS_FAULT = ("bearings_only", "crs_needed", "bad_crs")


@dataclass(frozen=True, slots=True)
class Corner:
    """``xy`` is in metres east and north of the parcel's first corner."""

    name: str
    xy: Point
    spans: tuple[Span, ...]
    checked: bool
    """Whether the stated sides confirm its coordinates."""


@dataclass(frozen=True, slots=True)
class Side:
    """``start`` and ``end`` are indexes of corners. A value is None where the text has none."""

    start: int
    end: int
    span: Span
    path: tuple[Point, ...]
    azimuth_deg: float | None
    azimuth_span: Span | None
    length_m: float | None
    length_span: Span | None
    radius_m: float | None
    computed: bool
    """Whether a value comes from closing the walk."""
    measured_azimuth_deg: float | None
    measured_length_m: float | None
    agrees: bool | None


class DeedParcel(Parcel):
    """With bearings only, or no known zone, it is not placed: ``error`` says so, and it has no ``boundary``."""

    has_coordinates: bool
    corners: tuple[Corner, ...]
    sides: tuple[Side, ...]
    rings: list[list[list[int]]]
    """Parts, then each one's outline and holes, as indexes of sides."""
    plane_area_m2: float | None
    misclosure_m: float | None
    stated_perimeter_m: float | None
    has_checks: bool
    """Whether its sides were compared with its corners, or had to close."""

    @property
    def fault(self) -> Notice | None:
        """The first thing that says that the area may be wrong."""
        if self.error and self.error.code not in _NOT_THE_DEEDS_FAULT:
            return self.error.notice
        return next((each for each in self.warnings if each.code in ALARMS), None)

    @property
    def verdict(self) -> Notice:
        """Its code is "sound", "unchecked" or "faulty"."""
        if fault := self.fault:
            # Worded as in the list of findings, from which the review then leaves it out.
            found = as_finding(fault)
            cause = Notice(fault.code, fault.template, fault.facts) if found.spans or found.corners else fault
            if fault.code in ("area_disagrees", "perimeter_disagrees") and self.has_checks:
                return Notice(
                    "faulty",
                    translatable("The deed closes, but does not give what it states. {cause}"),
                    {"cause": cause},
                )
            return Notice("faulty", translatable("Do not rely on this area yet. {cause}"), {"cause": cause})
        if abs(share := self._share_over_stated()) > _COARSE:
            template = translatable(
                "The outline differs by {share:+.1%} from the area that the deed states. Its numbers are too rounded "
                "to tell whether that is a fault."
            )
            return Notice("unchecked", template, {"share": share})
        if self.has_checks and self.stated_area:
            return Notice("sound", translatable("The deed closes, and gives the area that it states."))
        if self.has_checks:
            return Notice("sound", translatable("The deed closes. It states no area to compare with."))
        if self.stated_area:
            return Notice(
                "sound", translatable("The outline gives the area that the deed states. Its sides cannot be checked.")
            )
        return Notice(
            "unchecked", translatable("The text gives nothing to check this outline against. Compare it with the land.")
        )

    def _share_over_stated(self) -> float:
        """0 where there is nothing to compare, or where the stated area may be the gross one."""
        has_holes = any(len(part) > 1 for part in self.rings)
        ours, stated = self.plane_area_m2, self.stated_area_m2
        return ours / stated - 1 if ours and stated and not has_holes else 0


def as_finding(notice: Notice) -> Finding:
    """Any warning or error of a deed's parcel, with the members that point into the text."""
    return notice if isinstance(notice, Finding) else Finding(notice.code, notice.template, notice.facts, notice.place)
