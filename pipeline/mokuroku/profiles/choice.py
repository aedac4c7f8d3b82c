"""Which profile judges a record."""

import difflib
from dataclasses import dataclass

from mokuroku.model.errors import ProfileError
from mokuroku.model.message import Message, excerpt
from mokuroku.profiles import ncr
from mokuroku.profiles.ncr import NcrProfile
from mokuroku.settings import Settings


@dataclass(frozen=True, slots=True)
class Choice:
    """A level for each record's own material, or one material's profile for every record."""

    level: int
    material: str | None = None

    def for_material(self, material: str) -> NcrProfile:
        return ncr.at_level(self.material or material, self.level)


def choose(settings: Settings) -> Choice:
    if settings.profile is None:
        return Choice(settings.level)
    profile = named(settings.profile)
    return Choice(profile.level, profile.chapter.material)


def named(name: str) -> NcrProfile:
    if profile := ncr.by_name(name):
        return profile
    near = "".join(f" ({found}?)" for found in difflib.get_close_matches(name, [p.name for p in ncr.bundled()], 1))
    raise ProfileError(
        Message(
            f"there is no profile {excerpt(name)}{near}; `mokuroku profile list` names them",
            f"プロファイル {excerpt(name)} はありません{near}。`mokuroku profile list` で一覧できます",
        )
    )
