"""Where the data that ships with the package is."""

import hashlib
from functools import cache
from pathlib import Path

_PACKAGE = Path(__file__).parent
# A wheel carries the data inside the package; a checkout keeps it at the top, where people edit it.
_ROOT = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parent.parent

ONTOLOGIES = _ROOT / "ontologies"
DSP = _ROOT / "dsp"
SHAPES = _ROOT / "shapes"
SITE = _ROOT / "site"
SAMPLES = _ROOT / "samples"


@cache
def fingerprint() -> str:
    """Of the code and the data. Two installations with the same one make the same of a record."""
    digest = hashlib.blake2b(digest_size=8)
    for folder, pattern in ((_PACKAGE, "*.py"), (ONTOLOGIES, "*.ttl"), (DSP, "*.toml"), (SITE, "[!.]*.*")):
        for path in sorted(folder.rglob(pattern)):
            digest.update(path.read_bytes())
    return digest.hexdigest()
