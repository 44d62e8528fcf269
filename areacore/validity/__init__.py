"""Whether rings outline an area, judged on the globe.

The rings are drawn on one azimuthal chart, with their long sides divided so that they follow the
geodesics, and the plane tests are made there. Touching is allowed; crossing and overlapping are not.
"""

from areacore.errors import Notice
from areacore.rings.ring import Parts
from areacore.validity.chart import Chart
from areacore.validity.crossings import check_ring
from areacore.validity.nesting import check_nesting
from areacore.validity.slivers import Slivers


def validate(parts: Parts) -> tuple[Chart, tuple[Notice, ...]]:
    """Raise `InvalidBoundary` for the first fault; else return the chart and any warnings."""
    chart = Chart(parts)
    slivers = Slivers()
    is_alone = len(parts) == 1 and len(parts[0]) == 1
    for part in chart.parts:
        for ring in part:
            check_ring(ring, slivers, is_alone=is_alone)
    if not is_alone:
        check_nesting(chart.parts, slivers)
    return chart, slivers.warnings(chart.area())
