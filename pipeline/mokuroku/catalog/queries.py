"""SPARQL queries within their limits of time and memory."""

from mokuroku.catalog.sandbox import WORKER_MEMORY, Sandbox
from mokuroku.catalog.snapshot import Snapshot
from mokuroku.catalog.sparql import Answer, Query, answer
from mokuroku.model.errors import QueryError
from mokuroku.model.message import Message
from mokuroku.model.namespaces import PREFIXES
from mokuroku.settings import Settings
from mokuroku.workers import WorkerDied
from mokuroku.writers.graph import relocated

MAX_QUERY_BYTES = 2**20


class QueryTimeout(QueryError):
    pass


def prefixes_of(settings: Settings) -> dict[str, str]:
    return {prefix: relocated(namespace, settings.vocabulary_base) for prefix, namespace in PREFIXES.items()}


class Queries:
    def __init__(self, limits: Settings) -> None:
        self._limits = limits
        self._sandbox = Sandbox()

    def run(self, snapshot: Snapshot, query: Query) -> Answer:
        seconds = self._limits.query_timeout
        arguments = (str(snapshot.store), query, snapshot.settings.base_uri, prefixes_of(snapshot.settings))
        try:
            return self._sandbox.call(answer, *arguments, self._limits.max_rows, seconds, timeout=seconds)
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

    def close(self) -> None:
        self._sandbox.close()
