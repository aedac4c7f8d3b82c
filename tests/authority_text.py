"""Authority records for tests. All are made up."""

import re

from marc_text import authority, book, iso

BLOCKS = (
    "005 20010809133100.0",
    "100 __ $a 20010809ajpnc0012    da",
    "152 __ $a NCRT",
    "200 _1 $6 a01 $a 青山 $b 霞 $f １９０１−１９８０",
    "200 _1 $6 a01 $7 dc $a アオヤマ $b カスミ",
    "200 _1 $6 a01 $7 ba $a Aoyama $b Kasumi",
    "300 0_ $a 本名：青山花子",
    "400 _1 $6 a02 $a 霞亭 $b 主人",
    "400 _1 $6 a02 $7 dc $a カテイ $b シュジン",
    "686 __ $a KH11",
    "801 _0 $a JP $b National Diet Library, JAPAN $c 20080707",
    "810 __ $a 霞の歌",
    "810 __ $a 根拠：家族回答",
    "830 __ $a 歌人",
    "900 _1 $a 青山 $b 家",
)


def blocks(*lines, id="00000009", status="n", encoding="utf-8"):
    """JAPAN/MARC(A) in ISO 2709."""
    return iso(*(lines or BLOCKS), id=id, kind=f"{status}x ", coding=" ", encoding=encoding)


def person(name, dates="", *lines, kana="", **options):
    heading = f"$a {name}" + f", $d {dates}" * bool(dates)
    if not kana:
        return authority(f"100 1_ {heading}", *lines, **options)
    return authority(f"100 1_ $6 880-01 {heading}", *lines, f"880 1_ $6 100-01/$1 $a {kana}", **options)


def book_by(heading, *lines, id="b1", agency="JTNDL"):
    return book(f"003 {agency}", "245 00 $a 雪国 / $c [不明] 著", f"700 1_ {heading} $4 aut", *lines, id=id)


def figure_1(shared):
    paper = (shared / "papers/togiya2010-name-authority-mads.txt").read_text("utf-8")
    return re.search(r"<\?xml.*?</record>", paper, re.DOTALL)[0]
