"""What a cell means, after people have typed it and a spreadsheet has altered it."""

import datetime
import re
import unicodedata
from collections.abc import Iterable, Iterator
from decimal import Decimal
from typing import NamedTuple

from stdnum import isbn

from mokuroku.mappings.name_forms import KATAKANA
from mokuroku.model.finding import Finding, warning
from mokuroku.model.heading import Reading
from mokuroku.model.message import excerpt
from mokuroku.readers.sheets.columns import label

NOTHING = {"None", "none", "NULL", "null", "nan", "NaN", "N/A", "n/a", "なし", "無し", "-", "－", "−", "―", "ー"}
ERRORS = {"#N/A", "#REF!", "#VALUE!", "#NAME?", "#DIV/0!", "#NUM!", "#NULL!", "#ERROR!"}
SEVERAL = re.compile(r"\|\||(?<!:)//")
"""What exports put between two values of any column."""

_BETWEEN = re.compile(r"[;；、|]|(?<!:)//")
_DAY = re.compile(r"([0-9]{4})[/.-]([0-9]{1,2})(?:[/.-]([0-9]{1,2})(?:[ T][0-9]{1,2}:[0-9:.]+Z?)?)?")
_MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec".split()  # noqa: SIM905
_MONTH_AND_YEAR = re.compile(f"({'|'.join(_MONTHS)})-([0-9]{{2}})")
_DAY_ZERO = datetime.date(1899, 12, 30)
_SERIALS = range(10_000, 66_000)  # 1927 to 2080; a shorter number is a year
_SCIENTIFIC = re.compile(r"(?i)[0-9](?:[.,]([0-9]{1,16}))?E\+?(0?[789]|1[012])")
_SCHEME = re.compile(r"(?i)(NDC|NDLC|DD?C|LCC|NLM|UDC) ?\(?([0-9]{0,2})版?\)? ?[:：] ?(.+)|(NDC)() (.+)")
_SHELVED = re.compile(r"([A-Z]{0,2})[ /-]?([0-9]{3}(?:\.[0-9]+)?)(?:([ /-]+[^0-9].*|[ァ-ヶぁ-ゖ].*))?")
_FOR_CHILDREN = ("K", "J")
_LANGUAGES = {
    "jpn": "日本語 和書 japanese ja",
    "eng": "英語 english en",
    "chi": "中国語 chinese zh",
    "kor": "韓国語 朝鮮語 korean ko",
    "ger": "ドイツ語 独語 german de",
    "fre": "フランス語 仏語 french fr",
    "spa": "スペイン語 spanish es",
    "por": "ポルトガル語 portuguese pt",
    "ita": "イタリア語 italian it",
    "rus": "ロシア語 russian ru",
    "vie": "ベトナム語 vietnamese vi",
}
_CODES = {name: code for code, names in _LANGUAGES.items() for name in names.split()}
_NOT_CODES = {"danish", "polish", "arabic", "hebrew", "norwegian", "ukrainian", "hungarian", "mongolian", "nepali"}


class Classed(NamedTuple):
    scheme: str = ""
    notation: str = ""
    shelf_mark: str = ""
    is_for_children: bool = False


def each(cells: Iterable[str]) -> list[str]:
    return [text for cell in cells for part in _BETWEEN.split(cell) if (text := part.strip())]


def narrow(text: str) -> str:
    return text if text.isascii() else unicodedata.normalize("NFKC", text)


def reading(text: str) -> Reading:
    """NDL's readings are in full-width katakana, and filing needs one script."""
    return Reading("", text) if text.isascii() else Reading(narrow(text).translate(KATAKANA))


def date(text: str, findings: list[Finding]) -> str:
    """In NCR's form, 2019.4.1, if a spreadsheet has made a date of it. Any other stays as it was typed."""
    if re.fullmatch(r"[0-9]{5}(?:\.[0-9]+)?", plain := narrow(text)) and int(plain[:5]) in _SERIALS:
        plain = (_DAY_ZERO + datetime.timedelta(int(plain[:5]))).isoformat()
    if (day := _DAY.fullmatch(plain)) and 1 <= int(day[2]) <= 12:
        if day[1] == "1905" and day[3] and 2 <= int(day[2]) <= 8:
            en, ja = (
                "may be a year that the spreadsheet took for a number of days",
                "は、表計算ソフトが年を日付に変えたものかもしれません",
            )
            findings.append(_doubt("date", text, en, ja))
        return text if "." in text and " " not in text else ".".join(str(int(part)) for part in day.groups() if part)
    if short := _MONTH_AND_YEAR.fullmatch(plain.lower()):
        year = (2000 if short[2] < "30" else 1900) + int(short[2])  # the rule by which spreadsheets read it
        findings.append(
            _doubt(
                "date",
                text,
                f"has lost its century, and was read as {year}",
                f"には世紀がないため、{year} 年としました",
            )
        )
        return f"{year}.{_MONTHS.index(short[1]) + 1}"
    return text


def isbns(cells: list[str], findings: list[Finding]) -> Iterator[str]:
    """Each with what qualifies it."""
    for text in each(re.sub(r"(?<=[0-9X]{10})[ ,/]+(?=[0-9]{10})", ";", narrow(cell)) for cell in cells):
        text = text.lstrip("'")
        if scientific := _SCIENTIFIC.fullmatch(text):
            digits = str(int(Decimal(text.replace(",", "."))))
            if len(scientific[1] or "") < int(scientific[2]) - 1 or not isbn.is_valid(digits.zfill(10)):
                en = "is an ISBN that the spreadsheet has destroyed, and was not published; make the column text and type it again"
                ja = (
                    "は表計算ソフトで桁が失われた ISBN のため、公開しません。列を文字列の形式にして入力し直してください"
                )
                findings.append(_doubt("isbn", text, en, ja))
                continue
            text = digits
        if re.fullmatch(r"[0-9]{1,3}(?:,[0-9]{3})+(?:\.0+)?|[0-9]+\.0+", text):
            text = text.partition(".")[0].replace(",", "")
        yield text.zfill(10) if text.isdigit() and 7 <= len(text) < 10 and isbn.is_valid(text.zfill(10)) else text


def with_scheme(text: str) -> tuple[str, str] | None:
    """NDC9:375.72 is a class, in whichever column it stands."""
    if not (found := _SCHEME.fullmatch(narrow(text))):
        return None
    name, edition, notation = (part for part in found.groups() if part is not None)
    return {"ndc": f"ndc{edition.lstrip('0')}", "dc": "ddc"}.get(name.lower(), name.lower()), notation


def classes(scheme: str, text: str, findings: list[Finding]) -> Iterator[Classed]:
    scheme, text = with_scheme(text) or (scheme, narrow(text))
    if not scheme.startswith("ndc"):
        yield Classed(scheme, text)
        return
    for part in re.split(r"(?<=[0-9])[ ,/]+(?=[A-Z]?[0-9]{3})", text.lstrip("'")):
        if shelved := _SHELVED.fullmatch(part):
            yield Classed(scheme, shelved[2], part if shelved[1] or shelved[3] else "", shelved[1] in _FOR_CHILDREN)
        elif re.fullmatch(r"[0-9]{1,2}\.[0-9]+", part):
            whole = "0" * (3 - part.index(".")) + part
            findings.append(
                _doubt(
                    "ndc",
                    part,
                    f"has lost its zeros, and was read as {whole}",
                    f"は先頭の 0 が落ちたものとして {whole} と読みました",
                )
            )
            yield Classed(scheme, whole)
        elif re.fullmatch("[0-9]{1,2}", part):
            one, other = part.zfill(3), part.ljust(3, "0")
            if one != other:
                en, ja = (
                    f"may be {one} or {other}, so it is only a shelf mark",
                    f"は {one} とも {other} とも読めるため、請求記号としてだけ扱います",
                )
                findings.append(_doubt("ndc", part, en, ja))
            yield Classed(shelf_mark=part) if one != other else Classed(scheme, one)
        else:
            yield Classed(scheme, part) if part[:1].isdigit() else Classed(shelf_mark=part)


def languages(text: str) -> str:
    """Their codes; empty if it names one that we do not know."""
    names = [name for name in re.split("[ ,・/]+", narrow(text).lower()) if name]
    codes = [_CODES.get(name) or _CODES.get(name.partition("-")[0], name) for name in names]
    return (
        " ".join(codes) if all(re.fullmatch("(?:[a-z]{3})+", code) and code not in _NOT_CODES for code in codes) else ""
    )


def _doubt(key: str, value: str, en: str, ja: str) -> Finding:
    shown, column = excerpt(value), label(key)
    return warning(f"cell-{key}", f"{column} {shown} {en}", f"{column} {shown} {ja}", field=f"[{column}]", value=value)
