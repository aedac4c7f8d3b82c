"""Run a stranger's request in a worker, which is killed if it outlives its time or outgrows its memory."""

import threading
from collections.abc import Callable
from typing import Any, TypeVar

from mokuroku.workers.killable import Worker, WorkerDied, prepare

R = TypeVar("R")


class Sandbox:
    """Safe to call from several threads; each call has a worker to itself."""

    def __init__(self, memory: int) -> None:
        self._memory = memory
        self._lock = threading.Lock()
        self._idle: list[Worker] = []
        self._busy: set[Worker] = set()
        self.closed = False

    def call(self, function: Callable[..., R], *arguments: Any, timeout: float) -> R:
        """May raise TimeoutError, MemoryError or WorkerDied."""
        worker = self._take(function.__module__)
        try:
            return worker.call(function, *arguments, timeout=timeout)
        except KeyboardInterrupt:
            worker.stop()
            raise
        finally:
            with self._lock:
                self._busy.discard(worker)
                self._idle.append(worker)

    def _take(self, module: str) -> Worker:
        with self._lock:
            if self.closed:
                raise WorkerDied("closed")
            self._idle = [worker for worker in self._idle if worker.alive]
            worker = self._idle.pop() if self._idle else None
        if worker is None:
            worker = Worker()
            worker.call(prepare, module, self._memory)
        with self._lock:
            self._busy.add(worker)
            if self.closed:
                worker.stop()
        return worker

    def close(self) -> None:
        with self._lock:
            self.closed = True
            for worker in (*self._idle, *self._busy):
                worker.stop()
