import pytest

import mokuroku
from catalog_state import check
from mokuroku.operations import building, updating
from mokuroku.settings import Settings
from serving import run


class Library:
    """One catalogue with no site, and the commands that change it. A text stands for a sheet with that content."""

    def __init__(self, folder):
        self.folder, self.catalog, self.config = folder, folder / "catalog", folder / "mokuroku.toml"
        self.settle("")

    def settle(self, text):
        self.config.write_text(f"site = false\nlevel = 1\n{text}")

    def files(self, given):
        paths = []
        for number, one in enumerate(given, 1):
            if isinstance(one, str | bytes):
                (path := self.folder / f"list{number}").write_bytes(one.encode() if isinstance(one, str) else one)
            paths.append(path if isinstance(one, str | bytes) else one)
        return paths

    def build(self, *given, **options):
        return mokuroku.build(self.files(given), self.catalog, config=self.config, **options)

    def update(self, *given, **options):
        return mokuroku.update(self.files(given), self.catalog, config=self.config, **options)

    def replace_all(self, *given, **options):
        return self.update(*given, replace_all=True, **options)

    def rollback(self):
        return " ".join(notice.en for notice in updating.rollback(self.catalog, Settings()).ledger.notices)

    def rebuild(self, **given):
        building.rebuild(self.catalog, given).close()

    def public_text(self):
        with mokuroku.open_catalog(self.catalog) as opened:
            return " ".join(record.to_graph().serialize() for record in opened)

    def plan(self, *given):
        """Return the lines that a dry run with --replace-all prints, and its last word."""
        done = run("update", *self.files(given), "-o", self.catalog, "--replace-all", "--dry-run", cwd=self.folder)
        return done.out.splitlines(), done.err.splitlines()[-1]

    def books(self):
        """Return each record's title and its copies, by its id, once `check` has found no fault."""
        assert check(self.catalog) == []
        with mokuroku.open_catalog(self.catalog) as opened:
            models = [record._model for record in opened]
        return {
            one.id: (one.full_title, *sorted(f"{copy.barcode} {copy.location}".strip() for copy in one.copies))
            for one in models
        }


@pytest.fixture
def library(tmp_path):
    return Library(tmp_path)


@pytest.fixture
def case(cases, library):
    """Builds the library from a case's `before` files, and returns its `after` files."""

    def begin(name):
        library.build(*sorted((cases / "updates" / name).glob("before*")))
        return sorted((cases / "updates" / name).glob("after*"))

    return begin
