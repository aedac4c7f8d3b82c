"""A resource's part of a dump. Each is a gzip member of its own, so that one can be replaced without the others."""

from pathlib import Path
from typing import IO, NamedTuple, cast

from isal import igzip
from isal import isal_zlib as zlib  # several times as fast as the standard library's

from mokuroku.model.linksets import links_in

DAMAGE = cast(type[Exception], zlib.error)

_GZIP = 31
_LEVEL = 1


class Packed(NamedTuple):
    data: bytes
    triples: int = 0  # distinct ones
    links: str = ""  # a line for each of them that leads to another dataset


def packed(data: bytes) -> Packed:
    return Packed(zlib.compress(data, _LEVEL, _GZIP))


def packed_triples(ntriples: bytes) -> Packed:
    return Packed(packed(ntriples).data, len(set(ntriples.splitlines())), links_in(ntriples))


def unpacked(member: bytes) -> bytes:
    return zlib.decompress(member, _GZIP) if member else b""


def opened(dump: Path) -> IO[bytes]:
    return cast(IO[bytes], igzip.open(dump))  # type: ignore[no-untyped-call]


def blank(length: int) -> bytes:
    """A member that holds nothing, made up to `length` bytes with a comment."""
    head, tail = b"\x1f\x8b\x08\x10" + bytes(6), b"\0\x03\0" + bytes(8)
    return head + b" " * (length - len(head) - len(tail)) + tail
