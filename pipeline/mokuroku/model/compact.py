"""Values as the tables keep them: as JSON, or as a number that stands for a text."""

import hashlib
import json

Values = tuple[object, ...]
"""A row of a table. A plain tuple passes between processes several times as fast as a named one."""

as_json = json.JSONEncoder(ensure_ascii=False, check_circular=False).encode


def as_number(text: str, signed: bool = True) -> int:
    """A digest of 64 bits. SQLite can hold a signed one."""
    return int.from_bytes(hashlib.blake2b(text.encode(), digest_size=8).digest(), signed=signed)
