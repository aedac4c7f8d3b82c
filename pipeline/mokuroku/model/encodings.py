"""Which encoding bytes are in, when nothing trustworthy says so."""

import codecs
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
JIS_ESCAPE = re.compile(rb"\x1b\$[@B]")
_KANA_OR_PUNCTUATION = re.compile("[\u3000-\u30ff\uff01-\uff5e]")
_KANJI = re.compile("[\u4e00-\u9fff]")
_IMPROBABLE = re.compile("[\x80-\x9f\ue000-\uf8ff\ufffd]")
_HALF_WIDTH_KANA = re.compile("[\uff61-\uff9f]")
_NAMES = {"cp932": "Shift_JIS", "euc_jp": "EUC-JP", "iso2022_jp_ext": "ISO-2022-JP", "cp1252": "Windows-1252"}


def name_of(encoding: str) -> str:
    return _NAMES.get(encoding, encoding.upper())


def marked(head: bytes) -> str | None:
    """The encoding that a byte-order mark, or UTF-16's zero bytes, shows."""
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return encoding
    sample = head[:400]
    even, odd = sample[0::2].count(0), sample[1::2].count(0)
    if max(even, odd) > max(len(sample) // 20, 8 * min(even, odd)):
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def mostly_utf8(data: bytes) -> bool:
    """True for UTF-8 with a damaged place or two. Other encodings form few valid sequences by chance."""
    text = data.decode("utf-8", "replace")
    damaged = text.count("\ufffd")
    return not damaged or len(text) - len(text.encode("ascii", "ignore")) - damaged >= 4 * damaged


def japanese(data: bytes) -> str | None:
    """Shift_JIS or EUC-JP, whichever reads as Japanese; None if neither does."""
    scores = {encoding: _likeness(data.decode(encoding, "replace")) for encoding in ("cp932", "euc_jp")}
    best = max(scores, key=scores.__getitem__)
    return best if scores[best] > 0 else None


def is_ambiguous(data: bytes) -> bool:
    """True if it is sound in both Shift_JIS and EUC-JP, and hardly more like Japanese in one."""
    if marked(data) or mostly_utf8(data):
        return False
    texts = [data.decode(encoding, "replace") for encoding in ("cp932", "euc_jp")]
    one, other = map(_likeness, texts)
    return "\ufffd" not in "".join(texts) and min(one, other) > 0 and abs(one - other) < 1


def _likeness(text: str) -> float:
    # A Latin letter with a diacritic, misread, gives a rare kanji, half-width kana, or nothing at all.
    kanji = _KANJI.findall(text)
    common = sum(character.encode("euc_jp", "replace")[0] in range(0xB0, 0xD0) for character in kanji)
    likely = common + len(_KANA_OR_PUNCTUATION.findall(text)) + len(_HALF_WIDTH_KANA.findall(text)) / 8
    return likely - (len(kanji) - common) / 2 - 4 * len(_IMPROBABLE.findall(text))


def of_text(head: bytes) -> str:
    """The encoding of a text file that begins with `head`."""
    if found := marked(head):
        return found
    if head.isascii():
        return "iso2022_jp_ext" if JIS_ESCAPE.search(head) else "utf-8"
    whole_lines = head[: head.rfind(b"\n") + 1] if len(head) > 2**15 else head
    if mostly_utf8(whole_lines or head):
        return "utf-8"
    return japanese(whole_lines or head) or "cp1252"


def _keep_bad_bytes(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    return "\udcff", error.end


SPOIL = "mokuroku.spoil"
codecs.register_error(SPOIL, _keep_bad_bytes)


def as_utf8(chunks: Iterable[bytes], encoding: str, handler: str = SPOIL) -> Iterator[bytes]:
    """The same stream in UTF-8. What cannot be decoded stays invalid, so that its record alone is rejected."""
    if encoding in ("utf-8", "utf-8-sig"):
        yield from chunks
        return
    decoder = codecs.getincrementaldecoder(encoding)(handler)
    try:
        for chunk in chunks:
            yield decoder.decode(chunk).encode("utf-8", "surrogateescape")
        yield decoder.decode(b"", final=True).encode("utf-8", "surrogateescape")
    except UnicodeError as error:
        raise OSError(str(error)) from None


def decoded(data: bytes, encoding: str | None = None) -> str:
    """A small text file, however it was saved."""
    text = data.decode(encoding or of_text(data), "replace").removeprefix("\ufeff").removesuffix("\x1a")
    return text.replace("\r\n", "\n").replace("\r", "\n")


def of_term(data: bytes) -> list[str]:
    """What a search term may say in UTF-8, EUC-JP or Shift_JIS, the likeliest first. It is too short to judge as a file is."""
    readings = {}
    for codec in ("utf-8", "euc_jp", "cp932"):
        with suppress(UnicodeDecodeError):
            readings[codec] = data.decode(codec)
    # Many kanji in EUC-JP are also valid UTF-8 (猫 is ǭ), but then they make no word of any script.
    wordlike = "[A-Za-z]|[\u0800-\U0010ffff]|^[ -~]*$|^[ -~\u0386-\u045f]{3,}$|^[ -~\u05d0-\u064a]{3,}$"
    if "utf-8" in readings and (re.search(wordlike, readings["utf-8"]) or "euc_jp" not in readings):
        return [readings["utf-8"]]
    rare_in_euc = re.search(b"[\x8e\x8f]", data)  # these begin half-width kana and JIS X 0212
    order = ("cp932", "euc_jp") if rare_in_euc else ("euc_jp", "cp932", "utf-8")
    likeliest = [readings[codec] for codec in order if codec in readings]
    # Only a word in half-width kana is taken for kanji. A shorter one would be found by chance: 犬 is also ｸ､.
    return likeliest[:1] + [other for other in likeliest[1:] if re.fullmatch("[ｦ-ﾟ]{3,}", other)]
