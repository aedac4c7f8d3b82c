"""Ours beside other tools, on the same generated records.

Ours is timed as a whole command, start-up included. A baseline is timed inside this process, without it.
"""

from collections.abc import Iterator
from functools import partial
from pathlib import Path

import pymarc
import pyshacl
from rdflib import Graph

import mokuroku
from benchmarks import generate
from benchmarks.measuring import command, in_turns, row
from mokuroku.profiles.ncr import levels
from mokuroku.profiles.shacl.compiler import compile_dsp

SAMPLE = 500
"""Records for a baseline that uses pySHACL."""


def streaming(folder: Path, count: int) -> Iterator[str]:
    generate.write(count, file := folder / "records.mrc")
    generate.write(SAMPLE, sample := folder / "sample.mrc")
    data, shapes = (
        mokuroku.convert(sample, "ntriples", level=3).to_graph(),
        _shapes(),
    )

    def read() -> int:
        with file.open("rb") as stream:
            return sum(1 for _ in pymarc.MARCReader(stream))

    rates = in_turns(
        (lambda: command("convert", file, "--to", "ntriples", "-o", folder / "out.nt"), count), (read, count)
    )
    yield row("`convert --to ntriples` / pymarc reading, records/s", *rates, at_least=0.7)
    rates = in_turns(
        *(
            (partial(command, "convert", file, "--to", to, "-o", folder / "out.ttl"), count)
            for to in ("bibframe", "turtle")
        )
    )
    yield row("`convert --to bibframe` / `--to turtle`, records/s", *rates, at_least=0.7)
    rates = in_turns(
        (lambda: command("validate", file, "-o", folder / "report.txt", statuses=(1,)), count),
        (lambda: pyshacl.validate(data, shacl_graph=shapes, inplace=True), SAMPLE),
    )
    yield row("`validate` / pySHACL, records/s", *rates, at_least=30)


def sheets(folder: Path, count: int) -> Iterator[str]:
    generate.write(count, marc := folder / "records.mrc")
    generate.write_sheet(marc, sheet := folder / "books.csv")
    ours, beside = (command("convert", file, "--to", "ntriples", "-o", folder / "out.nt") for file in (sheet, marc))
    yield row(
        f"`convert` of {count:,} rows / of as many MARC records, records/s",
        count / ours.seconds,
        count / beside.seconds,
        at_least=1,
    )
    yield row("Its peak memory, MiB", ours.mib, beside.mib)


def _shapes() -> Graph:
    """Those that `validate` runs."""
    return Graph().parse(data=compile_dsp(levels.at_level("book", 2).dsp(exact=False)).turtle, format="turtle")
