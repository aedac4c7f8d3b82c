"""Listen, and serve until stopped."""

import socket
from collections.abc import Callable
from contextlib import nullcontext
from pathlib import Path

import uvicorn

from mokuroku.model.errors import SettingsError, message_of
from mokuroku.model.message import Message
from mokuroku.server.app import application
from mokuroku.server.published import Published
from mokuroku.server.z3950.listener import Listener
from mokuroku.settings import Settings

Z3950_PORT = 2100


def listen(host: str, port: int, flag: str = "--port") -> tuple[socket.socket, str]:
    """The socket, and its address as a URL."""
    six = ":" in host
    try:
        listener = socket.create_server((host, port), family=socket.AF_INET6 if six else socket.AF_INET, backlog=512)
    except OSError as error:
        place, cause = f"{host}:{port}", (error.strerror or str(error)).partition(" (")[0]
        raise SettingsError(
            Message(
                f"cannot listen on {place}: {cause}; try another {flag}",
                f"{place} で待ち受けできません ({cause})。{flag} で別のポートを指定してください",
            )
        ) from None
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener, f"http://{f'[{host}]' if six else host}:{listener.getsockname()[1]}/"


def listen_for_z3950(settings: Settings) -> tuple[socket.socket | None, Message]:
    """A port that nobody asked for does not stop the site from being served, and `--port 0` frees both."""
    port = (Z3950_PORT if settings.port else 0) if settings.z3950_port is None else settings.z3950_port
    try:
        listener, url = listen(settings.host, port, "--z3950-port")
    except SettingsError as error:
        if settings.z3950_port is not None:
            raise
        return None, Message("Z39.50 is off", "Z39.50 は使えません").then(message_of(error))
    address = url.removeprefix("http://")
    return listener, Message(f"Z39.50 at {address}JPMARC and {address}DC", f"Z39.50: {address}JPMARC と {address}DC")


def serve(
    directory: Path, listener: socket.socket, z3950: socket.socket | None, settings: Settings, ready: Callable[[], None]
) -> None:
    published = Published(directory)
    config = uvicorn.Config(
        application(published, settings), log_level="warning", server_header=False, timeout_graceful_shutdown=3
    )
    with z3950 or nullcontext():
        if z3950:
            Listener(z3950, published.current, settings.z3950_idle)
        ready()
        uvicorn.Server(config).run([listener])
