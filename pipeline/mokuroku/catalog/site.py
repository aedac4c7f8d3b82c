"""A snapshot's site on disk, and the library's own part of it."""

import shutil
from collections.abc import Iterable
from pathlib import Path

from mokuroku import resources
from mokuroku.catalog.directory import SITE, TEMPLATES
from mokuroku.model.errors import SettingsError
from mokuroku.model.message import Message
from mokuroku.pages.groups import VOLUMES_MARK
from mokuroku.pages.templates import forget_templates, logo_path
from mokuroku.settings import Settings

MAX_LOGO_BYTES = 2 * 2**20

_IMAGES = (".svg", ".png", ".jpg", ".jpeg", ".gif", ".webp")


class Site:
    def __init__(self, snapshot: Path) -> None:
        self._snapshot = snapshot
        self.folder = snapshot / SITE

    def dress(self, settings: Settings) -> None:
        """The assets, the logo, and a copy of the library's templates for the pages that the server makes."""
        self.write((f"assets/{asset.name}", asset.read_bytes()) for asset in (resources.SITE / "assets").iterdir())
        if settings.logo and (target := logo_path(settings)):
            logo = Path(settings.logo)
            if not logo.is_file() or logo.suffix.lower() not in _IMAGES or logo.stat().st_size > MAX_LOGO_BYTES:
                kinds, size = " ".join(_IMAGES), MAX_LOGO_BYTES >> 20
                message = Message(
                    f"the logo must be a file ({kinds}) of at most {size} MiB",
                    f"ロゴは {size} MiB 以下のファイル ({kinds}) です",
                )
                raise SettingsError(message.at(settings.logo))
            self.write([(target, logo.read_bytes())])
        if settings.templates:
            forget_templates()
            own = Path(settings.templates)
            if not own.is_dir():
                raise SettingsError(
                    Message("there is no such folder of templates", "テンプレートのフォルダがありません").at(str(own))
                )
            (self._snapshot / TEMPLATES).mkdir()
            for template in own.glob("*.html"):
                shutil.copyfile(template, self._snapshot / TEMPLATES / template.name)
            assets = (asset for asset in own.glob("assets/**/*") if asset.is_file())
            self.write((asset.relative_to(own).as_posix(), asset.read_bytes()) for asset in assets)

    def write(self, files: Iterable[tuple[str, bytes]]) -> None:
        for name, data in files:
            path = f"{self.folder}/{name}"
            try:
                file = open(path, "wb", buffering=0)  # noqa: SIM115
            except FileNotFoundError:
                Path(path).parent.mkdir(parents=True)
                file = open(path, "wb", buffering=0)  # noqa: SIM115
            with file:
                while data:
                    data = data[file.write(data) :]

    def add_volumes(self, lists: Iterable[tuple[str, bytes]]) -> None:
        self.write((name, (self.folder / name).read_bytes().replace(VOLUMES_MARK, html, 1)) for name, html in lists)
