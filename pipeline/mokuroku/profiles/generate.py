"""dsp/*.xml from the table of levels, and shapes/*.ttl from those."""

from mokuroku.profiles.dsp.slips import Slips
from mokuroku.profiles.dsp.xml_reader import from_xml
from mokuroku.profiles.dsp.xml_writer import to_xml
from mokuroku.profiles.ncr import authority, levels
from mokuroku.profiles.shacl.compiler import compile_dsp

_EXACT = " These are the exact shapes, which forbid what is above the level."


def generated_files() -> dict[str, str]:
    """Each file's text, by its path from the project's root."""
    files = {}
    bundled = [(profile.dsp(), "dsp/levels.toml") for profile in levels.bundled()]
    for profile, origin in (*bundled, (authority.dsp(), "pipeline/mokuroku/profiles/ncr/authority.py")):
        path = f"dsp/{profile.name}.xml"
        files[path] = to_xml(profile, f"Generated from {origin} by `make generate`.")
        slips = Slips(path)
        dsp = from_xml(profile.name, files[path].encode(), slips)
        slips.raise_errors()
        comment = f"Generated from {path} by `make generate`." + (_EXACT if dsp.exact else "")
        files[f"shapes/{profile.name}.ttl"] = compile_dsp(dsp, comment=comment).turtle
    return files
