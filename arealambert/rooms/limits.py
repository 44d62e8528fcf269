"""What one room holds."""

from django.conf import settings

LONGEST_NICKNAME = 24
MOST_HAND_IN_VERTICES = 500
MOST_DRAWING_VERTICES = 1000


def limits_json() -> dict[str, int]:
    """For the pages, which state them."""
    return {
        "pupils": settings.ROOM_PUPILS,
        "nickname": LONGEST_NICKNAME,
        "hand_in_vertices": MOST_HAND_IN_VERTICES,
        "drawing_vertices": MOST_DRAWING_VERTICES,
        "hours": settings.ROOM_HOURS,
    }
