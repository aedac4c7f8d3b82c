"""A library's own profile: a short TOML file that extends a level, and settles NCR's options and alternatives."""

import difflib
import re
import tomllib
import unicodedata
from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from typing import Any, TypeVar

from mokuroku import bundled
from mokuroku.model.finding import ERROR, WARNING
from mokuroku.model.message import Message, excerpt
from mokuroku.profiles.dsp.slips import Slips
from mokuroku.profiles.ncr import levels
from mokuroku.profiles.ncr.chapters import GENERAL, LEVELS, Element, chapter, materials
from mokuroku.profiles.ncr.levels import ALLOWED, FORBIDDEN, REQUIRED, UNUSED, Demand, NcrProfile
from mokuroku.profiles.shacl.engines import pattern_fault

T = TypeVar("T")

_LISTS = ("adopt", "decline", "allow", "require", "forbid")
_SECTION_KEYS = (*_LISTS, "level", "alternatives", "elements")
_WANTED = {"str": ("text", "文字列"), "list": ("a list of texts", "文字列の配列"), "dict": ("a table", "テーブル")}
_NAME = re.compile(r"[^\W_][\w-]{0,60}")


@cache
def choices() -> dict[str, Any]:
    """The options and alternatives that are not simply an element."""
    return tomllib.loads((bundled.DSP / "choices.toml").read_text("utf-8"))


def from_toml(name: str, given: dict[str, Any], text: str, slips: Slips) -> dict[str, NcrProfile]:
    """A profile for each material. `text` is only for finding lines."""
    reader = _Reader(text, slips)
    every = (*materials(), GENERAL)
    reader.known(given, (*_SECTION_KEYS, "name", "title", "extends", *every))
    name = reader.typed(given, "name", str) or re.sub(r"[^\w-]", "-", name).strip("-_")[:60] or "local"
    if not _NAME.fullmatch(name) or name in every or levels.by_name(name):
        reader.fail("name", f"{excerpt(name)!r} cannot be the profile's name", f"{excerpt(name)!r} は名前に使えません")
    title = reader.typed(given, "title", str) or ""
    level = reader.level(given, reader.extended(given))
    profiles = {}
    for material in every:
        own = reader.typed(given, material, dict) or {}
        reader.known(own, _SECTION_KEYS)
        base = levels.at_level(material, reader.level(own, level))
        profile = replace(base, name=f"{name}-{material}", title=title, demands=dict(base.demands), local=True)
        profiles[material] = reader.changed(reader.changed(profile, given, everywhere=True), own, everywhere=False)
    return profiles


class _Reader:
    def __init__(self, text: str, slips: Slips) -> None:
        self._lines = text.split("\n")
        self._slips = slips

    def _line(self, word: str) -> int | None:
        pattern = re.compile(rf"^[^#]*(?<![\w.]){re.escape(word)}(?!\w)|^\s*\[.*\.\W?{re.escape(word)}\W")
        return next((number for number, line in enumerate(self._lines, 1) if pattern.search(line)), None)

    def fail(self, word: str, en: str, ja: str) -> None:
        self._slips.fail(self._line(word), en, ja)

    def known(self, table: dict[str, Any], allowed: tuple[str, ...]) -> None:
        for key in table.keys() - set(allowed):
            near = _near(key, allowed)
            self.fail(key, f"unknown key {excerpt(key)}{near}", f"{excerpt(key)} というキーはありません{near}")

    def typed(self, table: dict[str, Any], key: str, kind: type[T]) -> T | None:
        value = table.get(key)
        if kind is list and isinstance(value, str):
            value = [value]
        if value is None or (type(value) is kind and not (isinstance(value, list) and {*map(type, value)} - {str})):
            return value
        wanted = _WANTED[kind.__name__]
        self.fail(key, f"{key} must be {wanted[0]}", f"{key} は{wanted[1]}で指定します")
        return None

    def extended(self, given: dict[str, Any]) -> int:
        found = re.fullmatch(r"(?:[a-z]+-)?level ?([123])", str(given.get("extends", "level2")))
        if not found:
            self.fail(
                "extends",
                "extends must be level1, level2 or level3",
                "extends は level1, level2, level3 のいずれかです",
            )
        return int(found[1]) if found else 2

    def level(self, table: dict[str, Any], inherited: int) -> int:
        level = table.get("level", inherited)
        if type(level) is not int or level not in LEVELS:
            self.fail("level", "level must be 1, 2 or 3", "level は 1, 2, 3 のいずれかです")
            return inherited
        return level

    def changed(self, profile: NcrProfile, section: dict[str, Any], everywhere: bool) -> NcrProfile:
        """What is said for every material applies to those that have the element."""
        told: dict[str, str] = {}
        decisions = list(profile.decisions)
        for verb in _LISTS:
            for word in self.typed(section, verb, list) or ():
                if verb in ("adopt", "decline") and (option := choices()["options"].get(word)):
                    decisions.append(self._decided(profile, option, option[verb]))
                    continue
                for element in self._elements(word, profile, everywhere):
                    earlier = told.setdefault(element.key, verb)
                    if (earlier in ("decline", "forbid")) != (verb in ("decline", "forbid")):
                        self.fail(
                            word,
                            f"{word} is under both {earlier} and {verb}",
                            f"{word} が {earlier} と {verb} の両方にあります",
                        )
                    self._use(profile, element, verb, word, everywhere)
        alternatives = self.typed(section, "alternatives", dict) or {}
        self.known(alternatives, tuple(choices()["alternatives"]))
        for key, chosen in alternatives.items():
            if (alternative := choices()["alternatives"].get(key)) and (
                effect := self._chosen(key, alternative, chosen)
            ):
                decisions.append(self._decided(profile, alternative, effect))
        elements = self.typed(section, "elements", dict) or {}
        for word in elements:
            for element in self._elements(word, profile, everywhere):
                self._refine(profile, element, self.typed(elements, word, dict) or {}, word)
        return replace(profile, decisions=tuple(dict(decisions).items()))

    def _elements(self, word: str, profile: NcrProfile, everywhere: bool) -> list[Element]:
        found = [element for element in profile.chapter.elements.values() if _folded(word) in _names(element)]
        if re.fullmatch(r"[\d.]+", word):  # of the elements under one rule, not those that only qualify another
            found = [element for element in found if element.key != "qualification"]
        others = [e for material in (GENERAL, *materials()) for e in chapter(material).elements.values()]
        if not found and not (everywhere and any(_folded(word) in _names(element) for element in others)):
            near = _near(word, (*(n for e in others for n in (e.key, e.label.ja)), *choices()["options"]))
            where = "NCR" if everywhere else profile.chapter.material
            self.fail(
                word,
                f"{where} has no element {excerpt(word)}{near}",
                f"{where} に {excerpt(word)} という要素はありません{near}",
            )
        return found

    def _use(self, profile: NcrProfile, element: Element, verb: str, word: str, everywhere: bool) -> None:
        standard = levels.at_level(profile.chapter.material, profile.level).demands[element.key]
        called = (
            f"NCR {'1' + element.rule[element.rule.index('.') :] if everywhere else element.rule} {element.label.ja}"
        )
        status = {"require": REQUIRED, "forbid": FORBIDDEN, "decline": FORBIDDEN}.get(verb, ALLOWED)
        binding = standard.severity == ERROR
        if verb in ("adopt", "decline") and not _is_option(element.key):
            self.fail(
                word,
                f"{word} is not an option (任意規定); use allow or forbid",
                f"{word} は任意規定ではありません。allow か forbid を使います",
            )
        elif standard.status == UNUSED and everywhere:
            return
        elif standard.status == UNUSED and status != FORBIDDEN:
            self._contradicts(
                word, binding, f"{called} is not used in this chapter", f"{called} はこの章では使用しません"
            )
        elif standard.status == REQUIRED and status != REQUIRED:
            level = profile.level
            self._contradicts(
                word, binding, f"level {level} requires {called}", f"第{level}水準では {called} が必須です"
            )
        elif standard.status == ALLOWED and verb == "forbid" and not element.option:
            en, ja = (
                f"level {profile.level} records {called} if the item has one",
                f"第{profile.level}水準では {called} があれば記録します",
            )
            self._contradicts(word, False, en, ja)
        profile.demands[element.key] = replace(profile.demands[element.key], status=status, severity=ERROR)

    def _contradicts(self, word: str, binding: bool, en: str, ja: str) -> None:
        say = self._slips.fail if binding else self._slips.warn
        say(self._line(word), f"this contradicts NCR: {en}", f"NCR と矛盾します: {ja}")

    def _chosen(self, key: str, alternative: dict[str, Any], chosen: object) -> dict[str, Any] | None:
        ways: dict[str, dict[str, Any]] = alternative["ways"]
        if type(chosen) is int and "N" in ways and 0 < chosen < 100:
            return {name: re.sub(r"\bN\b", str(chosen), value, flags=re.ASCII) for name, value in ways["N"].items()}
        if chosen == "N" or not isinstance(chosen, str) or chosen not in ways:
            listed = ", ".join("1-99" if way == "N" else way for way in ways)
            self.fail(key, f"{key} must be one of {listed}", f"{key} は {listed} のいずれかです")
            return None
        return ways[chosen]

    def _decided(self, profile: NcrProfile, subject: dict[str, Any], effect: dict[str, Any]) -> tuple[Message, Message]:
        decision = Message(effect["en"], effect["ja"])
        for key in subject.get("elements", ()):
            demand = profile.demands[key]
            if "status" in effect and demand.status != UNUSED:
                demand = replace(demand, status=effect["status"], severity=ERROR)
            profile.demands[key] = replace(demand, not_pattern=effect.get("not_pattern", ""), why=decision)
        return Message(subject["en"], subject["ja"]), decision

    def _refine(self, profile: NcrProfile, element: Element, rules: dict[str, Any], word: str) -> None:
        """`severity` is that of the pattern and values beside it; alone, it is that of every rule on the element."""
        self.known(rules, ("severity", "pattern", "values"))
        demand: Demand = profile.demands[element.key]
        pattern, values = self.typed(rules, "pattern", str), self.typed(rules, "values", list)
        severity = self.typed(rules, "severity", str)
        if severity not in (None, ERROR, WARNING):
            self.fail("severity", "severity must be error or warning", "severity は error か warning です")
        elif pattern and (fault := pattern_fault(pattern)):
            self.fail(word, f"the pattern for {word} is wrong: {fault}", f"{word} のパターンの誤り: {fault}")
        elif pattern or values:
            demand = replace(
                demand, pattern=pattern or "", values=tuple(values or ()), value_severity=severity or ERROR
            )
        elif severity:
            standard = levels.at_level(profile.chapter.material, profile.level).demands[element.key]
            if (severity, standard.status, standard.severity) == (WARNING, REQUIRED, ERROR):
                en = f"a record without {word} will pass, though it does not meet level {profile.level}"
                self._contradicts(
                    word, False, en, f"{word} のないレコードは第{profile.level}水準に達しませんが、適合になります"
                )
            demand = replace(demand, severity=severity)
        profile.demands[element.key] = demand


def _names(element: Element) -> Iterator[str]:
    """Its key, its term, its labels and its rule numbers, in its chapter and in chapter 1."""
    general = chapter(GENERAL).elements.get(element.key, element)
    for found in (element, general):
        yield from map(_folded, (found.key, found.term.name, found.label.ja, found.label.en, found.rule))


def _is_option(key: str) -> bool:
    return any((found := chapter(material).elements.get(key)) and found.option for material in materials())


@cache
def _folded(name: str) -> str:
    return re.sub(r"[\s,、]", "", unicodedata.normalize("NFKC", name)).lower()


def _near(word: str, known: tuple[str, ...]) -> str:
    return "".join(f" ({found}?)" for found in difflib.get_close_matches(word, known, 1))
