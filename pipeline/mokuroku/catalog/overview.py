"""The files that speak of the whole catalogue: home page, report, sitemaps and the dataset's description."""

from collections import Counter
from collections.abc import Iterator
from datetime import UTC, datetime
from itertools import chain
from pathlib import Path

from mokuroku.catalog.account import Account
from mokuroku.catalog.directory import REJECTED, REPORT
from mokuroku.catalog.lists import Lists
from mokuroku.catalog.records import Records
from mokuroku.catalog.site import Site
from mokuroku.catalog.tables.sources import UNREAD
from mokuroku.model.iris import segment
from mokuroku.pages import home, machines
from mokuroku.pages.report import site_pages
from mokuroku.report.formats import as_csv, as_json
from mokuroku.report.quality import quality_of
from mokuroku.settings import Settings

_COMMONEST = 12
_GROUPS = ("subject", "name", "class")
_EXTENSIONS = {"iso2709": ".mrc", "legacy": ".dat", "marcxml": ".xml", "dcndl": ".xml", "mrk": ".mrk"}
_EXTENSIONS |= {"marcjson": ".json"}


def write_front(
    site: Site, records: Records, lists: Lists, triples: int, dumps: list[machines.Dump], settings: Settings
) -> None:
    db = records.db
    totals = Counter(records=records.published())
    commonest = {}
    for group in _GROUPS:
        within = f"FROM listed WHERE path GLOB '{group}/*'"
        (totals[group],) = db.execute(f"SELECT count(*) {within}").fetchone()
        most = f"SELECT path, caption, uses {within} AND uses ORDER BY uses DESC, path DESC LIMIT {_COMMONEST}"
        commonest[group] = db.execute(most).fetchall()
    site.write(home.home_files(+totals, commonest, lists.charts(), records.profile(), settings))
    site.replace("sitemap*.xml", machines.sitemaps(chain([""], _pages(records)), settings))
    example = next(_pages(records), "")
    today = datetime.now(UTC).date().isoformat()
    site.write(machines.dataset_files(machines.Dataset(+totals, triples, example, today, dumps), settings))


def _pages(records: Records) -> Iterator[str]:
    for source in ("entry", "listed WHERE path NOT GLOB 'series/*'"):
        yield from (path for (path,) in records.db.execute(f"SELECT path FROM {source} ORDER BY path"))


def write_report(snapshot: Path, site: Site, records: Records, account: Account, settings: Settings) -> None:
    def has_page(path: str, status: str) -> bool:
        if status == "invalid" and settings.on_invalid != "publish":  # another version of it may have one
            return False
        held = records.db.execute("SELECT 1 FROM held WHERE path = ?", (path,))
        return bool(held.fetchone()) or records.is_published(path)

    site.replace("report/**/*.html", site_pages(quality_of(account, has_page), settings))
    site.stream("report/findings.csv", as_csv(account, settings.with_(lang=settings.page_language), has_page))
    with (snapshot / REPORT).open("w", encoding="utf-8", newline="") as report:
        report.writelines(as_json(account, settings))
    for unread in records.sources.of_kind(UNREAD):
        file, position, kind, data, *_ = unread.source
        (snapshot / REJECTED).mkdir(exist_ok=True)
        name = f"{unread.number}-{segment(Path(file).stem)}-{position}{_EXTENSIONS.get(kind, '.txt')}"
        (snapshot / REJECTED / name).write_bytes(data)
