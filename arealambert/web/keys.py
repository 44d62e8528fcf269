"""Random ids and keys, and the hashes that are stored in a key's place."""

import hashlib
import secrets

# Letters and digits only: messaging apps cut a link at a trailing "-" or read "_" as italics.
ALPHABET = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789"


def random_token(length: int) -> str:
    """Each character has nearly six random bits."""
    return "".join(secrets.choice(ALPHABET) for _ in range(length))


def hash_of(key: str) -> str:
    """SHA-256. A key has 190 random bits, so a slow hash would add nothing."""
    return hashlib.sha256(key.encode(errors="replace")).hexdigest()
