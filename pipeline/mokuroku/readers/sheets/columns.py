"""Which heading of a spreadsheet is which of our columns."""

import re
import unicodedata
from collections.abc import Collection, Iterator
from functools import cache, lru_cache

from mokuroku.model.errors import SettingsError
from mokuroku.model.message import Message

# A row with no ID gets one from its cells in these columns, and that id is in a URI. So new names go in _FURTHER.
_ORIGINAL = {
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
_FURTHER = {
    "id": "資料ID 図書ID bibid",
    "barcode": "登録番号 資料番号 図書番号 バーコード barcode 受入番号 蔵書番号 原簿番号 台帳番号 資料コード バーコード番号 登録No accessionnumber",
    "title": "作品名 書籍名 本の題名 本のタイトル 書籍タイトル 図書タイトル 資料タイトル 雑誌名 絵本名",
    "title_reading": "タイトルのヨミ タイトルフリガナ 作品名ヨミ 図書名ヨミ 資料名ヨミ 書名のヨミ カナ書名 カナ",
    "subtitle": "副タイトル",
    "other_title": "別タイトル 別書名 代替タイトル その他のタイトル 原書名 原題 原タイトル alternative",
    "volume": "巻冊次 巻次等 巻次・部編番号",
    "author": "著作者 作家 作家名 作 文 著者等 著者・編者 著編者 著編者名 著者標目",
    "author_reading": "著者のヨミ 著者名フリガナ 作者ヨミ 作者名ヨミ 作者カナ カナ著者",
    "translator": "訳者 訳者名 訳 翻訳者 翻訳者名",
    "illustrator": "画家 画家名 絵 画",
    "editor": "編者 編者名 編集者",
    "statement": "責任表示の転記 statementofresponsibility",
    "place": "publicationplace",
    "publisher": "出版元 版元 発行社 発行者名",
    "publisher_reading": "出版者ヨミ 出版社ヨミ 出版者のヨミ 出版社カナ",
    "date": "出版年月日等 刊行年月 刊行日 刊年 発売日 発売年月 pubdate issued",
    "western_year": "出版年(W3CDTF) 西暦",
    "extent": "総ページ数 頁 冊数(ページ数・大きさ) ページ数・大きさ 大きさ、容量等 形態事項",
    "series": "シリーズタイトル",
    "series_reading": "シリーズヨミ シリーズ名ヨミ シリーズタイトルのヨミ 叢書名ヨミ",
    "series_number": "シリーズ巻号 シリーズ巻次",
    "summary": "内容紹介 あらすじ 要約 要旨 abstract",
    "isbn": "ISBN番号",
    "jpno": "JP番号 全国書誌番号",
    "ncid": "NCID NII書誌ID",
    "doi": "DOI",
    "lccn": "LCCN",
    "ndc": "日本十進分類 日本十進分類法 十進分類 NDC番号 NDCコード",
    "ndc8": "NDC分類(第8版) 分類(NDC8) classification:ndc8",
    "ndc9": "NDC分類(第9版) 分類(NDC9) classification:ndc9",
    "ndc10": "NDC分類(第10版) 分類(NDC10) classification:ndc10",
    "ndlc": "NDLC分類",
    "ddc": "DDC 分類(DDC) classification:ddc",
    "subject": "topic",
    "ndlsh": "件名(NDLSH) subject:ndlsh",
    "call_number": "背ラベル 所在記号",
    "location": "配架場所 配架 配架先 配置場所 排架場所 所蔵場所 保管場所 所在 場所 書架 棚 本棚 棚番号 shelf",
    "count": "冊数 所蔵数 所蔵冊数 複本数 部数 copies quantity",
    "copy_note": "所蔵注記",
    "language": "本文の言語",
    "url": "永続的識別子",
}
COLUMNS = {
    key: " ".join(
        dict.fromkeys(name for name in listed.split() if key != "id" or name not in _FURTHER["barcode"].split())
    )
    for key in _ORIGINAL | _FURTHER
    if (listed := f"{_ORIGINAL.get(key, '')} {_FURTHER.get(key, '')}")
}
"""Each column's headings. The first is the one in the template and in messages."""
ORIGINAL_KEYS = frozenset(_ORIGINAL)
IGNORE = "ignore"
FREE_TEXT = ("note", "copy_note", "summary")
"""The columns in which people write anything, and so what is not for the public too."""

_LONGEST_HEADING = 500
_HINT = re.compile(r"\((?:円|税込み?|税抜き?|本体|西暦|和暦|年|cm|冊|\d+桁|[半全]角.{0,4}|任意|漢字|ハイフン.{0,3})\)$")
_READING_WORDS = {"読み": "ヨミ", "よみ": "ヨミ", "ふりがな": "フリガナ", "かな": "カナ"}


def key_of(heading: str, own: str = "", beside: Collection[str] = ()) -> str | None:
    """Return the column that a heading stands for, or None if it is not known.

    `own` is the setting columns, with a heading, a tab and a column on each line. `beside` are the sheet's headings.
    """
    if len(heading) > _LONGEST_HEADING:
        return None
    if key := chosen_for(heading, own, beside):
        return key
    key = _names().get(normal(heading)) or _names().get(folded(heading)) or _without_hint(heading)
    return None if key in FREE_TEXT and has_chosen_sibling(heading, own) else key


def chosen_for(heading: str, own: str, beside: Collection[str] = ()) -> str | None:
    """Return what [columns] says of a heading.

    The exact heading wins. メモ also stands for メモ1 and メモ2 if it is ignored, or if the sheet has no column メモ.
    """
    if not own:
        return None
    if key := chosen(own).get(normal(heading)):
        return key
    key = chosen(own).get(family := folded(heading))
    return key if key and (key == IGNORE or family not in map(normal, beside)) else None


def has_chosen_sibling(heading: str, own: str) -> bool:
    """Tell whether [columns] names a heading that is the same but for its number, as メモ1 is to メモ2."""
    return bool(own) and folded(heading) in _by_family(own)


def original_key(heading: str, own: str) -> str:
    """Return the column under which a heading's cells count in a made id; empty if they do not.

    Published URIs depend on this, so here the last of メモ1 and メモ2 in [columns] still decides for both.
    """
    key = _by_family(own).get(folded(heading)) or _original_names().get(folded(heading), "")
    return "id" if key == "barcode" else key if key in _ORIGINAL else ""


def known(cells: list[str], own: str = "") -> int:
    return len({key_of(cell, own) for cell in cells} - {None, IGNORE})


def label(key: str) -> str:
    return COLUMNS[key].partition(" ")[0]


@cache
def chosen(own: str) -> dict[str, str]:
    """Return [columns] by normal heading. Where two spellings of one heading disagree, ignore wins."""
    pairs = [(normal(heading), key) for heading, key in _pairs(own)]
    return dict(sorted(pairs, key=lambda pair: pair[1] == IGNORE))


@cache
def _by_family(own: str) -> dict[str, str]:
    return {folded(heading): key for heading, key in _pairs(own)}


def _pairs(own: str) -> Iterator[tuple[str, str]]:
    """Give each heading with its column. The setting may have a pair either way round."""
    names = {folded(name): key for name, key in _names().items()} | _names()
    for heading, _, meant in (line.partition("\t") for line in own.splitlines()):
        key, other_way = (names.get(normal(name)) or names.get(folded(name)) for name in (meant, heading))
        if key:
            yield heading, key
        elif other_way:
            yield meant, other_way
        else:
            listed = ", ".join(COLUMNS)
            raise SettingsError(
                Message(f"columns: {meant} is not one of {listed}", f"columns: {meant} は {listed} のいずれかです")
            )


@cache
def _names() -> dict[str, str]:
    return {normal(name): key for key, listed in COLUMNS.items() for name in (key, *listed.split())} | {IGNORE: IGNORE}


@cache
def _original_names() -> dict[str, str]:
    return {folded(name): key for key, listed in _ORIGINAL.items() for name in (key, *listed.split())}


def _without_hint(heading: str) -> str | None:
    """価格(円), or 書名(タイトル). Any other words in brackets may change its meaning, as in 備考(非公開)."""
    text = unicodedata.normalize("NFKC", heading).strip()
    name, bracket, inside = text.partition("(")
    key = _names().get(normal(name)) if bracket else None
    return key if key and (_HINT.search(text) or _names().get(normal(inside)) == key) else None


def folded(heading: str) -> str:
    text = normal(heading)
    return text if text.startswith(("ndc", "isbn")) else re.sub(r"(?<=\D)\d$", "", text)  # 著者1, 著者2


@lru_cache(maxsize=1024)
def normal(heading: str) -> str:
    text = unicodedata.normalize("NFKC", heading).lower()
    for word, usual in _READING_WORDS.items():
        text = text.replace(word, usual)
    return re.sub(r"[\s_()*.・-]|必須", "", text)
