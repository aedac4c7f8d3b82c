"""profile list, show and compile."""

from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from mokuroku.cli import console
from mokuroku.cli import options as o
from mokuroku.model.errors import ProfileError
from mokuroku.model.message import Message
from mokuroku.settings import Settings, files_named

if TYPE_CHECKING:
    from mokuroku.pages.reference.guide import Guide
    from mokuroku.profiles.choice import Profile

Material = Annotated[
    str | None,
    typer.Option(
        metavar="M", help=o.words("Of a library's own profile; book if unset.", "館のプロファイルの資料。既定は book。")
    ),
]


def list_profiles(lang: o.Lang = None, config: o.Config = None) -> None:
    from mokuroku.pages.reference.guide import title_of
    from mokuroku.profiles.choice import SHIPPED
    from mokuroku.profiles.ncr import authority, core2018, levels

    o.settle(config, lang)
    lines = [(profile.name, title_of(profile)) for profile in levels.bundled()]
    lines.append((core2018.NAME, core2018.TITLE))
    lines.append((authority.NAME, Message("Authority records of any kind", "典拠レコード")))
    console.result(f"{name:<20}{title.text(console.language)}\n" for name, title in (*lines, *SHIPPED.items()))


def show(
    name: Annotated[
        str, typer.Argument(metavar="P", help=o.words("A profile's name or file.", "プロファイルの名前かファイル。"))
    ],
    material: Material = None,
    lang: o.Lang = None,
    config: o.Config = None,
) -> None:
    from mokuroku.pages.reference.guide import guide_to

    settings = o.settle(config, lang)
    console.result(line + "\n" for line in _guide_lines(guide_to(profile_named(name, material, settings)), name))


def _guide_lines(guide: "Guide", asked_for: str) -> Iterator[str]:
    from mokuroku.pages.reference.diagram import outline
    from mokuroku.pages.reference.guide import PARTS

    def said(message: Message) -> str:
        return message.text(console.language)

    def part(number: int) -> str:
        return f"\n{number}. {said(PARTS[number - 1])}\n"

    yield from (f"{guide.name}: {said(guide.title)}", part(1))
    yield from (f"- {said(requirement)}" for requirement in guide.requirements)
    yield part(2)
    for depth, template, occurs in outline(guide):
        yield "   " * (depth - 1) + f"└─ {occurs:<5}" * bool(depth) + said(guide.labels[template])
    yield part(3)
    yield from (f"mokuroku profile compile {asked_for}{flag}" for flag in (" --to dsp", " --to shacl"))
    yield part(4)
    yield from (f"- {said(paragraph)}" for paragraph in guide.usage)
    yield from (f"- {said(subject)}: {said(decision)}" for subject, decision in guide.decisions)
    head = Message("rule element use evidence example MARC remarks", "条項 要素 記録 根拠 例 MARC 備考")
    rows = []
    for heading, section in guide.sections:
        rows += [] if guide.example else [["", f"[{said(heading)}]", *[""] * 5]]
        for row in section:
            gloss = [row.label] if said(row.label) != row.label.ja else []
            label, remarks = row.label.ja, "; ".join(map(said, [*gloss, *row.remarks]))
            rows.append(
                [row.rule or row.term, label, said(row.use), said(row.evidence), row.example, row.fields, remarks]
            )
    columns = [column for column in zip(said(head).split(), *rows, strict=True) if any(column[1:])]
    names, *cells = map(list, zip(*columns, strict=True)) if columns else [[]]
    yield "\n" + console.table(names, cells).rstrip()
    yield part(5)
    yield from (f"- {said(rule)}" for rule in guide.encoding)
    yield from (f"\n{text.rstrip()}" for text in guide.example or ())


def compile_profiles(
    files: Annotated[
        list[str] | None,
        typer.Argument(
            metavar="[FILE...]",
            help=o.words("DSP XML, DCTAP, 簡易DSP or TOML; or a name.", "プロファイルのファイルか名前。"),
        ),
    ] = None,
    to: Annotated[str, typer.Option(metavar="shacl|dsp", help=o.words("What to print.", "出力の形式。"))] = "shacl",
    material: Material = None,
    floor: Annotated[
        bool,
        typer.Option(
            "--floor", help=o.words("A level as validate reads it without --exact.", "水準を下限として出力します。")
        ),
    ] = False,
    output: Annotated[
        Path | None,
        typer.Option(
            "--output",
            "-o",
            metavar="PATH",
            help=o.words("A file; with no FILE, a folder.", "出力先。FILE を省くとフォルダ。"),
        ),
    ] = None,
    lang: o.Lang = None,
    config: o.Config = None,
) -> None:
    from mokuroku.profiles.dsp.model import Dsp
    from mokuroku.profiles.dsp.xml_writer import to_xml
    from mokuroku.profiles.ncr import levels
    from mokuroku.profiles.shacl.compiler import compile_dsp
    from mokuroku.profiles.shacl.document import Use, address_of
    from mokuroku.writers.graph import relocated

    settings = o.settle(config, lang)
    o.one_of("--to", to, ("shacl", "dsp"))
    if not files:
        _write_bundled(output or Path())
        return
    texts = []
    for name, profile in [(name, profile_named(name, material, settings)) for name in files]:
        dsp = profile if isinstance(profile, Dsp) else profile.dsp(exact=not floor)
        if dsp.shacl and to == "dsp":
            raise ProfileError(Message("SHACL cannot be turned into a DSP", "SHACL は DSP に変換できません").at(name))
        has_a_floor = dsp is not profile or levels.by_name(dsp.name) is not None
        shapes = compile_dsp(dsp, Use(address_of(settings.base_uri, dsp.name, dsp.exact and has_a_floor)))
        texts.append(to_xml(dsp) if to == "dsp" else shapes.turtle)
        for note in shapes.beyond_core if to == "shacl" else ():
            said = Message(
                f"not in the shapes, but checked by validate: {note.en}", f"SHACL に含まれず validate が検証: {note.ja}"
            )
            console.say(said.at(name))
    with o.target(output, files + files_named(config, {})) as stream:
        stream.write(relocated("\n".join(texts), settings.vocabulary_base).encode())


def _write_bundled(folder: Path) -> None:
    from mokuroku.profiles.generate import generated_files

    for name, text in generated_files().items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, "utf-8")
    written = f"{folder / 'dsp'}/, {folder / 'shapes'}/"
    console.say(Message(f"Wrote the bundled profiles to {written}", f"同梱のプロファイルを {written} に書き出しました"))


def profile_named(name: str, material: str | None, settings: Settings) -> "Profile":
    """Return the profile of a name or a file. Of a library's own, it is that for one material."""
    from mokuroku.profiles.choice import named
    from mokuroku.profiles.ncr.chapters import GENERAL, materials

    o.one_of("--material", material or GENERAL, (*materials(), GENERAL))
    choice = named(name, settings.vocabulary_base)
    for slip in choice.warnings:
        console.say(slip)
    if material is None and len(choice.profiles()) > 1:
        console.say(
            Message(
                "this is for books; --material gives another",
                "図書のプロファイルです。ほかの資料は --material で指定します",
            ).at(name)
        )
    return choice.for_material(material or "book")
