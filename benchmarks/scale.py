"""A catalogue with authorities and no static site: beside a bare load of its triples, and one of a tenth of its size.

A quarter of its records are the authorities.
"""

import random
import shutil
import time
from collections.abc import Iterator
from contextlib import closing
from functools import partial
from pathlib import Path
from urllib.parse import urlencode

import pymarc
import pyoxigraph

from benchmarks import generate
from benchmarks.measuring import answer_time, command, row, seconds, served
from mokuroku import bundled
from mokuroku.catalog import trees
from mokuroku.catalog.snapshot import published
from mokuroku.settings import Settings
from mokuroku.writers.gzip_members import opened

BYTES_A_RECORD = 55_000
"""Of disk, at the most: the records, the catalogue, its triples and the bare store."""

_REQUESTS = 500
_WEEK = 5000 / 1_020_000


def rows(folder: Path, large: int) -> Iterator[str]:
    small, catalog, books = large // 10, folder / "catalog", books_among(large)
    first = command("build", *generate.write_catalogue(books_among(small), folder), "-o", catalog, "--no-site")
    answers = _answers(catalog, books_among(small))
    trees.remove(catalog)
    files = generate.write_catalogue(books, folder)
    built = command("build", *files, "-o", catalog, "--no-site")
    sizes, each = f"{large:,} / {small:,}", (1000 * built.seconds / large, 1000 * first.seconds / small)
    yield row(f"`build --no-site` of {sizes}, ms a record", *each, at_most=1.2)
    yield row("Its peak memory, all processes, MiB / 3 GiB", built.mib, 3072, at_most=1)
    size = sum(path.stat().st_blocks * 512 for path in catalog.rglob("*"))
    yield row("Its disk, kB a record / 30", size / large / 1000, 30, at_most=1)
    for what, slow in _answers(catalog, books).items():
        yield row(f"{what} at {sizes}, 95th percentile, ms", slow, answers[what], at_most=2)
    slowest, name = max(example_times(catalog))
    yield row(f"The slowest example query, {name} / the time-out, s", slowest, Settings().query_timeout, at_most=1)
    write_triples(catalog, triples := folder / "triples.nt")
    for week, which in enumerate(("First", "Next"), 1):
        generate.write_week(changes := round(large * _WEEK), books, week, folder / "week.mrc")
        took = command("update", folder / "week.mrc", "-o", catalog).seconds
        yield row(f"{which} `update` of {changes:,} / the build, s", took, built.seconds, at_most=0.02)
    yield row("`check` after them, which passed / the build, s", command("check", catalog).seconds, built.seconds)
    bare = seconds(partial(bare_load, triples, folder / "bare"))
    yield row("The build / a bare Oxigraph load of its triples, s", built.seconds, bare, at_most=3)


def books_among(records: int) -> int:
    return records * generate.BOOKS_AN_AUTHORITY // (generate.BOOKS_AN_AUTHORITY + 1)


def _answers(catalog: Path, books: int) -> dict[str, float]:
    """The records are from all over the catalogue, and each is asked for once."""
    numbers = random.Random(1).sample(range(books), min(_REQUESTS, books))
    titles = [pymarc.Record(generate.record(number))["245"]["a"].strip(" :/.") for number in numbers]
    asked = {
        "The commonest subject's page": [f"/subject/{generate.subject_id(0)}"] * _REQUESTS,
        "The commonest author's page": [f"/name/{generate.person_id(0)}"] * _REQUESTS,
        "A record's page": [f"/bib/{generate.id_of(number)}" for number in numbers],
        "A search for a title": ["/search?" + urlencode({"q": title}) for title in titles],
    }
    with served(catalog) as client:
        return {what: answer_time(client, paths) for what, paths in asked.items()}


def example_times(catalog: Path) -> list[tuple[float, str]]:
    """Each example's seconds and name. The server waits longer than by default, so that a miss has a figure."""
    times = []
    with served(catalog, "--query-timeout", "100") as client:
        for path in sorted((bundled.SITE / "queries").glob("*.rq")):
            began = time.perf_counter()
            answer = client.post("/sparql", data={"query": path.read_text()})
            times.append((time.perf_counter() - began, path.stem))
            if answer.status_code != 503:
                answer.raise_for_status()
    return times


def write_triples(catalog: Path, path: Path) -> None:
    with closing(published(catalog)) as snapshot, (packed := path.with_suffix(".gz")).open("wb") as dump:
        dump.writelines(snapshot.triples.chunks())
    with opened(packed) as source, path.open("wb") as triples:
        shutil.copyfileobj(source, triples, 2**20)
    packed.unlink()


def bare_load(triples: Path, folder: Path) -> None:
    store = pyoxigraph.Store(folder)
    store.bulk_load(path=triples, format=pyoxigraph.RdfFormat.N_TRIPLES)
    store.flush()
