"""Pair the names in a statement of responsibility with a record's headings."""

import re
from collections.abc import Callable, Sequence

from mokuroku.mappings.name_forms import Script, compared, is_surely_a_body, looks_like_a_person, script_of
from mokuroku.mappings.role_words import relators_of
from mokuroku.mappings.sounds import sounds_like
from mokuroku.model.heading import Heading, HeadingKind

_PART_OF_A_BODY = re.compile("(?:部|室|課|班|研究所|委員会)$")
_ROMAJI = re.compile(r"(?:(?:[kgsztdnhbpmrfjwy]{0,2}|[sc]?[sc]h|t?ts|tch)[aiueo]|[nm])+")
_RELATIVES = re.compile("(?:兄弟|姉妹|夫妻)$")
_LONGEST_NAME = 200


class Alignment:
    """Says which names each heading stands for. A heading may have several, and so may a name.

    They are paired by name, then by reading, and last by what is left over. That last step is only for bodies, whose
    heading is often the parent's, and for names in different scripts.
    """

    def __init__(self, headings: Sequence[Heading], names: Sequence[str], by_leftovers: bool = True) -> None:
        self._headings, self._names = headings, [name[:_LONGEST_NAME] for name in names]
        self.names_of: list[list[int]] = [[] for _ in headings]  # for each heading, the places of its names
        self._doubtful: set[int] = set()  # names that may be a heading's, though it cannot be told which
        self._pair(_is_the_same, only_unpaired_names=False)
        self._pair(_is_another_form, only_unpaired_names=False)
        self._pair(_is_its_reading, only_unpaired_names=True, only_unpaired_headings=False)
        self._pair_by_sound()
        if by_leftovers and self._unpaired_headings():
            self._pair_bodies()
            self._pair_across_scripts()

    def unheaded(self) -> list[int]:
        """List the places of the names that no heading stands for."""
        return [at for at in self._unpaired_names() if at not in self._doubtful]

    def _unpaired_headings(self) -> list[int]:
        return [at for at, names in enumerate(self.names_of) if not names]

    def _unpaired_names(self) -> list[int]:
        paired = {at for names in self.names_of for at in names}
        return [at for at in range(len(self._names)) if at not in paired]

    def _pair(
        self, fits: Callable[[Heading, str], bool], only_unpaired_names: bool, only_unpaired_headings: bool = True
    ) -> None:
        names = self._unpaired_names() if only_unpaired_names else range(len(self._names))
        for at in self._unpaired_headings() if only_unpaired_headings else range(len(self._headings)):
            self.names_of[at] += [place for place in names if fits(self._headings[at], self._names[place])]

    def _pair_by_sound(self) -> None:
        """Pair by the sound of the family name. Among people of one family, the given names decide, and then the order."""
        headings, names = self._unpaired_headings(), self._unpaired_names()
        pairs = [
            (at, place) for at in headings for place in names if _sounds_like_it(self._headings[at], self._names[place])
        ]
        pairs.sort(key=lambda pair: -_given_names_alike(self._headings[pair[0]], self._names[pair[1]]))
        taken: set[int] = set()
        for at, place in pairs:
            if not self.names_of[at] and (place not in taken or _RELATIVES.search(self._names[place])):
                self.names_of[at].append(place)
                taken.add(place)

    def _pair_bodies(self) -> None:
        """NDL files 月刊そら編集部 under its publisher, and a body under its present name."""
        bodies = [at for at in self._unpaired_headings() if self._headings[at].kind == HeadingKind.BODY]
        names = [at for at in self._unpaired_names() if not looks_like_a_person(self._names[at])]
        names = [at for at in names if script_of(self._names[at]) != Script.OTHER]
        if len(names) > len(bodies) and not all(_PART_OF_A_BODY.search(self._names[at]) for at in names):
            names = [at for at in names if is_surely_a_body(self._names[at])]
        if len(bodies) == 1 and all(_PART_OF_A_BODY.search(self._names[at]) for at in names):
            self.names_of[bodies[0]] = names
        elif len(bodies) == len(names):
            for body, name in zip(bodies, names, strict=True):
                self.names_of[body] = [name]

    def _pair_across_scripts(self) -> None:
        """Pair them in order, if as many headings as names are left that could be each other's."""
        headings = [at for at in self._unpaired_headings() if self._headings[at].kind != HeadingKind.BODY]
        names = [at for at in self._unpaired_names() if not is_surely_a_body(self._names[at])]
        possible = {
            (one, name) for one in headings for name in names if _may_be(self._headings[one], self._names[name])
        }
        headings, names = sorted({one for one, _ in possible}), sorted({name for _, name in possible})
        if len(headings) == len(names) and possible.issuperset(zip(headings, names, strict=True)):
            for heading, name in zip(headings, names, strict=True):
                self.names_of[heading] = [name]
        else:
            self._doubtful.update(names)

    def candidates(self, heading: int) -> list[int]:
        """List the names of which one must be an unpaired heading's, though it cannot be told which."""
        return [at for at in sorted(self._doubtful) if _may_be(self._headings[heading], self._names[at])]


def _own_form(heading: Heading) -> str:
    return compared(heading.name.partition(", pub." if heading.kind == HeadingKind.PERSON else " (")[0])


def _is_the_same(heading: Heading, name: str) -> bool:
    return compared(name) == _own_form(heading)


def _is_another_form(heading: Heading, name: str) -> bool:
    """Tell whether a name is the heading's in direct order, with initials, or with more words."""
    own, form = _own_form(heading), compared(name)
    if len(own) < 2 or not form:
        return False
    if heading.kind != HeadingKind.PERSON or (heading.guess and is_surely_a_body(name)):
        # A heading often names only the parent body, or names it before a part.
        unit = compared(heading.name.partition(" (")[0].rpartition(". ")[2])
        return (own in form if len(own) > 3 or heading.guess else form.startswith(own)) or (
            len(unit) > 3 and unit in form
        )
    if form[:-1] == own and relators_of(name[-1]):  # the heading shows that the 文 of 佐々木健文 is a role
        return True
    family, _, given = heading.name.partition(",")
    if form == compared(given + family):
        return True
    if "・" in name and sorted(form) == sorted(own):  # 山野・F・花子 is filed as 山野, 花子F
        return True
    if script_of(name) in (Script.KANJI, Script.KANA):
        return len(own) > 2 and compared(re.split("[ \u3000(（]", name)[0]) == own
    words, wanted = _words(name), _words(family)
    others = [word for word in words if word not in wanted]
    has_the_family_name = bool(wanted) and set(wanted) <= set(words)
    return has_the_family_name and (
        not others or not _words(given) or any(_share_a_start(word, given) for word in others)
    )


def _share_a_start(word: str, given_names: str) -> bool:
    """Tell whether a word is one of some given names, its initial or a short form of it."""
    return any(word.startswith(one) or one.startswith(word[:3]) for one in _words(given_names))


def _words(text: str) -> list[str]:
    return [word for part in re.split(r"[\s.,،・]", text) if (word := compared(part))]


def _is_its_reading(heading: Heading, name: str) -> bool:
    """Tell whether a name is the heading's reading, in kana or Latin letters, or has its given name in kana."""
    kana, latin = heading.reading
    if script_of(name) == Script.LATIN:
        family, _, given = latin.partition(",")
        return bool(latin) and _short_vowels(name) in (_short_vowels(family + given), _short_vowels(given + family))
    half_read = heading.name.partition(",")[0] + kana.partition(",")[2]
    return bool(kana) and compared(name) in (compared(kana), compared(half_read if "," in kana else kana))


def _short_vowels(romanised: str) -> str:
    return re.sub("o[ouh](?![aeiou])", "o", compared(romanised)).replace("uu", "u")


def _sounds_like_it(heading: Heading, name: str) -> bool:
    """Tell whether the last word of a name in katakana may spell a family name in Latin letters."""
    name = _RELATIVES.sub("", name)
    if heading.kind != HeadingKind.PERSON or (script_of(name), script_of(heading.name)) != (Script.KANA, Script.LATIN):
        return False
    return sounds_like(re.split("[・. ]", name)[-1], heading.name.partition(",")[0][:_LONGEST_NAME])


def _given_names_alike(heading: Heading, name: str) -> int:
    """Count the given names and initials that a name in katakana has in common with a heading in Latin letters."""
    own = re.findall(r"\w+", heading.name.partition(",")[2][:_LONGEST_NAME])
    return sum(
        any(compared(word) == one[0].lower() or sounds_like(word, one) for one in own)
        for word in re.split("[・. =＝]", name)[:-1]
    )


def _may_be(heading: Heading, name: str) -> bool:
    """Tell whether a name may be a heading's in another script. A reading that differs shows that it is not."""
    ours, theirs = script_of(heading.name), script_of(name)
    if ours == Script.KANJI:
        family = compared(heading.name.partition(",")[0])
        given = compared(name).removeprefix(family)
        is_half_in_kana = given != compared(name) and script_of(given) == Script.KANA
        if theirs == Script.LATIN:
            return not heading.reading.latin
        return not heading.reading.kana and (theirs == Script.KANA or is_half_in_kana)
    if ours == Script.LATIN and theirs == Script.KANJI:
        return _ROMAJI.fullmatch(compared(heading.name)) is not None
    if ours == Script.KANA and theirs == Script.KANJI:
        return "," in heading.name
    return ours != theirs
