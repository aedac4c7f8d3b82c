"""Jinja, set up once for each catalogue. Links are relative, so the site works on any host and under any path."""

import os
import re
import sqlite3
import traceback
from collections.abc import Callable, Iterable
from dataclasses import astuple
from functools import lru_cache
from types import ModuleType, SimpleNamespace
from typing import Any, NamedTuple
from urllib.parse import urlsplit

import jinja2
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup

from mokuroku import bundled
from mokuroku.catalog.snapshot import Snapshot
from mokuroku.catalog.tables.entries import Entry
from mokuroku.model.encodings import decoded
from mokuroku.model.errors import SettingsError
from mokuroku.model.heading import caption, language_tags
from mokuroku.model.iris import SITE_SUFFIXES, heading_path, is_iri
from mokuroku.model.message import Message
from mokuroku.pages.cache import Cache, CompiledTemplates
from mokuroku.pages.labels import site_of
from mokuroku.report.formats import rule_in_words
from mokuroku.resources.summary import JLA_CREDIT
from mokuroku.settings import Settings
from mokuroku.writers.rdf import syntaxes

_JAPANESE, _KOREAN = re.compile("[\u3041-\u30ff\u3400-\u9fff]").search, re.compile("[\uac00-\ud7af]").search
_RIGHT_TO_LEFT = re.compile("[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]").search
_CREATIVE_COMMONS = re.compile(r"https?://creativecommons\.org/(?:licenses/([a-z-]+)|publicdomain/(zero))/(\d\.\d)")
_LINES_KEPT = 20_000  # at about 1 kB each
_OWN = "<templates>/"  # before the name of a library's own, in a traceback


class Theme(NamedTuple):
    """All that decides how a page looks."""

    settings: Settings
    templates: tuple[tuple[str, bytes], ...] = ()  # the library's own
    empty_lists: frozenset[str] = frozenset()
    is_served: bool = False
    has_ndc: bool = False  # classes have their names from JLA's data, so the pages credit that

    @property
    def has_services(self) -> bool:
        """Tell whether a page may link to SPARQL, the other services, and the documents that only the server makes."""
        return self.is_served or bool(self.settings.server_uri)

    def render(self, template: str, path: str, *, root: str | None = None, **values: Any) -> str:
        """`path` is the page's place in the site, without its suffix."""
        root = root_of(path) if root is None else root
        try:
            page = _environment(self).get_template(template)
            return page.render(path=path, root=root, services=self.settings.server_uri or root, **values)
        except Exception as error:
            raise self._blamed(error) from None

    def page(self, template: str, path: str, **values: Any) -> bytes:
        return self.render(template, path, **values).encode()

    def lines(self, entries: Iterable[Entry], path: str) -> list[str]:
        """Each entry's HTML, for a list on the page at `path`."""
        try:
            line, root = _line_maker(self), root_of(path)
            return [line(entry, root) for entry in entries]
        except Exception as error:
            raise self._blamed(error) from None

    def _blamed(self, error: Exception) -> Exception:
        if not self.templates:
            return error
        own = [frame for frame in traceback.extract_tb(error.__traceback__) if frame.filename.startswith(_OWN)]
        place = f"templates/{own[-1].filename.removeprefix(_OWN)}:{own[-1].lineno}" if own else "templates"
        return SettingsError(Message(f"the template failed: {error}", f"テンプレートのエラー: {error}").at(place))


def theme_of(snapshot: Snapshot) -> Theme:
    return Theme(
        snapshot.settings, snapshot.templates, snapshot.empty_lists, snapshot.is_served, bool(snapshot.ndc_labels)
    )


@lru_cache(maxsize=4)
def cache_of(theme: Theme) -> Cache:
    """Return a theme's cache. Even a compiled template is of one theme, since Jinja applies filters as it compiles."""
    return Cache((astuple(theme.settings), theme.templates, sorted(theme.empty_lists), theme.is_served, theme.has_ndc))


def root_of(path: str) -> str:
    return "../" * path.count("/")


def content_policy(settings: Settings, scripted: bool = False) -> str:
    """Nothing loads from another host. Only on a `scripted` page does a script run, and only from a file of ours."""
    server = urlsplit(settings.server_uri or "")
    forms = f" {server.scheme}://{server.netloc}" if server.netloc else ""
    scripts = " script-src 'self'; connect-src 'self';" * scripted
    return f"default-src 'none';{scripts} style-src 'self'; img-src 'self'; font-src 'self'; form-action 'self'{forms}; base-uri 'none'"


def licence_of(settings: Settings) -> tuple[str, str]:
    """Its name, and its address if it has one."""
    given = settings.licence or ""
    if known := _CREATIVE_COMMONS.match(given):
        return f"{'CC0' if known[2] else 'CC ' + known[1].upper()} {known[3]}", given
    return given, given if given.startswith(("http://", "https://")) and is_iri(given) else ""


class _Sandbox(ImmutableSandboxedEnvironment):
    """A catalogue's templates may be anybody's. Beyond Jinja's own rules, they get at no file, database or module."""

    def is_safe_attribute(self, obj: Any, attr: str, value: Any) -> bool:
        reaches_out = isinstance(obj, os.PathLike | sqlite3.Connection | ModuleType | jinja2.Environment)
        return not reaches_out and super().is_safe_attribute(obj, attr, value)


def _own_loader(templates: dict[str, bytes]) -> jinja2.BaseLoader:
    """In whichever encoding their editor saved them."""

    def source(name: str) -> tuple[str, str, Callable[[], bool]] | None:
        return (decoded(templates[name]), _OWN + name, lambda: True) if name in templates else None

    return jinja2.FunctionLoader(source)


def _section(path: str) -> str:
    """The list that a page is in."""
    return path.split("/")[1] if path.startswith("browse/") else ""


def _as_items(lines: list[str], _: str) -> Markup:
    return Markup("<li>" + "</li>\n<li>".join(lines) + "</li>" if lines else "")


@lru_cache(maxsize=4)
def _line_maker(theme: Theme) -> Callable[[Entry, str], str]:
    """Return the macro for an entry's line. A record is in a dozen lists, so the latest lines are remembered."""
    lists: Any = _environment(theme).globals["lists"]
    return lru_cache(maxsize=_LINES_KEPT)(lists.entry)


@lru_cache(maxsize=4)
def _environment(theme: Theme) -> jinja2.Environment:
    settings, lang = theme.settings, theme.settings.page_language
    ours = jinja2.FileSystemLoader(bundled.SITE / "templates")
    environment = (_Sandbox if theme.templates else jinja2.Environment)(
        loader=jinja2.ChoiceLoader([_own_loader(dict(theme.templates)), ours, jinja2.PrefixLoader({"default": ours})]),
        autoescape=jinja2.select_autoescape(disabled_extensions=("conf", "txt"), default=True),
        finalize=lambda value: value.text(lang) if type(value) is Message else value,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        auto_reload=False,
        cache_size=-1,
        bytecode_cache=CompiledTemplates(cache_of(theme)),
    )

    def tagged(text: str | Message) -> str:
        """Catalogue text, marked with its language where its script shows that this is not the page's."""
        text = text.text(lang) if isinstance(text, Message) else text
        found = "ja" if _JAPANESE(text) else "ko" if _KOREAN(text) else lang
        if found == lang and _RIGHT_TO_LEFT(text):  # or it would reorder the words and the marks round it
            return Markup("<bdi>{}</bdi>").format(text)
        return text if found == lang else Markup('<span lang="{}">{}</span>').format(found, text)

    @lru_cache(maxsize=512)
    def framed(macro: str, *arguments: str) -> Markup:
        return Markup(vars(environment.get_template("frame.html").module)[macro](*arguments))

    environment.filters.update(
        framing=lambda *given: framed(*given),
        section=_section,
        caption=caption,
        site_of=site_of,
        in_words=rule_in_words,
        path_of=heading_path,
        language_tags=language_tags,
    )
    environment.filters.update(
        tagged=tagged, count_text="{:,}".format, rooted=lambda line, _: Markup(line), as_items=_as_items
    )
    environment.policies["json.dumps_kwargs"] = {"ensure_ascii": False, "check_circular": False}
    environment.globals.update(
        lang=lang,
        t=lambda ja, en: ja if lang == "ja" else en,
        base=settings.base_uri,
        site_name=settings.site_name,
        logo=settings.logo_path,
        licence=licence_of(settings),
        policy=content_policy(settings),
        script_policy=content_policy(settings, scripted=True),
        empty_lists=theme.empty_lists,
        public_findings=settings.public_findings,
        server_uri=settings.server_uri,
        has_services=theme.has_services,
        ndc_credit=JLA_CREDIT if theme.has_ndc else None,
        has_own_templates=bool(theme.templates),
        syntaxes=list(syntaxes(settings.vocabulary_base).values()),
        served_only={suffix for name, suffix in SITE_SUFFIXES.items() if not settings.carries(name)},
    )
    for macros in ("lists", "documents"):  # an import on each page is slow
        environment.globals[macros] = _macros_in(environment, f"{macros}.html")
    return environment


def _macros_in(environment: jinja2.Environment, name: str) -> SimpleNamespace:
    """Return what a template defines. A library's own may be older than one of our macros, and then ours is used."""
    ours, its = (vars(environment.get_template(one).module) for one in (f"default/{name}", name))
    return SimpleNamespace(**{key: value for key, value in (ours | its).items() if not key.startswith("_")})
