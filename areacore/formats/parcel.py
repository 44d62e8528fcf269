"""A parcel found in a file."""

from collections.abc import Callable

from areacore.boundary import Boundary
from areacore.errors import AreaError, Notice


class Parcel:
    """A named boundary from a file, or the reason why that feature has none.

    One bad feature does not hide the others in its file: its ``error`` is set, and asking for its
    ``boundary`` raises that error.
    """

    def __init__(self, name: str, build: Callable[[], Boundary], warnings: tuple[Notice, ...] = ()) -> None:
        self.name = name
        self.warnings = warnings
        self._outcome: Boundary | AreaError
        try:
            self._outcome = build()
        except AreaError as error:
            self._outcome = error

    @property
    def error(self) -> AreaError | None:
        """Why there is no boundary, if there is none."""
        return self._outcome if isinstance(self._outcome, AreaError) else None

    @property
    def boundary(self) -> Boundary:
        """The validated boundary."""
        if isinstance(self._outcome, AreaError):
            raise self._outcome
        return self._outcome

    def __repr__(self) -> str:
        return f"<Parcel {self.name!r}: {self._outcome!r}>"
