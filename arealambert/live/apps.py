"""Passing on to a parcel's viewers what happens to it."""

from django.apps import AppConfig

from arealambert.parcels import signals


class LiveConfig(AppConfig):
    name = "arealambert.live"

    def ready(self) -> None:
        signals.changed.connect(_tell_viewers)
        signals.key_replaced.connect(_end_presenting)


def _tell_viewers(id: str, **_: object) -> None:
    from arealambert.live.hub import announce  # It needs the models, which load after this module.

    announce(id)


def _end_presenting(id: str, **_: object) -> None:
    from arealambert.live.presence import set_presented

    set_presented(id, None)
    _tell_viewers(id)
