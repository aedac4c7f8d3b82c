"""Run queries in workers, and kill the worker whose query outlives its time."""

import threading

from mokuroku.catalog.snapshot import Snapshot
from mokuroku.catalog.sparql import Answer, Query, answer
from mokuroku.model.errors import QueryError
from mokuroku.model.message import Message
from mokuroku.model.namespaces import PREFIXES
from mokuroku.settings import Settings
from mokuroku.workers import Worker, WorkerDied, prepare
from mokuroku.writers.graph import relocated

MAX_QUERY_BYTES = 2**20
WORKER_MEMORY = 2 * 2**30


class QueryTimeout(QueryError):
    pass


def prefixes_of(settings: Settings) -> dict[str, str]:
    return {prefix: relocated(namespace, settings.vocabulary_base) for prefix, namespace in PREFIXES.items()}


class Queries:
    """Safe to call from several threads; each call has a worker to itself."""

    def __init__(self, limits: Settings) -> None:
        self._limits = limits
        self._lock = threading.Lock()
        self._idle: list[Worker] = []
        self._busy: set[Worker] = set()

    def run(self, snapshot: Snapshot, query: Query) -> Answer:
        seconds = self._limits.query_timeout
        arguments = (str(snapshot.store), query, snapshot.settings.base_uri, prefixes_of(snapshot.settings))
        worker = self._take()
        try:
            return worker.call(answer, *arguments, self._limits.max_rows, seconds, timeout=seconds)
        except TimeoutError:
            raise QueryTimeout(
                Message(
                    f"the query was stopped at the time limit of {seconds:g} s; --query-timeout lifts it",
                    f"制限時間 {seconds:g} 秒を超えたため、クエリを止めました。--query-timeout で変えられます",
                )
            ) from None
        except (WorkerDied, MemoryError):
            raise QueryError(
                Message(
                    f"the query is nested too deeply or needs more than {WORKER_MEMORY >> 30} GiB of memory",
                    f"クエリの入れ子が深すぎるか、メモリが {WORKER_MEMORY >> 30} GiB を超えました",
                )
            ) from None
        except KeyboardInterrupt:
            worker.stop()
            raise
        finally:
            with self._lock:
                self._busy.discard(worker)
                self._idle.append(worker)

    def _take(self) -> Worker:
        with self._lock:
            self._idle = [worker for worker in self._idle if worker.alive]
            worker = self._idle.pop() if self._idle else None
        if worker is None:
            worker = Worker()
            worker.call(prepare, answer.__module__, WORKER_MEMORY)
        with self._lock:
            self._busy.add(worker)
        return worker

    def close(self) -> None:
        with self._lock:
            for worker in (*self._idle, *self._busy):
                worker.stop()
