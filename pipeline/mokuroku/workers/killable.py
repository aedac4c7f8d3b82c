"""A process that runs our functions and can be killed in the middle of one, which the standard pool cannot do."""

import gc
import importlib
import os
import resource
import signal
import socket
import sys
import threading
import time
import traceback
from collections.abc import Callable
from contextlib import suppress
from multiprocessing.connection import Connection
from typing import Any, TypeVar, cast

from mokuroku.model.errors import MokurokuError

R = TypeVar("R")


class WorkerDied(Exception):
    pass


class Worker:
    def __init__(self) -> None:
        ours, theirs = socket.socketpair()
        with theirs:
            self._pid = _fork(theirs) if is_single_threaded() else _spawn(theirs)
        self._connection = Connection(ours.detach())
        self._status: int | None = None
        self._reaping = threading.Lock()

    def call(self, function: Callable[..., R], *arguments: Any, timeout: float | None = None) -> R:
        """Run a module-level function. After TimeoutError or WorkerDied the worker is gone."""
        try:
            self._connection.send((function, arguments))
            answered = self._connection.poll(timeout)
            if answered:
                error, result = self._connection.recv()
        except (EOFError, OSError) as lost:
            self.stop()
            raise WorkerDied(f"exit status {self._status}") from lost
        if not answered:
            self.stop()
            raise TimeoutError
        if error:
            raise error
        return cast(R, result)

    @property
    def alive(self) -> bool:
        with self._reaping:
            if self._status is None and (ended := os.waitpid(self._pid, os.WNOHANG))[0]:
                self._status = os.waitstatus_to_exitcode(ended[1])
            return self._status is None

    def stop(self) -> None:
        with self._reaping:
            if self._status is None:
                os.kill(self._pid, signal.SIGKILL)
                self._status = os.waitstatus_to_exitcode(os.waitpid(self._pid, 0)[1])


def is_single_threaded() -> bool:
    """Forking saves the imports, but is safe only before the SHACL engine, the store or a caller starts a thread."""
    return os.path.isdir("/proc/self/task") and len(os.listdir("/proc/self/task")) == 1


def _fork(channel: socket.socket) -> int:
    if pid := os.fork():
        return pid
    try:
        os.setpgid(0, 0)  # Ctrl-C is for the parent, which then ends its workers
        signal.signal(signal.SIGTERM, signal.SIG_DFL)
        gc.freeze()  # nothing of the parent's is finalised here
        nothing = os.open(os.devnull, os.O_RDWR)
        for held in set(map(int, os.listdir("/proc/self/fd"))) - {2, channel.fileno(), nothing}:
            os.dup2(nothing, held)  # the parent's locks and sockets must end with the parent
        _serve(Connection(channel.fileno()))
    finally:
        os._exit(0)


def _spawn(channel: socket.socket) -> int:
    target = 4 if channel.fileno() == 3 else 3
    return os.posix_spawn(
        sys.executable,
        [sys.executable, "-P", "-m", __name__, str(target)],
        {**os.environ, "PYTHONPATH": os.pathsep.join(filter(None, sys.path))},
        file_actions=[
            (os.POSIX_SPAWN_DUP2, channel.fileno(), target),
            (os.POSIX_SPAWN_OPEN, 0, os.devnull, os.O_RDONLY, 0),
            (os.POSIX_SPAWN_OPEN, 1, os.devnull, os.O_WRONLY, 0),
        ],
        setpgroup=0,
    )


def prepare(module: str, memory: int) -> None:
    """For a worker whose calls are timed: import now, give way to others, and fail rather than take the machine's memory."""
    importlib.import_module(module)
    with suppress(ValueError, OSError):  # already lower, or not offered by the system
        resource.setrlimit(resource.RLIMIT_DATA, (memory, memory))
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    os.nice(5)  # pages and searches come first


def _end_with(parent: int) -> None:
    """The socket tells of a parent's death only when the call is over, and that may be minutes later."""
    while os.getppid() == parent:
        time.sleep(0.2)
    os._exit(1)


def _serve(connection: Connection) -> None:
    import sqlite3  # not for `mokuroku --help`

    for number in (signal.SIGPIPE, signal.SIGALRM):
        signal.signal(number, signal.SIG_DFL)
    threading.Thread(target=_end_with, args=(os.getppid(),), daemon=True).start()
    while True:
        try:
            function, arguments = connection.recv()
        except (EOFError, OSError):
            return
        try:
            connection.send((None, function(*arguments)))
        except (MokurokuError, OSError, MemoryError, sqlite3.Error) as error:
            connection.send((error, None))
        except Exception:
            connection.send((RuntimeError(traceback.format_exc()), None))


if __name__ == "__main__":
    _serve(Connection(int(sys.argv[1])))
