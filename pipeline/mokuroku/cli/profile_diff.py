"""profile diff."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Annotated

import typer

from mokuroku.cli import console
from mokuroku.cli import options as o
from mokuroku.cli.profile import profile_named
from mokuroku.model.message import Message, some_of
from mokuroku.settings import Settings

if TYPE_CHECKING:
    from mokuroku.profiles.choice import Profile
    from mokuroku.profiles.comparison import Difference, Implication, Rule, Terms
    from mokuroku.profiles.ncr.naming import Name
    from mokuroku.profiles.shacl.constraints import Constraint

_A_PROFILE = o.words("A profile's name or file.", "プロファイルの名前かファイル。")
_MOST_NAMED = 50
_WIDEST = 100
_EXACT = "-exact"
_SAME = Message("No rule differs.", "規則に違いはありません。")
_OF_TWO_MATERIALS = Message(
    "No record is of both materials, so what follows is of their demands alone, as if they had the same terms.",
    "1 件のレコードが両方の資料に当たることはないため、以下は語彙の違いを除いた要求だけの比較です。",
)
_ONLY_COUNTS = Message(
    "Of a profile in SHACL, only the properties and their counts are compared.",
    "SHACL のプロファイルは、プロパティと出現回数だけを比較します。",
)


def diff(
    first: Annotated[str, typer.Argument(metavar="A", help=_A_PROFILE)],
    second: Annotated[str, typer.Argument(metavar="B", help=_A_PROFILE)],
    material: Annotated[
        str | None,
        typer.Option(metavar="M", help=o.words("Of a library's own profile.", "館のプロファイルのうち、比べる資料。")),
    ] = None,
    exact: Annotated[
        bool,
        typer.Option(
            "--exact", help=o.words("Compare levels as --exact judges.", "水準ちょうどのプロファイルを比べます。")
        ),
    ] = False,
    lang: o.Lang = None,
    config: o.Config = None,
) -> None:
    from mokuroku.profiles.comparison import Terms
    from mokuroku.profiles.ncr import levels
    from mokuroku.runs.checking import severities

    settings = o.settle(config, lang)
    given = [level for name in (first, second) if (level := levels.by_name(name.removesuffix(_EXACT)))]
    material = material or (given[0].chapter.material if given else None)

    def profile_of(name: str) -> "Profile":
        level = levels.by_name(name.removesuffix(_EXACT))
        return level.dsp(exact=True) if level and name.endswith(_EXACT) else profile_named(name, material, settings)

    one, other = profile_of(first), profile_of(second)
    names = (first, second) if one.name == other.name or _EXACT in first + second else (one.name, other.name)
    terms = Terms(exact, severities(settings.rules or ""))
    lines = list(_lines(one, other, names, terms))
    if material is None:
        lines += _of_other_materials(first, second, terms, settings)
    console.result(line + "\n" for line in lines)


def _of_other_materials(first: str, second: str, terms: "Terms", settings: Settings) -> Iterator[str]:
    """Name the materials other than books in which two libraries' profiles differ."""
    from mokuroku.profiles.choice import named
    from mokuroku.profiles.comparison import differences
    from mokuroku.profiles.ncr.chapters import GENERAL, materials

    ours, theirs = (named(name, settings.vocabulary_base) for name in (first, second))
    if len(ours.profiles()) == 1 or len(theirs.profiles()) == 1:
        return
    others = (material for material in (*materials(), GENERAL) if material != "book")
    if listed := ", ".join(m for m in others if differences(ours.for_material(m), theirs.for_material(m), terms)):
        yield _said(
            Message(
                f"That is for books. --material shows how they differ for: {listed}.",
                f"以上は図書の比較です。次の資料にも違いがあり、--material で表示できます: {listed}",
            )
        )


def _lines(one: "Profile", other: "Profile", names: tuple[str, str], terms: "Terms") -> Iterator[str]:
    from mokuroku.profiles import comparison
    from mokuroku.profiles.dsp.model import Dsp

    rows = [_row(difference) for difference in comparison.differences(one, other, terms)]
    rows += _decisions(one, other)
    head = [*_said(Message("rule element", "条項 要素")).split(), *names]
    yield console.table(head, rows, widest=_WIDEST).rstrip() if rows else _said(_SAME)
    yield ""
    if comparison.are_of_two_materials(one, other):
        yield _said(_OF_TWO_MATERIALS)
    if any(isinstance(profile, Dsp) and profile.shacl for profile in (one, other)):
        yield _said(_ONLY_COUNTS)
    for met, wanted, (a, b) in ((one, other, names), (other, one, names[::-1])):
        for sentence in _conclusion(a, b, comparison.implication(met, wanted, terms, terms)):
            yield _said(sentence)


def _conclusion(a: str, b: str, implication: "Implication") -> Iterator[Message]:
    """Say whether every record that meets the profile named `a` meets the one named `b`."""
    breakable, undecided = _listed(implication.breakable), _listed(implication.undecided)
    if implication.holds:
        yield Message(f"Every record that meets {a} meets {b}.", f"{a} に適合するレコードは、すべて {b} に適合します。")
    elif implication.holds is None:
        yield Message(
            f"It cannot be told whether every record that meets {a} meets {b}{undecided}.",
            f"{a} に適合するレコードがすべて {b} に適合するかは判断できません{undecided}。",
        )
    else:
        yield Message(
            f"A record can meet {a} and fail {b}{breakable or ': it allows no other property'}.",
            f"{a} に適合しても {b} に適合しないことがあります{breakable or ': ほかのプロパティを許さないため'}。",
        )
        if undecided:
            yield Message(f"It may also fail these{undecided}.", f"次の規則にも適合しない可能性があります{undecided}。")


def _listed(names: list["Name"]) -> str:
    listed = some_of(list(dict.fromkeys(f"{name.rule} {name.element}" for name in names)), _MOST_NAMED)
    return f": {listed}" if listed else ""


def _row(difference: "Difference") -> list[str]:
    names = [rule.name for rule in difference if rule]
    numbers, labels = (" / ".join(dict.fromkeys(column)) for column in list(zip(*names, strict=True))[:2])
    if console.language == "en" and (gloss := names[0].words.en.partition(f"{names[0].element} (")[2]):
        labels += f" ({gloss}" if names[0].rule[:1].isdigit() else ""
    return [numbers, labels, *("; ".join(map(_said, _demands(rule))) if rule else "–" for rule in difference)]


def _demands(rule: "Rule") -> Iterator[Message]:
    """Give what a rule asks for, in a cataloguer's words."""
    from mokuroku.profiles.ncr.vocabulary import traits_label

    if rule.is_off:
        yield Message("switched off", "検証しない")
        return
    if rule.maximum == 0:
        yield Message("not used", "使用しない")
    elif rule.minimum > 1:
        yield Message(f"at least {rule.minimum}", f"{rule.minimum} 個以上")
    elif rule.minimum:
        yield Message("required", "必須")
    else:
        yield Message("above the level", "上位の水準") if rule.is_above else Message("if there is one", "あれば記録")
    if rule.maximum:
        yield Message(f"at most {rule.maximum}", f"{rule.maximum} 個まで")
    if not rule.is_binding:
        yield Message("only warns", "警告のみ")
    if rule.unless:
        what = traits_label(sorted(rule.unless))
        yield Message(f"unless {what.en}", f"{what.ja}を除く")
    if rule.expected_if:
        what = traits_label(sorted(rule.expected_if))
        yield Message(f"expected if {what.en}", f"{what.ja}の場合、記録がないと警告")
    for constraint, is_binding in rule.values:
        if constraint.aspect != "blank":
            yield _of_a_value(constraint, only_warns=rule.is_binding and not is_binding)
        elif not rule.minimum:
            yield Message("not empty", "空にしない")


def _of_a_value(constraint: "Constraint", only_warns: bool) -> Message:
    en, ja = constraint.complaint
    if constraint.aspect == "notPattern":  # its complaint says what a wrong value does, and not what a right one must
        en, ja = (
            en.replace("goes against", "follows"),
            ja.replace("が館の方針", "は館の方針").replace("に合いません", "に従う"),
        )
    return Message(f"{en} (a warning)", f"値{ja} (警告)") if only_warns else Message(en, f"値{ja}")


def _decisions(one: "Profile", other: "Profile") -> list[list[str]]:
    """List the options and alternatives that two libraries have settled differently. Some show in no rule."""
    from mokuroku.profiles.dsp.model import Dsp

    ours, theirs = ({} if isinstance(profile, Dsp) else dict(profile.decisions) for profile in (one, other))
    return [
        ["", _said(subject), *(_said(chosen[subject]) if subject in chosen else "–" for chosen in (ours, theirs))]
        for subject in ours | theirs
        if ours.get(subject) != theirs.get(subject)
    ]


def _said(message: Message) -> str:
    return message.text(console.language)
