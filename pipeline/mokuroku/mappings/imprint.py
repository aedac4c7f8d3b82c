"""The agent that a publisher's statement names, if it names one."""

import re

from mokuroku.model.heading import NO_READING, Reading
from mokuroku.model.record import Publisher

_UNKNOWN = re.compile(
    r"(?i)(?:(?:出版|発行|発売|頒布|製作|制作|書写)[者地社所]?)?不[明詳]|s\. ?[nl]\.?|n\. ?p\.?|.* not identified"
)
_DISTRIBUTES = r"発売|頒布|販売|流通|発行・発売元|(?i:distribut)"
_MAKES = r"印刷|製作|制作|製本|(?i:printer|manufactur)"
_FUNCTION = re.compile(
    rf"[(（\[]([^()（）\[\]]{{0,20}}(?:{_DISTRIBUTES}|{_MAKES}|発行|出版)[^()（）\[\]]{{0,20}})[)）\]]$"
)
_ONLY_FUNCTION = re.compile(
    r"(?:発売|頒布|販売|印刷|製作|制作|製本|発行|出版|点字版|流通責任出版社|共同|総|委託|[元所者・,、 ])+|[A-Za-z ]+"
)
_FUNCTION_READ = re.compile(r" ?[(（\[][^()（）\[\]]{0,60}[)）\]]$")
_LEADING = re.compile(r"(?i)distributed (?:[\w .]{0,40} )?by (?:the )?|(?:発売|頒布)元?[:：] ?")


def publisher(
    text: str, places: tuple[str, ...], reading: Reading = NO_READING, distributes: bool = False
) -> list[Publisher]:
    """One, or none for [出版者不明]."""
    function = ""
    if (
        text[-1:] in ")）]"
        and (found := _FUNCTION.search(text, max(len(text) - 60, 1)))
        and _ONLY_FUNCTION.fullmatch(found[1])
    ):
        text, function = text[: found.start()].rstrip(" \u3000"), found[1]
        reading = Reading(*(_FUNCTION_READ.sub("", form) for form in reading))
    if leading := _LEADING.match(text):
        text, distributes = text[leading.end() :], True
    if not (name := _known(text)):
        return []
    publishes = "発行" in function or ("出版" in function and "流通" not in function)
    distributes = distributes or (not publishes and re.search(_DISTRIBUTES, function) is not None)
    makes = not (publishes or distributes) and re.search(_MAKES, function) is not None
    return [Publisher(name, tuple(filter(_known, places)), reading, distributes, makes)]


def _known(text: str) -> str:
    """Without the brackets that mark it as supplied."""
    if text[:1] == "[" and text.find("]") == len(text) - 1:
        text = text[1:-1]
    return "" if _UNKNOWN.fullmatch(text) else text
