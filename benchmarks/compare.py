"""Each comparison, side by side on the same generated records: python -m benchmarks.compare [--records N].

Ours is timed as a whole command, start-up included. A baseline is timed inside this process, without it.
"""

import argparse
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import pymarc
import pyshacl
import rdflib

import mokuroku
from benchmarks import generate
from mokuroku.profiles import ncr
from mokuroku.profiles.shacl import compile_dsp

PYSHACL_SAMPLE = 500


def seconds(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def command(*arguments: object) -> Callable[[], None]:
    def run() -> None:
        done = subprocess.run([sys.executable, "-m", "mokuroku", *map(str, arguments)], capture_output=True, text=True)
        if done.returncode > 1 or " 0 rejected" not in done.stderr:
            sys.exit(f"{arguments[0]} failed:\n{done.stderr}")

    return run


def pymarc_reading(file: Path) -> Callable[[], int]:
    def run() -> int:
        with file.open("rb") as stream:
            return sum(1 for _ in pymarc.MARCReader(stream))

    return run


def pyshacl_validating(folder: Path) -> Callable[[], object]:
    """The shapes that `validate` runs, on descriptions that are already parsed."""
    generate.write(PYSHACL_SAMPLE, folder / "sample.mrc")
    data = mokuroku.convert(folder / "sample.mrc", "ntriples", level=3).to_graph()
    shapes = rdflib.Graph().parse(data=compile_dsp(ncr.at_level("book", 2).dsp(exact=False)).turtle, format="turtle")
    return lambda: pyshacl.validate(data, shacl_graph=shapes, inplace=True)


def row(
    what: str, ours: tuple[Callable[[], object], int], theirs: tuple[Callable[[], object], int], target: float
) -> str:
    """Three turns each, alternating, and the median rates."""
    turns = [[count / seconds(work) for work, count in (ours, theirs)] for _ in range(3)]
    rate, baseline = (statistics.median(rates) for rates in zip(*turns, strict=True))
    verdict = "met" if rate / baseline >= target else "MISSED"
    return f"| {what} | {rate:,.0f} | {baseline:,.0f} | {rate / baseline:.2f} | {target:g}, {verdict} |"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--records", type=int, default=20_000)
    count = parser.parse_args().records
    with tempfile.TemporaryDirectory(prefix="mokuroku-bench-") as name:
        folder = Path(name)
        file = folder / "records.mrc"
        generate.write(count, file)
        print(f"{count:,} generated records of {file.stat().st_size / count:,.0f} bytes; {os.cpu_count()} cores\n")
        print("| Comparison | Ours, records/s | Baseline, records/s | Ratio | Target |\n|---|---|---|---|---|")
        converting = command("convert", file, "--to", "ntriples", "-o", folder / "out.nt", "--lang", "en")
        print(row("`convert --to ntriples` / pymarc reading", (converting, count), (pymarc_reading(file), count), 1))
        validating = command("validate", file, "-o", folder / "report.txt", "--lang", "en")
        print(row("`validate` / pySHACL", (validating, count), (pyshacl_validating(folder), PYSHACL_SAMPLE), 30))


if __name__ == "__main__":
    main()
