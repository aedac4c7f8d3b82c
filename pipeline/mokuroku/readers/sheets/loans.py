"""Tell a sheet of loans or borrowers from a catalogue. Both may have a column of titles."""

import re
import unicodedata

from mokuroku.model.message import Message, excerpt
from mokuroku.readers.sheets import columns, exports, header
from mokuroku.readers.sheets.table import Row

_LOAN_HEADING = re.compile(
    "(?:貸し?出し?|貸与|貸付|借用|借り?出し?|返却|予約)(?:年月日|日|予定|期限|先|者|人)|(?:借りた|かりた|貸した|返した|かえした)(?:人|ひと|日|ひ|方)|借り[手主]"
    "|^(?:返却|返本|返した|かえした)(?:済み?|確認|チェック|印|状況)?$|^returned$"
    "|利用者|延滞|督促|学籍番号|出席番号|(?:児童|生徒|学生|社員|会員)(?:氏名|名|番号|id)"
    "|borrow|patron|(?:lent|loaned|issued|checkedout)(?:to|on)|(?:due|loan|return|checkout)date|date(?:due|returned)|^due$"
)
_LOAN_TITLE = re.compile(
    r"貸し?出(?!し?(?:可|用|禁止|文庫|図書|資料|数|ランキング|ベスト))|返却|延滞|督促|予約|利用者|名簿|\b(?:loans?|borrowers?|patrons?|checkouts?|circulation)\b"
)
_A_NAME = re.compile(
    "お?(?:氏名|名前|なまえ)(?:[(].*)?|希望者名?|申込者名?|(?:student|pupil|member|reader|employee)(?:name)?"
)
_A_CLASS = re.compile(
    "学年|年|組|くみ|クラス|学級|(?:学?年|ねん)[・/]?(?:組|くみ|クラス)(?:[・/]?番号?)?|grade|homeroom|所属|部署"
)
_A_CONTACT = re.compile("住所|電話(?:番号)?|連絡先|メール(?:アドレス)?|tel|phone|e-?mail")
_DESCRIBES_A_BOOK = {
    "publisher",
    "place",
    "date",
    "extent",
    "size",
    "series",
    "subject",
    "ndc",
    "ndc8",
    "ndc9",
    "ndc10",
}


def why_loans(title: str, rows: list[Row], own: str) -> Message | None:
    """From a sheet's title and first rows, if it is of loans.

    A catalogue may say who has a book now, but then most rows say nobody. A heading that [columns] names is no sign.
    """
    if not (found := header.header_in(rows, own, ("title", "isbn"))):
        return None
    line, headings = found
    keys = exports.keys_of(headings, own)
    below = [cells for number, cells in rows if number > line and cells]
    named = _LOAN_TITLE.search(_plain(title))
    tables = header.tables(headings, own)
    if len(tables) > 1 and not named and len({is_a_log(table, own) for table in tables}) > 1:
        return None  # the layout leaves out the log, and reads the books beside it
    kinds = {at: kind for at, heading in enumerate(headings) if not keys[at] and (kind := _kind_of(heading))}
    filled = {at: sum(bool("".join(cells[at : at + 1]).strip("-－―ー0×")) for cells in below) for at in kinds}
    signs = [at for at, kind in kinds.items() if kind is _LOAN_HEADING]
    lent = sum(any("".join(cells[at : at + 1]).strip("-－―ー0×") for at in signs) for cells in below)
    usual = [at for at in kinds if 2 * filled[at] > len(below)]
    if _name_borrowers({kinds[at] for at in usual}, set(kinds.values()), _DESCRIBES_A_BOOK.isdisjoint(keys)):
        signs, lent = sorted({*signs, *usual}), len(below)
    if signs and (named or 3 * lent > 2 * len(below)):
        named_signs = [excerpt(headings[at], 30) for at in signs]
        heading, lines = ", ".join(named_signs), ", ".join(f'"{sign}" = "ignore"' for sign in named_signs)
        return Message(
            f"it is a list of loans or borrowers, by its headings {heading}; if it is a catalogue, put {lines} under [columns] in mokuroku.toml",
            f"列 {heading} があり、貸出や利用者の記録と判断しました。目録なら mokuroku.toml の [columns] に {lines} と書いてください",
        )
    if named and _DESCRIBES_A_BOOK.isdisjoint(keys):
        return Message(
            "it is a list of loans or borrowers, by its name; if it is a catalogue, rename the sheet",
            "シート名から貸出や利用者の記録と判断しました。目録ならシート名を変えてください",
        )
    return None


def is_a_log(table: header.Table, own: str) -> bool:
    """Tell by its headings alone whether one of several tables is of loans."""
    kinds = {_kind_of(heading) for _, heading, _ in table.columns if not columns.key_of(heading, own)} - {None}
    return len(kinds) > 1 or _LOAN_HEADING in kinds


def is_of_people(heading: str, own: str) -> bool:
    """Tell whether a heading belongs to a table of loans, borrowers or pupils."""
    return len(heading) <= 12 and _kind_of(heading) is not None and not columns.key_of(heading, own)


def _name_borrowers(usual: set[re.Pattern[str]], present: set[re.Pattern[str]], is_bare: bool) -> bool:
    """Judge by the kinds of column that are filled in most rows, and those that the table has at all.

    A class alone may say where a book stands or whom it suits. A name alone is a borrower's only if the table is bare:
    it has no publisher, date or the like.
    """
    if _A_NAME in usual:
        return is_bare or len(present) > 1
    return len(usual) > 1


def _kind_of(heading: str) -> re.Pattern[str] | None:
    plain = _plain(heading[:100]).replace(" ", "")
    if _LOAN_HEADING.search(plain):
        return _LOAN_HEADING
    return next((kind for kind in (_A_NAME, _A_CLASS, _A_CONTACT) if kind.fullmatch(plain)), None)


def _plain(text: str) -> str:
    return re.sub(r"[\s_]+", " ", unicodedata.normalize("NFKC", text).lower())
