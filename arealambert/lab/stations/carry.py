"""Carry a shape."""

from collections.abc import Iterator

from areacore.atlas.shape import Shape
from areacore.errors import excerpt
from areacore.units import UNITS
from areacore.wording import Wording
from arealambert.documents.phrases.amounts import Amounts
from arealambert.lab import shapes
from arealambert.lab.maps import BESIDE, CARRIED, FURTHER, FittedMap
from arealambert.lab.state import State
from arealambert.lab.stations.view import View, fitted_maps


def show(state: State, amounts: Amounts) -> View:
    """Each shape on both maps, with its name, and a line on its area there."""
    wording, view = amounts.wording, View()
    carried = list(_carried(state, wording))
    largest_first = sorted(range(len(carried)), key=lambda at: -carried[at][1].area_m2)
    for side, fitted in fitted_maps(state).items():
        drawn = [fitted.shape(shape, colour) for _, shape, colour in carried]
        labels = [fitted.label(excerpt(name, 30), shape, colour) for name, shape, colour in carried]
        view.overlays[side] = [drawn[at][0] for at in largest_first] + [part for label in labels for part in label]
        view.captions[side] = [
            _caption(name, shape, area, fitted, wording)
            for (name, shape, _), (_, area) in zip(carried, drawn, strict=True)
        ]
    return view


def _carried(state: State, wording: Wording) -> Iterator[tuple[str, Shape, str]]:
    """Each name, shape and colour."""
    wanted = [(state.shape, state.at, state.turn, CARRIED)]
    if shapes.is_region(state.beside) and state.beside != state.shape:
        wanted.append((state.beside, None, 0, BESIDE))
    wanted += [(each.id, each.at, each.turn, colour) for each, colour in zip(state.more, FURTHER, strict=False)]
    for id, at, turn, colour in wanted:
        name, _, shape = shapes.chosen(id, wording)
        yield name, shape.at(*(at or shape.centre), turn) if at or turn else shape, colour


def _caption(name: str, shape: Shape, area: float | None, fitted: FittedMap, wording: Wording) -> str:
    if not area:
        return wording.say("{name} is partly off this map.", name=name)
    unit = UNITS["km2" if shape.area_m2 > 1e8 else "ha"]
    written = f"{wording.significant(float(f'{area / unit.m2:.4g}'), 4)}\N{NO-BREAK SPACE}{unit.label}"
    if fitted.world.kind.keeps == "all":
        return wording.say("{name}: {area}, its true area on the ellipsoid.", name=name, area=written)
    ratio = wording.significant(float(f"{area / shape.area_m2:.3g}"), 3)
    return wording.say("{name}: {area} on this map, {ratio} times its true area.", name=name, area=written, ratio=ratio)
