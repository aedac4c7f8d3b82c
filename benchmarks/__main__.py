"""Every comparison, in one table: python -m benchmarks [--records N] [PART...]."""

import argparse
import os
import shutil
import sys
import tempfile
from pathlib import Path

from benchmarks import compare, growth, release, scale, site, static_search, writing, zebra
from benchmarks.measuring import HEAD
from mokuroku.catalog import trees

_PARTS = {
    "streaming": compare.streaming,
    "sheets": compare.sheets,
    "release": release.rows,
    "site": site.rows,
    "static-search": static_search.rows,
    "scale": scale.rows,
    "writing": writing.rows,
    "zebra": zebra.rows,
    "growth": growth.rows,
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--records", type=int, default=20_000)
    parser.add_argument("parts", nargs="*", help=", ".join(_PARTS))
    given = parser.parse_args()
    if unknown := set(given.parts) - set(_PARTS):
        parser.error(f"there is no part {unknown.pop()}")
    each = site.BYTES_A_RECORD if "site" in (given.parts or _PARTS) else scale.BYTES_A_RECORD
    if (needed := given.records * each) > shutil.disk_usage(tempfile.gettempdir()).free:
        parser.error(f"this needs {needed / 1e9:.0f} GB in {tempfile.gettempdir()}; TMPDIR names another folder")
    print(f"{given.records:,} generated records; {os.cpu_count()} cores\n\n{HEAD}", flush=True)
    for part in given.parts or _PARTS:
        if part == "zebra" and not shutil.which("zebraidx"):
            print("Zebra is not installed (Debian: idzebra-2.0), so its rows are left out", file=sys.stderr)
            continue
        folder = Path(tempfile.mkdtemp(prefix="mokuroku-bench-"))
        try:
            for row in _PARTS[part](folder, given.records):
                print(row, flush=True)
        finally:
            trees.remove(folder)


if __name__ == "__main__":
    main()
