"""Accept Z39.50 clients, each on a thread of its own."""

import logging
import socket
import threading
import time
from collections.abc import Callable
from contextlib import suppress

from mokuroku.catalog.snapshot import Snapshot, Unsearchable
from mokuroku.server.z3950 import session
from mokuroku.server.z3950.ber import Malformed, Reader
from mokuroku.server.z3950.session import Session, close

MAX_CLIENTS = 200

_log = logging.getLogger(__name__)


class Listener:
    def __init__(self, listener: socket.socket, current: Callable[[], Snapshot], idle_seconds: float) -> None:
        self._listener = listener
        self._current = current
        self._idle_seconds = idle_seconds
        self._lock = threading.Lock()
        self._clients: dict[socket.socket, tuple[bool, float]] = {}  # whether it has begun, and when it last spoke
        threading.Thread(target=self._accept, daemon=True).start()

    def _accept(self) -> None:
        while self._listener.fileno() >= 0:
            try:
                client, _ = self._listener.accept()
            except OSError:  # out of descriptors, or stopping
                time.sleep(0.05)
                continue
            with self._lock:
                if len(self._clients) >= MAX_CLIENTS:  # silent connections must not lock others out
                    del self._clients[idlest := min(self._clients, key=self._clients.__getitem__)]
                    with suppress(OSError):
                        idlest.shutdown(socket.SHUT_RDWR)
                self._clients[client] = False, time.monotonic()
            threading.Thread(target=self._serve, args=(client,), daemon=True).start()

    def _serve(self, client: socket.socket) -> None:
        with client, suppress(OSError, EOFError):
            try:
                client.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
                if farewell := self._converse(client):
                    client.settimeout(1)
                    client.sendall(farewell)
            finally:
                with self._lock:
                    self._clients.pop(client, None)

    def _converse(self, client: socket.socket) -> bytes:
        """Returns the Close that says why we ended it, if we did."""

        def receive() -> bytes:
            client.settimeout(max(deadline - time.monotonic(), 0.001))  # for the whole request, however it trickles
            return client.recv(2**16)

        reader, association = Reader(receive), Session(self._current)
        while not association.ended:
            deadline = time.monotonic() + self._idle_seconds
            try:
                answer = association.answer(reader.read())
            except TimeoutError:
                return close(session.LACK_OF_ACTIVITY)
            except Malformed as error:
                return close(session.PROTOCOL_ERROR, str(error))
            except (OSError, EOFError):
                break
            except Unsearchable as error:
                return close(session.SYSTEM_PROBLEM, error.public.en)
            except Exception:
                _log.exception("a Z39.50 request failed")
                return close(session.SYSTEM_PROBLEM)
            client.settimeout(self._idle_seconds)
            client.sendall(answer)
            with self._lock:
                if client in self._clients:
                    self._clients[client] = True, time.monotonic()
        return b""
