"""簡易DSP (総務省『メタデータ情報共有のためのガイドライン』 6.2) to a DSP. Like its OWL form, it is open."""

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import replace

from mokuroku.model.finding import ERROR
from mokuroku.model.message import excerpt
from mokuroku.profiles.dsp.model import (
    MANDATORY,
    Dsp,
    Extras,
    LiteralConstraint,
    Option,
    Statement,
    Template,
    TemplateExtras,
    ValueConstraint,
)
from mokuroku.profiles.dsp.prefixes import Prefixes
from mokuroku.profiles.dsp.slips import Slips
from mokuroku.profiles.shacl.engines import literally
from mokuroku.readers.sheets.table import Row

_BLOCK = re.compile(r"\[(.+)\]")
_TYPES = {
    "id": "id",
    **dict.fromkeys(("文字列", "literal"), "literal"),
    **dict.fromkeys(("構造化", "structured"), "structured"),
    **dict.fromkeys(("参照値", "参照値(uri)", "iri", "uri"), "reference"),
    **dict.fromkeys(("制約なし", ""), "any"),
}
_CHOICES = re.compile(r'(?<=\t)"[^"\t\n]*"(?: +"[^"\t\n]*")+(?= *(?:\t|$))', re.MULTILINE)


def known_cells(cells: list[str]) -> int:
    """How much a row looks like one of ours."""
    if len(cells) >= 5 and _folded(cells[4]) in _TYPES and cells[4]:
        return 5
    return int(bool(cells and _BLOCK.fullmatch(cells[0])))


def protected(text: str) -> str:
    """Typed by hand, a list of choices is `"a" "b"` with no quoting round the cell, which is not CSV."""
    return _CHOICES.sub(lambda cell: '"' + cell[0].replace('"', '""') + '"', text)


def from_simple_dsp(name: str, rows: Iterable[Row], prefixes: Prefixes, slips: Slips) -> Dsp:
    templates: list[Template] = []
    declaring = begun = False
    for line, cells in rows:
        cells = cells + [""] * (7 - len(cells))
        if cells[0].startswith("#") or (not begun and not known_cells(cells)):  # a comment, a title or a header
            continue
        begun = True
        if block := _BLOCK.fullmatch(cells[0]):
            declaring = block[1].upper() == "@NS"
            templates += [] if declaring else [Template(block[1], line=line)]
        elif declaring:
            prefixes.known[cells[0].removesuffix(":")] = cells[1].strip("<>")
        else:
            templates = templates or [Template("MAIN", line=line)]
            templates[-1] = _with_row(templates[-1], cells, line, prefixes, slips)
    return Dsp(name, tuple(templates), closed=False)


def _with_row(template: Template, cells: list[str], line: int, prefixes: Prefixes, slips: Slips) -> Template:
    label, name, least, most, written_type, constraint, note = cells[:7]
    kind = _TYPES.get(_folded(written_type))
    words = constraint.split()

    def iris(names: Iterable[str]) -> tuple[str, ...]:
        return tuple(prefixes.expand(found, line) for found in names)

    if kind is None:
        listed = "ID, 文字列, 構造化, 参照値, 制約なし"
        shown = excerpt(written_type)
        slips.fail(
            line,
            f"the value type must be one of {listed}, not {shown!r}",
            f"値タイプは {listed} のいずれかです: {shown!r}",
        )
        return template
    if kind == "id":
        if template.extras.uri:
            slips.fail(line, "a block has at most one ID row", "ID の行はブロックに 1 つまでです")
        classes = " ".join(iris(name.split()))
        return replace(
            template, extras=TemplateExtras(classes, ERROR if classes else "", MANDATORY, " ".join(iris(words)))
        )
    statement = Statement(
        iris([name]), *_counts(least, most, line, slips), extras=Extras(label=label, note=note), line=line
    )
    if kind == "literal":
        if '"' in constraint or (constraint and ":" not in constraint):
            choices = [quoted or bare for quoted, bare in re.findall(r'"([^"]*)"|([^"]+?)(?= *"|$)', constraint)]
            literal = LiteralConstraint(tuple(Option(choice.strip()) for choice in choices if choice.strip()))
        else:
            literal = LiteralConstraint(datatype=MANDATORY, datatypes=iris(words)) if words else LiteralConstraint()
        statement = replace(statement, kind="literal", literal=literal)
    elif kind == "structured":
        blocks = tuple(word[1:] for word in words if word[0] == "#")
        value = ValueConstraint(blocks, iris(word for word in words if word[0] != "#"))
        statement = replace(statement, kind="nonliteral", value=value)
    elif kind == "reference":
        stems, single = iris(word for word in words if word[-1] == ":"), iris(word for word in words if word[-1] != ":")
        value = ValueConstraint(uri=MANDATORY, uris=() if stems else single)
        statement = replace(statement, kind="nonliteral", value=value, extras=_among(statement.extras, stems, single))
    elif constraint:
        slips.warn(line, "制約なし takes no constraint, and it was not used", "制約なしの行の値制約は使いません")
    return replace(template, statements=(*template.statements, statement))


def _among(extras: Extras, stems: tuple[str, ...], single: tuple[str, ...]) -> Extras:
    if stems and single:
        return replace(
            extras, pattern="^(" + "|".join([*map(literally, stems), *(literally(iri) + "$" for iri in single)]) + ")"
        )
    return replace(extras, stems=" ".join(stems))


def _counts(least: str, most: str, line: int, slips: Slips) -> tuple[int, int | None]:
    """A word for a minimum, such as 推奨 or あれば必須, cannot be checked and is 0."""
    least, most = _folded(least), _folded(most)
    if least == "必須":
        least = "1"
    if not re.fullmatch(r"(?:[0-9]{1,9}|\D*) (?:[0-9]{1,9}|[-−ー*n]?)", f"{least} {most}"):
        shown = f"{excerpt(least)}, {excerpt(most)}"
        slips.fail(
            line, f"minimum and maximum must be whole numbers, not {shown}", f"最小と最大は 0 以上の整数です: {shown}"
        )
        return 0, None
    return int(least) if least.isdigit() else 0, int(most) if most.isdigit() else None


def _folded(cell: str) -> str:
    return unicodedata.normalize("NFKC", cell).strip('"').lower()
