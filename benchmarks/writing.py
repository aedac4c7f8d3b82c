"""What a build and an update cost, beside the latest release.

The large catalogue has no site, and a quarter of its records are authorities. One of a tenth of its size has a site.
"""

import statistics
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from benchmarks import generate
from benchmarks.measuring import COMMAND, command, row, seconds
from benchmarks.release import LATEST_RELEASE, released
from benchmarks.scale import bare_load, books_among, write_triples
from benchmarks.site import rewritten
from mokuroku.catalog import trees

_WEEK = 20  # an update changes one record in so many
_TURNS = 5


def rows(folder: Path, count: int) -> Iterator[str]:
    programs = {folder / "ours": COMMAND, folder / "theirs": released(folder / "release", LATEST_RELEASE)}
    (folder / "one.mrc").write_bytes(generate.record(count + 1))
    yield from _of_ten_records(folder, programs)
    yield from _with_a_site(folder, programs, count // 10)
    yield from _without_a_site(folder, programs, count)


def _of_ten_records(folder: Path, programs: dict[Path, list[str]]) -> Iterator[str]:
    """Each figure is the median of several turns, so it is that of a cache which an earlier turn has filled."""
    generate.write(10, file := folder / "records.mrc")
    used: dict[str, list[list[float]]] = {"build": [[], []], "update": [[], []]}
    for _ in range(_TURNS):
        for at, (catalog, program) in enumerate(programs.items()):
            for name, given in (("build", file), ("update", folder / "one.mrc")):
                used[name][at].append(command(name, given, "-o", catalog, program=program).processor)
            trees.remove(catalog)
    for name, what in (("build", "`build` of ten with its site"), ("update", "An `update` of one in those")):
        ours, theirs = map(statistics.median, used[name])
        yield row(f"{what} / that of {LATEST_RELEASE}, processor s", ours, theirs, at_most=0.65)


def _with_a_site(folder: Path, programs: dict[Path, list[str]], count: int) -> Iterator[str]:
    generate.write(count, file := folder / "records.mrc")
    ours, theirs = (command("build", file, "-o", to, program=program).processor for to, program in programs.items())
    yield row(f"`build` of {count:,} with its site / that of {LATEST_RELEASE}, processor s", ours, theirs, at_most=0.8)
    yield row(
        "Files that one new record then writes / 80", rewritten(folder / "ours", folder / "one.mrc"), 80, at_most=1
    )
    for catalog in programs:
        trees.remove(catalog)


def _without_a_site(folder: Path, programs: dict[Path, list[str]], count: int) -> Iterator[str]:
    files = generate.write_catalogue(books := books_among(count), folder)
    ours, theirs = (
        command("build", *files, "-o", to, "--no-site", program=program) for to, program in programs.items()
    )
    share = f"`build --no-site` of {count:,}: its main thread / all its processes, processor s"
    yield row(share, ours.main_thread, ours.processor, at_most=0.1)
    yield row(f"Its time / that of {LATEST_RELEASE}, s", ours.seconds, theirs.seconds)
    yield row(f"Its peak memory / that of {LATEST_RELEASE}, MiB", ours.mib, theirs.mib, at_most=1)
    sizes = [sum(path.stat().st_blocks * 512 for path in catalog.rglob("*")) / 1e6 for catalog in programs]
    yield row(f"Its disk / that of {LATEST_RELEASE}, MB", sizes[0], sizes[1], at_most=1)
    write_triples(folder / "ours", triples := folder / "triples.nt")
    bare = seconds(partial(bare_load, triples, folder / "bare"))
    yield row("Its time / a bare Oxigraph load of its triples, s", ours.seconds, bare, at_most=4)
    generate.write_week(changes := count // _WEEK, books, 1, week := folder / "week.mrc")
    ours, theirs = (command("update", week, "-o", to, program=program) for to, program in programs.items())
    updating = f"An `update` of {changes:,} / that of {LATEST_RELEASE}, processor s"
    yield row(updating, ours.processor, theirs.processor, at_most=0.7)
    yield row(f"Its time / that of {LATEST_RELEASE}, s", ours.seconds, theirs.seconds)
