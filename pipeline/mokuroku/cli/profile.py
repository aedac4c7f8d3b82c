"""profile list, show and compile."""

from pathlib import Path
from typing import Annotated

import typer

from mokuroku.cli import console
from mokuroku.cli import options as o
from mokuroku.model.message import Message


def list_profiles(lang: o.Lang = None, config: o.Config = None) -> None:
    from mokuroku.profiles import ncr

    o.settle(config, lang)
    console.result(f"{p.name:<20}{p.chapter.description.label.text(console.language)}\n" for p in ncr.bundled())


def show(name: Annotated[str, typer.Argument(metavar="P")], lang: o.Lang = None, config: o.Config = None) -> None:
    from mokuroku.profiles.choice import named

    o.settle(config, lang)
    demands = [demand for demand in named(name).demands.values() if demand.included]
    console.result(f"{d.element.rule:<7}{d.status:<10}{d.element.label.text(console.language)}\n" for d in demands)


def compile_profiles(
    files: Annotated[list[Path] | None, typer.Argument(metavar="[FILE...]")] = None,
    output: Annotated[Path, typer.Option("--output", "-o", metavar="DIR")] = Path(),
    lang: o.Lang = None,
    config: o.Config = None,
) -> None:
    from mokuroku.profiles.dsp_reader import from_xml
    from mokuroku.profiles.generate import generated_files
    from mokuroku.profiles.shacl import compile_dsp
    from mokuroku.profiles.slips import Slips

    o.settle(config, lang)
    for file in files or ():
        slips = Slips(str(file))
        dsp = from_xml(file.stem, file.read_bytes(), slips)
        slips.raise_errors()
        for slip in slips.warnings:
            console.say(slip)
        console.result([compile_dsp(dsp).turtle])
    if not files:
        for name, text in generated_files().items():
            (output / name).parent.mkdir(parents=True, exist_ok=True)
            (output / name).write_text(text, "utf-8")
        console.say(
            Message(
                f"Wrote {output / 'dsp'} and {output / 'shapes'}",
                f"{output / 'dsp'} と {output / 'shapes'} を書きました",
            )
        )
