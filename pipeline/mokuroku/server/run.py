"""Listen, and serve until stopped."""

import asyncio
import socket
from collections.abc import Callable
from contextlib import nullcontext
from pathlib import Path

import uvicorn

from mokuroku.model.errors import SettingsError, message_of
from mokuroku.model.message import Message
from mokuroku.server.access_log import logged
from mokuroku.server.app import application
from mokuroku.server.published import Published
from mokuroku.server.z3950.listener import Listener
from mokuroku.settings import Settings

Z3950_PORT = 2100
SHUTDOWN_SECONDS = 3

_LAST_SECONDS = 60  # for the answers to the stopped queries, and for a client that is slow to take its own
_KEEP_ALIVE = 75  # longer than a proxy's, so that it is the proxy that closes


class _Server(uvicorn.Server):
    """Requests under way may finish. A query that takes too long over it is stopped, and its client is told."""

    def __init__(self, config: uvicorn.Config, stop_workers: Callable[[], None]) -> None:
        super().__init__(config)
        self._stop_workers = stop_workers

    async def shutdown(self, sockets: list[socket.socket] | None = None) -> None:
        asyncio.get_running_loop().call_later(SHUTDOWN_SECONDS, self._stop_workers)
        await super().shutdown(sockets)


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
    app = application(published, settings)
    config = uvicorn.Config(
        logged(app, settings.access_log) if settings.access_log else app,
        log_level="warning",
        server_header=False,
        timeout_keep_alive=_KEEP_ALIVE,
        timeout_graceful_shutdown=_LAST_SECONDS,
    )
    with z3950 or nullcontext():
        if z3950:
            Listener(z3950, published.current, settings.z3950_idle)
        ready()
        _Server(config, app.state.stop_workers).run([listener])
