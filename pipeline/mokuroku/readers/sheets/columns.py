"""A small library's spreadsheet: which column is what, and a record for each row."""

import json
import re
import unicodedata
from collections.abc import Iterable, Iterator
from functools import cache, lru_cache
from itertools import islice
from typing import NamedTuple

from mokuroku.model.errors import InputError, SettingsError
from mokuroku.model.message import Message, excerpt
from mokuroku.readers.sheets.table import Row
from mokuroku.readers.source import MAX_RECORD_BYTES, TOO_LARGE
from mokuroku.readers.splitting import Piece, text_of

# The first name of each is the one in the template and in messages.
COLUMNS = {
    "id": "ID 管理番号 登録番号 資料番号 書誌番号 書誌ID 図書番号 バーコード controlnumber recordid barcode",
    "title": "タイトル 書名 本タイトル 題名 資料名 図書名 誌名 標題 booktitle",
    "title_reading": "タイトルヨミ 書名ヨミ 書名カナ タイトルカナ 書名フリガナ ヨミ フリガナ reading",
    "subtitle": "サブタイトル 副書名 副題 タイトル関連情報",
    "parallel_title": "並列タイトル 並列書名",
    "volume": "巻次 巻 巻号 巻数 vol",
    "author": "著者 著者名 責任表示 作者 作者名 編著者 編著者名 authors creator",
    "author_reading": "著者ヨミ 著者名ヨミ 著者カナ 著者名カナ 著者フリガナ",
    "edition": "版 版表示 版次",
    "place": "出版地 発行地 placeofpublication",
    "publisher": "出版者 出版社 出版者名 出版社名 発行者 発行所 発行元",
    "date": "出版年 出版年月 出版年月日 出版日 発行年 発行年月 発行年月日 発行日 刊行年 year publicationyear publicationdate published",
    "extent": "ページ数 頁数 ページ 数量 形態 pages",
    "details": "挿図 その他の形態的細目 illustrations",
    "size": "大きさ サイズ 判型 dimensions",
    "series": "シリーズ シリーズ名 叢書名 叢書 seriestitle",
    "series_number": "シリーズ番号 叢書番号",
    "note": "注記 備考 内容 notes description",
    "isbn": "ISBN ISBN13 ISBN10 ISBNコード",
    "issn": "ISSN",
    "price": "価格 定価 本体価格",
    "ndc": "NDC 分類 分類記号 分類番号 NDC分類",
    "ndc8": "NDC8 NDC8版",
    "ndc9": "NDC9 NDC9版",
    "ndc10": "NDC10 NDC10版",
    "ndlc": "NDLC",
    "subject": "件名 キーワード 主題 subjects keywords",
    "call_number": "請求記号 請求番号 shelfmark",
    "language": "言語",
    "material": "資料種別 資料区分 種別 type",
    "url": "URL リンク link",
}
IGNORE = "ignore"
HEADER_WITHIN = 30  # rows
_LONGEST_HEADING = 500


class Cell(NamedTuple):
    key: str  # ours, or "column " and the heading
    value: str
    heading: str = ""  # rows that format version 1 stored have none


def cells_of(data: bytes) -> list[Cell]:
    """Of a row that `split` gave."""
    return [Cell(*cell) for cell in json.loads(text_of(data))]


def is_named(cell: Cell, name: str) -> bool:
    """By its heading or by our key. 備考 names 備考1 and 備考2 too. With no heading, any of the key's names will do."""
    heading = cell.heading or cell.key.removeprefix("column ")
    if name == cell.key or _normal(name) in (_normal(heading), _folded(heading)):
        return True
    return not cell.heading and key_of(name) == cell.key


def key_of(cell: str, own: str = "") -> str | None:
    """`own` is the setting columns: a line of heading, tab and column for each."""
    return _names(own).get(_folded(cell)) if len(cell) <= _LONGEST_HEADING else None


def known(cells: list[str], own: str = "") -> int:
    return len({key_of(cell, own) for cell in cells} - {None, IGNORE})


@cache
def _names(own: str) -> dict[str, str]:
    names = {_folded(name): key for key, listed in COLUMNS.items() for name in (key, *listed.split())} | {
        IGNORE: IGNORE
    }
    chosen = {}
    for heading, _, meant in (line.partition("\t") for line in own.splitlines()):
        key, other_way = names.get(_folded(meant)), names.get(_folded(heading))
        if not key and not other_way:
            listed = ", ".join(COLUMNS)
            raise SettingsError(
                Message(f"columns: {meant} is not one of {listed}", f"columns: {meant} は {listed} のいずれかです")
            )
        chosen[_folded(heading if key else meant)] = key or other_way or IGNORE
    return names | chosen


def _folded(cell: str) -> str:
    text = _normal(cell)
    return text if text.startswith(("ndc", "isbn")) else re.sub(r"(?<=\D)\d$", "", text)  # 著者1, 著者2


@lru_cache(maxsize=1024)
def _normal(cell: str) -> str:
    text = (
        unicodedata.normalize("NFKC", cell)
        .lower()
        .replace("読み", "ヨミ")
        .replace("よみ", "ヨミ")
        .replace("ふりがな", "フリガナ")
    )
    return re.sub(r"[\s_()*.・-]|必須", "", text.replace("かな", "カナ"))


def header_in(rows: Iterable[Row], own: str) -> Row | None:
    """The first row with a title column, unless a later one has more that we know, as under a caption."""
    candidates = [row for row in islice(rows, HEADER_WITHIN) if any(key_of(cell, own) == "title" for cell in row[1])]
    return max(candidates, key=lambda row: known(row[1], own), default=None)


def split(name: str, rows: Iterator[Row], own: str, notices: list[Message]) -> Iterator[Piece]:
    """Each row as JSON: a list of its cells, without the columns that are ignored."""
    first = list(islice(rows, HEADER_WITHIN))
    header = header_in(first, own)
    if header is None:
        raise InputError(no_header().at(name))
    line, headings = header
    keys = [key_of(cell, own) for cell in headings]
    if unknown := ", ".join(excerpt(cell, 30) for cell, key in zip(headings, keys, strict=True) if cell and not key):
        en = f"warning: unknown columns were not converted: {unknown}; [columns] in mokuroku.toml can say what they are"
        notices.append(
            Message(en, f"警告: 不明な列は変換しません: {unknown}。mokuroku.toml の [columns] で指定できます").at(name)
        )
    for number, cells in (row for part in (first, rows) for row in part):
        if number > line and cells != headings:
            named = [
                Cell(key or f"column {heading}", cell, heading)
                for key, heading, cell in zip(keys, headings, cells, strict=False)
                if cell
            ]
            beyond = [Cell("beyond", cell) for cell in cells[len(headings) :] if cell]
            data = json.dumps([pair for pair in named if pair[0] != IGNORE] + beyond, ensure_ascii=False)
            shifted = Message(
                f"row {number} has more cells than the header, so its columns may have shifted; is a comma unquoted?",
                f"{number} 行目のセルが見出しより多く、列がずれている可能性があります",
            )
            row = data.encode("utf-8", "surrogateescape")
            if len(row) > MAX_RECORD_BYTES:
                yield row[:MAX_RECORD_BYTES], Message(f"row {number}: {TOO_LARGE.en}", f"{number} 行目: {TOO_LARGE.ja}")
            else:
                yield row, shifted if beyond else None


def no_header() -> Message:
    return Message(
        "no column is headed タイトル, 書名 or title; [columns] in mokuroku.toml can name yours",
        "タイトル (書名、title) の列がありません。mokuroku.toml の [columns] で指定できます",
    )
