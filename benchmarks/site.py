"""A catalogue with its static site, beside the first release's: the build, a page, Z39.50, and what an update rewrites."""

import random
import subprocess
from collections.abc import Iterator
from pathlib import Path

from benchmarks import generate, z3950
from benchmarks.measuring import COMMAND, answer_time, command, row, served
from benchmarks.release import RELEASE, released

BYTES_A_RECORD = 320_000
"""Of disk, with two whole sites."""

_REQUESTS = 1000


def rows(folder: Path, count: int) -> Iterator[str]:
    generate.write(count, file := folder / "records.mrc")
    programs = {folder / "ours": COMMAND, folder / "theirs": released(folder / "release")}
    built = [command("build", file, "-o", catalog, program=program).seconds for catalog, program in programs.items()]
    yield row(f"`build` of {count:,} with its site / that of {RELEASE}, s", built[0], built[1], at_most=1.2)
    pages = [_page_time(catalog, program, count) for catalog, program in programs.items()]
    yield row(f"A record's page / {RELEASE}'s file, 95th percentile, ms", pages[0], pages[1], at_most=3)
    ours, theirs = (
        [*program, "serve", str(catalog), "--port", "0", "--z3950-port", "PORT"]
        for catalog, program in programs.items()
    )
    yield from z3950.rows(file, ours, theirs, f"that of {RELEASE}", folder, at_most=1.15)
    generate.write(count // 10, file)
    command("build", file, "-o", folder / "small")
    (folder / "one.mrc").write_bytes(generate.record(count + 1))
    large, small = (rewritten(folder / name, folder / "one.mrc") for name in ("ours", "small"))
    yield row(f"Files that one new record rewrites, at {count:,} / {count // 10:,}", large, small, at_most=1.2)


def _page_time(catalog: Path, program: list[str], count: int) -> float:
    numbers = random.Random(1).sample(range(count), min(_REQUESTS, count))
    with served(catalog, program=program) as client:
        return answer_time(client, [f"/bib/{generate.id_of(number)}" for number in numbers])


def rewritten(catalog: Path, file: Path) -> int:
    """Files that are new or changed."""
    (began := catalog.with_name("began")).touch()
    command("update", file, "-o", catalog)
    found = subprocess.check_output(["find", catalog / "site", "-type", "f", "-newer", began])
    return found.count(b"\n")
