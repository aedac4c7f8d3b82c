"""The sheets that other systems export, known by their headings."""

import re
from collections.abc import Callable
from typing import NamedTuple

from mokuroku.model.message import Message
from mokuroku.readers.sheets import columns
from mokuroku.readers.sheets.cells import UNKNOWN, Cell, Cells, first

_AOZORA_NOTES = {
    "底本名": "底本",
    "出版社名": "底本の出版者",
    "底本出版社名": "底本の出版者",
    "入力に使用した版": "入力に使用した版",
    "仮名遣い種別": "文字遣い",
    "文字遣い種別": "文字遣い",
    "初出": "初出",
}
_AOZORA_ROLES = {"翻訳者": "translator", "編者": "editor", "校訂者": "editor"}
_PUBLIC_ROLES = ("", "guest")


class Export(NamedTuple):
    signs: str  # headings that together show it
    keys: dict[str, str]  # by heading, where the usual names do not serve
    unused: str  # a pattern for its other headings, which need no warning
    finish: Callable[[Cells], Cells | Message] = list  # a row's cells, or why the row is passed over


def _enju(cells: Cells) -> Cells | Message:
    if first(cells, UNKNOWN + "dummy"):
        return Message("its column dummy is filled", "dummy 列に値があります")
    if first(cells, UNKNOWN + "manifestation_required_role").lower() not in _PUBLIC_ROLES:
        return Message(
            'Enju hides it from the public; to publish it, put manifestation_required_role = "ignore" under [columns]',
            'Enju で非公開の書誌です。公開するには [columns] に manifestation_required_role = "ignore" と書きます',
        )
    is_hidden = first(cells, UNKNOWN + "item_required_role").lower() not in _PUBLIC_ROLES
    kept: Cells = []
    for cell in cells:
        is_repeated = cell.key in ("date", "volume", "edition") and first(kept, cell.key)  # as a text and as a number
        if is_repeated or (is_hidden and cell.key in ("barcode", "location", "call_number", "copy_note")):
            cell = Cell(UNKNOWN + cell.heading, cell.value, cell.heading)
        elif cell.heading == "serial" and cell.value.lower() in ("t", "true"):
            cell = cell._replace(key="material", value="serial")
        elif cell.key == "call_number":
            cell = cell._replace(value=cell.value.replace("|", " "))
        kept.append(cell)
    return kept


def _aozora(cells: Cells) -> Cells:
    """The publisher and the editions in its list are those of the book that a text was typed from."""
    said = {cell.heading: cell.value for cell in cells}
    kept = [Cell("publisher", "青空文庫", "出版者"), Cell("material", "electronic", "資料種別")]
    for cell in cells:
        if label := _AOZORA_NOTES.get(columns.folded(cell.heading)):
            cell = cell._replace(key="note", value=f"{label}: {cell.value}")
        elif cell.heading == "状態の開始日" and said.get("状態") == "公開":
            cell = cell._replace(key="date")
        elif cell.heading == "著者名" and cell.value in said.get("翻訳者名等", "").split("、"):
            continue  # the list has a row under the translator's name too
        elif cell.heading == "姓":
            name = " ".join(filter(None, (cell.value, said.get("名"))))
            cell = cell._replace(key=_AOZORA_ROLES.get(said.get("役割フラグ", ""), "author"), value=name)
        elif cell.heading == "姓読み" and said.get("役割フラグ") not in _AOZORA_ROLES:
            cell = cell._replace(key="author_reading", value=f"{cell.value} {said.get('名読み', '')}".strip())
        kept.append(cell)
    return kept


def _cinii(cells: Cells) -> Cells:
    """It parts two publishers by a space."""
    apart = re.compile(r"(?<=[^ -~]) (?=[^ -~])|(?<=[^ -~]\)) ")
    return [cell._replace(value=apart.sub("||", cell.value)) if cell.key == "publisher" else cell for cell in cells]


_EXPORTS = (
    Export(
        "original_title",
        {
            "manifestation_identifier": "id",
            "item_identifier": "barcode",
            "original_title": "title",
            "title_transcription": "title_reading",
            "title_alternative": "other_title",
            "series_original_title": "series",
            "series_title_subseries": "series",
            "series_title_transcription": "series_reading",
            "series_title_subseries_transcription": "series_reading",
            "series_volume_number_string": "series_number",
            "creator_transcription": "author_reading",
            "contributor": "author",
            "publisher_transcription": "publisher_reading",
            **dict.fromkeys(("date_of_publication", "year_of_publication"), "date"),
            **dict.fromkeys(("volume_number_string", "volume_number"), "volume"),
            "edition_string": "edition",
            "manifestation_price": "price",
            "subject:bsh": "subject",
            "access_address": "url",
            "item_note": "copy_note",
        },
        "[a-z0-9_:]+",
        _enju,
    ),
    Export(
        "作品ID 作品名 人物ID",
        {"作品ID": "id", "翻訳者名等": "translator", "公開日": "date", "図書カードURL": "url", "出版社名": ""},
        ".*(?:ID|種別|フラグ|入力|校正|状態|底本|ファイル|ソート|ローマ字|年月日|更新日|読み|初出).*|姓|名|出版社名",
        _aozora,
    ),
    Export("PID タイトル URL", {"PID": "id"}, "DatasetID|FileName|公開範囲|コレクション"),
    Export("ncid title ownerCount", {}, "ownerCount", _cinii),
)


def export_of(headings: list[str]) -> Export | None:
    names = set(map(columns.normal, headings))
    return next((found for found in _EXPORTS if names.issuperset(map(columns.normal, found.signs.split()))), None)


def keys_of(headings: list[str], own: str) -> list[str | None]:
    """Empty for a column of an export that has no key; None for one that is not known."""
    if (export := export_of(headings)) is None:
        return [columns.key_of(heading, own, headings) for heading in headings]
    special = {columns.normal(heading): key for heading, key in export.keys.items()}
    keys = [
        columns.chosen_for(heading, own, headings)
        or special.get(columns.normal(heading), columns.key_of(heading, own, headings))
        for heading in headings
    ]
    return [
        "" if key is None and re.fullmatch(export.unused, heading) else key
        for key, heading in zip(keys, headings, strict=True)
    ]
