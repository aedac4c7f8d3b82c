"""A year in a small library's life, checked after every step against a plain model of its shelves.

MOKUROKU_YEARS=50 runs fifty times as many years, and MOKUROKU_BOOKS=50 begins each with fifty times as many books.
"""

import gzip
import os
import shutil
import tempfile
from contextlib import ExitStack, closing
from copy import deepcopy
from pathlib import Path

import pyoxigraph
import pytest
from hypothesis import settings
from hypothesis import strategies as st
from hypothesis.stateful import (
    RuleBasedStateMachine,
    initialize,
    invariant,
    precondition,
    rule,
    run_state_machine_as_test,
)

import mokuroku
from answering import answers
from catalog_state import check, files
from mokuroku.catalog.snapshot import published
from mokuroku.cli.main import app
from oxigraph_server import oxigraph_server, triples_in, triples_of
from shelves import ALWAYS_PRIVATE, PLACES, REMARK, Shelves, number_of

YEARS = 12 * int(os.environ.get("MOKUROKU_YEARS", "1"))
FIRST_BOOKS = 4 * int(os.environ.get("MOKUROKU_BOOKS", "1"))
BASE = "http://localhost:8000/"
SETTINGS = (
    'site = false\nlevel = 1\nsyntaxes = "turtle,marcxml"\n{}\n[columns]\n"借りた人" = "ignore"\n"状態" = "ignore"'
)
COPIES = """
PREFIX dcndl: <http://ndl.go.jp/dcndl/terms/> PREFIX dcterms: <http://purl.org/dc/terms/>
SELECT ?record ?title ?volume ?copy { ?record dcterms:title ?title ; dcndl:volume ?volume . OPTIONAL { ?record dcndl:record ?copy } }
"""

ANY = st.integers(0, 10_000)
STATUS = st.sampled_from(["delete", "除籍", "非公開", "在架"])
PLACE = st.sampled_from(PLACES)


def pick(choices, number):
    return choices[number % len(choices)]


class Year(RuleBasedStateMachine):
    """`shelves` is what the librarian has now, and `given` what the catalogue has been told of that."""

    def __init__(self):
        super().__init__()
        self.held = ExitStack()
        self.folder = Path(self.held.enter_context(tempfile.TemporaryDirectory()))
        self.catalog, self.config = self.folder / "catalog", self.folder / "mokuroku.toml"
        self.config.write_text(SETTINGS.format(""))
        self.store_address, self.external = self.held.enter_context(oxigraph_server())
        self.wants_remarks_hidden = self.hides_remarks = False
        self.given = self.before_the_update = None
        self.meanings = {}  # every URI ever published, with the number of its book
        self.must_answer = set()  # those whose book has been public ever since
        self.has_changed = False

    def teardown(self):
        self.held.close()

    def run(self, *arguments):
        return app([*map(str, arguments), "--config", str(self.config)], standalone_mode=False) or 0

    @initialize(layout=st.tuples(st.booleans(), st.booleans(), st.booleans()), with_isbns=st.integers(0, 3))
    def open_the_library(self, layout, with_isbns):
        self.shelves = Shelves(*layout)
        for number in range(FIRST_BOOKS):
            self.shelves.add_book(number % 3 < with_isbns, pick(PLACES, number))
        self.build()

    # The librarian's work on her sheets.

    @rule(has_isbn=st.booleans(), place=PLACE)
    def add(self, has_isbn, place):
        self.shelves.add_book(has_isbn, place)

    @rule(which=ANY)
    def mend(self, which):
        book = pick(self.shelves.books, which)
        book.has_slip = not book.has_slip

    @rule(which=ANY, how=STATUS)
    def withdraw_or_withhold(self, which, how):
        book, copy = pick(self.copies(), which)
        if how != "delete":
            copy.status = how
        elif len(self.copies()) > 1:
            book.copies.remove(copy)

    @rule(which=ANY, place=PLACE, replaces=st.booleans())
    def second_copy(self, which, place, replaces):
        book, copy = pick(self.copies(), which)
        if all(other.place != place for other in book.copies):
            self.shelves.add_copy(book, place)
            if replaces:
                book.copies.remove(copy)

    @rule(which=ANY, remark=st.sampled_from(["", REMARK, f"{REMARK}2", "連絡先 090-0000-0000"]), is_lent=st.booleans())
    def write_a_remark(self, which, remark, is_lent):
        _, copy = pick(self.copies(), which)
        copy.remark, copy.borrower = remark, "秘密の借り手" if is_lent else ""

    @rule(order=st.integers(0, 7))
    def sort(self, order):
        self.shelves.order = order

    @rule(saved_as=st.sampled_from(["cp932", "utf-8-sig", "xlsx"]))
    def save_through_a_spreadsheet(self, saved_as):
        self.shelves.saved_as = saved_as
        self.shelves.drop_zeros()

    @precondition(lambda self: not self.shelves.has_ids)
    @rule()
    def add_an_id_column(self):
        self.shelves.has_ids = True

    @rule(part=st.sampled_from(["part1", "part2"]), to=st.sampled_from(["", "set", "a book"]), which=ANY)
    def link(self, part, to, which):
        isbn = pick(self.shelves.books, which).isbn
        self.shelves.links[part] = {"": "", "set": "773 0_ $w (Aozora)set", "a book": isbn and f"773 0_ $z {isbn}"}[to]

    @precondition(lambda self: not self.wants_remarks_hidden)
    @rule()
    def make_the_remarks_private(self):
        self.config.write_text(SETTINGS.format('private = ["備考"]'))
        self.wants_remarks_hidden = True

    # The commands.

    @rule()
    def build(self):
        assert self.run("build", *self.shelves.write(self.folder), "-o", self.catalog) == 0
        self.now_has(deepcopy(self.shelves))
        self.before_the_update = None

    @rule()
    def update_with_everything(self):
        paths = self.shelves.write(self.folder)
        try:
            self.update(paths, deepcopy(self.shelves), "--replace-all")
        except mokuroku.CatalogError as error:
            assert "more than half" in str(error)
            self.update(paths, deepcopy(self.shelves), "--replace-all", "--force")

    @rule(which=st.lists(ANY, min_size=4, max_size=4), place=PLACE, how=STATUS, order=st.integers(0, 7))
    def a_busy_week(self, which, place, how, order):
        """Several changes in one update are what is hardest to tell apart, and chance alone seldom brings them together."""
        self.add(which[0] % 2, place)
        self.second_copy(which[1], place, which[0] % 3 == 0)
        self.mend(which[2])
        self.withdraw_or_withhold(which[3], how)
        self.sort(order)
        self.update_with_everything()

    @precondition(lambda self: self.has_only_gained())
    @rule(only=st.sampled_from([None, 0, 1]))
    def update_with_some(self, only):
        """Without --replace-all, what the files lack stays as it was."""
        after = deepcopy(self.shelves)
        for book in after.books:
            held = self.given.books[book.number].copies if book.number < len(self.given.books) else []
            book.copies = [copy for copy in book.copies if only in (None, after.file_of(copy))]
            book.copies += [copy for copy in held if all(copy.place != other.place for other in book.copies)]
        self.update(self.shelves.write(self.folder, only), after)

    @precondition(lambda self: self.before_the_update)
    @rule()
    def rollback(self):
        assert self.run("rollback", self.catalog) == 0
        self.now_has(self.before_the_update)
        self.before_the_update = None

    @rule()
    def rebuild(self):
        assert self.run("rebuild", self.catalog) == 0
        self.now_has(self.given)

    @rule()
    def export(self):
        if self.publish("export", self.catalog, "-o", self.folder / "www"):
            shutil.rmtree(self.folder / "fresh", ignore_errors=True)
            self.run("export", self.catalog, "-o", self.folder / "fresh")
            site, fresh = files(self.folder / "www"), files(self.folder / "fresh")
            assert [name for name in site.keys() | fresh.keys() if site.get(name) != fresh.get(name)] == []
            dump = pyoxigraph.parse(gzip.decompress(site["dumps/catalog.nt.gz"]), pyoxigraph.RdfFormat.N_TRIPLES)
            assert triples_of(set(dump)) == triples_in(self.catalog)
            pages = {name.removesuffix(".html") for name in site if name.startswith("bib/") and name.endswith(".html")}
            answering = {path for path, answer in answers(self.catalog, *self.meanings).items() if answer != 410}
            assert pages == answering | {f"bib/{id}" for id in self.given.links}
            for name, data in site.items():
                self.assert_nothing_private(gzip.decompress(data) if name.endswith(".gz") else data, "の蔵書")

    @rule()
    def push(self):
        if self.publish("push", self.catalog, self.store_address):
            assert triples_of(self.external) == triples_in(self.catalog)

    # What must hold.

    @invariant()
    def the_catalogue_is_true_to_the_shelves(self):
        if not self.has_changed:
            return
        self.has_changed = False
        assert check(self.catalog) == []  # which compares the store with the dump, too
        with closing(published(self.catalog)) as snapshot:
            store = pyoxigraph.Store.read_only(str(snapshot.store))
            records = self.assert_no_book_or_copy_is_lost(store)
            self.assert_every_uri_means_its_book(store, records)
            for dump in (snapshot.triples, snapshot.marcxml):
                self.assert_nothing_private(gzip.decompress(b"".join(dump.chunks())))

    def assert_no_book_or_copy_is_lost(self, store):
        """Return the number of the book that each record is."""
        records, found = {}, []
        for record, title, volume, copy in store.query(COPIES):
            records[record.value.removeprefix(BASE)] = number = number_of(title.value, volume.value)
            said = {quad.object.value for quad in store.quads_for_pattern(copy, None, None)} if copy else set()
            barcodes = [int(text) for text in said if text.isdigit()]
            found.append((number, title.value, *said.intersection(PLACES), *barcodes))
        expected = [
            (book.number, book.title, copy.place, *([int(copy.barcode)] if self.given.has_barcodes else []))
            for book in self.given.books
            for copy in book.copies
            if copy.is_public
        ]
        assert sorted(found) == sorted(expected)
        assert len(records) == len(set(records.values()))
        return records

    def assert_every_uri_means_its_book(self, store, records):
        same = store.quads_for_pattern(None, pyoxigraph.NamedNode("http://www.w3.org/2002/07/owl#sameAs"), None)
        leading = {quad.object.value.removeprefix(BASE): quad.subject.value.removeprefix(BASE) for quad in same}
        for path, number in (records | {path: records[record] for path, record in leading.items()}).items():
            assert self.meanings.setdefault(path, number) == number
            self.must_answer.add(path)
        self.must_answer = {path for path in self.must_answer if self.meanings[path] in records.values()}
        for path, answer in answers(self.catalog, *self.meanings).items():
            assert answer == (200 if path in records else leading.get(path, 410))
            assert answer != 410 or path not in self.must_answer

    def assert_nothing_private(self, data, *others):
        secrets = [*ALWAYS_PRIVATE, *others, *([REMARK] if self.hides_remarks else [])]
        for book in self.given.books:
            if book.isbn and not any(copy.is_public for copy in book.copies):
                secrets += [book.isbn] if book.isbn not in "".join(self.given.links.values()) else []
        assert [secret for secret in secrets if secret.encode() in data] == []

    def copies(self):
        return [(book, copy) for book in self.shelves.books for copy in book.copies]

    def has_only_gained(self):
        """Tell whether an update without --replace-all can be foretold: no title is mended, and no place has a new copy."""
        if self.given.has_ids != self.shelves.has_ids:
            return False
        return all(
            old.has_slip == new.has_slip
            and all(a.place != b.place or int(a.barcode) == int(b.barcode) for a in old.copies for b in new.copies)
            and (
                self.given.has_barcodes
                or not self.given.has_ids
                or {a.place for a in old.copies} <= {b.place for b in new.copies}
            )
            for old, new in zip(self.given.books, self.shelves.books, strict=False)
        )

    def update(self, paths, after, *flags):
        before = self.checksums()
        assert self.run("update", *paths, "-o", self.catalog, *flags) == 0
        if self.checksums() != before:
            self.before_the_update = self.given
        self.now_has(after)

    def checksums(self):
        with closing(published(self.catalog)) as snapshot:
            return list(snapshot.sources.checksums())

    def now_has(self, given):
        beyond_telling = self.given.unrecognisable_in(given) if self.given else ()
        self.must_answer = {path for path in self.must_answer if self.meanings[path] not in beyond_telling}
        self.given, self.hides_remarks, self.has_changed = given, self.wants_remarks_hidden, True

    def publish(self, *command):
        """Run a command that must stop while the settings hide more than the catalogue. Tell whether it ran."""
        if self.hides_remarks == self.wants_remarks_hidden:
            return self.run(*command) == 0
        with pytest.raises(mokuroku.CatalogError, match="settings hide more"):
            self.run(*command)
        return False


def test_a_year_loses_no_book_and_leaks_nothing(without_reference_pages):
    run_state_machine_as_test(Year, settings=settings(max_examples=YEARS, stateful_step_count=30))
