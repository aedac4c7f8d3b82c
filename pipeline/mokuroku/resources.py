"""Where the data that ships with the package is."""

from pathlib import Path

_PACKAGE = Path(__file__).parent
# A wheel carries the data inside the package; a checkout keeps it at the top, where people edit it.
_ROOT = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parent.parent

ONTOLOGIES = _ROOT / "ontologies"
DSP = _ROOT / "dsp"
SHAPES = _ROOT / "shapes"
SITE = _ROOT / "site"
SAMPLES = _ROOT / "samples"
