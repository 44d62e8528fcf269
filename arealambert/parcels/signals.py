"""What others may want to know of a saved parcel. Each is sent with its ``id``, once the change is committed."""

from django.dispatch import Signal

changed = Signal()
key_replaced = Signal()
