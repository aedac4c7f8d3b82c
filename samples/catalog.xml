<?xml version="1.0" encoding="UTF-8"?>
<!-- Sample records made for the Mokuroku project. The classic works and their authors are real; the editions,
     publishers, bodies and numbers are made up. -->
<collection xmlns="http://www.loc.gov/MARC21/slim">
<record>
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">s001</controlfield>
  <controlfield tag="003">Mokuroku</controlfield>
  <controlfield tag="005">20240401120000.0</controlfield>
  <controlfield tag="008">240401s2018    ja                  jpn  </controlfield>
  <datafield tag="020" ind1=" " ind2=" "><subfield code="a">979-4-0000-0001-6 :</subfield><subfield code="c">620円</subfield></datafield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Mokuroku</subfield><subfield code="b">jpn</subfield><subfield code="e">ncr/1987</subfield></datafield>
  <datafield tag="084" ind1=" " ind2=" "><subfield code="a">913.6</subfield><subfield code="2">njb/10</subfield></datafield>
  <datafield tag="084" ind1=" " ind2=" "><subfield code="a">KH426</subfield><subfield code="2">kktb</subfield></datafield>
  <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">吾輩は猫である.</subfield><subfield code="n">上巻 /</subfield><subfield code="c">夏目漱石 著.</subfield></datafield>
  <datafield tag="260" ind1=" " ind2=" "><subfield code="6">880-02</subfield><subfield code="a">東京 :</subfield><subfield code="b">見本書房,</subfield><subfield code="c">2018.4.</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">301p ;</subfield><subfield code="c">15cm.</subfield></datafield>
  <datafield tag="490" ind1="0" ind2=" "><subfield code="6">880-03</subfield><subfield code="a">見本文庫 ;</subfield><subfield code="v">な1-1</subfield></datafield>
  <datafield tag="700" ind1="1" ind2=" "><subfield code="6">880-04</subfield><subfield code="a">夏目, 漱石,</subfield><subfield code="d">1867-1916</subfield><subfield code="0">p01</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/$1</subfield><subfield code="a">ワガハイ ワ ネコ デ アル.</subfield><subfield code="n">1.</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/(B</subfield><subfield code="a">Wagahai wa neko de aru.</subfield><subfield code="n">1.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/$1</subfield><subfield code="b">ミホン ショボウ.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/(B</subfield><subfield code="b">Mihon shobo.</subfield></datafield>
  <datafield tag="880" ind1="0" ind2=" "><subfield code="6">490-03/$1</subfield><subfield code="a">ミホン ブンコ ;</subfield><subfield code="v">ナ1-1</subfield></datafield>
  <datafield tag="880" ind1="0" ind2=" "><subfield code="6">490-03/(B</subfield><subfield code="a">Mihon bunko ;</subfield><subfield code="v">Na1-1</subfield></datafield>
  <datafield tag="880" ind1="1" ind2=" "><subfield code="6">700-04/$1</subfield><subfield code="a">ナツメ, ソウセキ,</subfield><subfield code="d">1867-1916</subfield></datafield>
  <datafield tag="880" ind1="1" ind2=" "><subfield code="6">700-04/(B</subfield><subfield code="a">Natsume, Soseki,</subfield><subfield code="d">1867-1916</subfield></datafield>
</record>
<record>
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">s002</controlfield>
  <controlfield tag="003">Mokuroku</controlfield>
  <controlfield tag="005">20240401120000.0</controlfield>
  <controlfield tag="008">240401s2018    ja                  jpn  </controlfield>
  <datafield tag="020" ind1=" " ind2=" "><subfield code="a">979-4-0000-0002-3 :</subfield><subfield code="c">620円</subfield></datafield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Mokuroku</subfield><subfield code="b">jpn</subfield><subfield code="e">ncr/1987</subfield></datafield>
  <datafield tag="084" ind1=" " ind2=" "><subfield code="a">913.6</subfield><subfield code="2">njb/10</subfield></datafield>
  <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">吾輩は猫である.</subfield><subfield code="n">下巻 /</subfield><subfield code="c">夏目漱石 著.</subfield></datafield>
  <datafield tag="260" ind1=" " ind2=" "><subfield code="6">880-02</subfield><subfield code="a">東京 :</subfield><subfield code="b">見本書房,</subfield><subfield code="c">2018.5.</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">288p ;</subfield><subfield code="c">15cm.</subfield></datafield>
  <datafield tag="490" ind1="0" ind2=" "><subfield code="6">880-03</subfield><subfield code="a">見本文庫 ;</subfield><subfield code="v">な1-2</subfield></datafield>
  <datafield tag="504" ind1=" " ind2=" "><subfield code="a">年譜あり.</subfield></datafield>
  <datafield tag="700" ind1="1" ind2=" "><subfield code="6">880-04</subfield><subfield code="a">夏目, 漱石,</subfield><subfield code="d">1867-1916</subfield><subfield code="0">p01</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/$1</subfield><subfield code="a">ワガハイ ワ ネコ デ アル.</subfield><subfield code="n">2.</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/(B</subfield><subfield code="a">Wagahai wa neko de aru.</subfield><subfield code="n">2.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/$1</subfield><subfield code="b">ミホン ショボウ.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/(B</subfield><subfield code="b">Mihon shobo.</subfield></datafield>
  <datafield tag="880" ind1="0" ind2=" "><subfield code="6">490-03/$1</subfield><subfield code="a">ミホン ブンコ ;</subfield><subfield code="v">ナ1-2</subfield></datafield>
  <datafield tag="880" ind1="0" ind2=" "><subfield code="6">490-03/(B</subfield><subfield code="a">Mihon bunko ;</subfield><subfield code="v">Na1-2</subfield></datafield>
  <datafield tag="880" ind1="1" ind2=" "><subfield code="6">700-04/$1</subfield><subfield code="a">ナツメ, ソウセキ,</subfield><subfield code="d">1867-1916</subfield></datafield>
  <datafield tag="880" ind1="1" ind2=" "><subfield code="6">700-04/(B</subfield><subfield code="a">Natsume, Soseki,</subfield><subfield code="d">1867-1916</subfield></datafield>
</record>
<record>
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">s003</controlfield>
  <controlfield tag="003">Mokuroku</controlfield>
  <controlfield tag="005">20240401120000.0</controlfield>
  <controlfield tag="008">240401s2015    ja                  jpn  </controlfield>
  <datafield tag="020" ind1=" " ind2=" "><subfield code="a">979-4-0000-0003-0 :</subfield><subfield code="c">1400円</subfield></datafield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Mokuroku</subfield><subfield code="b">jpn</subfield><subfield code="e">ncr/1987</subfield></datafield>
  <datafield tag="084" ind1=" " ind2=" "><subfield code="a">913.6</subfield><subfield code="2">njb/09</subfield></datafield>
  <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">坊っちゃん =</subfield><subfield code="b">Botchan : 対訳版 /</subfield><subfield code="c">夏目漱石 著 ; 見本翻訳工房 訳.</subfield></datafield>
  <datafield tag="246" ind1="2" ind2="1"><subfield code="a">Botchan</subfield></datafield>
  <datafield tag="250" ind1=" " ind2=" "><subfield code="a">第2版.</subfield></datafield>
  <datafield tag="260" ind1=" " ind2=" "><subfield code="6">880-02</subfield><subfield code="a">松山 :</subfield><subfield code="b">試作出版 ;</subfield><subfield code="a">東京 :</subfield><subfield code="b">見本書房 (発売),</subfield><subfield code="c">2015.10.</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">342p :</subfield><subfield code="b">挿図 ;</subfield><subfield code="c">19cm.</subfield></datafield>
  <datafield tag="700" ind1="1" ind2=" "><subfield code="6">880-03</subfield><subfield code="a">夏目, 漱石,</subfield><subfield code="d">1867-1916</subfield><subfield code="0">p01</subfield></datafield>
  <datafield tag="710" ind1="2" ind2=" "><subfield code="6">880-04</subfield><subfield code="a">見本翻訳工房</subfield><subfield code="0">b03</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/$1</subfield><subfield code="a">ボッチャン =</subfield><subfield code="b">Botchan : タイヤクバン.</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/(B</subfield><subfield code="a">Bocchan =</subfield><subfield code="b">Botchan : taiyakuban.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/$1</subfield><subfield code="b">シサク シュッパン ;</subfield><subfield code="b">ミホン ショボウ.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/(B</subfield><subfield code="b">Shisaku shuppan ;</subfield><subfield code="b">Mihon shobo.</subfield></datafield>
  <datafield tag="880" ind1="1" ind2=" "><subfield code="6">700-03/$1</subfield><subfield code="a">ナツメ, ソウセキ,</subfield><subfield code="d">1867-1916</subfield></datafield>
  <datafield tag="880" ind1="1" ind2=" "><subfield code="6">700-03/(B</subfield><subfield code="a">Natsume, Soseki,</subfield><subfield code="d">1867-1916</subfield></datafield>
  <datafield tag="880" ind1="2" ind2=" "><subfield code="6">710-04/$1</subfield><subfield code="a">ミホン ホンヤク コウボウ</subfield></datafield>
  <datafield tag="880" ind1="2" ind2=" "><subfield code="6">710-04/(B</subfield><subfield code="a">Mihon honyaku kobo</subfield></datafield>
</record>
<record>
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">s004</controlfield>
  <controlfield tag="003">Mokuroku</controlfield>
  <controlfield tag="005">20240401120000.0</controlfield>
  <controlfield tag="008">240401s2016    ja                  jpn  </controlfield>
  <datafield tag="020" ind1=" " ind2=" "><subfield code="a">979-4-0000-0004-7 :</subfield><subfield code="c">480円</subfield></datafield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Mokuroku</subfield><subfield code="b">jpn</subfield><subfield code="e">ncr/1987</subfield></datafield>
  <datafield tag="084" ind1=" " ind2=" "><subfield code="a">913.6</subfield><subfield code="2">njb/10</subfield></datafield>
  <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">河童 ;</subfield><subfield code="b">歯車 /</subfield><subfield code="c">芥川龍之介 著.</subfield></datafield>
  <datafield tag="260" ind1=" " ind2=" "><subfield code="6">880-02</subfield><subfield code="a">東京 :</subfield><subfield code="b">見本書房,</subfield><subfield code="c">2016.7.</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">164p ;</subfield><subfield code="c">15cm.</subfield></datafield>
  <datafield tag="490" ind1="0" ind2=" "><subfield code="6">880-03</subfield><subfield code="a">見本文庫 ;</subfield><subfield code="v">あ2-1</subfield></datafield>
  <datafield tag="700" ind1="1" ind2=" "><subfield code="6">880-04</subfield><subfield code="a">芥川, 龍之介,</subfield><subfield code="d">1892-1927</subfield><subfield code="0">p02</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/$1</subfield><subfield code="a">カッパ ;</subfield><subfield code="b">ハグルマ.</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/(B</subfield><subfield code="a">Kappa ;</subfield><subfield code="b">Haguruma.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/$1</subfield><subfield code="b">ミホン ショボウ.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/(B</subfield><subfield code="b">Mihon shobo.</subfield></datafield>
  <datafield tag="880" ind1="0" ind2=" "><subfield code="6">490-03/$1</subfield><subfield code="a">ミホン ブンコ ;</subfield><subfield code="v">ア2-1</subfield></datafield>
  <datafield tag="880" ind1="0" ind2=" "><subfield code="6">490-03/(B</subfield><subfield code="a">Mihon bunko ;</subfield><subfield code="v">A2-1</subfield></datafield>
  <datafield tag="880" ind1="1" ind2=" "><subfield code="6">700-04/$1</subfield><subfield code="a">アクタガワ, リュウノスケ,</subfield><subfield code="d">1892-1927</subfield></datafield>
  <datafield tag="880" ind1="1" ind2=" "><subfield code="6">700-04/(B</subfield><subfield code="a">Akutagawa, Ryunosuke,</subfield><subfield code="d">1892-1927</subfield></datafield>
</record>
<record>
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">s005</controlfield>
  <controlfield tag="003">Mokuroku</controlfield>
  <controlfield tag="005">20240401120000.0</controlfield>
  <controlfield tag="008">240401s2019    ja                  jpn  </controlfield>
  <datafield tag="020" ind1=" " ind2=" "><subfield code="a">979-4-0000-0005-4 :</subfield><subfield code="c">1800円</subfield></datafield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Mokuroku</subfield><subfield code="b">jpn</subfield><subfield code="e">ncr/1987</subfield></datafield>
  <datafield tag="084" ind1=" " ind2=" "><subfield code="a">913.6</subfield><subfield code="2">njb/10</subfield></datafield>
  <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">銀河鉄道の夜 /</subfield><subfield code="c">宮沢賢治 作 ; 見本絵本工房 絵.</subfield></datafield>
  <datafield tag="260" ind1=" " ind2=" "><subfield code="6">880-02</subfield><subfield code="a">盛岡 :</subfield><subfield code="b">例示社,</subfield><subfield code="c">2019.8</subfield><subfield code="e">(花巻 :</subfield><subfield code="f">例示印刷)</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">95p :</subfield><subfield code="b">挿図 ;</subfield><subfield code="c">27cm +</subfield><subfield code="e">星座早見 1枚.</subfield></datafield>
  <datafield tag="700" ind1="1" ind2=" "><subfield code="6">880-03</subfield><subfield code="a">宮沢, 賢治,</subfield><subfield code="d">1896-1933</subfield><subfield code="0">p03</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/$1</subfield><subfield code="a">ギンガ テツドウ ノ ヨル.</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/(B</subfield><subfield code="a">Ginga tetsudo no yoru.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/$1</subfield><subfield code="b">レイジシャ.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/(B</subfield><subfield code="b">Reijisha.</subfield></datafield>
  <datafield tag="880" ind1="1" ind2=" "><subfield code="6">700-03/$1</subfield><subfield code="a">ミヤザワ, ケンジ,</subfield><subfield code="d">1896-1933</subfield></datafield>
  <datafield tag="880" ind1="1" ind2=" "><subfield code="6">700-03/(B</subfield><subfield code="a">Miyazawa, Kenji,</subfield><subfield code="d">1896-1933</subfield></datafield>
</record>
<record>
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">s006</controlfield>
  <controlfield tag="003">Mokuroku</controlfield>
  <controlfield tag="005">20240401120000.0</controlfield>
  <controlfield tag="008">240401s2012    ja                  jpn  </controlfield>
  <datafield tag="020" ind1=" " ind2=" "><subfield code="a">979-4-0000-0006-1 :</subfield><subfield code="c">2200円</subfield></datafield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Mokuroku</subfield><subfield code="b">jpn</subfield><subfield code="e">ncr/1987</subfield></datafield>
  <datafield tag="084" ind1=" " ind2=" "><subfield code="a">913.8</subfield><subfield code="2">njb/09</subfield></datafield>
  <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">注文の多い料理店 :</subfield><subfield code="b">イーハトヴ童話 /</subfield><subfield code="c">宮沢賢治 著.</subfield></datafield>
  <datafield tag="250" ind1=" " ind2=" "><subfield code="a">新版, 増補.</subfield></datafield>
  <datafield tag="260" ind1=" " ind2=" "><subfield code="6">880-02</subfield><subfield code="a">盛岡 :</subfield><subfield code="b">例示社,</subfield><subfield code="c">2012.12.</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">194p ;</subfield><subfield code="c">20cm.</subfield></datafield>
  <datafield tag="505" ind1="0" ind2="0"><subfield code="t">どんぐりと山猫.</subfield><subfield code="t">注文の多い料理店.</subfield><subfield code="t">月夜のでんしんばしら.</subfield></datafield>
  <datafield tag="700" ind1="1" ind2=" "><subfield code="6">880-03</subfield><subfield code="a">宮沢, 賢治,</subfield><subfield code="d">1896-1933</subfield><subfield code="0">p03</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/$1</subfield><subfield code="a">チュウモン ノ オオイ リョウリテン :</subfield><subfield code="b">イーハトヴ ドウワ.</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/(B</subfield><subfield code="a">Chumon no oi ryoriten :</subfield><subfield code="b">Ihatobu dowa.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/$1</subfield><subfield code="b">レイジシャ.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/(B</subfield><subfield code="b">Reijisha.</subfield></datafield>
  <datafield tag="880" ind1="1" ind2=" "><subfield code="6">700-03/$1</subfield><subfield code="a">ミヤザワ, ケンジ,</subfield><subfield code="d">1896-1933</subfield></datafield>
  <datafield tag="880" ind1="1" ind2=" "><subfield code="6">700-03/(B</subfield><subfield code="a">Miyazawa, Kenji,</subfield><subfield code="d">1896-1933</subfield></datafield>
</record>
<record>
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">s007</controlfield>
  <controlfield tag="003">Mokuroku</controlfield>
  <controlfield tag="005">20240401120000.0</controlfield>
  <controlfield tag="008">240401s2010    ja                  jpn  </controlfield>
  <datafield tag="020" ind1=" " ind2=" "><subfield code="a">979-4-0000-0007-8 :</subfield><subfield code="c">520円</subfield></datafield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Mokuroku</subfield><subfield code="b">jpn</subfield><subfield code="e">ncr/1987</subfield></datafield>
  <datafield tag="084" ind1=" " ind2=" "><subfield code="a">913.6</subfield><subfield code="2">njb/09</subfield></datafield>
  <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">櫻の樹の下には /</subfield><subfield code="c">梶井基次郎 著.</subfield></datafield>
  <datafield tag="260" ind1=" " ind2=" "><subfield code="6">880-02</subfield><subfield code="a">大阪 ;</subfield><subfield code="a">東京 :</subfield><subfield code="b">雛形堂,</subfield><subfield code="c">2010.3.</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">88p ;</subfield><subfield code="c">18cm.</subfield></datafield>
  <datafield tag="700" ind1="1" ind2=" "><subfield code="6">880-03</subfield><subfield code="a">梶井, 基次郎,</subfield><subfield code="d">1901-1932</subfield><subfield code="0">p04</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/$1</subfield><subfield code="a">サクラ ノ キ ノ シタ ニワ.</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/(B</subfield><subfield code="a">Sakura no ki no shita niwa.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/$1</subfield><subfield code="b">ヒナガタドウ.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/(B</subfield><subfield code="b">Hinagatado.</subfield></datafield>
  <datafield tag="880" ind1="1" ind2=" "><subfield code="6">700-03/$1</subfield><subfield code="a">カジイ, モトジロウ,</subfield><subfield code="d">1901-1932</subfield></datafield>
  <datafield tag="880" ind1="1" ind2=" "><subfield code="6">700-03/(B</subfield><subfield code="a">Kajii, Motojiro,</subfield><subfield code="d">1901-1932</subfield></datafield>
</record>
<record>
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">s008</controlfield>
  <controlfield tag="003">Mokuroku</controlfield>
  <controlfield tag="005">20240401120000.0</controlfield>
  <controlfield tag="008">240401s2020    ja                  jpn  </controlfield>
  <datafield tag="020" ind1=" " ind2=" "><subfield code="a">979-4-0000-0008-5 :</subfield><subfield code="c">3200円</subfield></datafield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Mokuroku</subfield><subfield code="b">jpn</subfield><subfield code="e">ncr/1987</subfield></datafield>
  <datafield tag="084" ind1=" " ind2=" "><subfield code="a">910.268</subfield><subfield code="2">njb/10</subfield></datafield>
  <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">漱石を読む :</subfield><subfield code="b">作品案内と年譜 /</subfield><subfield code="c">見本文学研究会 編.</subfield></datafield>
  <datafield tag="260" ind1=" " ind2=" "><subfield code="6">880-02</subfield><subfield code="a">京都 :</subfield><subfield code="b">試作出版,</subfield><subfield code="c">2020.2.</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">412, 18p :</subfield><subfield code="b">肖像 ;</subfield><subfield code="c">22cm.</subfield></datafield>
  <datafield tag="490" ind1="0" ind2=" "><subfield code="6">880-03</subfield><subfield code="a">見本叢書 =</subfield><subfield code="a">Sample studies,</subfield><subfield code="x">1234-5679 ;</subfield><subfield code="v">12.</subfield><subfield code="a">近代文学篇 ;</subfield><subfield code="v">3</subfield></datafield>
  <datafield tag="504" ind1=" " ind2=" "><subfield code="a">文献あり 索引あり.</subfield></datafield>
  <datafield tag="600" ind1="1" ind2="7"><subfield code="6">880-04</subfield><subfield code="a">夏目, 漱石,</subfield><subfield code="d">1867-1916</subfield><subfield code="0">p01</subfield><subfield code="2">local</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="7"><subfield code="6">880-05</subfield><subfield code="a">日本文学</subfield><subfield code="x">歴史</subfield><subfield code="y">明治時代</subfield><subfield code="0">t01</subfield><subfield code="2">local</subfield></datafield>
  <datafield tag="710" ind1="2" ind2=" "><subfield code="6">880-06</subfield><subfield code="a">見本文学研究会</subfield><subfield code="0">b01</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/$1</subfield><subfield code="a">ソウセキ オ ヨム :</subfield><subfield code="b">サクヒン アンナイ ト ネンプ.</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/(B</subfield><subfield code="a">Soseki o yomu :</subfield><subfield code="b">Sakuhin annai to nenpu.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/$1</subfield><subfield code="b">シサク シュッパン.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/(B</subfield><subfield code="b">Shisaku shuppan.</subfield></datafield>
  <datafield tag="880" ind1="0" ind2=" "><subfield code="6">490-03/$1</subfield><subfield code="a">ミホン ソウショ ;</subfield><subfield code="v">12.</subfield><subfield code="a">キンダイ ブンガクヘン ;</subfield><subfield code="v">3</subfield></datafield>
  <datafield tag="880" ind1="0" ind2=" "><subfield code="6">490-03/(B</subfield><subfield code="a">Mihon sosho ;</subfield><subfield code="v">12.</subfield><subfield code="a">Kindai bungakuhen ;</subfield><subfield code="v">3</subfield></datafield>
  <datafield tag="880" ind1="1" ind2="7"><subfield code="6">600-04/$1</subfield><subfield code="a">ナツメ, ソウセキ,</subfield><subfield code="d">1867-1916</subfield></datafield>
  <datafield tag="880" ind1="1" ind2="7"><subfield code="6">600-04/(B</subfield><subfield code="a">Natsume, Soseki,</subfield><subfield code="d">1867-1916</subfield></datafield>
  <datafield tag="880" ind1=" " ind2="7"><subfield code="6">650-05/$1</subfield><subfield code="a">ニホン ブンガク</subfield><subfield code="x">レキシ</subfield><subfield code="y">メイジ ジダイ</subfield></datafield>
  <datafield tag="880" ind1=" " ind2="7"><subfield code="6">650-05/(B</subfield><subfield code="a">Nihon bungaku</subfield><subfield code="x">Rekishi</subfield><subfield code="y">Meiji jidai</subfield></datafield>
  <datafield tag="880" ind1="2" ind2=" "><subfield code="6">710-06/$1</subfield><subfield code="a">ミホン ブンガク ケンキュウカイ</subfield></datafield>
  <datafield tag="880" ind1="2" ind2=" "><subfield code="6">710-06/(B</subfield><subfield code="a">Mihon bungaku kenkyukai</subfield></datafield>
</record>
<record>
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">s009</controlfield>
  <controlfield tag="003">Mokuroku</controlfield>
  <controlfield tag="005">20240401120000.0</controlfield>
  <controlfield tag="008">240401s2017    ja                  jpn  </controlfield>
  <datafield tag="020" ind1=" " ind2=" "><subfield code="a">979-4-0000-0009-2 :</subfield><subfield code="c">2600円</subfield></datafield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Mokuroku</subfield><subfield code="b">jpn</subfield><subfield code="e">ncr/1987</subfield></datafield>
  <datafield tag="084" ind1=" " ind2=" "><subfield code="a">014.3</subfield><subfield code="2">njb/10</subfield></datafield>
  <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">目録のつくり方 :</subfield><subfield code="b">カードからリンクトデータまで /</subfield><subfield code="c">見本図書館協議会 編.</subfield></datafield>
  <datafield tag="250" ind1=" " ind2=" "><subfield code="a">改訂版 /</subfield><subfield code="b">見本大学図書館 改訂.</subfield></datafield>
  <datafield tag="260" ind1=" " ind2=" "><subfield code="6">880-02</subfield><subfield code="a">東京 :</subfield><subfield code="b">見本書房,</subfield><subfield code="c">2017.9.</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">256p ;</subfield><subfield code="c">21cm +</subfield><subfield code="e">CD-ROM 1枚 (12cm)</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="7"><subfield code="6">880-03</subfield><subfield code="a">資料目録法</subfield><subfield code="0">t02</subfield><subfield code="2">local</subfield></datafield>
  <datafield tag="710" ind1="2" ind2=" "><subfield code="6">880-04</subfield><subfield code="a">見本図書館協議会</subfield><subfield code="0">b02</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/$1</subfield><subfield code="a">モクロク ノ ツクリカタ :</subfield><subfield code="b">カード カラ リンクト データ マデ.</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/(B</subfield><subfield code="a">Mokuroku no tsukurikata :</subfield><subfield code="b">Kado kara rinkuto deta made.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/$1</subfield><subfield code="b">ミホン ショボウ.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/(B</subfield><subfield code="b">Mihon shobo.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2="7"><subfield code="6">650-03/$1</subfield><subfield code="a">シリョウ モクロクホウ</subfield></datafield>
  <datafield tag="880" ind1=" " ind2="7"><subfield code="6">650-03/(B</subfield><subfield code="a">Shiryo mokurokuho</subfield></datafield>
  <datafield tag="880" ind1="2" ind2=" "><subfield code="6">710-04/$1</subfield><subfield code="a">ミホン トショカン キョウギカイ</subfield></datafield>
  <datafield tag="880" ind1="2" ind2=" "><subfield code="6">710-04/(B</subfield><subfield code="a">Mihon toshokan kyogikai</subfield></datafield>
</record>
<record>
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">s010</controlfield>
  <controlfield tag="003">Mokuroku</controlfield>
  <controlfield tag="005">20240401120000.0</controlfield>
  <controlfield tag="008">240401s2022    ja                  jpn  </controlfield>
  <datafield tag="020" ind1=" " ind2=" "><subfield code="a">979-4-0000-0010-8</subfield><subfield code="q">(ペーパーバック) :</subfield><subfield code="c">1900円</subfield></datafield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Mokuroku</subfield><subfield code="b">jpn</subfield><subfield code="e">ncr/2018</subfield></datafield>
  <datafield tag="084" ind1=" " ind2=" "><subfield code="a">014.3</subfield><subfield code="2">njb/10</subfield></datafield>
  <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">典拠コントロール入門 /</subfield><subfield code="c">見本図書館協議会 編著</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="1"><subfield code="6">880-02</subfield><subfield code="a">[東京] :</subfield><subfield code="b">見本書房,</subfield><subfield code="c">2022.10</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="2"><subfield code="6">880-03</subfield><subfield code="a">東京 :</subfield><subfield code="b">雛形堂 (発売)</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">178p ;</subfield><subfield code="c">21cm</subfield></datafield>
  <datafield tag="336" ind1=" " ind2=" "><subfield code="a">テキスト</subfield><subfield code="2">ncrcontent</subfield></datafield>
  <datafield tag="337" ind1=" " ind2=" "><subfield code="a">機器不用</subfield><subfield code="2">ncrmedia</subfield></datafield>
  <datafield tag="338" ind1=" " ind2=" "><subfield code="a">冊子</subfield><subfield code="2">ncrcarrier</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="7"><subfield code="6">880-04</subfield><subfield code="a">資料目録法</subfield><subfield code="0">t02</subfield><subfield code="2">local</subfield></datafield>
  <datafield tag="710" ind1="2" ind2=" "><subfield code="6">880-05</subfield><subfield code="a">見本図書館協議会</subfield><subfield code="0">b02</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/$1</subfield><subfield code="a">テンキョ コントロール ニュウモン</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/(B</subfield><subfield code="a">Tenkyo kontororu nyumon</subfield></datafield>
  <datafield tag="880" ind1=" " ind2="1"><subfield code="6">264-02/$1</subfield><subfield code="b">ミホン ショボウ</subfield></datafield>
  <datafield tag="880" ind1=" " ind2="1"><subfield code="6">264-02/(B</subfield><subfield code="b">Mihon shobo</subfield></datafield>
  <datafield tag="880" ind1=" " ind2="2"><subfield code="6">264-03/$1</subfield><subfield code="b">ヒナガタドウ</subfield></datafield>
  <datafield tag="880" ind1=" " ind2="2"><subfield code="6">264-03/(B</subfield><subfield code="b">Hinagatado</subfield></datafield>
  <datafield tag="880" ind1=" " ind2="7"><subfield code="6">650-04/$1</subfield><subfield code="a">シリョウ モクロクホウ</subfield></datafield>
  <datafield tag="880" ind1=" " ind2="7"><subfield code="6">650-04/(B</subfield><subfield code="a">Shiryo mokurokuho</subfield></datafield>
  <datafield tag="880" ind1="2" ind2=" "><subfield code="6">710-05/$1</subfield><subfield code="a">ミホン トショカン キョウギカイ</subfield></datafield>
  <datafield tag="880" ind1="2" ind2=" "><subfield code="6">710-05/(B</subfield><subfield code="a">Mihon toshokan kyogikai</subfield></datafield>
</record>
<record>
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">s011</controlfield>
  <controlfield tag="003">Mokuroku</controlfield>
  <controlfield tag="005">20240401120000.0</controlfield>
  <controlfield tag="008">240401s2014    ja                  jpn  </controlfield>
  <datafield tag="020" ind1=" " ind2=" "><subfield code="a">979-4-0000-0011-5 :</subfield><subfield code="c">760円</subfield></datafield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Mokuroku</subfield><subfield code="b">jpn</subfield><subfield code="e">ncr/1987</subfield></datafield>
  <datafield tag="041" ind1="1" ind2=" "><subfield code="a">jpn</subfield><subfield code="h">eng</subfield></datafield>
  <datafield tag="084" ind1=" " ind2=" "><subfield code="a">933.6</subfield><subfield code="2">njb/09</subfield></datafield>
  <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">不思議の国のアリス /</subfield><subfield code="c">ルイス・キャロル 著 ; 見本翻訳工房 訳.</subfield></datafield>
  <datafield tag="260" ind1=" " ind2=" "><subfield code="6">880-02</subfield><subfield code="a">東京 :</subfield><subfield code="b">見本書房,</subfield><subfield code="c">2014.11.</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">203p :</subfield><subfield code="b">挿図 ;</subfield><subfield code="c">15cm.</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">原タイトル: Alice's adventures in Wonderland.</subfield></datafield>
  <datafield tag="700" ind1="1" ind2=" "><subfield code="a">Carroll, Lewis,</subfield><subfield code="d">1832-1898</subfield><subfield code="0">p05</subfield></datafield>
  <datafield tag="710" ind1="2" ind2=" "><subfield code="6">880-03</subfield><subfield code="a">見本翻訳工房</subfield><subfield code="0">b03</subfield></datafield>
  <datafield tag="740" ind1="0" ind2=" "><subfield code="a">Alice's adventures in Wonderland.</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/$1</subfield><subfield code="a">フシギ ノ クニ ノ アリス.</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/(B</subfield><subfield code="a">Fushigi no kuni no arisu.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/$1</subfield><subfield code="b">ミホン ショボウ.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/(B</subfield><subfield code="b">Mihon shobo.</subfield></datafield>
  <datafield tag="880" ind1="2" ind2=" "><subfield code="6">710-03/$1</subfield><subfield code="a">ミホン ホンヤク コウボウ</subfield></datafield>
  <datafield tag="880" ind1="2" ind2=" "><subfield code="6">710-03/(B</subfield><subfield code="a">Mihon honyaku kobo</subfield></datafield>
</record>
<record>
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">s012</controlfield>
  <controlfield tag="003">Mokuroku</controlfield>
  <controlfield tag="005">20240401120000.0</controlfield>
  <controlfield tag="008">240401s2011    ja                  jpn  </controlfield>
  <datafield tag="020" ind1=" " ind2=" "><subfield code="a">979-4-0000-0012-2 :</subfield><subfield code="c">900円</subfield></datafield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Mokuroku</subfield><subfield code="b">jpn</subfield><subfield code="e">ncr/1987</subfield></datafield>
  <datafield tag="084" ind1=" " ind2=" "><subfield code="a">404.9</subfield><subfield code="2">njb/09</subfield></datafield>
  <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">柿の種 /</subfield><subfield code="c">寺田寅彦 著. 雪 / 中谷宇吉郎 著.</subfield></datafield>
  <datafield tag="260" ind1=" " ind2=" "><subfield code="6">880-02</subfield><subfield code="a">高知 :</subfield><subfield code="b">例示社,</subfield><subfield code="c">2011.1.</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">377p ;</subfield><subfield code="c">18cm.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="7"><subfield code="6">880-03</subfield><subfield code="a">科学</subfield><subfield code="v">随筆</subfield><subfield code="0">t03</subfield><subfield code="2">local</subfield></datafield>
  <datafield tag="700" ind1="1" ind2=" "><subfield code="6">880-04</subfield><subfield code="a">寺田, 寅彦,</subfield><subfield code="d">1878-1935</subfield><subfield code="0">p06</subfield></datafield>
  <datafield tag="700" ind1="1" ind2=" "><subfield code="6">880-05</subfield><subfield code="a">中谷, 宇吉郎,</subfield><subfield code="d">1900-1962</subfield><subfield code="0">p07</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/$1</subfield><subfield code="a">カキ ノ タネ.</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/(B</subfield><subfield code="a">Kaki no tane.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/$1</subfield><subfield code="b">レイジシャ.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/(B</subfield><subfield code="b">Reijisha.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2="7"><subfield code="6">650-03/$1</subfield><subfield code="a">カガク</subfield><subfield code="v">ズイヒツ</subfield></datafield>
  <datafield tag="880" ind1=" " ind2="7"><subfield code="6">650-03/(B</subfield><subfield code="a">Kagaku</subfield><subfield code="v">Zuihitsu</subfield></datafield>
  <datafield tag="880" ind1="1" ind2=" "><subfield code="6">700-04/$1</subfield><subfield code="a">テラダ, トラヒコ,</subfield><subfield code="d">1878-1935</subfield></datafield>
  <datafield tag="880" ind1="1" ind2=" "><subfield code="6">700-04/(B</subfield><subfield code="a">Terada, Torahiko,</subfield><subfield code="d">1878-1935</subfield></datafield>
  <datafield tag="880" ind1="1" ind2=" "><subfield code="6">700-05/$1</subfield><subfield code="a">ナカヤ, ウキチロウ,</subfield><subfield code="d">1900-1962</subfield></datafield>
  <datafield tag="880" ind1="1" ind2=" "><subfield code="6">700-05/(B</subfield><subfield code="a">Nakaya, Ukichiro,</subfield><subfield code="d">1900-1962</subfield></datafield>
</record>
<!-- Fault on purpose: no place and no size, so it meets level 1 but not level 2. -->
<record>
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">s013</controlfield>
  <controlfield tag="003">Mokuroku</controlfield>
  <controlfield tag="005">20240401120000.0</controlfield>
  <controlfield tag="008">240401s2013    ja                  jpn  </controlfield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Mokuroku</subfield><subfield code="b">jpn</subfield><subfield code="e">ncr/1987</subfield></datafield>
  <datafield tag="084" ind1=" " ind2=" "><subfield code="a">013</subfield><subfield code="2">njb/09</subfield></datafield>
  <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">図書館利用実態調査報告書.</subfield><subfield code="n">平成24年度 /</subfield><subfield code="c">見本図書館協議会 [編].</subfield></datafield>
  <datafield tag="260" ind1=" " ind2=" "><subfield code="b">[見本図書館協議会],</subfield><subfield code="c">2013.3.</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">76p.</subfield></datafield>
  <datafield tag="653" ind1=" " ind2=" "><subfield code="6">880-02</subfield><subfield code="a">図書館 / 利用者調査</subfield></datafield>
  <datafield tag="710" ind1="2" ind2=" "><subfield code="6">880-03</subfield><subfield code="a">見本図書館協議会</subfield><subfield code="0">b02</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/$1</subfield><subfield code="a">トショカン リヨウ ジッタイ チョウサ ホウコクショ.</subfield><subfield code="n">2012.</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/(B</subfield><subfield code="a">Toshokan riyo jittai chosa hokokusho.</subfield><subfield code="n">2012.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">653-02/$1</subfield><subfield code="a">トショカン / リヨウシャ チョウサ</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">653-02/(B</subfield><subfield code="a">Toshokan / riyosha chosa</subfield></datafield>
  <datafield tag="880" ind1="2" ind2=" "><subfield code="6">710-03/$1</subfield><subfield code="a">ミホン トショカン キョウギカイ</subfield></datafield>
  <datafield tag="880" ind1="2" ind2=" "><subfield code="6">710-03/(B</subfield><subfield code="a">Mihon toshokan kyogikai</subfield></datafield>
</record>
<!-- Faults on purpose: no publisher, and the title points to a reading that is not there. -->
<record>
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">s014</controlfield>
  <controlfield tag="003">Mokuroku</controlfield>
  <controlfield tag="005">20240401120000.0</controlfield>
  <controlfield tag="008">240401s1998    ja                  jpn  </controlfield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Mokuroku</subfield><subfield code="b">jpn</subfield><subfield code="e">ncr/1987</subfield></datafield>
  <datafield tag="084" ind1=" " ind2=" "><subfield code="a">911.56</subfield><subfield code="2">njb/09</subfield></datafield>
  <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-09</subfield><subfield code="a">山羊の歌 /</subfield><subfield code="c">中原中也 著.</subfield></datafield>
  <datafield tag="260" ind1=" " ind2=" "><subfield code="a">山口,</subfield><subfield code="c">1998.</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">142p ;</subfield><subfield code="c">20cm.</subfield></datafield>
  <datafield tag="700" ind1="1" ind2=" "><subfield code="6">880-01</subfield><subfield code="a">中原, 中也,</subfield><subfield code="d">1907-1937</subfield><subfield code="0">p08</subfield></datafield>
  <datafield tag="880" ind1="1" ind2=" "><subfield code="6">700-01/$1</subfield><subfield code="a">ナカハラ, チュウヤ,</subfield><subfield code="d">1907-1937</subfield></datafield>
  <datafield tag="880" ind1="1" ind2=" "><subfield code="6">700-01/(B</subfield><subfield code="a">Nakahara, Chuya,</subfield><subfield code="d">1907-1937</subfield></datafield>
</record>
</collection>
