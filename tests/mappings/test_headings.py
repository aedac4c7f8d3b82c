import pytest

from marc_text import mapped, model

NDL = "003 JTNDL"
KANA, LATIN = "880 1_ $6 700-01/$1 $a ヤマダ, ハナコ, $d 1970-", "880 1_ $6 700-01/(B $a Yamada, Hanako, $d 1970-"


def heading(*fields):
    (only,) = model(*fields).headings
    return only


@pytest.mark.parametrize("readings", [(KANA, LATIN), (LATIN, KANA)])
def test_a_name_and_its_880s_are_one_person(readings):
    person = heading(NDL, "700 1_ $6 880-01 $a 山田, 花子, $d 1970- $0 00000042", *readings)
    assert (person.id, person.label, person.name, person.dates) == (
        "00000042",
        "山田, 花子, 1970-",
        "山田, 花子",
        "1970-",
    )
    assert person.reading == ("ヤマダ, ハナコ", "Yamada, Hanako")
    assert person.match == "http://id.ndl.go.jp/auth/ndlna/00000042"
    assert person.entity == "http://id.ndl.go.jp/auth/entity/00000042"


def test_a_link_to_a_missing_880_is_a_warning():
    record, found = mapped("245 00 $6 880-01 $a 雪国")
    assert (record.title, [(f.severity, f.field) for f in found]) == ("雪国", [("warning", "245 $6")])


def test_in_lc_practice_the_880_holds_the_title_and_the_main_field_its_romanised_form():
    record = model("245 10 $6 880-01 $a Yukiguni / $c Yamada cho.", "880 10 $6 245-01/$1 $a 雪国 / $c 山田著.")
    assert (record.title, record.first("responsibility"), record.reading) == ("雪国", "山田著", ("", "Yukiguni"))


def test_a_latin_title_at_ndl_keeps_its_place_and_gets_a_reading():
    record = model(NDL, "245 00 $6 880-01 $a EPUB", "880 00 $6 245-01/$1 $a イーパブ")
    assert (record.title, record.reading.kana) == ("EPUB", "イーパブ")


def test_a_link_is_found_though_it_does_not_stand_first():
    assert model("245 00 $a 雪国 $6 880-1", "880 00 $a ユキグニ $6 245-01").reading.kana == "ユキグニ"


def test_readings_of_publishers_follow_the_names_though_they_leave_out_the_places():
    record = model(
        "260 __ $6 880-02 $a 那覇 : $b 青空 ; $a 東京 : $b 若葉", "880 __ $6 260-02/$1 $b アオゾラ ; $b ワカバ."
    )
    assert [publisher.reading.kana for publisher in record.publishers] == ["アオゾラ", "ワカバ"]


def test_another_agencys_number_never_lands_on_ndls_heading():
    ours, theirs = heading(NDL, "700 1_ $a 山田 $0 00000042"), heading("003 Other", "700 1_ $a 山田 $0 00000042")
    assert (ours.id == theirs.id, theirs.match) == (False, "")


def test_names_without_numbers_are_told_apart_by_dates_and_reading():
    def id_of(dates, reading):
        return heading(f"700 1_ $6 880-01 $a 山田, 幸子, $d {dates}", f"880 1_ $6 700-01/$1 $a {reading}").id

    assert id_of("1970-", "サチコ") == id_of("1970-.", "サチコ")
    assert len({id_of("1970-", "サチコ"), id_of("1971-", "サチコ"), id_of("1970-", "ユキコ")}) == 3


def test_roles():
    record = model("100 1_ $a A", "700 1_ $a Bee, $e translator.", "700 1_ $a Cee", "800 1_ $a Dee", "600 17 $a Eff")
    assert [one.role for one in record.access_points] == ["creator", *["contributor"] * 3, "subject"]


def test_a_subdivided_subject_is_one_heading():
    subject = heading(NDL, "650 _7 $a 電子書籍 $z 日本 $2 ndlsh $0 001000001")
    assert (subject.label, subject.match) == ("電子書籍--日本", "http://id.ndl.go.jp/auth/ndlsh/001000001")


def test_classes_by_scheme_and_edition():
    record = model("084 __ $a A611 $a A615 $2 kktb", "084 __ $a 023.1 $2 njb/09", "084 __ $a 010 $2 njb/10")
    assert [found.match.removeprefix("http://id.ndl.go.jp/class/") for found in record.headings] == [
        "ndlc/A611",
        "ndlc/A615",
        "ndc9/023.1",
        "ndc10/010",
    ]


def test_a_number_for_only_the_first_part_of_a_subject_joins_nothing():
    japan = "$0 http://id.loc.gov/authorities/names/n78089021"
    one, other = model(f"651 _0 $a Japan $x History {japan}", f"651 _0 $a Japan $x Maps {japan}").headings
    assert (one.id == other.id, one.match, one.near) == (False, "", japan[3:])


@pytest.mark.parametrize(
    ("role", "expected"),
    [("著者", "creator"), ("author.", "creator"), ("著作権者", "contributor"), ("製作", "contributor")],
)
def test_only_an_authors_role_makes_a_creator(role, expected):
    assert model(f"700 1_ $a 山田, $e {role}").contributions[0].role == expected


def test_a_local_use_of_subfield_6_is_no_link():
    assert mapped("902 __ $6 a $a local")[1] == []
