"""The pages of series and sets, and the list of its fellow volumes on a record's page."""

from contextlib import closing

from mokuroku.catalog.lists import Listed
from mokuroku.catalog.site import Changes, Stage
from mokuroku.pages.groups import Group, group_files, volume_lists, with_volumes
from mokuroku.pages.listing import Entry
from mokuroku.pages.templates import line_of
from mokuroku.search.folding import filing_key


def make_groups(stage: Stage, paths: list[str]) -> tuple[Changes, list[Listed]]:
    """Returns the series that have members."""
    site, settings, series = stage.site(), stage.settings, []
    with closing(stage.records()) as records:
        for path in paths:
            rows = records.db.execute(
                "SELECT member.number, path, line, label, byline FROM member JOIN entry ON entry.number = record"
                " WHERE grouped = ? ORDER BY place, sort_key, path",
                (path,),
            ).fetchall()
            group = Group(path, min((row[3] for row in rows), default=""), [row[:3] for row in rows])
            is_set = path.startswith("set/")
            site.settle(path, group_files(group, settings) if len(rows) > is_set else ())
            if is_set:
                site.write((name, with_volumes(site.read(name), html)) for name, html in volume_lists(group, settings))
            elif rows:
                entry = Entry(path, group.label, group.label, rows[0][4].rpartition(" — ")[2], filing_key(group.label))
                series.append(Listed(path, "series", entry.sort_key, group.label, len(rows), line_of(entry, settings)))
    return site.changes, series
