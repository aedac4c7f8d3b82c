"""A line for each HTTP request, in the Combined Log Format with the seconds taken at the end."""

import logging
import re
import sys
import time
from logging.handlers import WatchedFileHandler

from starlette.types import ASGIApp, Message, Receive, Scope, Send

_UNSAFE = re.compile(rb'[^ -~]|["\\]')
_MONTHS = "JanFebMarAprMayJunJulAugSepOctNovDec"


def logged(app: ASGIApp, file: str) -> ASGIApp:
    """The file is opened again if it has been moved, as logrotate does."""
    handler = logging.StreamHandler(sys.stdout) if file == "-" else WatchedFileHandler(file, encoding="ascii")

    async def run(scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await app(scope, receive, send)
        began, status, size = time.monotonic(), 500, 0

        async def counted(message: Message) -> None:
            nonlocal status, size
            status, size = message.get("status", status), size + len(message.get("body", b""))
            await send(message)

        try:
            return await app(scope, receive, counted)
        finally:
            handler.handle(logging.makeLogRecord({"msg": _line(scope, status, size, time.monotonic() - began)}))

    return run


def _line(scope: Scope, status: int, size: int, seconds: float) -> str:
    headers, now = dict(scope["headers"]), time.localtime()
    target = scope["raw_path"] + (b"?" + scope["query_string"] if scope["query_string"] else b"")
    client = (scope["client"] or "-")[0].encode().replace(b" ", b"")
    who, asked, referer, agent = (
        _UNSAFE.sub(lambda unsafe: b"\\x%02x" % ord(unsafe[0]), text).decode()
        for text in (client, target, headers.get(b"referer", b"-"), headers.get(b"user-agent", b"-"))
    )
    when = time.strftime(f"%d/{_MONTHS[3 * now.tm_mon - 3 : 3 * now.tm_mon]}/%Y:%H:%M:%S %z", now)
    request = f"{scope['method']} {asked} HTTP/{scope['http_version']}"
    return f'{who} - - [{when}] "{request}" {status} {size} "{referer}" "{agent}" {seconds:.3f}'
