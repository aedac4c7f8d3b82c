"""Seeded records with the size and variety of NDL's: python -m benchmarks.generate COUNT FILE [AUTHORITIES].

Everything in them is made up from kanji and their usual sounds. Names, subjects and publishers are long-tailed, as real ones are.
"""

import csv
import random
import sys
from collections.abc import Callable
from functools import lru_cache, partial
from pathlib import Path
from typing import NamedTuple

import pymarc
from stdnum import ean

from mokuroku.checks.kanji_sounds import sounds_by_kanji
from mokuroku.runs.batches import in_lots
from mokuroku.workers.pool import Pool

BOOKS_AN_AUTHORITY = 3

_SUBJECT_EVERY = 10  # authority records; the others are people's
_LOCATIONS = ("一般", "一般", "一般", "書庫", "書庫", "参考", "児童")
_KANA = "アイウエオカキクケコサシスセソタチツテトナニヌネノハヒフヘホマミムメモヤユヨラリルレロワン"
_LATIN = "a i u e o ka ki ku ke ko sa shi su se so ta chi tsu te to na ni nu ne no ha hi fu he ho ma mi mu me mo ya yu yo ra ri ru re ro wa n"
_ROMANISED = str.maketrans(dict(zip(_KANA, _LATIN.split(), strict=True)))
_SOUNDS = {
    kanji: sounds[0]
    for kanji, sounds in sounds_by_kanji().items()
    if set(sounds[0]) <= set(_KANA) and len(sounds[0]) > 1
}
_KANJI = sorted(_SOUNDS)


class Text(NamedTuple):
    written: str
    kana: str
    latin: str


_PARTICLES = [Text("の", "ノ", "no"), Text("と", "ト", "to"), Text("を", "オ", "o"), Text("", "", "")]
_PLACES = [Text("東京", "トウキョウ", "Tokyo")] * 6 + [
    Text("京都", "キョウト", "Kyoto"),
    Text("[那覇]", "ナハ", "Naha"),
]


@lru_cache(maxsize=200_000)
def _word(number: int) -> Text:
    chance = random.Random(number)
    written = "".join(chance.choices(_KANJI, k=chance.randint(2, 3)))
    kana = "".join(_SOUNDS[kanji] for kanji in written)
    return Text(written, kana, kana.translate(_ROMANISED))


def _phrase(parts: list[Text]) -> Text:
    written, kana, latin = zip(*(part for part in parts if part.written), strict=True)
    return Text("".join(written), " ".join(kana), " ".join(latin).capitalize())


class _Record:
    def __init__(self, chance: random.Random) -> None:
        self.chance = chance
        self.fields: list[tuple[str, str]] = []
        self.readings: list[tuple[str, str]] = []

    def tail(self, size: int, skew: float) -> int:
        """A few numbers come often and most come rarely."""
        return int(size * self.chance.random() ** skew)

    def phrase(self, words: int) -> Text:
        parts = [part for _ in range(words) for part in (_word(self.tail(30_000, 3)), self.chance.choice(_PARTICLES))]
        return _phrase(parts[:-1])

    def add(self, tag: str, content: str) -> None:
        self.fields.append((tag, content.replace("$", "\x1f")))

    def add_read(self, tag: str, indicators: str, pattern: str, texts: list[Text], unread: str = "") -> None:
        link = f"{len(self.readings) // 2 + 1:02d}"
        written, kana, latin = (pattern.format(*form).replace("$", "\x1f") for form in zip(*texts, strict=True))
        self.fields.append((tag, f"{indicators}\x1f6880-{link}{written}" + unread.replace("$", "\x1f")))
        for script, reading in (("$1", kana), ("(B", latin)):
            self.readings.append(("880", f"{indicators}\x1f6{tag}-{link}/{script}{reading}"))

    def as_bytes(self, status: str, kind: str = "am") -> bytes:
        directory, body = b"", b""
        for tag, content in self.fields + self.readings:
            data = content.encode() + b"\x1e"
            directory += b"%s%04d%05d" % (tag.encode(), len(data), len(body))
            body += data
        base = 24 + len(directory) + 1
        leader = f"{base + len(body) + 1:05d}{status}{kind} a22{base:05d}zi 4500"
        return b"%s%s\x1e%s\x1d" % (leader.encode(), directory, body)


def id_of(number: int) -> int:
    return 900_000_000 + number


def person_id(person: int) -> int:
    """The lower the number, the more books have the person; and so for subjects."""
    return 70_000_000 + person


def subject_id(subject: int) -> int:
    return 80_000_000 + subject


def _name(person: int) -> list[Text]:
    return [_word(100_000 + person % 9_000), _word(200_000 + person % 20_011)]


def _dates(person: int) -> str:
    return f",$d{1870 + person % 90}-" if person % 3 else ""


def _subject(subject: int) -> list[Text]:
    return [_word(300_000 + subject)]


def record(number: int, week: int = 0, status: str = "c") -> bytes:
    """The same number always gives the same record. In a later `week` it has a later 005 and one more note."""
    record = _Record(chance := random.Random(f"record {number}"))
    year = 2020 - record.tail(55, 2)
    isbn = f"9784{number:08d}"
    record.add("001", str(id_of(number)))
    record.add("003", "JTNDL")
    record.add("005", f"{2021 + week if week else year + 1}0{chance.randint(1, 9)}15120000.0")
    record.add("007", "ta")
    record.add("008", f"190212s{year}    ja ||||g |||| ||||||jpn  ")
    record.add("015", f"  $a{90_000_000 + number}$2jnb")
    record.add("020", f"  $a978-4-{isbn[4:8]}-{isbn[8:]}-{ean.calc_check_digit(isbn)} :$c{chance.randint(5, 60)}00円")
    if chance.random() < 0.7:
        record.add("035", f"  $a(JP-Sample){30_000_000 + number}")
    record.add("040", "  $aJTNDL$bjpn$cJTNDL$encr/1987")
    ndlc = f"{chance.choice('ADEFGKMU')}{chance.choice('BCEHK')}{record.tail(300, 2) + 1}"
    record.add("084", f"  $a{ndlc}$2kktb")
    ndc = f"{record.tail(1000, 1.5):03d}.{record.tail(30, 3) + 1}"
    record.add("084", f"  $a{ndc}$2njb/{chance.choice(('09', '10'))}")
    record.add("090", f"  $a{ndlc}-L{number % 997}")
    people = list(dict.fromkeys(record.tail(600_000, 2.5) for _ in range(chance.choice((0, 1, 1, 1, 2, 2, 3)))))
    translator = people[-1] if len(people) > 1 and number % 3 == 0 else None
    names = ["".join(part.written for part in _name(person)) for person in people]
    _title(record, ", ".join(names) if translator is None else f"{', '.join(names[:-1])} 著 ; {names[-1]}", translator)
    _description(record, year)
    if week:
        record.add("500", f"  $a第{week + 1}刷.")
    for subject in dict.fromkeys(record.tail(60_000, 4) for _ in range(chance.choice((0, 1, 1, 2, 2)))):
        record.add_read("650", " 7", f"$a{{}}$0{subject_id(subject)}", _subject(subject), "$2ndlsh")
    for person in people:
        role = "$e訳者" if person == translator and number % 2 else ""  # the others' roles are in the 245 alone
        record.add_read("700", "1 ", f"$a{{}}, {{}}{_dates(person)}$0{person_id(person)}", _name(person), role)
    _relations(record, number)
    for copy in range(chance.choice((1, 1, 1, 2))):
        record.add("852", f"  $c{chance.choice(_LOCATIONS)}$h{ndc}$i{chance.choice(_KANA)}$p{number:08d}{copy}")
    return record.as_bytes(status)


def authority(number: int, week: int = 0, status: str = "c") -> bytes:
    """Of the commonest people and subjects first. In a later `week` it has one more source, and one in five a new variant."""
    record = _Record(chance := random.Random(f"authority {number}"))
    is_subject = number % _SUBJECT_EVERY == 0
    own = number // _SUBJECT_EVERY if is_subject else number - number // _SUBJECT_EVERY - 1
    record.add("001", str(subject_id(own) if is_subject else person_id(own)))
    record.add("003", "JTNDL")
    record.add("005", f"{2021 + week}0115120000.0")
    record.add("008", "190212 n||azznnaabn          |a ana     ")
    record.add("040", "  $aJTNDL$bjpn$cJTNDL$e" + ("ndlsh$fndlsh" if is_subject else "ncr/1987"))
    tag, indicators, pattern, words = ("50", "  ", "$a{}", _subject) if is_subject else ("00", "1 ", "$a{}, {}", _name)
    record.add_read("1" + tag, indicators, pattern + ("" if is_subject else _dates(own)), words(own))
    for _ in range(chance.choice((0, 0, 0, 1, 1, 2)) + (week > 0 and number % 5 == 1)):
        record.add_read("4" + tag, indicators, pattern, words(chance.randrange(600_000, 900_000)))
    if is_subject and own:
        record.add_read("550", "  ", f"$wg$a{{}}$0{subject_id(own // 10)}", _subject(own // 10))
    for _ in range(1 + bool(week)):
        record.add("670", f"  $a{record.phrase(3).written}")
    return record.as_bytes(status, "z ")


def _relations(record: _Record, number: int) -> None:
    """To earlier records by their numbers: one book in twenty is part of a set, and one has another edition."""
    if number % 20 == 7:
        record.add(
            "773", f"0 $t{record.phrase(2).written}$g{number % 100 // 20 + 1}$w(JTNDL){id_of(number // 100 * 100)}"
        )
    elif number % 20 == 13:
        record.add("775", f"0 $t{record.phrase(2).written}$w(JTNDL){id_of(record.chance.randrange(number))}")


def _title(record: _Record, authors: str, translator: int | None) -> None:
    chance = record.chance
    pattern, texts = "$a{}", [record.phrase(chance.randint(2, 5))]
    if chance.random() < 0.6:
        pattern += " :$b{}"
        texts.append(record.phrase(chance.randint(3, 7)))
    if chance.random() < 0.25:
        pattern += f".$n{chance.randint(1, 12)}"
    role = chance.choice(("著", "編", "編著")) if authors else ""
    record.add_read(
        "245", "00", pattern, texts, f" /$c{authors} {role if translator is None else '訳'}." if authors else "."
    )


def _description(record: _Record, year: int) -> None:
    chance = record.chance
    if chance.random() < 0.05:
        record.add("250", f"  $a第{chance.randint(2, 5)}版.")
    pattern = "$a{} :$b{}"
    texts = [
        chance.choice(_PLACES),
        _phrase([_word(400_000 + record.tail(8_000, 4)), Text("出版", "シュッパン", "shuppan")]),
    ]
    if chance.random() < 0.25:
        pattern += " ;$a{} :$b{} (発売)"
        texts += [_PLACES[0], _word(400_000 + record.tail(50, 2))]
    record.add_read("260", "  ", pattern + f",$c{year}.{chance.randint(1, 12)}.", texts)
    size = "" if chance.random() < 0.03 else f" ;$c{chance.choice((15, 19, 21, 26, 30))}cm"  # invalid at level 2
    record.add("300", f"  $a{chance.randint(30, 700)}p{size}.")
    if chance.random() < 0.38:
        series = _phrase([_word(500_000 + record.tail(5_000, 3)), Text("新書", "シンショ", "shinsho")])
        record.add_read("490", "0 ", f"$a{{}} ;$v{chance.randint(1, 900)}", [series])
    if chance.random() < 0.25:
        record.add("500", f"  $a{record.phrase(5).written}.")
    if chance.random() < 0.3:
        record.add("504", "  $a文献あり 索引あり.")
    if chance.random() < 0.25:
        parts = (
            f"$t{record.phrase(5).written} /$r{record.phrase(1).written} 著." for _ in range(chance.randint(8, 30))
        )
        record.add("505", "00" + "".join(parts))


def _lot(is_authority: bool, numbers: list[int]) -> bytes:
    return b"".join(map(authority if is_authority else record, numbers))


def _write(count: int, path: Path, is_authority: bool) -> None:
    from benchmarks import generate  # a worker cannot find a function of __main__

    with path.open("wb") as file, Pool(None, may_fork=True) as pool:
        file.writelines(pool.map(partial(generate._lot, is_authority), in_lots(range(count), 5000)))


def write(count: int, path: Path) -> None:
    _write(count, path, is_authority=False)


def write_authorities(books: int, path: Path) -> None:
    _write(books // BOOKS_AN_AUTHORITY, path, is_authority=True)


def write_catalogue(books: int, folder: Path) -> list[Path]:
    """The file of books, and that of their authorities."""
    write(books, records := folder / "records.mrc")
    write_authorities(books, authorities := folder / "authorities.mrc")
    return [records, authorities]


def write_sheet(records: Path, path: Path) -> None:
    """The same books as a small library would keep them, each with its copy."""
    columns = {"登録番号": "001", "書名": "245a", "著者": "245c", "出版地": "260a", "出版社": "260b", "出版年": "260c"}
    columns |= {
        "ページ数": "300a",
        "大きさ": "300c",
        "シリーズ": "490a",
        "ISBN": "020a",
        "件名": "650a",
        "請求記号": "090a",
    }
    with records.open("rb") as marc, path.open("w", encoding="utf-8", newline="") as file:
        (sheet := csv.writer(file)).writerow([*columns, "配架場所"])
        for book in filter(None, pymarc.MARCReader(marc)):
            fields = ((book.get(name[:3]), name[3:]) for name in columns.values())
            texts = ((field.get(code) if code else field.value()) if field else "" for field, code in fields)
            sheet.writerow([*((text or "").rstrip(" /:;,.=") for text in texts), "一般"])


def write_week(count: int, held: int, week: int, path: Path) -> None:
    """For a catalogue of `held` books and their authorities: 60% new, 35% corrected and 5% deleted, from all over it."""
    authorities = count // (BOOKS_AN_AUTHORITY + 1)
    with path.open("wb") as file:
        file.writelines(_changes(record, count - authorities, held, week))
        file.writelines(_changes(authority, authorities, held // BOOKS_AN_AUTHORITY, week))


def _changes(make: Callable[[int, int, str], bytes], count: int, held: int, week: int) -> list[bytes]:
    new = [make(held + week * count + at, week, "n") for at in range(count * 60 // 100)]
    old = random.Random(week).sample(range(held), count - len(new))
    return new + [make(number, week, "c" if at % 8 else "d") for at, number in enumerate(old)]


if __name__ == "__main__":
    write(int(sys.argv[1]), Path(sys.argv[2]))
    if sys.argv[3:]:
        write_authorities(int(sys.argv[1]), Path(sys.argv[3]))
