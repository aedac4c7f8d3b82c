"""Jinja's compiler, taught two short cuts that halve the time of a page. Templates mean the same without them."""

import re
from typing import Any

import jinja2
from jinja2 import nodes
from jinja2.compiler import CodeGenerator, Frame
from jinja2.visitor import NodeTransformer
from markupsafe import escape

from mokuroku.model.message import Message

_SPECIAL = re.compile("[&<>'\"]").search


class _Translated(NodeTransformer):
    """t(ja, en) becomes the one that is wanted, and so part of the template's constant text."""

    def __init__(self, lang: str) -> None:
        self._index = lang != "ja"

    def visit_Call(self, node: nodes.Call) -> nodes.Node:
        self.generic_visit(node)
        is_t = isinstance(node.node, nodes.Name) and node.node.name == "t" and len(node.args) == 2
        return node.args[self._index] if is_t else node


class _Generator(CodeGenerator):
    def visit_Template(self, node: nodes.Template, frame: Frame | None = None) -> None:
        super().visit_Template(_Translated(str(self.environment.globals["lang"])).visit(node), frame)

    def _output_child_pre(self, node: nodes.Expr, frame: Frame, finalize: Any) -> None:
        if frame.eval_ctx.autoescape and not frame.eval_ctx.volatile:
            self.write("environment.shown((")
        else:
            super()._output_child_pre(node, frame, finalize)


class Environment(jinja2.Environment):
    """A Message is shown in the language `lang`."""

    code_generator_class = _Generator

    def __init__(self, lang: str, **options: Any) -> None:
        def finalize(value: object) -> object:
            return value.text(lang) if type(value) is Message else value

        def shown(value: object) -> str:
            return value if type(value) is str and not _SPECIAL(value) else escape(finalize(value))

        super().__init__(finalize=finalize, **options)
        self.shown = shown
        self.globals.update(lang=lang, t=lambda ja, en: ja if lang == "ja" else en)

    def make_globals(self, d: Any) -> dict[str, Any]:
        """Jinja's chain of two is slow to copy for each page."""
        return {**self.globals, **(d or {})}
