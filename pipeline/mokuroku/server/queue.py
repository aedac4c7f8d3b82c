"""Work that runs in threads of its own, a few at a time, with a bounded number waiting."""

from collections.abc import Callable
from typing import TypeVar

import anyio.to_thread

R = TypeVar("R")


class Full(Exception):
    pass


class Queue:
    def __init__(self, running: int, waiting: int) -> None:
        self._threads = anyio.CapacityLimiter(running)
        self._places = running + waiting

    async def run(self, work: Callable[[], R]) -> R:
        """A place is taken before the first await, or requests that arrive together would all find one."""
        if not self._places:
            raise Full
        self._places -= 1
        try:
            return await anyio.to_thread.run_sync(work, limiter=self._threads)
        finally:
            self._places += 1
