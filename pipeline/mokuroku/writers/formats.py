"""The registry of output formats: what each one writes of a record, an authority and the links between records."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from mokuroku.model.authority import Authority, Derived
from mokuroku.model.groups import WORK, Group
from mokuroku.model.iris import record_path
from mokuroku.model.record import Bibliographic, RecordStatus
from mokuroku.model.relation import Links
from mokuroku.model.traits import EXEMPTING
from mokuroku.profiles.ncr import levels
from mokuroku.settings import Settings
from mokuroku.writers import bibframe, dcndl, dublin_core, graph, group_graph, mads, mods
from mokuroku.writers.authority_graph import authority_nodes, derived_nodes
from mokuroku.writers.isbd import isbd
from mokuroku.writers.marc import authority_marc, marcxml
from mokuroku.writers.marc.marc21 import as_marc
from mokuroku.writers.rdf import syntaxes
from mokuroku.writers.record import link_nodes, match_nodes, numbered_relations, own_nodes, with_headings


class Frame(NamedTuple):
    """What stands before, between and after the records of a file."""

    head: str = ""
    between: str = ""
    tail: str = ""


class Writing(NamedTuple):
    """How one record is to be written."""

    settings: Settings
    unwritten: list[str]  # gains the name of whatever the format cannot hold
    unlinked: bool = False  # its links to other records are written later, once those are known
    is_cut: bool = False  # it has only its description, cut to a level


class OutputFormat(NamedTuple):
    """A function is None where the format has no form for such a thing."""

    frame: Callable[[Settings], Frame]
    record: Callable[[Bibliographic, Writing], str] | None
    authority: Callable[[Authority, Derived, Writing], str] | None = None
    links: Callable[[Links, Settings], str] | None = None
    group: Callable[[Group, dict[str, str], Settings], str] | None = None  # a work or a set, with its records' numbers


def written(
    record: Bibliographic,
    to: str,
    settings: Settings,
    cut_to: int | None = None,
    unwritten: list[str] | None = None,
    unlinked: bool = False,
) -> str:
    """Return a record's part of a converted file, which may be cut to a level."""
    if cut_to:
        areas = levels.at_level(record.material, cut_to).cut(record.areas)
        record = Bibliographic(
            record.id, record.material, record.agency, record.stamp, areas=areas, traits=record.traits & EXEMPTING
        )
    write = FORMATS[to].record
    return (
        write(record, Writing(settings, [] if unwritten is None else unwritten, unlinked, bool(cut_to)))
        if write
        else ""
    )


def written_authority(authority: Authority, derived: Derived, to: str, settings: Settings, unwritten: list[str]) -> str:
    """Return an authority's part of a converted file. A deleted one has none, unless RDF can say what replaced it."""
    write = FORMATS[to].authority
    if write is None or (authority.status == RecordStatus.DELETED and not (to in syntaxes() and authority.successors)):
        return ""
    return write(authority, derived, Writing(settings, unwritten))


def _rdf(syntax: str) -> OutputFormat:
    return OutputFormat(
        partial(_rdf_frame, syntax),
        partial(_rdf_record, syntax),
        partial(_rdf_authority, syntax),
        partial(_rdf_links, syntax),
        partial(_rdf_group, syntax),
    )


def _rdf_frame(name: str, settings: Settings) -> Frame:
    syntax = syntaxes(settings.vocabulary_base)[name]
    return Frame(syntax.head, syntax.between, syntax.tail)


def _rdf_record(syntax: str, record: Bibliographic, how: Writing) -> str:
    nodes = own_nodes(record, how.settings, with_access=not how.is_cut, unlinked=how.unlinked)
    if how.is_cut:
        return syntaxes(how.settings.vocabulary_base)[syntax].body(nodes)
    base = how.settings.base_uri
    nodes += match_nodes(record, base) + [group_graph.named(one.group, one.label, base) for one in record.memberships]
    return with_headings(nodes, record.headings, syntax, how.settings)


def _rdf_authority(syntax: str, authority: Authority, derived: Derived, how: Writing) -> str:
    base = how.settings.base_uri
    nodes = authority_nodes(authority, base) + derived_nodes(authority.heading, derived, base)
    nodes += [node for found in authority.classes for node in graph.heading_nodes(found, base)]
    return syntaxes(how.settings.vocabulary_base)[syntax].body(nodes)


def _rdf_links(syntax: str, links: Links, settings: Settings) -> str:
    return syntaxes(settings.vocabulary_base)[syntax].body(link_nodes(links, settings.base_uri))


def _rdf_group(syntax: str, group: Group, records: dict[str, str], settings: Settings) -> str:
    return syntaxes(settings.vocabulary_base)[syntax].body(group_graph.with_records(group, records, settings.base_uri))


def _bibframe_group(group: Group, records: dict[str, str], settings: Settings) -> str:
    return bibframe.hub(group, list(records), settings.base_uri) if group.folder == WORK else ""


def _bibframe_record(record: Bibliographic, how: Writing) -> str:
    return bibframe.record(record, how.settings.base_uri, how.settings.name, numbered_relations(record, how.unlinked))


def _bibframe_links(links: Links, settings: Settings) -> str:
    return bibframe.links(links, settings.base_uri) if links.relations else ""


def _marcxml_record(record: Bibliographic, how: Writing) -> str:
    return marcxml.record(record.marc or as_marc(record), how.unwritten)


def _marcxml_authority(authority: Authority, _: Derived, how: Writing) -> str:
    return marcxml.record(authority.marc or authority_marc.as_marc(authority), how.unwritten)


def _mads_authority(authority: Authority, derived: Derived, how: Writing) -> str:
    return mads.record(authority, derived, how.settings.base_uri)


def _iri(record: Bibliographic, how: Writing) -> str:
    return how.settings.base_uri + record_path(record.id)


def _always(head: str = "", between: str = "", tail: str = "") -> Callable[[Settings], Frame]:
    return lambda _: Frame(head, between, tail)


FORMATS = {
    **{syntax: _rdf(syntax) for syntax in syntaxes()},
    "isbd": OutputFormat(_always(between="\n"), lambda record, _: isbd(record.areas) + "\n"),
    "dc": OutputFormat(
        _always(dublin_core.HEAD, tail=dublin_core.TAIL),
        lambda record, how: dublin_core.description(_iri(record, how), record),
    ),
    "marcxml": OutputFormat(_always(marcxml.HEAD, tail=marcxml.TAIL), _marcxml_record, _marcxml_authority),
    "mads": OutputFormat(_always(mads.HEAD, tail=mads.TAIL), None, _mads_authority),
    "mods": OutputFormat(
        _always(mods.HEAD, tail=mods.TAIL), lambda record, how: mods.record(record, _iri(record, how))
    ),
    "dcndl": OutputFormat(
        _always(dcndl.HEAD, tail=dcndl.TAIL),
        lambda record, how: dcndl.record(record, how.settings.base_uri, how.settings.name),
    ),
    "bibframe": OutputFormat(_always(bibframe.HEAD), _bibframe_record, links=_bibframe_links, group=_bibframe_group),
}
"""By the names of `settings.OUTPUT_FORMATS`, which lists them again so that `--help` need not import the writers."""
