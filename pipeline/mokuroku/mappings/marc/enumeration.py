"""The run of a serial, from the captions of 853-855 and the numbers of 863-865."""

from mokuroku.mappings.marc.linkage import Linked

_IN_WORDS = {"863": "866", "864": "867", "865": "868"}
_CAPTIONS = ("853", "854", "855")


def in_words(fields: list[Linked]) -> list[Linked]:
    """Put each coded run as the field that gives one in words. If the record has such a field already, that stands alone."""
    tags = {field.tag for field in fields}
    captions = {(field.tag[2], _pattern(field)): dict(field.main) for field in fields if field.tag in _CAPTIONS}
    found = []
    for field in fields:
        if field.tag in _IN_WORDS and _IN_WORDS[field.tag] not in tags:
            run = _run(dict(field.main), captions.get((field.tag[2], _pattern(field)), {}))
            subfields = [("a", run), *(one for one in field.main if one[0] in "0z")]
            found.append(Linked(_IN_WORDS[field.tag], field.indicators, subfields, subfields))
        elif field.tag not in (*_IN_WORDS, *_CAPTIONS):
            found.append(field)
    return found


def _pattern(field: Linked) -> str:
    return dict(field.main).get("8", "").partition(".")[0].strip()


def _run(numbers: dict[str, str], captions: dict[str, str]) -> str:
    """Return a run such as 1巻1号-5巻12号 (2000-2004). Each subfield has the first number of its level, and the last."""
    enumeration, chronology = (
        _range(codes, numbers, captions, between) for codes, between in (("abcdef", ":"), ("ijkl", "."))
    )
    return f"{enumeration} ({chronology})" if enumeration and chronology else enumeration or chronology


def _range(codes: str, numbers: dict[str, str], captions: dict[str, str], between: str) -> str:
    levels = [
        (captions.get(code, "").strip(), *numbers[code].strip().partition("-")) for code in codes if code in numbers
    ]
    first = _joined([(caption, start) for caption, start, _, _ in levels], between)
    if not any(dash for _, _, dash, _ in levels):
        return first
    return first + "-" + _joined([(caption, end if dash else start) for caption, start, dash, end in levels], between)


def _joined(levels: list[tuple[str, str]], between: str) -> str:
    """A Japanese caption follows its number, a Western one leads it, and one in parentheses is not shown."""
    text = ""
    for caption, number in levels:
        shown = "" if caption.startswith("(") else caption
        if number:
            text += between * (text[-1:].isdigit()) + (shown + number if shown.isascii() else number + shown)
    return text
