"""Which record of a reply is the book that a row means. Where the evidence leaves two books, neither is taken."""

import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from mokuroku.lookup.numbers import Number
from mokuroku.mappings import dates
from mokuroku.mappings.as_marc_fields import material_named
from mokuroku.mappings.marc.numbers import compact
from mokuroku.mappings.sheets import values
from mokuroku.mappings.sheets.copies import Texts
from mokuroku.model.heading import NDL
from mokuroku.model.message import Message, as_warning, excerpt
from mokuroku.model.record import VOLUME, Bibliographic
from mokuroku.readers import formats
from mokuroku.readers.inputs import SPLITTERS
from mokuroku.readers.source import SourceRecord
from mokuroku.runs.stages import read
from mokuroku.search.folding import fold
from mokuroku.settings import Settings

NOT_FOUND = Message("was not found", "は見つかりませんでした")

_MOST_NAMED = 5
_ADAPTED = re.compile(
    "(?i)daisy|デイジー|録音図書|点字|点訳|大活字|拡大図書|電子書籍|電子版|オンライン|braille|large print|e-?book"
)
_ADAPTED_BY_NOTE = re.compile("(?i)daisy|デイジー|^原本")
_OF_A_SET = re.compile(r"(?i)セット|揃|全[0-9０-９]*[巻冊]|\bset\b")
_SEVERAL_VOLUMES = re.compile(r"(?!1 ?[冊v])[0-9]+ ?(?:冊|v\b|vol)")


class Choice(NamedTuple):
    record: Bibliographic
    remarks: list[Message]  # that it had to be chosen, or that it differs from the row


class _Wanted(NamedTuple):
    """What a row says of its book. The texts are folded."""

    number: Number
    title: str
    volume: str
    edition: str
    year: str
    publisher: str
    material: str | None
    is_adapted: bool


def chosen(reply: bytes, number: Number, row: Texts, settings: Settings) -> Choice | Message:
    """Choose a record by what the row and the records say, or give the reason why none is taken."""
    wanted = _wanted(number, row)
    hits = list({record.id: record for record in _records(reply, settings) if _carries(record, number)}.values())
    if not hits:
        return NOT_FOUND
    books, reasons = _narrowed(hits, wanted)
    if not all(_are_one_book(books[0], other) for other in books):
        return Message(
            f"is on several books ({_listed(books)}); give the row its title, volume, edition and year, or its JP number",
            f"は複数の本 ({_listed(books)}) に付いています。行にタイトル、巻次、版、出版年、または JP番号を記入してください",
        )
    if objection := _objection(books[0], wanted):
        return objection
    return Choice(books[0], [*_of_the_choice(books[0], hits, reasons), *_doubts(books[0], wanted, row)])


def _narrowed(hits: list[Bibliographic], wanted: _Wanted) -> tuple[list[Bibliographic], list[Message]]:
    """Apply the tests in the order of their weight, and return the books that are left with the tests that told.

    A test that no book passes says nothing, and is passed over.
    """
    books, reasons = hits, []

    def keep(en: str, ja: str, test: Callable[[Bibliographic], object]) -> None:
        nonlocal books
        if 0 < len(passed := list(filter(test, books))) < len(books):
            books = passed
            reasons.append(Message(en, ja))

    keep(
        "the number is its own, and no misprint", "誤植でない本来の番号", lambda book: _has_rightly(book, wanted.number)
    )
    keep("the kind of material", "資料の種別", lambda book: _is_the_material(book, wanted))
    keep("the volume", "巻次", lambda book: _is_the_volume(book, wanted))
    keep(
        "the number is not only its set's",
        "セットでなくその本の番号",
        lambda book: not _has_for_its_set(book, wanted.number),
    )
    keep("it is one volume, and not the whole set", "セット全体でなく 1 冊", lambda book: not _is_a_whole_set(book))
    keep("the title", "タイトル", lambda book: wanted.title and _has_the_title(book, wanted))
    keep("the edition", "版", lambda book: wanted.edition and _edition(book) == wanted.edition)
    # A row may give the year of a later printing, which is then of the latest edition by that year.
    year = max((book.year for book in books if book.year and book.year <= wanted.year), default=None)
    keep("the year", "出版年", lambda book: book.year == year)
    keep("the publisher", "出版者", lambda book: _overlap(fold(book.first("publisher")), wanted.publisher))
    keep("it is NDL's own", "国立国会図書館の書誌", _is_ndls_own)
    keep("the title", "タイトル", lambda book: fold(book.title) == wanted.title)
    return books, reasons


def _objection(book: Bibliographic, wanted: _Wanted) -> Message | None:
    """Say why even the best record is not the row's book."""
    shown = _shown(book)
    if not _has_rightly(book, wanted.number) and not (wanted.title and _has_the_title(book, wanted)):
        return Message(
            f"is recorded only as a wrong ISBN of {shown}; if that is the book, give the row its title",
            f"は「{shown}」の誤った ISBN としてだけ記録されています。その本なら、行にタイトルを記入してください",
        )
    if (
        wanted.volume
        and not _is_the_volume(book, wanted)
        and (_is_a_whole_set(book) or _has_for_its_set(book, wanted.number))
    ):
        return Message(
            f"was found only for the whole set or another volume ({shown})",
            f"はセット全体か別の巻 ({shown}) でしか見つかりませんでした",
        )
    if wanted.edition and wanted.year and book.year and _edition(book) != wanted.edition and book.year != wanted.year:
        return Message(
            f"was found only for another edition ({shown})", f"は別の版 ({shown}) でしか見つかりませんでした"
        )
    return None


def _of_the_choice(book: Bibliographic, hits: list[Bibliographic], reasons: list[Message]) -> Iterator[Message]:
    """Say that there was a choice, unless the others are only other libraries' records of the same book."""
    others = [hit for hit in hits if hit is not book and (_is_ndls_own(hit) or not _are_one_book(book, hit))]
    if others:
        why = list(dict.fromkeys(reasons)) or [
            Message("coming first among records of one book", "同じ本の書誌のうち最初のもの")
        ]
        en, ja = ", ".join(reason.en for reason in why), "、".join(reason.ja for reason in why)
        yield Message(
            f"of {len(hits)} records, chose {_shown(book)} and not {_listed(others)}; the evidence: {en}",
            f"{len(hits)} 件の書誌から「{_shown(book)}」を選び、{_listed(others)} は選びませんでした。根拠: {ja}",
        )


def _doubts(book: Bibliographic, wanted: _Wanted, row: Texts) -> Iterator[Message]:
    shown, way = _shown(book), Message("is the number right?", "番号を確かめてください")
    differing = [
        (Message("title", "タイトル"), " ".join(row["title"]), wanted.title and not _has_the_title(book, wanted)),
        (
            Message("volume", "巻次"),
            " ".join(row["volume"]),
            wanted.volume and _volume(book) and not _is_the_volume(book, wanted),
        ),
        (Message("year", "出版年"), wanted.year, wanted.year and book.year and book.year != wanted.year),
    ]
    for part, text, differs in differing:
        if differs:
            en = f"its {part.en} is {excerpt(text)}, but its number is that of {shown}, which was written"
            ja = f"{part.ja}は「{excerpt(text)}」ですが、番号は「{shown}」のもので、こちらを出力しました"
            yield as_warning(Message(en, ja).then(way))
            return
    if not _has_rightly(book, wanted.number):
        yield Message(
            f"its number is recorded as a wrong ISBN of {shown}, which was written since the title agrees",
            f"番号は「{shown}」の誤った ISBN ですが、タイトルが合うため出力しました",
        )
    if _is_adapted(book) and not wanted.is_adapted:
        en = f"the only record is of a DAISY, braille, large-print or electronic edition, {shown}; is that what you hold?"
        yield as_warning(
            Message(
                en, f"見つかったのは DAISY・点字・大活字・電子版の「{shown}」だけです。所蔵と合うか確かめてください"
            )
        )


def _wanted(number: Number, row: Texts) -> _Wanted:
    title, volume, edition, publisher = (" ".join(row[key]) for key in ("title", "volume", "edition", "publisher"))
    stated = [values.date(text, []) for text in row["western_year"] or row["date"]]
    year, _ = dates.settled(dates.NO_DATE, stated, False, [])
    is_adapted = bool(_ADAPTED.search(values.narrow(" ".join([title, edition, *row["material"]]))))
    edition = "" if fold(edition) in ("初版", "第1版", "1") else edition  # a first edition is not recorded
    return _Wanted(
        number,
        fold(title),
        _bare(volume),
        _bare(edition),
        year,
        fold(publisher),
        material_named(row["material"]),
        is_adapted,
    )


def _records(reply: bytes, settings: Settings) -> Iterator[Bibliographic]:
    if (kind := formats.text_format(reply, "")) in ("dcndl", "marcxml"):
        for data, fault in SPLITTERS[kind]([reply]):
            mapped = read(SourceRecord("", 0, kind, data, None, fault), settings, [])
            if isinstance(mapped.record, Bibliographic):
                yield mapped.record


def _schemes_of(book: Bibliographic, number: Number) -> set[str]:
    """Name the kinds of identifier as which a record has a number."""
    if number[0] == "jpno":
        return {"JPNO"} if ("JPNO", number[1]) in book.identifiers else set()
    return {scheme for scheme, value in book.identifiers if "ISBN" in scheme and _is_isbn(value, number)}


def _is_isbn(text: str, number: Number) -> bool:
    return compact(text)[-10:-1] == number[1][-10:-1]


def _carries(book: Bibliographic, number: Number) -> bool:
    return bool(_schemes_of(book, number))


def _has_rightly(book: Bibliographic, number: Number) -> bool:
    return bool(_schemes_of(book, number) - {"ErrorISBN"})


def _has_for_its_set(book: Bibliographic, number: Number) -> bool:
    areas = [dict(area.elements) for area in book.areas if _is_isbn(dict(area.elements).get("isbn", ""), number)]
    return (
        bool(areas)
        and not _is_a_whole_set(book)
        and all(_OF_A_SET.search(one.get("qualification", "")) for one in areas)
    )


def _is_a_whole_set(book: Bibliographic) -> bool:
    return not _volume(book) and bool(_SEVERAL_VOLUMES.match(values.narrow(book.first("extent"))))


def _is_the_volume(book: Bibliographic, wanted: _Wanted) -> bool:
    """The row may give the volume in a cell of its own or after the title, and the record may have a volume title after it."""
    if not (volume := _volume(book)):
        return bool(wanted.volume) and _bare(book.title) == wanted.title + wanted.volume
    first_part = _bare(re.split(r"[ .(（]", book.first(VOLUME).strip())[0])
    if wanted.volume:
        return wanted.volume in (volume, first_part)
    return wanted.title in (fold(book.full_title), fold(book.first(VOLUME)), fold(book.title) + first_part)


def _is_the_material(book: Bibliographic, wanted: _Wanted) -> bool:
    """A row that says nothing is of an ordinary printed book."""
    if wanted.material not in (None, "book"):
        return book.material == wanted.material
    return _is_adapted(book) if wanted.is_adapted else book.material == "book" and not _is_adapted(book)


def _is_adapted(book: Bibliographic) -> bool:
    """Tell whether it is a DAISY, braille, large-print or electronic edition, which may carry its original's ISBN."""
    stated = [book.first(key) for key in ("designation", "edition", "extent", "series_title")]
    stated += [*re.findall(r"[\[［][^\]］]*", book.title), *(term for _, term in book.forms)]
    if book.material == "braille" or _ADAPTED.search(values.narrow(" ".join(stated))):
        return True
    return any(_ADAPTED_BY_NOTE.match(values.narrow(note)) for note in book.values("note"))


def _has_the_title(book: Bibliographic, wanted: _Wanted) -> bool:
    ours, theirs = set(wanted.title), set(fold(" ".join([book.full_title, *book.values("other_title")])))
    return 2 * len(ours & theirs) >= min(len(ours), len(theirs))


def _are_one_book(one: Bibliographic, other: Bibliographic) -> bool:
    """Libraries differ in how much they record, so only what both records have must agree."""
    both = ((_volume(one), _volume(other)), (one.year, other.year), (_edition(one), _edition(other)))
    is_alike = one.material == other.material and _is_adapted(one) == _is_adapted(other)
    titles = [fold(book.full_title) for book in (one, other)]
    has_one_title = titles[0] == titles[1] or (not all(map(_is_ndls_own, (one, other))) and _overlap(*titles))
    return is_alike and has_one_title and all(ours == theirs for ours, theirs in both if ours and theirs)


def _is_ndls_own(book: Bibliographic) -> bool:
    return book.agency == NDL and book.id.isdigit()


def _overlap(one: str, other: str) -> bool:
    return bool(one and other) and (one in other or other in one)


def _volume(book: Bibliographic) -> str:
    return _bare(book.first(VOLUME))


def _edition(book: Bibliographic) -> str:
    return _bare(book.first("edition"))


def _bare(text: str) -> str:
    """Fold a volume or an edition, so that 第2巻 is 2 and 改訂版 is 改訂."""
    return re.sub("^第|^vol|[巻版]$", "", fold(text))


def _shown(book: Bibliographic) -> str:
    about = (book.first("edition"), book.first("designation"), book.year, book.id)
    return f"{excerpt(book.full_title, 40)} [{excerpt(', '.join(filter(None, about)))}]"


def _listed(books: list[Bibliographic]) -> str:
    return ", ".join(map(_shown, books[:_MOST_NAMED]))
