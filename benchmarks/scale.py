"""A catalogue beside one of a tenth of its size: build, memory, answers and updates. It has no static site."""

import random
import statistics
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

import httpx
import pymarc

from benchmarks import generate
from benchmarks.measuring import command, row, seconds, served, used
from mokuroku.catalog import trees

BYTES_A_RECORD = 45_000
"""Of disk, at the most, with the records themselves and two updates."""

_REQUESTS = 1000
_WEEK = 5000 / 1_020_000


def rows(folder: Path, large: int) -> Iterator[str]:
    small, catalog, file = large // 10, folder / "catalog", folder / "records.mrc"
    generate.write(small, file)
    first = command("build", file, "-o", catalog, "--no-site")
    answers = _answers(catalog, small)
    with ThreadPoolExecutor(1) as beside:
        beside.submit(trees.remove, catalog)
        generate.write(large, file)
    before = used()
    built = command("build", file, "-o", catalog, "--no-site")
    sizes = f"{large:,} / {small:,}"
    yield row(
        f"`build` at {sizes}, ms a record", 1000 * built.seconds / large, 1000 * first.seconds / small, at_most=1.3
    )
    yield row(f"`build` at {large:,}, peak MiB / 4 GiB", built.mib, 4096, at_most=1)
    yield row(f"Disk at {large:,} / the MARC, bytes a record", (used() - before) / large, file.stat().st_size / large)
    for what, slow in _answers(catalog, large).items():
        yield row(f"{what} at {sizes}, 95th percentile, ms", slow, answers[what], at_most=2)
    for week, which in enumerate(("First", "Next"), 1):
        generate.write_week(changes := round(large * _WEEK), large, week, folder / "week.mrc")
        took = command("update", folder / "week.mrc", "-o", catalog).seconds
        yield row(f"{which} `update` with {changes:,} / the build, s", took, built.seconds, at_most=0.02)
    yield row("`check`, which passed / the build, s", command("check", catalog).seconds, built.seconds)
    for name, *flags in (("validate",), ("convert", "--to", "ntriples")):
        peak = command(name, file, *flags, "-o", "/dev/null", statuses=(0, 1)).mib
        yield row(f"`{name}` at {large:,}, peak MiB / 500", peak, 500, at_most=1)


def _answers(catalog: Path, count: int) -> dict[str, float]:
    """Of records from all over the catalogue, each asked for once."""
    numbers = random.Random(1).sample(range(count), min(_REQUESTS + 20, count))
    records = [pymarc.Record(generate.record(number)) for number in numbers]
    asked: dict[str, list[tuple[str, dict[str, str]]]] = {
        "A record's page": [(f"/bib/{r['001'].data}", {}) for r in records],
        "A one-record SPARQL lookup": [
            ("/sparql", {"query": f"SELECT * {{ <bib/{r['001'].data}> ?p ?o }}"}) for r in records
        ],
        "A search for a title": [("/search", {"q": r["245"]["a"].strip(" :/."), "format": "json"}) for r in records],
    }
    with served(catalog) as client:
        times = {what: [seconds(partial(_ask, client, *one)) for one in all_] for what, all_ in asked.items()}
    return {what: 1000 * statistics.quantiles(taken[20:], n=20)[-1] for what, taken in times.items()}  # once warm


def _ask(client: httpx.Client, path: str, parameters: dict[str, str]) -> None:
    answer = client.get(path, params=parameters).raise_for_status()
    if "/bib/" not in answer.text and "#title" not in answer.text:
        raise AssertionError(f"{answer.url} found nothing")
