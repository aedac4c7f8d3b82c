"""Listen, and serve until stopped."""

import socket
from collections.abc import Callable
from pathlib import Path

import uvicorn

from mokuroku.model.errors import SettingsError
from mokuroku.model.message import Message
from mokuroku.server.app import application
from mokuroku.settings import Settings


def listen(settings: Settings) -> tuple[socket.socket, str]:
    """The socket, and its address as a URL."""
    six = ":" in settings.host
    try:
        listener = socket.create_server(
            (settings.host, settings.port), family=socket.AF_INET6 if six else socket.AF_INET
        )
    except OSError as error:
        place, cause = f"{settings.host}:{settings.port}", (error.strerror or str(error)).partition(" (")[0]
        raise SettingsError(
            Message(
                f"cannot listen on {place}: {cause}; try another --port",
                f"{place} で待ち受けできません ({cause})。--port で別のポートを指定してください",
            )
        ) from None
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener, f"http://{f'[{settings.host}]' if six else settings.host}:{listener.getsockname()[1]}/"


def serve(directory: Path, listener: socket.socket, settings: Settings, ready: Callable[[], None]) -> None:
    app = application(directory, settings)
    config = uvicorn.Config(app, log_level="warning", server_header=False, timeout_graceful_shutdown=3)
    ready()
    uvicorn.Server(config).run([listener])
