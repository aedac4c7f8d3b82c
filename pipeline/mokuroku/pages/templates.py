"""Jinja, set up once. Links are relative, so the site works on any host and under any path."""

from functools import lru_cache
from typing import Any

import jinja2

from mokuroku import resources
from mokuroku.model.message import Message
from mokuroku.settings import Settings
from mokuroku.writers.rdf import syntaxes


def render(template: str, path: str, settings: Settings, *, root: str | None = None, **values: Any) -> str:
    """`path` is the page's place in the site, without its suffix."""
    root = "../" * path.count("/") if root is None else root
    return _environment(settings).get_template(template).render(path=path, root=root, **values)


@lru_cache(maxsize=4)
def _environment(settings: Settings) -> jinja2.Environment:
    lang = settings.page_language
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(resources.SITE / "templates"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
        finalize=lambda value: value.text(lang) if type(value) is Message else value,
    )
    environment.globals.update(
        t=lambda ja, en: ja if lang == "ja" else en,
        lang=lang,
        base=settings.base_uri,
        site_name=settings.site_name,
        syntaxes=list(syntaxes(settings.vocabulary_base).values()),
    )
    return environment
