"""The documents of the bundled profiles and the library's own: each one's page, DSP, shapes and example."""

from enum import Enum
from functools import lru_cache, partial
from typing import NamedTuple

from mokuroku.catalog.snapshot import Snapshot
from mokuroku.model.iris import SUFFIXES, profile_path
from mokuroku.model.message import Message
from mokuroku.pages.reference import description, shapes, vocabulary
from mokuroku.pages.reference.cached import cached
from mokuroku.pages.reference.diagram import drawn
from mokuroku.pages.reference.guide import PARTS, example_of, guide_to, title_of
from mokuroku.pages.resource import Resource
from mokuroku.pages.templates import Theme, theme_of
from mokuroku.profiles.choice import Choice, Profile
from mokuroku.profiles.dsp.model import Dsp
from mokuroku.profiles.dsp.xml_writer import to_xml
from mokuroku.profiles.ncr import authority, levels
from mokuroku.profiles.ncr.chapters import GENERAL, LEVELS, materials
from mokuroku.profiles.ncr.levels import NcrProfile
from mokuroku.writers.documents import in_every_syntax
from mokuroku.writers.graph import relocated

_INDEX = "profiles/index"
_WITHOUT_OWN_RULES = (
    "The library has changed the severity of some rules. This DSP is without those changes; the shapes have them."
)


class _Form(Enum):
    """What stands at a path. The value is how the path ends, after the profile's name."""

    AS_IT_JUDGES = ""
    EXACT = "-exact"
    EXAMPLE = "-example"


class _Member(NamedTuple):
    profile: Profile
    form: _Form
    family: list[Profile]
    compared: bool  # the family are the three levels of one material
    in_force: bool  # the catalogue judges by it


def stems(snapshot: Snapshot) -> list[str]:
    return [_INDEX, *_members(snapshot.profile)]


def resource(snapshot: Snapshot, path: str) -> Resource:
    if not (member := _members(snapshot.profile).get(path)):
        return cached(snapshot, path, {".html": partial(vocabulary.index, snapshot, path)}) if path == _INDEX else {}
    suffixes = (".ttl",) if member.form is _Form.EXAMPLE else (*SUFFIXES, ".xml")
    make = partial(_document, theme_of(snapshot), snapshot.profile, path)
    return cached(snapshot, path, {suffix: partial(make, suffix) for suffix in suffixes})


def served_only(choice: Choice, path: str) -> set[str]:
    """Return what a static site lacks of a profile. Shapes are large, so it has them in Turtle alone.

    It has those that the catalogue judges by, and the levels that they may call themselves profiles of.
    """
    member = _members(choice).get(path)
    has_turtle = member and (member.in_force or member.form is _Form.EXAMPLE or _is_built_on(member, choice))
    return {".jsonld", ".rdf", ".nt"} | (set() if has_turtle else {".ttl"})


def _is_built_on(member: _Member, choice: Choice) -> bool:
    """Tell whether a bundled level is at or below the level by which its material is judged."""
    if member.form is not _Form.AS_IT_JUDGES or not isinstance(member.profile, NcrProfile):
        return False
    judging = choice.for_material(member.profile.chapter.material)
    if not isinstance(judging, NcrProfile) or judging.chapter is not member.profile.chapter:
        return False
    return member.profile.level <= judging.level


@lru_cache(maxsize=4)
def _members(choice: Choice) -> dict[str, _Member]:
    own: list[Profile] = [profile for profile in choice.profiles() if isinstance(profile, Dsp) or profile.local]
    families: list[list[Profile]] = [
        [levels.at_level(material, level) for level in LEVELS] for material in (*materials(), GENERAL)
    ]
    families += [[authority.dsp()], own]
    in_force = {profile.name for profile in shapes.in_force(choice)}
    return {
        profile_path(profile.name) + form.value: _Member(
            profile, form, family, family is not own and len(family) > 1, profile.name in in_force
        )
        for family in families
        for profile in family
        for form in (_Form if isinstance(profile, NcrProfile) else [_Form.AS_IT_JUDGES])
    }


@lru_cache(maxsize=512)
def _document(theme: Theme, choice: Choice, path: str, suffix: str) -> bytes:
    """Make one document. It is remembered here too, for a server whose user has no cache."""
    member, settings = _members(choice)[path], theme.settings
    profile, exact = member.profile, member.form is _Form.EXACT
    if isinstance(profile, NcrProfile) and member.form is _Form.EXAMPLE:
        return relocated(example_of(profile).turtle, settings.vocabulary_base).encode()
    if suffix == ".html":
        return _exact_page(theme, choice, path) if exact else _page(theme, choice, path)
    dsp = profile if isinstance(profile, Dsp) else profile.dsp(exact)
    severities = shapes.severities_for(profile.name, choice, settings)
    if suffix == ".xml":
        return relocated(to_xml(dsp, _WITHOUT_OWN_RULES if severities else ""), settings.vocabulary_base).encode()
    about = description.described(profile, _title(member), settings.base_uri, severities, exact)
    turtle = relocated(about, settings.vocabulary_base) + "\n" + shapes.of_profile(dsp, choice, settings, exact)
    return turtle.encode() if suffix == ".ttl" else in_every_syntax(turtle, "shape")[suffix]


def _title(member: _Member) -> Message:
    if isinstance(member.profile, Dsp):
        return Message(member.profile.name, member.profile.name)
    title = title_of(member.profile)
    return Message(f"{title.en}, exactly", f"{title.ja} (水準ちょうど)") if member.form is _Form.EXACT else title


def _page(theme: Theme, choice: Choice, path: str) -> bytes:
    member = _members(choice)[path]
    guide = guide_to(member.profile)
    columns = ([row for _, rows in guide_to(other).sections for row in rows] for other in member.family)
    return theme.page(
        "profile.html",
        path,
        published=partial(relocated, vocabulary_base=theme.settings.vocabulary_base),
        guide=guide,
        diagram=drawn(guide),
        parts=PARTS,
        levels=list(zip(*columns, strict=True)) if member.compared else [],
        related=[other.name for other in member.family],
        severities=shapes.severities_for(member.profile.name, choice, theme.settings),
        served_only=served_only(choice, path),
    )


def _exact_page(theme: Theme, choice: Choice, path: str) -> bytes:
    member = _members(choice)[path]
    return theme.page(
        "exact_profile.html",
        path,
        name=member.profile.name,
        title=_title(member),
        explanation=description.EXACT,
        served_only=served_only(choice, path),
    )
