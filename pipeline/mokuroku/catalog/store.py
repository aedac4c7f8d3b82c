"""Write the embedded triplestore. These run in a worker, which can be stopped and gives its memory back."""

from pathlib import Path

import pyoxigraph

from mokuroku.writers.gzip_members import opened

_SYNTAX = pyoxigraph.RdfFormat.N_TRIPLES
_WORTH_BULK = 2**20  # bytes


def load(path: Path, dump: Path) -> None:
    """The dump is used up."""
    store = pyoxigraph.Store(path)
    with opened(dump) as triples:
        store.bulk_load(triples, _SYNTAX, lenient=True)  # every IRI has been checked
    store.optimize()  # or a lookup would ask each of the loader's files in turn
    store.flush()
    dump.unlink()


def change(path: Path, gone: Path, come: Path) -> None:
    """The two files of N-Triples are used up."""
    store = pyoxigraph.Store(path)
    for quad in pyoxigraph.parse(path=gone, format=_SYNTAX, lenient=True):
        store.remove(quad)
    (store.bulk_load if come.stat().st_size > _WORTH_BULK else store.load)(path=come, format=_SYNTAX, lenient=True)
    store.flush()
    gone.unlink()
    come.unlink()
