"""Which profile judges a record: from a level, a profile's name, or its file."""

import difflib
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache
from pathlib import Path

from mokuroku import bundled
from mokuroku.model.errors import MokurokuError, ProfileError, message_of
from mokuroku.model.message import Message, excerpt
from mokuroku.model.namespaces import DESCRIPTION, MADS
from mokuroku.profiles import files
from mokuroku.profiles.dsp.consistency import checked
from mokuroku.profiles.dsp.model import Dsp
from mokuroku.profiles.dsp.slips import Slips
from mokuroku.profiles.dsp.subproperties import spelt_out
from mokuroku.profiles.ncr import authority, core2018, levels
from mokuroku.profiles.ncr.chapters import GENERAL, Chapter, chapter, materials
from mokuroku.profiles.ncr.levels import NcrProfile
from mokuroku.profiles.ncr.naming import chapter_of
from mokuroku.settings import Settings

SHIPPED = {"ndl": Message("The National Diet Library's practice, for every material", "国立国会図書館の適用 (全資料)")}

Profile = NcrProfile | Dsp


@dataclass(frozen=True, slots=True)
class Choice:
    """Small enough to send with every batch: a file is kept as its bytes, and read again where it is needed."""

    level: int = 2
    material: str | None = None  # judge every record as this
    file: str = ""
    data: bytes = field(default=b"", repr=False)
    namespaces: bytes = field(default=b"", repr=False)
    vocabulary_base: str | None = None  # under which the file may name NCR's terms

    def for_material(self, material: str) -> Profile:
        if not self.file:
            return levels.at_level(self.material or material, self.level)
        loaded = _loaded(self)[0]
        return loaded if isinstance(loaded, Dsp) else loaded[self.material or material]

    def for_authorities(self) -> Dsp:
        """A profile from a file judges authorities only if it describes them."""
        own = self.for_material("book")
        if isinstance(own, Dsp) and any(MADS + "Authority" in template.targets for template in own.templates):
            return own
        return authority.dsp()

    def chapter_for(self, material: str) -> Chapter:
        """Return the chapter in whose terms a record is judged. It is the record's own, unless the profile is of another."""
        profile = self.for_material(material)
        if not isinstance(profile, Dsp):
            return profile.chapter
        own = chapter(material)
        if any({DESCRIPTION, own.own_class}.intersection(template.targets) for template in profile.templates):
            return own
        return chapter_of(profile) or own

    @property
    def warnings(self) -> list[Message]:
        return _loaded(self)[1] if self.file else []

    def profiles(self) -> list[Profile]:
        every = (self.for_material(material) for material in (*materials(), GENERAL))
        return list({profile.name: profile for profile in every}.values())


def choose(settings: Settings) -> Choice:
    return Choice(settings.level) if settings.profile is None else named(settings.profile, settings.vocabulary_base)


def named(name: str, vocabulary_base: str | None = None) -> Choice:
    """Raises ProfileError if it is unknown or cannot be used."""
    if profile := levels.by_name(name):
        return Choice(profile.level, profile.chapter.material)
    if name == authority.NAME:
        return Choice(file=f"{name}.xml", data=(bundled.DSP / f"{name}.xml").read_bytes())
    if name in (core2018.NAME, *(f"{core2018.NAME}-{material}" for material in (GENERAL, *materials()))):
        return Choice(material=name[len(core2018.NAME) + 1 :] or None, file=core2018.NAME)
    shipped, _, material = name.partition("-")
    if shipped in SHIPPED and material in ("", GENERAL, *materials()):
        return Choice(
            material=material or None, file=f"{shipped}.toml", data=(bundled.DSP / f"{shipped}.toml").read_bytes()
        )
    path = Path(name)
    if not path.exists():
        known = [*SHIPPED, core2018.NAME, authority.NAME, *(profile.name for profile in levels.bundled())]
        near = "".join(f" ({found}?)" for found in difflib.get_close_matches(name, known, 1))
        raise ProfileError(
            Message(
                f"there is no profile or file {excerpt(name, 200)}{near}; `mokuroku profile list` names the profiles",
                f"{excerpt(name, 200)} というプロファイルもファイルもありません{near}。一覧は `mokuroku profile list` で表示できます",
            )
        )
    if path.is_dir():
        choice = Choice(file=str(path if path.name else path.resolve()), data=files.folder_of(path))
    else:
        choice = Choice(file=name, data=files.bytes_of(path), namespaces=files.namespaces_beside(path))
    choice = replace(choice, vocabulary_base=vocabulary_base)
    _loaded(choice)
    return choice


@lru_cache(maxsize=8)
def _loaded(choice: Choice) -> tuple[Dsp | Mapping[str, Profile], list[Message]]:
    if (choice.file, choice.data) == (core2018.NAME, b""):
        return {material: core2018.dsp(material) for material in (GENERAL, *materials())}, [core2018.UNCONFIRMED]
    slips = Slips(choice.file)
    try:
        loaded = files.read(choice.file, choice.data, choice.namespaces, choice.vocabulary_base, slips)
    except MokurokuError as error:
        raise ProfileError(message_of(error)) from None
    if isinstance(loaded, Dsp) and not loaded.shacl:
        loaded = levels.with_exemptions(spelt_out(checked(loaded, slips)))
    slips.raise_errors()
    return loaded, slips.warnings
