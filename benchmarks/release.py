"""What must not become slower than in earlier releases."""

import compileall
import subprocess
import sys
import tarfile
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from benchmarks import generate
from benchmarks.measuring import COMMAND, command, in_turns, row

RELEASE = "53a8508"
LATEST_RELEASE = "aa6618d"


def rows(folder: Path, count: int) -> Iterator[str]:
    generate.write(count, file := folder / "records.mrc")
    programs = COMMAND, released(folder / "release")
    for name, *flags in (["validate"], ["convert", "--to", "ntriples"]):
        run = partial(command, name, file, *flags, "-o", folder / "out", statuses=(0, 1))
        rates = in_turns(*((partial(run, program=program), count) for program in programs))
        yield row(f"`{name}` / that of {RELEASE}, records/s", *rates, at_least=0.85)
    run = partial(command, "validate", file, "-o", folder / "out", statuses=(0, 1))
    programs = COMMAND, released(folder / "latest", LATEST_RELEASE)
    rates = in_turns(*((partial(run, program=program), count) for program in programs))
    yield row(f"`validate` / that of {LATEST_RELEASE}, records/s", *rates, at_least=0.91)


def released(folder: Path, commit: str = RELEASE) -> list[str]:
    """Unpack a release from the history of this clone, and return its command."""
    archive = subprocess.Popen(["git", "-C", Path(__file__).parents[1], "archive", commit], stdout=subprocess.PIPE)
    with archive, tarfile.open(fileobj=archive.stdout, mode="r|") as files:
        files.extractall(folder, filter="data")
    compileall.compile_dir(folder / "pipeline", quiet=1)  # as an installation is
    return ["env", f"PYTHONPATH={folder / 'pipeline'}", sys.executable, "-m", "mokuroku"]
