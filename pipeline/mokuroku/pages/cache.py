"""The user's cache of what no record affects: compiled templates, and the pages of the vocabulary and the profiles.

It is outside the catalogue, since a catalogue may be anybody's and a compiled template is code. Everything works without it.
"""

import hashlib
import os
import shutil
import tempfile
import zlib
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

import jinja2
from jinja2.bccache import Bucket

from mokuroku import bundled

_KEPT = 8  # the folders that were used last; each has about 9 MB
_CHECKSUM_BYTES = 4


class Cache:
    """The entries for one appearance of the site, as this version of the code makes it."""

    def __init__(self, appearance: object) -> None:
        """Everything that decides how a page looks must be in the repr of `appearance`."""
        self._folder = _folder(_digest((bundled.fingerprint(), jinja2.__version__, appearance)))

    def made_once(self, key: object, make: Callable[[], bytes]) -> bytes:
        """Return the entry for a key. If there is none, make it and keep it."""
        if (data := self.get(key)) is None:
            self.put(key, data := make())
        return data

    def get(self, key: object) -> bytes | None:
        """Return an entry, or None if it is absent or damaged."""
        if self._folder is None:
            return None
        try:
            stored = (self._folder / _digest(key)).read_bytes()
        except OSError:
            return None
        checksum, data = stored[:_CHECKSUM_BYTES], stored[_CHECKSUM_BYTES:]
        return data if data and checksum == _checksum(data) else None

    def put(self, key: object, data: bytes) -> None:
        """Keep an entry, if the folder can be written. A reader sees all of it or nothing."""
        if self._folder is None:
            return
        with suppress(OSError):
            with tempfile.NamedTemporaryFile(dir=self._folder, delete=False) as file:
                file.write(_checksum(data) + data)
            os.replace(file.name, self._folder / _digest(key))


class CompiledTemplates(jinja2.BytecodeCache):
    """Lets Jinja keep its compiled templates in a cache. Jinja itself checks that each is of its source and of this Python."""

    def __init__(self, cache: Cache) -> None:
        self._cache = cache

    def load_bytecode(self, bucket: Bucket) -> None:
        if data := self._cache.get(bucket.key):
            bucket.bytecode_from_string(data)

    def dump_bytecode(self, bucket: Bucket) -> None:
        self._cache.put(bucket.key, bucket.bytecode_to_string())


def _folder(name: str) -> Path | None:
    """Make a folder in the cache and remove the oldest. Return None if there is no cache that this user alone can write."""
    try:
        given = os.environ.get("XDG_CACHE_HOME", "")
        root = (Path(given) if os.path.isabs(given) else Path.home() / ".cache") / "mokuroku"
        root.mkdir(mode=0o700, parents=True, exist_ok=True)
        if (found := root.stat()).st_uid != os.geteuid() or found.st_mode & 0o022:
            return None
        (folder := root / name).mkdir(exist_ok=True)
        os.utime(folder)
    except (OSError, RuntimeError):  # the latter if the user has no home
        return None
    with suppress(OSError):  # another process may be removing them too
        ours = (path for path in root.glob("[0-9a-f]" * len(name)) if not path.is_symlink())
        for old in sorted(ours, key=os.path.getmtime)[:-_KEPT]:
            shutil.rmtree(old)
    return folder


def _digest(value: object) -> str:
    return hashlib.blake2b(repr(value).encode(), digest_size=16).hexdigest()


def _checksum(data: bytes) -> bytes:
    return zlib.crc32(data).to_bytes(_CHECKSUM_BYTES)
