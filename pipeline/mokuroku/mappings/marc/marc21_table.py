"""JAPAN/MARC in MARC 21, field by field. docs/mapping.md shows this table with each example converted."""

from mokuroku.mappings.marc import areas, copies, headings, materials, notes, numbers, relations, titles, works
from mokuroku.mappings.marc.rule import Rule

_NOTE = "abcdefghijklmnopqrstuvxz3"
_SUBJECT = "abcdefghklmnopqrstvxyz"
_NUMBERED = {"authority": "01"}
_WORK = {**_NUMBERED, "part, series or related work": "tfiklmnoprsvwx"}
_UNIFORM = "abdfgklmnoprst"
_HOLDING = {"which 852": "08"}

# fmt: off
VALIDATED = (
    Rule("245", {"title_proper": "apk", "designation": "h", "parallel_title": "b", "other_title": "bgs", "date": "f",
                 "responsibility": "c", "volume": "n"}, titles.title_statement,
         "00 $a 雪国 = $b Snow country : 小説. $n 上巻 / $c 山田花子 著 ; 鈴木一郎 絵.", readings="abcfghknps"),
    Rule("246", {"alternative title": "abnp", "note": "ifg"}, titles.other_title, "30 $a 雪の国", readings="abnp"),
    Rule("250", {"edition": "a", "edition_responsibility": "b", "additional_edition": "ab",
                 "additional_edition_responsibility": "b"}, titles.edition_statement,
         "__ $a 第2版 / $b 鈴木一郎 改訂, 増補版 / 佐藤次郎 補.", readings="ab"),
    Rule("255", {"scale": "a", "projection": "b", "coordinates": "cde"}, materials.mathematical_data,
         "__ $a 1:25000 ; $b 横メルカトル図法 $c (E 139°30'-E 139°45'/N 35°45'-N 35°30').", material="map"),
    Rule("254", {"music_format": "a"}, materials.statement, "__ $a スコア.", material="score"),
    Rule("256", {"electronic_content": "a", "electronic_extent": "a"}, materials.electronic_content,
         "__ $a テキスト・データ (3ファイル).", material="electronic"),
    Rule("362", {"numbering": "a"}, materials.numbering, "0_ $a 1巻1号 (1990.1)-", material="serial"),
    Rule("260", {"place": "a", "publisher": "b", "date": "c", "manufacture_place": "e", "manufacturer": "f",
                 "manufacture_date": "g", "note": "3"}, areas.publication,
         "__ $a 那覇 : $b 青空書房 ; $a 東京 : $b 若葉社 (発売), $c 2019.2 $e (長野 : $f 山彦印刷, $g 2020)",
         readings="abc"),
    Rule("264", {"place": "a", "publisher": "b", "date": "c", "note": "3"}, areas.publication,
         "_1 $a [東京] : $b 青空書房, $c 2022.10", readings="abc"),
    Rule("261", {"place": "f", "publisher": "ab", "date": "d"}, areas.publication,
         "__ $a Aozora Films, $d 1962.", material="video"),
    Rule("262", {"place": "a", "publisher": "b", "date": "d", "publisher_number": "c"}, materials.old_sound_imprint,
         "__ $b Aozora Records $c AZ 1001. $d [1967]", material="sound"),
    Rule("305", {"extent": "a", "details": "bcdef", "size": "bc"}, materials.old_sound_description,
         "__ $a 2 s. $b 12 in. $c 33 1/3 rpm. $d microgroove.", material="sound"),
    Rule("300", {"extent": "afg", "details": "b", "size": "c", "accompanying": "e"}, areas.physical_description,
         "__ $a 301p : $b 挿図 ; $c 19cm + $e CD-ROM 1枚 (12cm)"),
    Rule("490 440", {"series_title": "a", "parallel_series_title": "a", "series_other_title": "a",
                     "series_responsibility": "a", "series_issn": "x", "series_numbering": "v", "subseries": "anp"},
         titles.series_statement,
         "0_ $a 青空新書 = $a Aozora books, $x 1234-5679 ; $v 164. $a 旅の本 ; $v 3", readings="anpvx"),
    Rule("830", {"series_title": "a", "series_numbering": "v", "subseries": "np", "series": "wx01"}, relations.traced_series,
         "_0 $a 青空新書 ; $v 164.", readings="anpv"),
    Rule("500 310 321 340 344 345 346 347 382 383 384 385 501 502 504 506 507 508 510 511 513 514 515 516 518 520 521 522 524 525 526 530 533 534 535 536 538 "
         "540 541 542 544 545 546 547 550 552 555 556 561 562 563 565 567 580 581 583 585 586 588 751 752",
         {"note": _NOTE}, notes.note, "__ $a 文献あり 索引あり."),
    Rule("505", {"note": "agrtu"}, notes.contents_note, "00 $t 冬の駅 / $r 山田花子 著. $t 春の坂.", readings="t"),
    Rule("760 762 765 767 770 772 773 774 775 776 777 780 785 787", {"note": "abcdghikmnorstuxyz", "relation": "agistwxz"},
         relations.linking_entry, "00 $t 青空通信 $x 1234-5679", readings="t"),
    Rule("020", {"isbn": "a", "qualification": "q", "terms": "c", "cancelled": "z"}, numbers.standard_number,
         "__ $a 978-4-00-000000-0 $q (セット) : $c 1500円"),
    Rule("022", {"issn": "a", "cancelled": "yz", "ISSN-L": "l"}, numbers.standard_number, "__ $a 1234-5679", material="serial"),
    Rule("222", {"key_title": "ab"}, numbers.key_title, "_0 $a Aozora tsushin $b (Tokyo)", material="serial"),
    Rule("024", {"ismn": "a", "standard_number": "a", "qualification": "q", "terms": "c", "scheme": "2"}, numbers.other_number,
         "2_ $a 979-0-000000-00-1", material="score"),
    Rule("028", {"publisher_number": "a", "plate_number": "a", "qualification": "bq"}, numbers.publisher_number,
         "02 $a AZCD-1001 $b 青空レコード", material="sound"),
    Rule("084", {"class": "a2", "item number": "b"}, headings.classification, "__ $a 913.6 $2 njb/10"),
)
ACCESS = (
    Rule("130 240", {"work and alternative title": _UNIFORM, **_NUMBERED}, works.uniform_title,
         "0_ $a The library book.", readings=_UNIFORM),
    Rule("210 242 247", {"alternative title": "abnp", "note": "fg"}, titles.other_title, "10 $a 青空通信 $f 1990-1999",
         readings="abnp"),
    Rule("730 740", {"work, part, related work or alternative title": _UNIFORM, "label": "i", **_NUMBERED}, relations.added_title,
         "02 $a 冬の駅", readings=_UNIFORM),
    Rule("758", {"work": "a", "label": "i4", **_NUMBERED}, works.resource_identifier,
         "__ $i has work: $a 雪国 $1 https://works.example/1"),
    Rule("010 016", {"LCCN, NCID or another agency's number": "a2", "cancelled": "z"}, numbers.agency_number,
         "__ $a 2019000001"),
    Rule("015", {"JP number, or another bibliography's": "a2"}, numbers.national_number, "__ $a 99000001 $2 jnb"),
    Rule("088 027 030 037 074 086", {"identifier": "a"}, numbers.other_identifier, "__ $a AZ-TR-12"),
    Rule("306", {"duration": "a"}, notes.playing_time, "__ $a 004320", material="sound"),
    Rule("035 098", {"identifier": "a", "another id of ours": "z"}, numbers.system_number, "__ $a (JP-Sample)12345"),
    Rule("040", {"agency": "a", "language of cataloguing": "b", "cataloguing rules": "e"}, numbers.cataloguing_source,
         "__ $a JTNDL $b jpn $e ncr/1987"),
    Rule("041", {"language": "ad", "original language": "h"}, numbers.languages, "1_ $a jpn $h eng"),
    Rule("336 337 338", {"content, media or carrier type": "ab20"}, materials.rda_type, "__ $a テキスト $2 ncrcontent"),
    Rule("090", {"call number": "ab"}, numbers.call_number, "__ $a KH999-M1"),
    Rule("856", {"link": "u", "label": "3yz"}, numbers.online_location, "40 $y 本文 $u https://lib.example/books/1"),
    Rule("852", copies.LOCATION | _HOLDING, copies.holding, "__ $b 本館 $c 一般 $h 913.6 $i ヤ $p 0001"),
    Rule("866 867 868", copies.RUN | _HOLDING, copies.holding, "_0 $a 1巻1号-12巻4号", material="serial"),
    Rule("863 864 865 853 854 855", copies.CODED_RUN | _HOLDING, copies.holding, "40 $8 1.1 $a 1-12 $i 2001-2012", material="serial"),
    Rule("876 877 878", copies.ITEM | _HOLDING, copies.holding, "__ $p 0002 $l 書庫"),
    Rule("082 050 060 080", {"class": "a2", "item number": "b"}, headings.classification, "04 $a 895.63"),
    Rule("100 700 720 800", {"name": "abcdjq", "role": "e4", **_WORK}, relations.named_work,
         "1_ $a 山田, 花子, $d 1970- $e 訳者 $0 99000001", readings="abt"),
    Rule("110 710 810", {"name": "abcdgn", "role": "e4", **_WORK}, relations.named_work,
         "2_ $a 青空大学. $b 図書館", readings="abcdgnt"),
    Rule("111 711 811", {"name": "acdenq", "role": "j4", **_WORK}, relations.named_work,
         "2_ $a 目録研究集会 $n (第3回 : $d 2018 : $c 京都)", readings="acdenqt"),
    Rule("600 610 611 630 647 648 650 651 655 380", {"subject": _SUBJECT + "2", **_NUMBERED}, headings.subject,
         "_7 $a 電子書籍 $z 日本 $0 99000002 $2 ndlsh", readings=_SUBJECT),
    Rule("653", {"keyword": "a"}, headings.keywords, "__ $a 読書 / 図書館", readings="a"),
)
# fmt: on

RULES = VALIDATED + ACCESS
BY_TAG = {tag: rule for rule in RULES for tag in rule.tags.split()}
VALIDATED_BY_TAG = {tag: rule for rule in VALIDATED for tag in rule.tags.split()}

_USUAL = {"note": ["500 $a"], "material_details": ["254", "255", "256", "362"], "standard_number": ["020 $a", "024 $a"]}
_STAND_INS = ("261", "262", "305", "830")  # read, but not where a cataloguer would put the element


def fields_for(key: str) -> list[str]:
    """Where a cataloguer records an element, such as ["260 $b", "264 $b"]."""
    return _USUAL.get(key) or [
        f"{tag} ${rule.targets[key][0]}"
        for rule in RULES
        if key in rule.targets and (tag := rule.tags[:3]) not in _STAND_INS and (tag, key) != ("245", "date")
    ]
