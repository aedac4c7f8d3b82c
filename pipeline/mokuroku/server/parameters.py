"""A service's parameters, from the address or from a posted form."""

import re
from urllib.parse import unquote_to_bytes

from starlette.requests import Request

from mokuroku.model.encodings import of_term

MAX_FORM_BYTES = 2**16

Parameters = list[tuple[str, str]]

_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


async def parameters(request: Request) -> Parameters | None:
    """None if there are too many bytes. Values are safe to repeat in XML."""
    data: bytes = request.scope["query_string"]
    if request.method == "POST":
        data += b"&"
        async for chunk in request.stream():
            if len(data := data + chunk) > MAX_FORM_BYTES:
                break
    if len(data) > MAX_FORM_BYTES:
        return None
    pairs = (pair.replace(b"+", b" ").partition(b"=") for pair in data.split(b"&") if pair)
    return [(_text(name), _text(value)) for name, _, value in pairs]


def whole_number(text: str) -> int | None:
    return int(text) if re.fullmatch("[0-9]{1,18}", text) else None


def _text(quoted: bytes) -> str:
    data = unquote_to_bytes(quoted)
    try:
        return _NOT_XML.sub("\ufffd", data.decode())
    except UnicodeDecodeError:  # from a form on an older page
        return _NOT_XML.sub("\ufffd", next(iter(of_term(data)), data.decode(errors="replace")))
