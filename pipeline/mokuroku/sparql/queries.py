"""SPARQL queries within their limits of time and memory."""

from mokuroku.catalog.snapshot import Snapshot
from mokuroku.model.errors import QueryError
from mokuroku.model.message import Message
from mokuroku.model.namespaces import PREFIXES, TEXT
from mokuroku.settings import Settings
from mokuroku.sparql import relay
from mokuroku.sparql.evaluation import Answer, Query, answer, check_syntax
from mokuroku.sparql.external import graph_of
from mokuroku.sparql.sandbox import Sandbox
from mokuroku.sparql.text_query import MOST_HITS, MOST_HITS_SENT, with_hits
from mokuroku.workers.killable import WorkerDied
from mokuroku.writers.graph import relocated

MAX_QUERY_BYTES = 2**20
NO_STORE = Message(
    "the catalogue was built with --no-store; query it through `push` and `serve --store`, or run `rebuild --embedded-store`",
    "この目録は --no-store で構築されています。`push` と `serve --store` を使うか、`rebuild --embedded-store` を実行してください",
)


class QueryTimeout(QueryError):
    pass


class NoStore(QueryError):
    """The catalogue has no embedded store, and no other was given."""


def prefixes_of(settings: Settings) -> dict[str, str]:
    """Return the prefixes that a query need not declare."""
    return {prefix: relocated(iri, settings.vocabulary_base) for prefix, iri in PREFIXES.items()} | {"text": TEXT}


class Queries:
    def __init__(self, limits: Settings, external: str | None = None) -> None:
        self._limits, self._external = limits, external
        self._sandbox = Sandbox(limits.query_memory * 2**20)

    def run(self, snapshot: Snapshot, query: Query) -> Answer:
        limits, base, seconds = self._limits, snapshot.settings.base_uri, self._limits.query_timeout
        if not (self._external or snapshot.settings.embedded_store):
            raise NoStore(NO_STORE)
        prefixes, most = prefixes_of(snapshot.settings), MOST_HITS_SENT if self._external else MOST_HITS
        searched = query._replace(text=with_hits(query.text, snapshot, prefixes, most))
        rest = (searched, base, prefixes, limits.max_rows)
        try:
            if searched != query:  # so that an error is shown in the query as it was written
                self._sandbox.call(check_syntax, query.text, base, prefixes, timeout=seconds)
            if self._external:
                store = (self._external, graph_of(limits.graph, base), seconds + 1)
                return self._sandbox.call(relay.answer, store, *rest, timeout=seconds)
            return self._sandbox.call(answer, str(snapshot.store), *rest, timeout=seconds)
        except TimeoutError:
            raise QueryTimeout(
                Message(
                    f"the query was stopped at the time limit of {seconds:g} s; --query-timeout lifts it",
                    f"制限時間 {seconds:g} 秒を超えたため、クエリを中止しました。--query-timeout で変えられます",
                )
            ) from None
        except (WorkerDied, MemoryError):
            if self._sandbox.closed:
                raise QueryTimeout(
                    Message("the query was stopped, for we are closing", "サーバーの終了のため、クエリを中止しました")
                ) from None
            raise QueryError(
                Message(
                    f"the query is nested too deeply or needs more than {limits.query_memory} MiB of memory",
                    f"クエリの入れ子が深すぎるか、メモリが {limits.query_memory} MiB を超えました",
                )
            ) from None

    def close(self) -> None:
        self._sandbox.close()
