"""BER, as far as Z39.50 needs it.

A PDU has no frame: its end and its depth are known only by walking it, and the walk already gives the tree.
So no ASN.1 library is used, and parts that a client adds are passed over without our having to define them.
"""

from collections.abc import Callable, Iterable
from typing import NamedTuple

MAX_BYTES = 2**16
MAX_DEPTH = 150

INTEGER, OID, EXTERNAL, SEQUENCE, VISIBLE_STRING, GENERAL_STRING = -2, -6, -8, -16, -26, -27
"""A universal tag is negative, and a context tag is its own number."""

_OTHER_CLASS = -1000


class Malformed(Exception):
    """The connection cannot go on."""


class Element(NamedTuple):
    tag: int
    data: bytes = b""
    children: tuple["Element", ...] = ()

    def find(self, tag: int) -> "Element | None":
        for child in self.children:
            if child.tag == tag:
                return child
        return None

    def need(self, tag: int) -> "Element":
        if (child := self.find(tag)) is None:
            raise Malformed(f"[{self.tag}] lacks [{tag}]")
        return child

    @property
    def only(self) -> "Element":
        """What an explicit tag or a choice holds."""
        if len(self.children) != 1:
            raise Malformed(f"[{self.tag}] should hold one element")
        return self.children[0]

    @property
    def octets(self) -> bytes:
        """A string may come in pieces."""
        return b"".join(child.octets for child in self.children) if self.children else self.data

    @property
    def number(self) -> int:
        if not 0 < len(self.data) <= 8:
            raise Malformed(f"[{self.tag}] is not an integer")
        return int.from_bytes(self.data, signed=True)

    @property
    def bits(self) -> set[int]:
        data = self.data[1:9]
        return {at for at in range(8 * len(data)) if data[at // 8] & 0x80 >> at % 8}

    @property
    def oid(self) -> str:
        arcs, arc = [], 0
        for byte in self.data[:64]:
            arc = arc << 7 | byte & 0x7F
            if byte < 0x80:
                arcs.append(arc)
                arc = 0
        first = min(arcs[0] // 40, 2) if arcs else 0
        return ".".join(map(str, [first, arcs[0] - 40 * first, *arcs[1:]])) if arcs else ""


class Reader:
    """Reads PDUs from `receive`, which gives some more bytes, or none at the end."""

    def __init__(self, receive: Callable[[], bytes]) -> None:
        self._receive = receive
        self._buffer = b""
        self._at = 0

    def read(self) -> Element:
        """Raises EOFError if the client has gone."""
        self._buffer, self._at = self._buffer[self._at :], 0
        first = self._take(1)[0]
        if first & 0xE0 != 0xA0:
            raise Malformed("not a Z39.50 PDU")
        return self._element(first, 0)

    def _take(self, count: int) -> bytes:
        start, end = self._at, self._at + count
        if end > MAX_BYTES:
            raise Malformed(f"a request may have {MAX_BYTES} bytes")
        while len(self._buffer) < end:
            if not (more := self._receive()):
                raise EOFError
            self._buffer += more
        self._at = end
        return self._buffer[start:end]

    def _element(self, first: int, depth: int) -> Element:
        if depth > MAX_DEPTH:
            raise Malformed(f"a request may be nested {MAX_DEPTH} deep")
        take = self._take
        number = first & 0x1F
        if number == 0x1F:
            number, byte = 0, 0x80
            while byte & 0x80:
                byte = take(1)[0]
                if (number := number << 7 | byte & 0x7F) > 0xFFFF:
                    raise Malformed("a tag is too large")
        tag = number if first & 0xC0 == 0x80 else -number if first < 0x40 else _OTHER_CLASS
        length = take(1)[0]
        indefinite = length == 0x80
        if length > 0x80 and (length := int.from_bytes(take(length & 0x7F))) > MAX_BYTES:
            raise Malformed(f"a request may have {MAX_BYTES} bytes")
        if not first & 0x20:
            if indefinite:
                raise Malformed("a primitive element has no length")
            return Element(tag, take(length))
        children = []
        end = self._at + length
        while indefinite or self._at < end:
            if not (first := take(1)[0]) and indefinite:
                take(1)
                break
            children.append(self._element(first, depth + 1))
        if not indefinite and self._at != end:
            raise Malformed("an element is longer than its parent")
        return Element(tag, b"", tuple(children))


def octets(tag: int, data: bytes, constructed: bool = False) -> bytes:
    first, number = (0x80 if tag >= 0 else 0) | 0x20 * constructed, abs(tag)
    head = bytes([first | number]) if number < 0x1F else bytes([first | 0x1F]) + _base128(number)
    if len(data) < 0x80:
        return head + bytes([len(data)]) + data
    size = (len(data).bit_length() + 7) // 8
    return head + bytes([0x80 | size]) + len(data).to_bytes(size) + data


def nest(tag: int, *children: bytes) -> bytes:
    return octets(tag, b"".join(children), constructed=True)


def integer(tag: int, value: int) -> bytes:
    return octets(tag, value.to_bytes((value + (value < 0)).bit_length() // 8 + 1, signed=True))


def boolean(tag: int, value: bool) -> bytes:
    return octets(tag, b"\xff" if value else b"\0")


def bits(tag: int, those: Iterable[int]) -> bytes:
    return octets(tag, b"\0" + sum(1 << 23 - at for at in those).to_bytes(3))


def oid(tag: int, dotted: str) -> bytes:
    first, second, *rest = map(int, dotted.split("."))
    return octets(tag, b"".join(map(_base128, [40 * first + second, *rest])))


def _base128(number: int) -> bytes:
    digits = [number & 0x7F]
    while number := number >> 7:
        digits.append(0x80 | number & 0x7F)
    return bytes(reversed(digits))
