"""The colour layer: how much a map distorts areas, or angles, at each place."""

import io
from dataclasses import dataclass

import numpy as np

from areacore.wording import Wording, translatable
from arealambert.documents.scene import INK, RULE, Path, Picture, Scene, Text, rectangle
from arealambert.lab.maps import HEIGHT, WIDTH, FittedMap, layer

_CELL = 6
_PIXELS_A_UNIT = 2


@dataclass(frozen=True)
class Classes:
    """One more colour than there are breaks between them."""

    title: str
    breaks: tuple[float, ...]
    colours: tuple[str, ...]
    unit: str


# Purple against brown, and one hue of green: each stays in order for every kind of colour blindness.
CLASSES = {
    "area": Classes(
        translatable("How many times the map enlarges areas"),
        (0.5, 0.9, 0.99, 1.01, 1.1, 1.5, 2, 4, 10),
        ("#8f7fbd", "#b9afd9", "#ddd8ee", "#ffffff", "#fdf0d2", "#f8dba0", "#f1c67c", "#e6ab5c", "#d79148", "#c4783c"),
        "×",
    ),
    "angle": Classes(
        translatable("The most that the map changes an angle"),
        (0.1, 1, 5, 10, 20, 40, 80),
        ("#ffffff", "#eaf6e8", "#d0ecd0", "#aedcb8", "#86c9a3", "#6bb99b", "#54a794", "#43948d"),
        "°",
    ),
}


def colour_layer(fitted: FittedMap, measure: str) -> Scene:
    """A picture of the whole scene; what lies past the map's edge has the colour of the edge."""
    from PIL import Image

    classes = CLASSES[measure]
    x, y = np.meshgrid(*((np.arange(size // _CELL + 1) + 0.5) * size / (size // _CELL + 1) for size in (WIDTH, HEIGHT)))
    factors = fitted.world.factors(fitted.locate(np.column_stack((x.ravel(), y.ravel()))))
    field = Image.fromarray(np.log(getattr(factors, measure) + 1e-3).reshape(x.shape).astype(np.float32))
    smooth = np.asarray(field.resize((WIDTH * _PIXELS_A_UNIT, HEIGHT * _PIXELS_A_UNIT), Image.Resampling.BILINEAR))
    picture = Image.fromarray(np.digitize(smooth, np.log(np.array(classes.breaks) + 1e-3)).astype(np.uint8))
    picture.putpalette(bytes.fromhex("".join(classes.colours).replace("#", "")))
    picture.save(content := io.BytesIO(), "PNG")
    return layer(Picture(content.getvalue(), 0, 0, WIDTH, HEIGHT))


def legend(measure: str, wording: Wording) -> Scene:
    """The classes in a row."""
    classes = CLASSES[measure]
    title, step = wording.translate(classes.title), 400 / len(classes.colours)
    scene = Scene(420, 52, title, [Text(210, 13, title, 13, INK)])
    for at, colour in enumerate(classes.colours):
        scene.add(Path([rectangle(10 + at * step, 20, 10 + (at + 1) * step, 34)], RULE, 0.7, colour))
    for at, value in enumerate(classes.breaks, 1):
        scene.add(Text(10 + at * step, 48, wording.number(value, "g") + classes.unit, 12))
    return scene
