"""All that a catalogue shows the world, in a form in which two can be compared."""

import gzip
import re
from contextlib import closing

import pyoxigraph

from mokuroku.catalog import search
from mokuroku.catalog.check import faults
from mokuroku.catalog.snapshot import Snapshot
from mokuroku.workers import Pool

# The report says where each record was read, and the dataset's description how large the dumps are.
_OF_ITS_HISTORY = re.compile(r"report/|dumps/|void\.")


def state(directory, queries=("雪", "山田", "青空")):
    with closing(Snapshot(directory)) as snapshot:
        site = snapshot.site
        names = (path.relative_to(site).as_posix() for path in site.rglob("*") if path.is_file())
        store = pyoxigraph.Store.read_only(str(snapshot.store))
        found = {query: search.search(snapshot, query, "any", [], "relevance", 1, 1000) for query in queries}
        return {
            "pages": {name: (site / name).read_bytes() for name in names if not _OF_ITS_HISTORY.match(name)},
            "triples": sorted(re.sub(r"_:\w+", "_:", str(quad)) for quad in store),
            "dumps": [
                sorted(gzip.decompress(path.read_bytes()).splitlines()) for path in sorted(site.glob("dumps/*.gz"))
            ],
            "hits": {query: (r.total, sorted(r.hits), r.facets) for query, r in found.items()},
            "moved": snapshot.records.db.execute("SELECT * FROM moved").fetchall(),
        }


def assert_same(ours, theirs):
    """Part by part, so that a failure names the file."""
    assert sorted(ours["pages"]) == sorted(theirs["pages"])
    for name, page in ours["pages"].items():
        assert page == theirs["pages"][name], name
    for part in ours:
        assert ours[part] == theirs[part], part


def check(directory):
    with closing(Snapshot(directory)) as snapshot, Pool(1) as pool:
        return [fault.en for fault in faults(snapshot, pool)]
