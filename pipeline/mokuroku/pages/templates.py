"""Jinja, set up once. Links are relative, so the site works on any host and under any path."""

import re
import traceback
from functools import lru_cache
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

import jinja2
from markupsafe import Markup

from mokuroku import resources
from mokuroku.model.encodings import decoded
from mokuroku.model.errors import SettingsError
from mokuroku.model.iris import SITE_SUFFIXES, heading_path, is_iri
from mokuroku.model.message import Message
from mokuroku.pages.compiling import Environment
from mokuroku.pages.listing import Entry, caption
from mokuroku.settings import Settings
from mokuroku.writers.rdf import syntaxes

_JAPANESE, _KOREAN = re.compile("[\u3041-\u30ff\u3400-\u9fff]").search, re.compile("[\uac00-\ud7af]").search
_ROOT = "\x01"  # in a line, until it is known how deep the page is that shows it
_CREATIVE_COMMONS = re.compile(r"https?://creativecommons\.org/(?:licenses/([a-z-]+)|publicdomain/(zero))/(\d\.\d)")


def render(template: str, path: str, settings: Settings, *, root: str | None = None, **values: Any) -> str:
    """`path` is the page's place in the site, without its suffix."""
    root = "../" * path.count("/") if root is None else root
    try:
        page = _environment(settings).get_template(template)
        return page.render(path=path, root=root, services=settings.server_uri or root, **values)
    except Exception as error:
        raise _blamed(error, settings) from None


def line_of(entry: Entry, settings: Settings) -> str:
    """An entry's HTML, made once and stored for all the lists that show it."""
    try:
        return str(vars(_environment(settings).globals["lists"])["entry"](entry, _ROOT))
    except Exception as error:
        raise _blamed(error, settings) from None


def _section(path: str) -> str:
    """The list that a page is in."""
    return path.split("/")[1] if path.startswith("browse/") else ""


def _rooted(line: str, root: str) -> Markup:
    return Markup(line.replace(_ROOT, root))


def _as_items(lines: list[str], root: str) -> Markup:
    return _rooted("<li>" + "</li>\n<li>".join(lines) + "</li>" if lines else "", root)


def _blamed(error: Exception, settings: Settings) -> Exception:
    if not settings.templates:
        return error
    own = [f for f in traceback.extract_tb(error.__traceback__) if f.filename.startswith(settings.templates)]
    place = f"{own[-1].filename}:{own[-1].lineno}" if own else settings.templates
    return SettingsError(Message(f"the template failed: {error}", f"テンプレートのエラー: {error}").at(place))


def forget_templates() -> None:
    """A library's own may have changed since an earlier build in this process."""
    _environment.cache_clear()


def content_policy(settings: Settings) -> str:
    """No script runs, and nothing loads from another host."""
    server = urlsplit(settings.server_uri or "")
    forms = f" {server.scheme}://{server.netloc}" if server.netloc else ""
    return f"default-src 'none'; style-src 'self'; img-src 'self'; font-src 'self'; form-action 'self'{forms}; base-uri 'none'"


def logo_path(settings: Settings) -> str | None:
    return settings.logo and "assets/logo" + Path(settings.logo).suffix.lower()


def licence_of(settings: Settings) -> tuple[str, str]:
    """Its name, and its address if it has one."""
    given = settings.licence or ""
    if known := _CREATIVE_COMMONS.match(given):
        return f"{'CC0' if known[2] else 'CC ' + known[1].upper()} {known[3]}", given
    return given, given if given.startswith(("http://", "https://")) and is_iri(given) else ""


class _OwnTemplates(jinja2.BaseLoader):
    """A library's own, in whichever encoding its editor saved them."""

    def __init__(self, folder: str) -> None:
        self._folder = folder

    def get_source(self, environment: jinja2.Environment, template: str) -> tuple[str, str, None]:
        path = Path(self._folder, *jinja2.loaders.split_template_path(template))
        if not path.is_file():
            raise jinja2.TemplateNotFound(template)
        return decoded(path.read_bytes()), str(path), None


@lru_cache(maxsize=4)
def _environment(settings: Settings) -> jinja2.Environment:
    lang = settings.page_language
    bundled = jinja2.FileSystemLoader(resources.SITE / "templates")
    own = [_OwnTemplates(settings.templates)] if settings.templates else []
    environment = Environment(
        lang,
        loader=jinja2.ChoiceLoader([*own, bundled, jinja2.PrefixLoader({"default": bundled})]),
        autoescape=jinja2.select_autoescape(disabled_extensions=("conf", "txt"), default=True),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        auto_reload=False,
        cache_size=-1,
    )

    def tagged(text: str | Message) -> str:
        """Catalogue text, marked with its language where its script shows that this is not the page's."""
        text = text.text(lang) if isinstance(text, Message) else text
        found = "ja" if _JAPANESE(text) else "ko" if _KOREAN(text) else lang
        return text if found == lang else Markup('<span lang="{}">{}</span>').format(found, text)

    @lru_cache(maxsize=512)
    def framed(macro: str, *arguments: str) -> Markup:
        return Markup(vars(environment.get_template("frame.html").module)[macro](*arguments))

    environment.filters.update(
        framing=lambda *given: framed(*given), section=_section, caption=caption, path_of=heading_path
    )
    environment.filters.update(tagged=tagged, count_text="{:,}".format, rooted=_rooted, as_items=_as_items)
    environment.policies["json.dumps_kwargs"] = {"ensure_ascii": False, "check_circular": False}
    environment.globals.update(
        base=settings.base_uri,
        site_name=settings.site_name,
        logo=logo_path(settings),
        licence=licence_of(settings),
        policy=content_policy(settings),
        server_uri=settings.server_uri,
        syntaxes=list(syntaxes(settings.vocabulary_base).values()),
        served_only={suffix for name, suffix in SITE_SUFFIXES.items() if not settings.carries(name)},
    )
    environment.globals["lists"] = environment.get_template("lists.html").module  # an import on each page is slow
    return environment
