"""The fields and subfields of MARC 21 that are not mapped on purpose. They stay in the published MARC record.

A run counts only the others as unused, so that its summary names what somebody may have to act on.
"""

import re
from functools import lru_cache

# fmt: off
LEFT_OUT = {
    "They are about the record or the system that made it, and not about the resource":
        "009, 012, 019, 025, 029, 032, 038, 040 $c, 040 $d, 042, 049, 066, 079, 263, 850, 859, 882, 883, 884, "
        "XXX $5, XXX $7, XXX $8, XXX $9, 010 $o, 210 $2, 242 $y, 856 $q, 876 $a, 876 $d, 876 $j, 876 $y",
    "They give in codes what another field gives in words":
        "006, 033, 034, 043, 044, 045, 047, 048, 052, 852 $n, 041 $b, 041 $e, 041 $f, 041 $g, 041 $j, 041 $k, 041 $m, 041 $n",
    "They are kept as links from the record, where the field makes no heading": "XXX $0, XXX $1, 490 $0, 490 $1",
    "They are parts of an address that $u gives whole, or of the holding library's": "856 $d, 856 $f, 852 $e",
    "An affiliation or a medium is no part of a heading or a title":
        "100 $u, 700 $u, 130 $h, 240 $h, 242 $h, 246 $h, 730 $h, 740 $h, 700 $h",
    "A date, a role or a note has no reading, and the 880 only repeats it":
        "X00 $c (reading), X00 $d (reading), X00 $q (reading), XXX $e (reading), XXX $4 (reading), XXX $i (reading), "
        "260 $f (reading), 260 $g (reading), 362 $a (reading), 5XX $a (reading), 505 $g (reading), 505 $r (reading), 773 $d (reading)",
}
# fmt: on
"""By reason. X stands for any digit."""

_NAMES = re.compile(
    "|".join(re.escape(name).replace("X", "[0-8]") for names in LEFT_OUT.values() for name in names.split(", "))
)


@lru_cache(maxsize=4096)
def is_left_out(name: str) -> bool:
    """Tell whether a name such as "040 $c" is in the table."""
    return _NAMES.fullmatch(name) is not None
