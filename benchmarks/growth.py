"""Ten times the text, or ten times the fields, should take about ten times as long: python -m benchmarks.growth.

Every field of every mapping table is made long, cut into many subfields, and repeated, and so are the cells of a sheet
and the properties of DC-NDL. Each record is read, mapped, written in every format and indexed. A few are built too.
"""

import argparse
import gc
import json
import sys
import tempfile
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from pathlib import Path
from xml.sax.saxutils import escape

import mokuroku
from benchmarks.measuring import row, seconds
from mokuroku.mappings.dcndl import record as dcndl
from mokuroku.mappings.marc import legacy, marc21_table
from mokuroku.model.authority import Authority, Derived
from mokuroku.model.marc import Field
from mokuroku.model.record import Holdings
from mokuroku.readers.inputs import open_inputs
from mokuroku.readers.sheets.columns import COLUMNS
from mokuroku.runs.mapping import to_model
from mokuroku.search.indexing import document
from mokuroku.settings import Settings
from mokuroku.writers.formats import written, written_authority

MOST = 25
"""Times as long. Work that grows with the square would take a hundred."""

_CHARACTERS, _PARTS = 6000, 400
_FILLERS = (
    " ",
    "\u3000",
    "a",
    "雪",
    "1",
    "1 ",
    "(",
    "[",
    "a ; ",
    "版 = ",
    "a : ",
    "著. b / ",
    "a, ",
    "$",
    "\n ",
    "会(",
)
_TITLE: Field = ("245", "00", [("a", "雪")])
_AUTHORITY_FIELDS = {"100": "ad", "400": "a", "500": "a0", "670": "ab", "682": "a0", "035": "az", "750": "a0"}
_JAPANMARC_FIELDS = {"200": "abf", "400": "a7", "300": "a", "810": "a", "835": "b"}

Case = tuple[str, Callable[[int], str]]
"""A name, and what makes its file at 1 or 10 times the size."""


def _marcxml(kind: str, fields: list[Field]) -> str:
    return (
        f'<record><leader>00000{kind} a2200000 i 4500</leader><controlfield tag="001">1</controlfield>'
        + "".join(
            f'<datafield tag="{tag}" ind1="{indicators[0]}" ind2="{indicators[1]}">'
            + "".join(f'<subfield code="{code}">{escape(value)}</subfield>' for code, value in subfields)
            + "</datafield>"
            for tag, indicators, subfields in fields
        )
        + "</record>"
    )


def _lines(pattern: str, head: str, fields: list[Field]) -> str:
    listed = ((tag, "".join(f"${code}{value}" for code, value in subfields)) for tag, _, subfields in fields)
    return head + "".join(pattern.format(*line) for line in listed)


def _marcjson(fields: list[Field]) -> str:
    listed = [{tag: {"subfields": [{code: value} for code, value in subfields]}} for tag, _, subfields in fields]
    return json.dumps({"leader": "00000nam a2200000 i 4500", "fields": listed})


def _long(filler: str, times: int) -> str:
    return f"雪{filler * (_CHARACTERS * times // len(filler))}x"


def _of_field(name: str, write: Callable[[list[Field]], str], first: Field, tag: str, codes: str) -> Iterator[Case]:
    def long(code: str, filler: str, times: int) -> str:
        return write([(tag, "10", [(code, _long(filler, times))]), first])

    def parted(chosen: str, mark: str, times: int) -> str:
        subfields = [(code, f"雪の町{n}{mark}") for code in chosen for n in range(_PARTS * times)]
        return write([(tag, "10", subfields), first])

    def repeated(times: int) -> str:
        return write([first, *((tag, "10", [(code, f"雪\x7f{n}") for code in codes]) for n in range(_PARTS * times))])

    for code in codes:
        yield from ((f"{name} {tag} ${code} of {f!r}", partial(long, code, f)) for f in _FILLERS)
        for mark in ("", " ;"):
            yield f"{name} {tag}, many ${codes[0]} and ${code}{mark}", partial(parted, codes[0] + code, mark)
    yield f"{name}, many {tag}", repeated


def _readings(number: Callable[[int], int], times: int) -> str:
    names: list[Field] = [("700", "1 ", [("6", f"880-{n:02}"), ("a", f"雪{n}")]) for n in range(1, _PARTS * times)]
    forms: list[Field] = [
        ("880", "1 ", [("6", f"700-{number(n):02}"), ("a", "ユキ")]) for n in range(1, _PARTS * times)
    ]
    return _marcxml("nam", [*names, *forms, _TITLE, ("541", "0 ", [("a", "x")])])


def _credited(filler: str, times: int) -> str:
    names: list[Field] = [("700", "1 ", [("a", f"Doe, {n}")]) for n in range(_PARTS * times // 10)]
    return _marcxml("nam", [("245", "10", [("a", "雪"), ("c", _long(filler, times))]), *names])


def _held(times: int) -> str:
    pair = (("852", "b"), ("866", "a"), ("876", "p"))
    return _marcxml(
        "nam", [_TITLE, *((tag, "  ", [(code, str(n))]) for n in range(_PARTS * times) for tag, code in pair)]
    )


def _sheet(key: str, filler: str, times: int) -> str:
    return f'{key},title\n"{_long(filler, times)}",雪\n'


def _dcndl(name: str, filler: str | None, times: int) -> str:
    values = [_long(filler, times)] if filler else [f"雪{n}" for n in range(_PARTS * times)]
    said = "".join(f"<{name}><Description><value>{escape(value)}</value></Description></{name}>" for value in values)
    return f"<RDF><BibResource>{said}<title>雪</title></BibResource></RDF>"


def _rdf(case: Callable[[int], str], times: int) -> str:
    with tempfile.NamedTemporaryFile("w", encoding="utf-8") as file:
        print(case(times), file=file, flush=True)
        return mokuroku.convert(file.name).text


def _cases() -> Iterator[Case]:
    for rule in marc21_table.RULES:
        codes = "".join(dict.fromkeys(codes[0] for codes in rule.targets.values()))
        kind = "nas" if rule.material == "serial" else "nam"
        *_, repeated = cases = list(_of_field("MARCXML", partial(_marcxml, kind), _TITLE, rule.tags[:3], codes))
        yield from cases
        yield f"RDF of {repeated[0]}", partial(_rdf, repeated[1])
    yield from _of_field("MARCXML", partial(_marcxml, "nam"), _TITLE, "245", "apnh")
    for name, write in (
        ("mrk", partial(_lines, "={}  10{}\n", "=LDR  00000nam a2200000 i 4500\n=001  1\n=500  10$a雪\n")),
        ("tagged", partial(_lines, "{} 10 {}\n", "001 1\n500 10 $a雪\n")),
        ("JSON", _marcjson),
    ):
        yield from _of_field(name, write, _TITLE, "500", "a")
    yield from ((f"880s numbered {f(7)}", partial(_readings, f)) for f in (lambda n: n, lambda _: 1, lambda _: 0))
    yield from (
        (f"roles in a statement of {f!r}", partial(_credited, f)) for f in (*_FILLERS, "ドウ 訳, ", "by a and ")
    )
    yield "copies with runs and items", _held
    for kind, first, table in (
        ("dz ", "100", _AUTHORITY_FIELDS),
        ("nz ", "100", _AUTHORITY_FIELDS),
        ("dx ", "200", _JAPANMARC_FIELDS),
    ):
        for tag, codes in table.items():
            yield from _of_field(f"authority {kind}", partial(_marcxml, kind), (first, "1 ", [("a", "雪")]), tag, codes)
    for old in legacy.RULES:
        write = partial(_lines, "{}{}\n", "001 99000001\n350$A雪\n")
        yield from _of_field("legacy", write, ("251", "", [("A", "雪")]), old.tags[:3], "".join(old.targets)[:3])
    yield from ((f"sheet {key} of {f!r}", partial(_sheet, key, f)) for key in COLUMNS for f in _FILLERS)
    yield from ((f"DC-NDL {name} of {f!r}", partial(_dcndl, name, f)) for name in dcndl.USES for f in (*_FILLERS, None))


def _convert(path: Path) -> None:
    settings = Settings()
    with suppress(mokuroku.MokurokuError), open_inputs([path], settings, []) as (found,):
        for source in found.records(settings, []):
            record = to_model(source, [], settings)[0]
            if isinstance(record, Authority):
                for to in ("turtle", "mads"):
                    written_authority(record, Derived(), to, settings, [])
                continue
            if isinstance(record, Holdings):
                continue
            record.marc = None  # so that MARC is written from the model
            for to in ("turtle", "marcxml", "mods", "bibframe"):
                written(record, to, settings)
            document(record)


def _build(path: Path) -> None:
    with tempfile.TemporaryDirectory(dir=path.parent) as folder:
        mokuroku.build(path, folder)


def _times(work: Callable[[Path], None], make: Callable[[int], str], path: Path, turns: int) -> tuple[float, float]:
    def least(times: int) -> float:
        path.write_text(make(times), "utf-8")
        return 1000 * min(seconds(partial(work, path)) for _ in range(turns))

    return least(10), least(1)


def measured(folder: Path, chosen: str = "") -> Iterator[tuple[str, float, float]]:
    """Each case's milliseconds at the large size and the small. One that looks slow is timed again."""
    built = [
        case
        for case in _cases()
        if case[0] in [f"MARCXML, many {tag}" for tag in ("100", "600", "490", "500", "020", "760", "852")]
    ]
    gc.disable()  # its pauses would be counted against whichever case met them
    try:
        for work, cases in ((_convert, list(_cases())), (_build, [(f"build of {name}", make) for name, make in built])):
            for name, make in (case for case in cases if chosen in case[0]):
                large, small = _times(work, make, folder / "record", 1)
                yield name, *(_times(work, make, folder / "record", 3) if large > MOST * small else (large, small))
                gc.collect(0)
    finally:
        gc.enable()


def rows(folder: Path, _: int) -> Iterator[str]:
    cases = list(measured(folder))
    name, large, small = max(cases, key=lambda case: case[1] / case[2])
    yield row(
        f"Ten times a field or the fields / once, ms: the worst of {len(cases):,} cases ({name})",
        large,
        small,
        at_most=MOST,
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("chosen", nargs="?", default="", help="only the cases with this in their names")
    chosen, count, slow, worst = parser.parse_args().chosen, 0, 0, 0.0
    with tempfile.TemporaryDirectory(prefix="mokuroku-growth-") as folder:
        for name, large, small in measured(Path(folder), chosen):
            count, worst = count + 1, max(worst, large / small)
            if large > MOST * small:
                slow += 1
                print(f"{name}: {small:,.1f} ms, then {large:,.0f} ms", flush=True)
    print(f"{count:,} cases; {slow} took more than {MOST} times as long, and the worst {worst:.0f} times")
    sys.exit(bool(slow))


if __name__ == "__main__":
    main()
