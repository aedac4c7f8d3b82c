"""A profile described in W3C's Profiles Vocabulary: what it is a profile of, and the documents that express it."""

from collections.abc import Mapping

from mokuroku.model.message import Message
from mokuroku.model.namespaces import DCTERMS, MADS, RDFS, SH, ncr
from mokuroku.profiles import comparison
from mokuroku.profiles.choice import Profile
from mokuroku.profiles.dsp.model import Dsp
from mokuroku.profiles.ncr import levels
from mokuroku.profiles.ncr.levels import NcrProfile
from mokuroku.profiles.ncr.naming import chapter_of
from mokuroku.profiles.shacl.constraints import text
from mokuroku.profiles.shacl.document import address_of
from mokuroku.writers.documents import MEDIA_TYPES, as_turtle

EXACT = Message(
    "This is the level exactly: it also forbids each element above the level. No record of this catalogue was judged by it."
    " `mokuroku validate --exact` uses it, and the output of `mokuroku convert --level` meets it.",
    "水準ちょうどのプロファイルで、上位の水準の要素を 1 つずつ禁止します。この目録の検証には使っていません。"
    "`mokuroku validate --exact` が使い、`mokuroku convert --level` の出力が適合します。",
)

_PROF = "http://www.w3.org/ns/dx/prof/"
_PREFIXES = {"prof": _PROF, "role": _PROF + "role/", "dcterms": DCTERMS, "rdfs": RDFS}
_DSP = "http://dublincore.org/specifications/dublin-core/dc-dsp/"


def described(profile: Profile, title: Message, base: str, severities: Mapping[str, str], exact: bool) -> str:
    """Return Turtle about a profile, or about its exact form. `severities` are the library's own."""
    address, floor = address_of(base, profile.name, exact), address_of(base, profile.name)
    parts = {
        "shapes": _part("validation", f"{address}.ttl", "text/turtle", SH),
        "dsp": _part("constraints", f"{address}.xml", "application/xml", _DSP),
        "guidelines": _part("guidance", f"{floor}.html", "text/html"),
    }
    said = ["a prof:Profile", f"rdfs:label {_in_both(title)}", f"dcterms:title {_in_both(title)}"]
    said.append(f"prof:hasToken {text(address.rpartition('/')[2])}^^<http://www.w3.org/2001/XMLSchema#token>")
    if isinstance(profile, NcrProfile):
        parts["example"] = _part("example", f"{floor}-example.ttl", "text/turtle")
        said.append(
            f"dcterms:description {_in_both(EXACT)}"
            if exact
            else f"rdfs:seeAlso <{address_of(base, profile.name, True)}>"
        )
    wider = [floor] if exact else _wider(profile, base, severities)
    said += [f"prof:isProfileOf <{iri}>" for iri in wider]
    said += [f"prof:hasResource <{address}#has-{name}>" for name in parts]
    return as_turtle({address: said} | {f"{address}#has-{name}": lines for name, lines in parts.items()}, _PREFIXES)


def _wider(profile: Profile, base: str, severities: Mapping[str, str]) -> list[str]:
    """List what every record that meets the profile meets too: its vocabulary, and the level that it builds on."""
    if isinstance(profile, Dsp):
        if chapter := chapter_of(profile):
            return [ncr(chapter.number).removesuffix("#")]
        used = {name for template in profile.templates for name in template.targets}
        return [MADS.removesuffix("#")] if MADS + "Authority" in used else []
    wider = [ncr(profile.chapter.number).removesuffix("#")]
    for level in range(profile.level if profile.local else profile.level - 1, 0, -1):
        below = levels.at_level(profile.chapter.material, level)
        if comparison.implication(profile, below, comparison.Terms(severities=severities)).holds:
            return [address_of(base, below.name), *wider]
    return wider


def _part(role: str, artifact: str, media_type: str, standard: str = "") -> list[str]:
    said = ["a prof:ResourceDescriptor", f"prof:hasRole role:{role}", f"prof:hasArtifact <{artifact}>"]
    said.append(f"dcterms:format <{MEDIA_TYPES}{media_type}>")
    return [*said, f"dcterms:conformsTo <{standard}>"] if standard else said


def _in_both(words: Message) -> str:
    return f"{text(words.ja)}@ja, {text(words.en)}@en"
