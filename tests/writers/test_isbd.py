from marc_text import model
from mokuroku.writers.isbd import isbd


def test_every_area_in_order_with_its_punctuation():
    record = model(
        "020 __ $a 978-4-00-000000-0 $q セット : $c 1500円",
        "245 00 $a 雪国 = $b Snow : 小説! $n 上巻 / $c 山田 著 ; 鈴木 絵.",
        "250 __ $a 2nd ed.",
        "260 __ $a 那覇 : $b 青空 ; $a 東京 : $b 若葉 (発売), $c 2019.2 $e (長野 : $f 山彦)",
        "300 __ $a 301p : $b 挿図 ; $c 19cm + $e 地図",
        "490 0_ $a 青空新書, $x 1234-5679 ; $v 1",
        "490 0_ $a 旅の本",
        "500 __ $a 限定版.",
        "504 __ $a 索引あり.",
    )
    assert isbd(record.areas) == (
        "雪国 = Snow : 小説! 上巻 / 山田 著 ; 鈴木 絵. -- 2nd ed. -- 那覇 : 青空 ; 東京 : 若葉 (発売), 2019.2 (長野 : 山彦)"
        ". -- 301p : 挿図 ; 19cm + 地図. -- (青空新書, ISSN 1234-5679 ; 1) (旅の本)\n"
        "限定版\n索引あり\nISBN 978-4-00-000000-0 (セット) : 1500円"
    )


def test_works_without_a_collective_title():
    assert isbd(model("245 00 $a 春 ; $b 秋 / $c 山田 著. 冬 / 鈴木 著.").areas) == "春 ; 秋 / 山田 著. 冬 / 鈴木 著"
