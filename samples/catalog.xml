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
  <datafield tag="700" ind1="1" ind2=" "><subfield code="6">880-04</subfield><subfield code="a">夏目, 漱石,</subfield><subfield code="d">1867-1916</subfield><subfield code="0">p01</subfield><subfield code="1">http://www.wikidata.org/entity/Q180903</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="b">本館</subfield><subfield code="h">913.6 ナ 1</subfield><subfield code="p">0001</subfield></datafield>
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
  <datafield tag="852" ind1=" " ind2=" "><subfield code="b">本館</subfield><subfield code="h">913.6 ナ 2</subfield><subfield code="p">0002</subfield></datafield>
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
  <datafield tag="852" ind1=" " ind2=" "><subfield code="b">本館</subfield><subfield code="h">913.6 ナ</subfield><subfield code="p">0003</subfield></datafield>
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
  <datafield tag="852" ind1=" " ind2=" "><subfield code="b">本館</subfield><subfield code="h">913.6 ア</subfield><subfield code="p">0004</subfield></datafield>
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
  <datafield tag="852" ind1=" " ind2=" "><subfield code="b">本館</subfield><subfield code="h">913.6 ミ</subfield><subfield code="p">0005</subfield></datafield>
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
  <datafield tag="852" ind1=" " ind2=" "><subfield code="b">書庫</subfield><subfield code="h">913.8 ミ</subfield><subfield code="p">0006</subfield></datafield>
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
  <datafield tag="852" ind1=" " ind2=" "><subfield code="b">本館</subfield><subfield code="h">913.6 カ</subfield><subfield code="p">0007</subfield></datafield>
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
  <datafield tag="852" ind1=" " ind2=" "><subfield code="b">本館</subfield><subfield code="h">404.9 テ</subfield><subfield code="p">0008</subfield></datafield>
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
  <datafield tag="852" ind1=" " ind2=" "><subfield code="b">本館</subfield><subfield code="h">911.56 ナ</subfield><subfield code="p">0009</subfield></datafield>
  <datafield tag="880" ind1="1" ind2=" "><subfield code="6">700-01/$1</subfield><subfield code="a">ナカハラ, チュウヤ,</subfield><subfield code="d">1907-1937</subfield></datafield>
  <datafield tag="880" ind1="1" ind2=" "><subfield code="6">700-01/(B</subfield><subfield code="a">Nakahara, Chuya,</subfield><subfield code="d">1907-1937</subfield></datafield>
</record>
<!-- Faults on purpose: the ISBN's check digit and the form of the NDC number. Both are only warnings. -->
<record>
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">s015</controlfield>
  <controlfield tag="003">Mokuroku</controlfield>
  <controlfield tag="005">20240401120000.0</controlfield>
  <controlfield tag="008">240401s2021    ja                  jpn  </controlfield>
  <datafield tag="020" ind1=" " ind2=" "><subfield code="a">979-4-0000-0015-4 :</subfield><subfield code="c">700円</subfield></datafield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Mokuroku</subfield><subfield code="b">jpn</subfield><subfield code="e">ncr/1987</subfield></datafield>
  <datafield tag="084" ind1=" " ind2=" "><subfield code="a">91.36</subfield><subfield code="2">njb/10</subfield></datafield>
  <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">走れメロス /</subfield><subfield code="c">太宰治 著.</subfield></datafield>
  <datafield tag="260" ind1=" " ind2=" "><subfield code="6">880-02</subfield><subfield code="a">青森 :</subfield><subfield code="b">例示社,</subfield><subfield code="c">2021.6.</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">120p ;</subfield><subfield code="c">15cm.</subfield></datafield>
  <datafield tag="700" ind1="1" ind2=" "><subfield code="6">880-03</subfield><subfield code="a">太宰, 治,</subfield><subfield code="d">1909-1948</subfield><subfield code="0">p12</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="b">本館</subfield><subfield code="h">913.6 ダ</subfield><subfield code="p">0010</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/$1</subfield><subfield code="a">ハシレ メロス.</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/(B</subfield><subfield code="a">Hashire merosu.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/$1</subfield><subfield code="b">レイジシャ.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/(B</subfield><subfield code="b">Reijisha.</subfield></datafield>
  <datafield tag="880" ind1="1" ind2=" "><subfield code="6">700-03/$1</subfield><subfield code="a">ダザイ, オサム,</subfield><subfield code="d">1909-1948</subfield></datafield>
  <datafield tag="880" ind1="1" ind2=" "><subfield code="6">700-03/(B</subfield><subfield code="a">Dazai, Osamu,</subfield><subfield code="d">1909-1948</subfield></datafield>
</record>
<record>
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">s016</controlfield>
  <controlfield tag="003">Mokuroku</controlfield>
  <controlfield tag="005">20240401120000.0</controlfield>
  <controlfield tag="008">240401s2009    ja                  jpn  </controlfield>
  <datafield tag="020" ind1=" " ind2=" "><subfield code="a">979-4-0000-0016-0 :</subfield><subfield code="c">540円</subfield></datafield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Mokuroku</subfield><subfield code="b">jpn</subfield><subfield code="e">ncr/1987</subfield></datafield>
  <datafield tag="084" ind1=" " ind2=" "><subfield code="a">913.6</subfield><subfield code="2">njb/09</subfield></datafield>
  <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">たけくらべ /</subfield><subfield code="c">樋口一葉 著.</subfield></datafield>
  <datafield tag="260" ind1=" " ind2=" "><subfield code="6">880-02</subfield><subfield code="a">東京 :</subfield><subfield code="b">見本書房,</subfield><subfield code="c">2009.5.</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">131p ;</subfield><subfield code="c">15cm.</subfield></datafield>
  <datafield tag="490" ind1="0" ind2=" "><subfield code="6">880-03</subfield><subfield code="a">見本文庫 ;</subfield><subfield code="v">ひ3-1</subfield></datafield>
  <datafield tag="700" ind1="1" ind2=" "><subfield code="6">880-04</subfield><subfield code="a">樋口, 一葉,</subfield><subfield code="d">1872-1896</subfield><subfield code="0">p13</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="b">本館</subfield><subfield code="h">913.6 ヒ</subfield><subfield code="p">0011</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/$1</subfield><subfield code="a">タケクラベ.</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/(B</subfield><subfield code="a">Takekurabe.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/$1</subfield><subfield code="b">ミホン ショボウ.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/(B</subfield><subfield code="b">Mihon shobo.</subfield></datafield>
  <datafield tag="880" ind1="0" ind2=" "><subfield code="6">490-03/$1</subfield><subfield code="a">ミホン ブンコ ;</subfield><subfield code="v">ヒ3-1</subfield></datafield>
  <datafield tag="880" ind1="0" ind2=" "><subfield code="6">490-03/(B</subfield><subfield code="a">Mihon bunko ;</subfield><subfield code="v">Hi3-1</subfield></datafield>
  <datafield tag="880" ind1="1" ind2=" "><subfield code="6">700-04/$1</subfield><subfield code="a">ヒグチ, イチヨウ,</subfield><subfield code="d">1872-1896</subfield></datafield>
  <datafield tag="880" ind1="1" ind2=" "><subfield code="6">700-04/(B</subfield><subfield code="a">Higuchi, Ichiyo,</subfield><subfield code="d">1872-1896</subfield></datafield>
</record>
<record>
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">s017</controlfield>
  <controlfield tag="003">Mokuroku</controlfield>
  <controlfield tag="005">20240401120000.0</controlfield>
  <controlfield tag="008">240401s2008    ja                  jpn  </controlfield>
  <datafield tag="020" ind1=" " ind2=" "><subfield code="a">979-4-0000-0017-7 :</subfield><subfield code="c">1100円</subfield></datafield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Mokuroku</subfield><subfield code="b">jpn</subfield><subfield code="e">ncr/1987</subfield></datafield>
  <datafield tag="084" ind1=" " ind2=" "><subfield code="a">382.122</subfield><subfield code="2">njb/09</subfield></datafield>
  <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">遠野物語 /</subfield><subfield code="c">柳田國男 著.</subfield></datafield>
  <datafield tag="260" ind1=" " ind2=" "><subfield code="6">880-02</subfield><subfield code="a">盛岡 :</subfield><subfield code="b">例示社,</subfield><subfield code="c">2008.6.</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">168p :</subfield><subfield code="b">地図 ;</subfield><subfield code="c">19cm.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="7"><subfield code="6">880-03</subfield><subfield code="a">郷土資料</subfield><subfield code="0">t04</subfield><subfield code="2">local</subfield></datafield>
  <datafield tag="700" ind1="1" ind2=" "><subfield code="6">880-04</subfield><subfield code="a">柳田, 国男,</subfield><subfield code="d">1875-1962</subfield><subfield code="0">p14</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="b">書庫</subfield><subfield code="h">382.122 ヤ</subfield><subfield code="p">0012</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/$1</subfield><subfield code="a">トオノ モノガタリ.</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/(B</subfield><subfield code="a">Tono monogatari.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/$1</subfield><subfield code="b">レイジシャ.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/(B</subfield><subfield code="b">Reijisha.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2="7"><subfield code="6">650-03/$1</subfield><subfield code="a">キョウド シリョウ</subfield></datafield>
  <datafield tag="880" ind1=" " ind2="7"><subfield code="6">650-03/(B</subfield><subfield code="a">Kyodo shiryo</subfield></datafield>
  <datafield tag="880" ind1="1" ind2=" "><subfield code="6">700-04/$1</subfield><subfield code="a">ヤナギタ, クニオ,</subfield><subfield code="d">1875-1962</subfield></datafield>
  <datafield tag="880" ind1="1" ind2=" "><subfield code="6">700-04/(B</subfield><subfield code="a">Yanagita, Kunio,</subfield><subfield code="d">1875-1962</subfield></datafield>
</record>
<record>
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">s018</controlfield>
  <controlfield tag="003">Mokuroku</controlfield>
  <controlfield tag="005">20240401120000.0</controlfield>
  <controlfield tag="008">240401s2005    ja                  jpn  </controlfield>
  <datafield tag="020" ind1=" " ind2=" "><subfield code="a">979-4-0000-0018-4 :</subfield><subfield code="c">680円</subfield></datafield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Mokuroku</subfield><subfield code="b">jpn</subfield><subfield code="e">ncr/1987</subfield></datafield>
  <datafield tag="084" ind1=" " ind2=" "><subfield code="a">002</subfield><subfield code="2">njb/09</subfield></datafield>
  <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">学問のすゝめ /</subfield><subfield code="c">福澤諭吉 著.</subfield></datafield>
  <datafield tag="260" ind1=" " ind2=" "><subfield code="6">880-02</subfield><subfield code="a">東京 :</subfield><subfield code="b">見本書房,</subfield><subfield code="c">2005.1.</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">206p ;</subfield><subfield code="c">15cm.</subfield></datafield>
  <datafield tag="700" ind1="1" ind2=" "><subfield code="6">880-03</subfield><subfield code="a">福沢, 諭吉,</subfield><subfield code="d">1835-1901</subfield><subfield code="0">p15</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="b">本館</subfield><subfield code="h">002 フ</subfield><subfield code="p">0013</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/$1</subfield><subfield code="a">ガクモン ノ ススメ.</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/(B</subfield><subfield code="a">Gakumon no susume.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/$1</subfield><subfield code="b">ミホン ショボウ.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/(B</subfield><subfield code="b">Mihon shobo.</subfield></datafield>
  <datafield tag="880" ind1="1" ind2=" "><subfield code="6">700-03/$1</subfield><subfield code="a">フクザワ, ユキチ,</subfield><subfield code="d">1835-1901</subfield></datafield>
  <datafield tag="880" ind1="1" ind2=" "><subfield code="6">700-03/(B</subfield><subfield code="a">Fukuzawa, Yukichi,</subfield><subfield code="d">1835-1901</subfield></datafield>
</record>
<record>
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">s019</controlfield>
  <controlfield tag="003">Mokuroku</controlfield>
  <controlfield tag="005">20240401120000.0</controlfield>
  <controlfield tag="008">240401s2019    ja                  jpn  </controlfield>
  <datafield tag="020" ind1=" " ind2=" "><subfield code="a">979-4-0000-0019-1 :</subfield><subfield code="c">4800円</subfield></datafield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Mokuroku</subfield><subfield code="b">jpn</subfield><subfield code="e">ncr/1987</subfield></datafield>
  <datafield tag="084" ind1=" " ind2=" "><subfield code="a">470.38</subfield><subfield code="2">njb/10</subfield></datafield>
  <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">植物図譜 /</subfield><subfield code="c">牧野富太郎 画.</subfield></datafield>
  <datafield tag="260" ind1=" " ind2=" "><subfield code="6">880-02</subfield><subfield code="a">高知 :</subfield><subfield code="b">例示社,</subfield><subfield code="c">2019.4.</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">図版 120枚 ;</subfield><subfield code="c">31cm.</subfield></datafield>
  <datafield tag="700" ind1="1" ind2=" "><subfield code="6">880-03</subfield><subfield code="a">牧野, 富太郎,</subfield><subfield code="d">1862-1957</subfield><subfield code="0">p16</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="b">本館</subfield><subfield code="h">470.38 マ</subfield><subfield code="p">0014</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/$1</subfield><subfield code="a">ショクブツ ズフ.</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/(B</subfield><subfield code="a">Shokubutsu zufu.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/$1</subfield><subfield code="b">レイジシャ.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/(B</subfield><subfield code="b">Reijisha.</subfield></datafield>
  <datafield tag="880" ind1="1" ind2=" "><subfield code="6">700-03/$1</subfield><subfield code="a">マキノ, トミタロウ,</subfield><subfield code="d">1862-1957</subfield></datafield>
  <datafield tag="880" ind1="1" ind2=" "><subfield code="6">700-03/(B</subfield><subfield code="a">Makino, Tomitaro,</subfield><subfield code="d">1862-1957</subfield></datafield>
</record>
<record>
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">s020</controlfield>
  <controlfield tag="003">Mokuroku</controlfield>
  <controlfield tag="005">20240401120000.0</controlfield>
  <controlfield tag="008">240401s2007    ja                  jpn  </controlfield>
  <datafield tag="020" ind1=" " ind2=" "><subfield code="a">979-4-0000-0020-7 :</subfield><subfield code="c">2400円</subfield></datafield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Mokuroku</subfield><subfield code="b">jpn</subfield><subfield code="e">ncr/1987</subfield></datafield>
  <datafield tag="084" ind1=" " ind2=" "><subfield code="a">289.1</subfield><subfield code="2">njb/09</subfield></datafield>
  <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">伊能忠敬の測量 /</subfield><subfield code="c">見本地図研究所 編.</subfield></datafield>
  <datafield tag="260" ind1=" " ind2=" "><subfield code="6">880-02</subfield><subfield code="a">京都 :</subfield><subfield code="b">試作出版,</subfield><subfield code="c">2007.7.</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">230p :</subfield><subfield code="b">挿図, 地図 ;</subfield><subfield code="c">21cm.</subfield></datafield>
  <datafield tag="600" ind1="1" ind2="7"><subfield code="6">880-03</subfield><subfield code="a">伊能, 忠敬,</subfield><subfield code="d">1745-1818</subfield><subfield code="0">p11</subfield><subfield code="2">local</subfield></datafield>
  <datafield tag="710" ind1="2" ind2=" "><subfield code="6">880-04</subfield><subfield code="a">見本地図研究所</subfield><subfield code="0">b04</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/$1</subfield><subfield code="a">イノウ タダタカ ノ ソクリョウ.</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/(B</subfield><subfield code="a">Ino tadataka no sokuryo.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/$1</subfield><subfield code="b">シサク シュッパン.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/(B</subfield><subfield code="b">Shisaku shuppan.</subfield></datafield>
  <datafield tag="880" ind1="1" ind2="7"><subfield code="6">600-03/$1</subfield><subfield code="a">イノウ, タダタカ,</subfield><subfield code="d">1745-1818</subfield></datafield>
  <datafield tag="880" ind1="1" ind2="7"><subfield code="6">600-03/(B</subfield><subfield code="a">Ino, Tadataka,</subfield><subfield code="d">1745-1818</subfield></datafield>
  <datafield tag="880" ind1="2" ind2=" "><subfield code="6">710-04/$1</subfield><subfield code="a">ミホン チズ ケンキュウジョ</subfield></datafield>
  <datafield tag="880" ind1="2" ind2=" "><subfield code="6">710-04/(B</subfield><subfield code="a">Mihon chizu kenkyujo</subfield></datafield>
</record>
<record>
  <leader>00000ntm a2200000 i 4500</leader>
  <controlfield tag="001">s021</controlfield>
  <controlfield tag="003">Mokuroku</controlfield>
  <controlfield tag="005">20240401120000.0</controlfield>
  <controlfield tag="008">240401s1806    ja                  jpn  </controlfield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Mokuroku</subfield><subfield code="b">jpn</subfield><subfield code="e">ncr/1987</subfield></datafield>
  <datafield tag="084" ind1=" " ind2=" "><subfield code="a">915.5</subfield><subfield code="2">njb/10</subfield></datafield>
  <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">おくのほそ道</subfield><subfield code="h">[書写資料] /</subfield><subfield code="c">松尾芭蕉 [著].</subfield></datafield>
  <datafield tag="260" ind1=" " ind2=" "><subfield code="a">京都 :</subfield><subfield code="b">見本堂 [写],</subfield><subfield code="c">文化3 [1806]</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">42丁 ;</subfield><subfield code="c">24cm.</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">和装.</subfield></datafield>
  <datafield tag="700" ind1="1" ind2=" "><subfield code="6">880-02</subfield><subfield code="a">松尾, 芭蕉,</subfield><subfield code="d">1644-1694</subfield><subfield code="0">p17</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/$1</subfield><subfield code="a">オク ノ ホソミチ.</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/(B</subfield><subfield code="a">Oku no hosomichi.</subfield></datafield>
  <datafield tag="880" ind1="1" ind2=" "><subfield code="6">700-02/$1</subfield><subfield code="a">マツオ, バショウ,</subfield><subfield code="d">1644-1694</subfield></datafield>
  <datafield tag="880" ind1="1" ind2=" "><subfield code="6">700-02/(B</subfield><subfield code="a">Matsuo, Basho,</subfield><subfield code="d">1644-1694</subfield></datafield>
</record>
<record>
  <leader>00000ntm a2200000 i 4500</leader>
  <controlfield tag="001">s022</controlfield>
  <controlfield tag="003">Mokuroku</controlfield>
  <controlfield tag="005">20240401120000.0</controlfield>
  <controlfield tag="008">240401s1851    ja                  jpn  </controlfield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Mokuroku</subfield><subfield code="b">jpn</subfield><subfield code="e">ncr/1987</subfield></datafield>
  <datafield tag="084" ind1=" " ind2=" "><subfield code="a">213</subfield><subfield code="2">njb/10</subfield></datafield>
  <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">見本村御用留</subfield><subfield code="h">[書写資料].</subfield></datafield>
  <datafield tag="260" ind1=" " ind2=" "><subfield code="a">[見本村] :</subfield><subfield code="b">見本村役所 [写],</subfield><subfield code="c">嘉永4 [1851]</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">1冊 ;</subfield><subfield code="c">25cm.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="7"><subfield code="6">880-02</subfield><subfield code="a">郷土資料</subfield><subfield code="0">t04</subfield><subfield code="2">local</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/$1</subfield><subfield code="a">ミホンムラ ゴヨウドメ.</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/(B</subfield><subfield code="a">Mihonmura goyodome.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2="7"><subfield code="6">650-02/$1</subfield><subfield code="a">キョウド シリョウ</subfield></datafield>
  <datafield tag="880" ind1=" " ind2="7"><subfield code="6">650-02/(B</subfield><subfield code="a">Kyodo shiryo</subfield></datafield>
</record>
<!-- A doubtful rule only warns: no place of writing and no scribe. -->
<record>
  <leader>00000ntm a2200000 i 4500</leader>
  <controlfield tag="001">s023</controlfield>
  <controlfield tag="003">Mokuroku</controlfield>
  <controlfield tag="005">20240401120000.0</controlfield>
  <controlfield tag="008">240401s1820    ja                  jpn  </controlfield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Mokuroku</subfield><subfield code="b">jpn</subfield><subfield code="e">ncr/1987</subfield></datafield>
  <datafield tag="084" ind1=" " ind2=" "><subfield code="a">596</subfield><subfield code="2">njb/10</subfield></datafield>
  <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">料理秘伝書</subfield><subfield code="h">[書写資料].</subfield></datafield>
  <datafield tag="260" ind1=" " ind2=" "><subfield code="c">[1820頃]</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">18丁 :</subfield><subfield code="b">彩色図 ;</subfield><subfield code="c">16×22cm.</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/$1</subfield><subfield code="a">リョウリ ヒデンショ.</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/(B</subfield><subfield code="a">Ryori hidensho.</subfield></datafield>
</record>
<record>
  <leader>00000nem a2200000 i 4500</leader>
  <controlfield tag="001">s024</controlfield>
  <controlfield tag="003">Mokuroku</controlfield>
  <controlfield tag="005">20240401120000.0</controlfield>
  <controlfield tag="007">aj canzn</controlfield>
  <controlfield tag="008">240401s2015    ja                  jpn  </controlfield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Mokuroku</subfield><subfield code="b">jpn</subfield><subfield code="e">ncr/1987</subfield></datafield>
  <datafield tag="084" ind1=" " ind2=" "><subfield code="a">291.3</subfield><subfield code="2">njb/10</subfield></datafield>
  <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">見本市全図</subfield><subfield code="h">[地図資料] /</subfield><subfield code="c">見本地図研究所 編.</subfield></datafield>
  <datafield tag="255" ind1=" " ind2=" "><subfield code="a">1:25000 ;</subfield><subfield code="b">横メルカトル図法</subfield><subfield code="c">(E 139°30'-E 139°45'/N 35°45'-N 35°30').</subfield></datafield>
  <datafield tag="260" ind1=" " ind2=" "><subfield code="6">880-02</subfield><subfield code="a">東京 :</subfield><subfield code="b">見本地図研究所,</subfield><subfield code="c">2015.3.</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">地図 1枚 :</subfield><subfield code="b">色刷 ;</subfield><subfield code="c">46×58cm.</subfield></datafield>
  <datafield tag="710" ind1="2" ind2=" "><subfield code="6">880-03</subfield><subfield code="a">見本地図研究所</subfield><subfield code="0">b04</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/$1</subfield><subfield code="a">ミホンシ ゼンズ.</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/(B</subfield><subfield code="a">Mihonshi zenzu.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/$1</subfield><subfield code="b">ミホン チズ ケンキュウジョ.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/(B</subfield><subfield code="b">Mihon chizu kenkyujo.</subfield></datafield>
  <datafield tag="880" ind1="2" ind2=" "><subfield code="6">710-03/$1</subfield><subfield code="a">ミホン チズ ケンキュウジョ</subfield></datafield>
  <datafield tag="880" ind1="2" ind2=" "><subfield code="6">710-03/(B</subfield><subfield code="a">Mihon chizu kenkyujo</subfield></datafield>
</record>
<record>
  <leader>00000nem a2200000 i 4500</leader>
  <controlfield tag="001">s025</controlfield>
  <controlfield tag="003">Mokuroku</controlfield>
  <controlfield tag="005">20240401120000.0</controlfield>
  <controlfield tag="007">ad canzn</controlfield>
  <controlfield tag="008">240401s2018    ja                  jpn  </controlfield>
  <datafield tag="020" ind1=" " ind2=" "><subfield code="a">979-4-0000-0025-2 :</subfield><subfield code="c">12000円</subfield></datafield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Mokuroku</subfield><subfield code="b">jpn</subfield><subfield code="e">ncr/1987</subfield></datafield>
  <datafield tag="084" ind1=" " ind2=" "><subfield code="a">291.038</subfield><subfield code="2">njb/10</subfield></datafield>
  <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">伊能図集成</subfield><subfield code="h">[地図資料] /</subfield><subfield code="c">伊能忠敬 [測量] ; 見本地図研究所 編.</subfield></datafield>
  <datafield tag="255" ind1=" " ind2=" "><subfield code="a">1:216000.</subfield></datafield>
  <datafield tag="260" ind1=" " ind2=" "><subfield code="6">880-02</subfield><subfield code="a">京都 :</subfield><subfield code="b">試作出版,</subfield><subfield code="c">2018.5.</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">地図帳 1冊 (96p) ;</subfield><subfield code="c">42cm.</subfield></datafield>
  <datafield tag="700" ind1="1" ind2=" "><subfield code="6">880-03</subfield><subfield code="a">伊能, 忠敬,</subfield><subfield code="d">1745-1818</subfield><subfield code="0">p11</subfield></datafield>
  <datafield tag="710" ind1="2" ind2=" "><subfield code="6">880-04</subfield><subfield code="a">見本地図研究所</subfield><subfield code="0">b04</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/$1</subfield><subfield code="a">イノウズ シュウセイ.</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/(B</subfield><subfield code="a">Inozu shusei.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/$1</subfield><subfield code="b">シサク シュッパン.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/(B</subfield><subfield code="b">Shisaku shuppan.</subfield></datafield>
  <datafield tag="880" ind1="1" ind2=" "><subfield code="6">700-03/$1</subfield><subfield code="a">イノウ, タダタカ,</subfield><subfield code="d">1745-1818</subfield></datafield>
  <datafield tag="880" ind1="1" ind2=" "><subfield code="6">700-03/(B</subfield><subfield code="a">Ino, Tadataka,</subfield><subfield code="d">1745-1818</subfield></datafield>
  <datafield tag="880" ind1="2" ind2=" "><subfield code="6">710-04/$1</subfield><subfield code="a">ミホン チズ ケンキュウジョ</subfield></datafield>
  <datafield tag="880" ind1="2" ind2=" "><subfield code="6">710-04/(B</subfield><subfield code="a">Mihon chizu kenkyujo</subfield></datafield>
</record>
<record>
  <leader>00000nem a2200000 i 4500</leader>
  <controlfield tag="001">s026</controlfield>
  <controlfield tag="003">Mokuroku</controlfield>
  <controlfield tag="005">20240401120000.0</controlfield>
  <controlfield tag="007">aj canzn</controlfield>
  <controlfield tag="008">240401s2023    ja                  jpn  </controlfield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Mokuroku</subfield><subfield code="b">jpn</subfield><subfield code="e">ncr/2018</subfield></datafield>
  <datafield tag="084" ind1=" " ind2=" "><subfield code="a">369.33</subfield><subfield code="2">njb/10</subfield></datafield>
  <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">見本川洪水ハザードマップ</subfield></datafield>
  <datafield tag="255" ind1=" " ind2=" "><subfield code="a">1:10000</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="1"><subfield code="6">880-02</subfield><subfield code="a">見本 :</subfield><subfield code="b">見本市,</subfield><subfield code="c">2023.6</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">地図 1枚 :</subfield><subfield code="b">両面, 色刷 ;</subfield><subfield code="c">59×84cm</subfield></datafield>
  <datafield tag="336" ind1=" " ind2=" "><subfield code="a">地図</subfield><subfield code="2">ncrcontent</subfield></datafield>
  <datafield tag="338" ind1=" " ind2=" "><subfield code="a">シート</subfield><subfield code="2">ncrcarrier</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="7"><subfield code="6">880-03</subfield><subfield code="a">郷土資料</subfield><subfield code="0">t04</subfield><subfield code="2">local</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/$1</subfield><subfield code="a">ミホンガワ コウズイ ハザード マップ</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/(B</subfield><subfield code="a">Mihongawa kozui hazado mappu</subfield></datafield>
  <datafield tag="880" ind1=" " ind2="1"><subfield code="6">264-02/$1</subfield><subfield code="b">ミホンシ</subfield></datafield>
  <datafield tag="880" ind1=" " ind2="1"><subfield code="6">264-02/(B</subfield><subfield code="b">Mihonshi</subfield></datafield>
  <datafield tag="880" ind1=" " ind2="7"><subfield code="6">650-03/$1</subfield><subfield code="a">キョウド シリョウ</subfield></datafield>
  <datafield tag="880" ind1=" " ind2="7"><subfield code="6">650-03/(B</subfield><subfield code="a">Kyodo shiryo</subfield></datafield>
</record>
<!-- Fault on purpose: a map with no scale. -->
<record>
  <leader>00000nem a2200000 i 4500</leader>
  <controlfield tag="001">s027</controlfield>
  <controlfield tag="003">Mokuroku</controlfield>
  <controlfield tag="005">20240401120000.0</controlfield>
  <controlfield tag="007">aj canzn</controlfield>
  <controlfield tag="008">240401s1936    ja                  jpn  </controlfield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Mokuroku</subfield><subfield code="b">jpn</subfield><subfield code="e">ncr/1987</subfield></datafield>
  <datafield tag="084" ind1=" " ind2=" "><subfield code="a">291.093</subfield><subfield code="2">njb/10</subfield></datafield>
  <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">見本温泉案内図</subfield><subfield code="h">[地図資料].</subfield></datafield>
  <datafield tag="260" ind1=" " ind2=" "><subfield code="6">880-02</subfield><subfield code="a">大阪 :</subfield><subfield code="b">雛形堂,</subfield><subfield code="c">1936.</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">地図 1枚 ;</subfield><subfield code="c">18×76cm.</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/$1</subfield><subfield code="a">ミホン オンセン アンナイズ.</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/(B</subfield><subfield code="a">Mihon onsen annaizu.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/$1</subfield><subfield code="b">ヒナガタドウ.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/(B</subfield><subfield code="b">Hinagatado.</subfield></datafield>
</record>
<record>
  <leader>00000ncm a2200000 i 4500</leader>
  <controlfield tag="001">s028</controlfield>
  <controlfield tag="003">Mokuroku</controlfield>
  <controlfield tag="005">20240401120000.0</controlfield>
  <controlfield tag="008">240401s2003    ja                  jpn  </controlfield>
  <datafield tag="024" ind1="2" ind2=" "><subfield code="a">979-0-000000-00-1 :</subfield><subfield code="c">900円</subfield></datafield>
  <datafield tag="028" ind1="3" ind2="2"><subfield code="a">MH-12</subfield><subfield code="b">見本楽譜出版</subfield></datafield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Mokuroku</subfield><subfield code="b">jpn</subfield><subfield code="e">ncr/1987</subfield></datafield>
  <datafield tag="084" ind1=" " ind2=" "><subfield code="a">767.4</subfield><subfield code="2">njb/09</subfield></datafield>
  <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">花</subfield><subfield code="h">[楽譜] :</subfield><subfield code="b">二部合唱 /</subfield><subfield code="c">滝廉太郎 作曲.</subfield></datafield>
  <datafield tag="254" ind1=" " ind2=" "><subfield code="a">スコア.</subfield></datafield>
  <datafield tag="260" ind1=" " ind2=" "><subfield code="6">880-02</subfield><subfield code="a">東京 :</subfield><subfield code="b">見本楽譜出版,</subfield><subfield code="c">2003.3.</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">スコア 12p ;</subfield><subfield code="c">31cm.</subfield></datafield>
  <datafield tag="700" ind1="1" ind2=" "><subfield code="6">880-03</subfield><subfield code="a">滝, 廉太郎,</subfield><subfield code="d">1879-1903</subfield><subfield code="0">p09</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/$1</subfield><subfield code="a">ハナ :</subfield><subfield code="b">ニブ ガッショウ.</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/(B</subfield><subfield code="a">Hana :</subfield><subfield code="b">Nibu gassho.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/$1</subfield><subfield code="b">ミホン ガクフ シュッパン.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/(B</subfield><subfield code="b">Mihon gakufu shuppan.</subfield></datafield>
  <datafield tag="880" ind1="1" ind2=" "><subfield code="6">700-03/$1</subfield><subfield code="a">タキ, レンタロウ,</subfield><subfield code="d">1879-1903</subfield></datafield>
  <datafield tag="880" ind1="1" ind2=" "><subfield code="6">700-03/(B</subfield><subfield code="a">Taki, Rentaro,</subfield><subfield code="d">1879-1903</subfield></datafield>
</record>
<record>
  <leader>00000ncm a2200000 i 4500</leader>
  <controlfield tag="001">s029</controlfield>
  <controlfield tag="003">Mokuroku</controlfield>
  <controlfield tag="005">20240401120000.0</controlfield>
  <controlfield tag="008">240401s1999    ja                  jpn  </controlfield>
  <datafield tag="028" ind1="2" ind2="2"><subfield code="a">M. 305</subfield><subfield code="b">見本楽譜出版</subfield></datafield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Mokuroku</subfield><subfield code="b">jpn</subfield><subfield code="e">ncr/1987</subfield></datafield>
  <datafield tag="084" ind1=" " ind2=" "><subfield code="a">763.2</subfield><subfield code="2">njb/09</subfield></datafield>
  <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">メヌエット</subfield><subfield code="h">[楽譜] =</subfield><subfield code="b">Menuetto /</subfield><subfield code="c">滝廉太郎 作曲.</subfield></datafield>
  <datafield tag="260" ind1=" " ind2=" "><subfield code="6">880-02</subfield><subfield code="a">東京 :</subfield><subfield code="b">見本楽譜出版,</subfield><subfield code="c">1999.11.</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">楽譜 7p ;</subfield><subfield code="c">31cm.</subfield></datafield>
  <datafield tag="700" ind1="1" ind2=" "><subfield code="6">880-03</subfield><subfield code="a">滝, 廉太郎,</subfield><subfield code="d">1879-1903</subfield><subfield code="0">p09</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/$1</subfield><subfield code="a">メヌエット.</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/(B</subfield><subfield code="a">Menuetto.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/$1</subfield><subfield code="b">ミホン ガクフ シュッパン.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/(B</subfield><subfield code="b">Mihon gakufu shuppan.</subfield></datafield>
  <datafield tag="880" ind1="1" ind2=" "><subfield code="6">700-03/$1</subfield><subfield code="a">タキ, レンタロウ,</subfield><subfield code="d">1879-1903</subfield></datafield>
  <datafield tag="880" ind1="1" ind2=" "><subfield code="6">700-03/(B</subfield><subfield code="a">Taki, Rentaro,</subfield><subfield code="d">1879-1903</subfield></datafield>
</record>
<record>
  <leader>00000ncm a2200000 i 4500</leader>
  <controlfield tag="001">s030</controlfield>
  <controlfield tag="003">Mokuroku</controlfield>
  <controlfield tag="005">20240401120000.0</controlfield>
  <controlfield tag="008">240401s2010    ja                  jpn  </controlfield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Mokuroku</subfield><subfield code="b">jpn</subfield><subfield code="e">ncr/1987</subfield></datafield>
  <datafield tag="084" ind1=" " ind2=" "><subfield code="a">764.2</subfield><subfield code="2">njb/09</subfield></datafield>
  <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">荒城の月</subfield><subfield code="h">[楽譜] :</subfield><subfield code="b">弦楽四重奏版 /</subfield><subfield code="c">滝廉太郎 作曲 ; 見本室内楽団 編曲.</subfield></datafield>
  <datafield tag="254" ind1=" " ind2=" "><subfield code="a">スコアとパート譜.</subfield></datafield>
  <datafield tag="260" ind1=" " ind2=" "><subfield code="6">880-02</subfield><subfield code="a">大分 :</subfield><subfield code="b">例示社,</subfield><subfield code="c">2010.9.</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">スコア 16p ;</subfield><subfield code="c">31cm +</subfield><subfield code="e">パート譜 4部.</subfield></datafield>
  <datafield tag="700" ind1="1" ind2=" "><subfield code="6">880-03</subfield><subfield code="a">滝, 廉太郎,</subfield><subfield code="d">1879-1903</subfield><subfield code="0">p09</subfield></datafield>
  <datafield tag="710" ind1="2" ind2=" "><subfield code="6">880-04</subfield><subfield code="a">見本室内楽団</subfield><subfield code="0">b05</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/$1</subfield><subfield code="a">コウジョウ ノ ツキ :</subfield><subfield code="b">ゲンガク シジュウソウバン.</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/(B</subfield><subfield code="a">Kojo no tsuki :</subfield><subfield code="b">Gengaku shijusoban.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/$1</subfield><subfield code="b">レイジシャ.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/(B</subfield><subfield code="b">Reijisha.</subfield></datafield>
  <datafield tag="880" ind1="1" ind2=" "><subfield code="6">700-03/$1</subfield><subfield code="a">タキ, レンタロウ,</subfield><subfield code="d">1879-1903</subfield></datafield>
  <datafield tag="880" ind1="1" ind2=" "><subfield code="6">700-03/(B</subfield><subfield code="a">Taki, Rentaro,</subfield><subfield code="d">1879-1903</subfield></datafield>
  <datafield tag="880" ind1="2" ind2=" "><subfield code="6">710-04/$1</subfield><subfield code="a">ミホン シツナイ ガクダン</subfield></datafield>
  <datafield tag="880" ind1="2" ind2=" "><subfield code="6">710-04/(B</subfield><subfield code="a">Mihon shitsunai gakudan</subfield></datafield>
</record>
<record>
  <leader>00000njm a2200000 i 4500</leader>
  <controlfield tag="001">s031</controlfield>
  <controlfield tag="003">Mokuroku</controlfield>
  <controlfield tag="005">20240401120000.0</controlfield>
  <controlfield tag="007">sd fsngnnmmned</controlfield>
  <controlfield tag="008">240401s2004    ja                  jpn  </controlfield>
  <datafield tag="028" ind1="0" ind2="2"><subfield code="a">MHCD-1001</subfield><subfield code="b">見本レコード</subfield></datafield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Mokuroku</subfield><subfield code="b">jpn</subfield><subfield code="e">ncr/1987</subfield></datafield>
  <datafield tag="084" ind1=" " ind2=" "><subfield code="a">767.08</subfield><subfield code="2">njb/09</subfield></datafield>
  <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">滝廉太郎作品集</subfield><subfield code="h">[録音資料].</subfield></datafield>
  <datafield tag="260" ind1=" " ind2=" "><subfield code="6">880-02</subfield><subfield code="a">東京 :</subfield><subfield code="b">見本レコード,</subfield><subfield code="c">2004.6.</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">録音ディスク 1枚 (70分) :</subfield><subfield code="b">ディジタル, ステレオ ;</subfield><subfield code="c">12cm.</subfield></datafield>
  <datafield tag="505" ind1="0" ind2="0"><subfield code="t">花.</subfield><subfield code="t">箱根八里.</subfield><subfield code="t">荒城の月.</subfield></datafield>
  <datafield tag="511" ind1="0" ind2=" "><subfield code="a">演奏: 見本室内楽団.</subfield></datafield>
  <datafield tag="700" ind1="1" ind2=" "><subfield code="6">880-03</subfield><subfield code="a">滝, 廉太郎,</subfield><subfield code="d">1879-1903</subfield><subfield code="0">p09</subfield></datafield>
  <datafield tag="710" ind1="2" ind2=" "><subfield code="6">880-04</subfield><subfield code="a">見本室内楽団</subfield><subfield code="0">b05</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/$1</subfield><subfield code="a">タキ レンタロウ サクヒンシュウ.</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/(B</subfield><subfield code="a">Taki rentaro sakuhinshu.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/$1</subfield><subfield code="b">ミホン レコード.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/(B</subfield><subfield code="b">Mihon rekodo.</subfield></datafield>
  <datafield tag="880" ind1="1" ind2=" "><subfield code="6">700-03/$1</subfield><subfield code="a">タキ, レンタロウ,</subfield><subfield code="d">1879-1903</subfield></datafield>
  <datafield tag="880" ind1="1" ind2=" "><subfield code="6">700-03/(B</subfield><subfield code="a">Taki, Rentaro,</subfield><subfield code="d">1879-1903</subfield></datafield>
  <datafield tag="880" ind1="2" ind2=" "><subfield code="6">710-04/$1</subfield><subfield code="a">ミホン シツナイ ガクダン</subfield></datafield>
  <datafield tag="880" ind1="2" ind2=" "><subfield code="6">710-04/(B</subfield><subfield code="a">Mihon shitsunai gakudan</subfield></datafield>
</record>
<record>
  <leader>00000nim a2200000 i 4500</leader>
  <controlfield tag="001">s032</controlfield>
  <controlfield tag="003">Mokuroku</controlfield>
  <controlfield tag="005">20240401120000.0</controlfield>
  <controlfield tag="007">sd fsngnnmmned</controlfield>
  <controlfield tag="008">240401s2011    ja                  jpn  </controlfield>
  <datafield tag="028" ind1="0" ind2="2"><subfield code="a">MHCD-2040</subfield><subfield code="b">見本レコード</subfield></datafield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Mokuroku</subfield><subfield code="b">jpn</subfield><subfield code="e">ncr/1987</subfield></datafield>
  <datafield tag="084" ind1=" " ind2=" "><subfield code="a">913.6</subfield><subfield code="2">njb/09</subfield></datafield>
  <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">蜘蛛の糸</subfield><subfield code="h">[録音資料] :</subfield><subfield code="b">朗読 /</subfield><subfield code="c">芥川龍之介 作.</subfield></datafield>
  <datafield tag="260" ind1=" " ind2=" "><subfield code="6">880-02</subfield><subfield code="a">東京 :</subfield><subfield code="b">見本レコード,</subfield><subfield code="c">2011.2.</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">録音ディスク 1枚 (42分) :</subfield><subfield code="b">ディジタル ;</subfield><subfield code="c">12cm.</subfield></datafield>
  <datafield tag="700" ind1="1" ind2=" "><subfield code="6">880-03</subfield><subfield code="a">芥川, 龍之介,</subfield><subfield code="d">1892-1927</subfield><subfield code="0">p02</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/$1</subfield><subfield code="a">クモ ノ イト :</subfield><subfield code="b">ロウドク.</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/(B</subfield><subfield code="a">Kumo no ito :</subfield><subfield code="b">Rodoku.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/$1</subfield><subfield code="b">ミホン レコード.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/(B</subfield><subfield code="b">Mihon rekodo.</subfield></datafield>
  <datafield tag="880" ind1="1" ind2=" "><subfield code="6">700-03/$1</subfield><subfield code="a">アクタガワ, リュウノスケ,</subfield><subfield code="d">1892-1927</subfield></datafield>
  <datafield tag="880" ind1="1" ind2=" "><subfield code="6">700-03/(B</subfield><subfield code="a">Akutagawa, Ryunosuke,</subfield><subfield code="d">1892-1927</subfield></datafield>
</record>
<record>
  <leader>00000njm a2200000 i 4500</leader>
  <controlfield tag="001">s033</controlfield>
  <controlfield tag="003">Mokuroku</controlfield>
  <controlfield tag="005">20240401120000.0</controlfield>
  <controlfield tag="007">ss lsnjlcmpnue</controlfield>
  <controlfield tag="008">240401s1978    ja                  jpn  </controlfield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Mokuroku</subfield><subfield code="b">jpn</subfield><subfield code="e">ncr/1987</subfield></datafield>
  <datafield tag="084" ind1=" " ind2=" "><subfield code="a">388.91</subfield><subfield code="2">njb/09</subfield></datafield>
  <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">見本地方の民謡</subfield><subfield code="h">[録音資料] /</subfield><subfield code="c">見本市教育委員会 採録.</subfield></datafield>
  <datafield tag="260" ind1=" " ind2=" "><subfield code="6">880-02</subfield><subfield code="a">見本 :</subfield><subfield code="b">見本市教育委員会,</subfield><subfield code="c">1978.</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">録音カセット 2巻 (各46分) :</subfield><subfield code="b">アナログ, モノラル ;</subfield><subfield code="c">7×10cm.</subfield></datafield>
  <datafield tag="518" ind1=" " ind2=" "><subfield code="a">収録: 1977年8月 見本市公民館.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="7"><subfield code="6">880-03</subfield><subfield code="a">郷土資料</subfield><subfield code="0">t04</subfield><subfield code="2">local</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/$1</subfield><subfield code="a">ミホン チホウ ノ ミンヨウ.</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/(B</subfield><subfield code="a">Mihon chiho no minyo.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/$1</subfield><subfield code="b">ミホンシ キョウイク イインカイ.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/(B</subfield><subfield code="b">Mihonshi kyoiku iinkai.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2="7"><subfield code="6">650-03/$1</subfield><subfield code="a">キョウド シリョウ</subfield></datafield>
  <datafield tag="880" ind1=" " ind2="7"><subfield code="6">650-03/(B</subfield><subfield code="a">Kyodo shiryo</subfield></datafield>
</record>
<record>
  <leader>00000ngm a2200000 i 4500</leader>
  <controlfield tag="001">s034</controlfield>
  <controlfield tag="003">Mokuroku</controlfield>
  <controlfield tag="005">20240401120000.0</controlfield>
  <controlfield tag="007">vd cvaizs</controlfield>
  <controlfield tag="008">240401s2016    ja                  jpn  </controlfield>
  <datafield tag="028" ind1="4" ind2="2"><subfield code="a">MHDV-20</subfield><subfield code="b">見本映像</subfield></datafield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Mokuroku</subfield><subfield code="b">jpn</subfield><subfield code="e">ncr/1987</subfield></datafield>
  <datafield tag="084" ind1=" " ind2=" "><subfield code="a">778.77</subfield><subfield code="2">njb/10</subfield></datafield>
  <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">セロ弾きのゴーシュ</subfield><subfield code="h">[映像資料] /</subfield><subfield code="c">宮沢賢治 原作 ; 見本映像 制作.</subfield></datafield>
  <datafield tag="260" ind1=" " ind2=" "><subfield code="6">880-02</subfield><subfield code="a">東京 :</subfield><subfield code="b">見本映像,</subfield><subfield code="c">2016.8.</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">ビデオディスク 1枚 (63分) :</subfield><subfield code="b">DVD, カラー ;</subfield><subfield code="c">12cm.</subfield></datafield>
  <datafield tag="700" ind1="1" ind2=" "><subfield code="6">880-03</subfield><subfield code="a">宮沢, 賢治,</subfield><subfield code="d">1896-1933</subfield><subfield code="0">p03</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/$1</subfield><subfield code="a">セロヒキ ノ ゴーシュ.</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/(B</subfield><subfield code="a">Serohiki no goshu.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/$1</subfield><subfield code="b">ミホン エイゾウ.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/(B</subfield><subfield code="b">Mihon eizo.</subfield></datafield>
  <datafield tag="880" ind1="1" ind2=" "><subfield code="6">700-03/$1</subfield><subfield code="a">ミヤザワ, ケンジ,</subfield><subfield code="d">1896-1933</subfield></datafield>
  <datafield tag="880" ind1="1" ind2=" "><subfield code="6">700-03/(B</subfield><subfield code="a">Miyazawa, Kenji,</subfield><subfield code="d">1896-1933</subfield></datafield>
</record>
<record>
  <leader>00000ngm a2200000 i 4500</leader>
  <controlfield tag="001">s035</controlfield>
  <controlfield tag="003">Mokuroku</controlfield>
  <controlfield tag="005">20240401120000.0</controlfield>
  <controlfield tag="007">vd csaizs</controlfield>
  <controlfield tag="008">240401s2020    ja                  jpn  </controlfield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Mokuroku</subfield><subfield code="b">jpn</subfield><subfield code="e">ncr/1987</subfield></datafield>
  <datafield tag="084" ind1=" " ind2=" "><subfield code="a">015</subfield><subfield code="2">njb/10</subfield></datafield>
  <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">図書館の使い方</subfield><subfield code="h">[映像資料].</subfield><subfield code="n">第1巻,</subfield><subfield code="p">本をさがす /</subfield><subfield code="c">見本図書館協議会 監修.</subfield></datafield>
  <datafield tag="260" ind1=" " ind2=" "><subfield code="6">880-02</subfield><subfield code="a">東京 :</subfield><subfield code="b">見本映像,</subfield><subfield code="c">2020.4.</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">ビデオディスク 1枚 (25分) :</subfield><subfield code="b">Blu-ray, カラー ;</subfield><subfield code="c">12cm.</subfield></datafield>
  <datafield tag="546" ind1=" " ind2=" "><subfield code="a">日本語字幕付き.</subfield></datafield>
  <datafield tag="710" ind1="2" ind2=" "><subfield code="6">880-03</subfield><subfield code="a">見本図書館協議会</subfield><subfield code="0">b02</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/$1</subfield><subfield code="a">トショカン ノ ツカイカタ.</subfield><subfield code="n">1,</subfield><subfield code="p">ホン オ サガス.</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/(B</subfield><subfield code="a">Toshokan no tsukaikata.</subfield><subfield code="n">1,</subfield><subfield code="p">Hon o sagasu.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/$1</subfield><subfield code="b">ミホン エイゾウ.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/(B</subfield><subfield code="b">Mihon eizo.</subfield></datafield>
  <datafield tag="880" ind1="2" ind2=" "><subfield code="6">710-03/$1</subfield><subfield code="a">ミホン トショカン キョウギカイ</subfield></datafield>
  <datafield tag="880" ind1="2" ind2=" "><subfield code="6">710-03/(B</subfield><subfield code="a">Mihon toshokan kyogikai</subfield></datafield>
</record>
<!-- Fault on purpose: no size. -->
<record>
  <leader>00000ngm a2200000 i 4500</leader>
  <controlfield tag="001">s036</controlfield>
  <controlfield tag="003">Mokuroku</controlfield>
  <controlfield tag="005">20240401120000.0</controlfield>
  <controlfield tag="007">vf cbahos</controlfield>
  <controlfield tag="008">240401s1985    ja                  jpn  </controlfield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Mokuroku</subfield><subfield code="b">jpn</subfield><subfield code="e">ncr/1987</subfield></datafield>
  <datafield tag="084" ind1=" " ind2=" "><subfield code="a">386.1</subfield><subfield code="2">njb/09</subfield></datafield>
  <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">見本祭の記録</subfield><subfield code="h">[映像資料].</subfield></datafield>
  <datafield tag="260" ind1=" " ind2=" "><subfield code="6">880-02</subfield><subfield code="a">見本 :</subfield><subfield code="b">見本市教育委員会,</subfield><subfield code="c">1985.</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">ビデオカセット 1巻 (30分) :</subfield><subfield code="b">VHS, カラー.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="7"><subfield code="6">880-03</subfield><subfield code="a">郷土資料</subfield><subfield code="0">t04</subfield><subfield code="2">local</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/$1</subfield><subfield code="a">ミホンマツリ ノ キロク.</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/(B</subfield><subfield code="a">Mihonmatsuri no kiroku.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/$1</subfield><subfield code="b">ミホンシ キョウイク イインカイ.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/(B</subfield><subfield code="b">Mihonshi kyoiku iinkai.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2="7"><subfield code="6">650-03/$1</subfield><subfield code="a">キョウド シリョウ</subfield></datafield>
  <datafield tag="880" ind1=" " ind2="7"><subfield code="6">650-03/(B</subfield><subfield code="a">Kyodo shiryo</subfield></datafield>
</record>
<record>
  <leader>00000nkm a2200000 i 4500</leader>
  <controlfield tag="001">s037</controlfield>
  <controlfield tag="003">Mokuroku</controlfield>
  <controlfield tag="005">20240401120000.0</controlfield>
  <controlfield tag="007">kj co </controlfield>
  <controlfield tag="008">240401s1995    ja                  jpn  </controlfield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Mokuroku</subfield><subfield code="b">jpn</subfield><subfield code="e">ncr/1987</subfield></datafield>
  <datafield tag="084" ind1=" " ind2=" "><subfield code="a">721.8</subfield><subfield code="2">njb/09</subfield></datafield>
  <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">神奈川沖浪裏</subfield><subfield code="h">[静止画資料] /</subfield><subfield code="c">葛飾北斎 画.</subfield></datafield>
  <datafield tag="260" ind1=" " ind2=" "><subfield code="6">880-02</subfield><subfield code="a">東京 :</subfield><subfield code="b">見本版画工房,</subfield><subfield code="c">1995.</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">版画 1枚 :</subfield><subfield code="b">木版, 多色刷 ;</subfield><subfield code="c">26×38cm.</subfield></datafield>
  <datafield tag="490" ind1="0" ind2=" "><subfield code="6">880-03</subfield><subfield code="a">冨嶽三十六景</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">複製.</subfield></datafield>
  <datafield tag="700" ind1="1" ind2=" "><subfield code="6">880-04</subfield><subfield code="a">葛飾, 北斎,</subfield><subfield code="d">1760-1849</subfield><subfield code="0">p10</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/$1</subfield><subfield code="a">カナガワオキ ナミウラ.</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/(B</subfield><subfield code="a">Kanagawaoki namiura.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/$1</subfield><subfield code="b">ミホン ハンガ コウボウ.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/(B</subfield><subfield code="b">Mihon hanga kobo.</subfield></datafield>
  <datafield tag="880" ind1="0" ind2=" "><subfield code="6">490-03/$1</subfield><subfield code="a">フガク サンジュウロッケイ</subfield></datafield>
  <datafield tag="880" ind1="0" ind2=" "><subfield code="6">490-03/(B</subfield><subfield code="a">Fugaku sanjurokkei</subfield></datafield>
  <datafield tag="880" ind1="1" ind2=" "><subfield code="6">700-04/$1</subfield><subfield code="a">カツシカ, ホクサイ,</subfield><subfield code="d">1760-1849</subfield></datafield>
  <datafield tag="880" ind1="1" ind2=" "><subfield code="6">700-04/(B</subfield><subfield code="a">Katsushika, Hokusai,</subfield><subfield code="d">1760-1849</subfield></datafield>
</record>
<record>
  <leader>00000nkm a2200000 i 4500</leader>
  <controlfield tag="001">s038</controlfield>
  <controlfield tag="003">Mokuroku</controlfield>
  <controlfield tag="005">20240401120000.0</controlfield>
  <controlfield tag="007">kh bo </controlfield>
  <controlfield tag="008">240401s1955    ja                  jpn  </controlfield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Mokuroku</subfield><subfield code="b">jpn</subfield><subfield code="e">ncr/1987</subfield></datafield>
  <datafield tag="084" ind1=" " ind2=" "><subfield code="a">748</subfield><subfield code="2">njb/10</subfield></datafield>
  <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">[見本駅前の風景]</subfield><subfield code="h">[静止画資料].</subfield></datafield>
  <datafield tag="260" ind1=" " ind2=" "><subfield code="c">[1955頃]</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">写真 1枚 :</subfield><subfield code="b">白黒 ;</subfield><subfield code="c">12×17cm.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="7"><subfield code="6">880-02</subfield><subfield code="a">郷土資料</subfield><subfield code="0">t04</subfield><subfield code="2">local</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/$1</subfield><subfield code="a">ミホン エキマエ ノ フウケイ.</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/(B</subfield><subfield code="a">Mihon ekimae no fukei.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2="7"><subfield code="6">650-02/$1</subfield><subfield code="a">キョウド シリョウ</subfield></datafield>
  <datafield tag="880" ind1=" " ind2="7"><subfield code="6">650-02/(B</subfield><subfield code="a">Kyodo shiryo</subfield></datafield>
</record>
<record>
  <leader>00000nkm a2200000 i 4500</leader>
  <controlfield tag="001">s039</controlfield>
  <controlfield tag="003">Mokuroku</controlfield>
  <controlfield tag="005">20240401120000.0</controlfield>
  <controlfield tag="008">240401s2002    ja                  jpn  </controlfield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Mokuroku</subfield><subfield code="b">jpn</subfield><subfield code="e">ncr/1987</subfield></datafield>
  <datafield tag="084" ind1=" " ind2=" "><subfield code="a">913.8</subfield><subfield code="2">njb/09</subfield></datafield>
  <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">ごんぎつね</subfield><subfield code="h">[静止画資料] :</subfield><subfield code="b">紙芝居 /</subfield><subfield code="c">新美南吉 原作 ; 見本絵本工房 画.</subfield></datafield>
  <datafield tag="260" ind1=" " ind2=" "><subfield code="6">880-02</subfield><subfield code="a">東京 :</subfield><subfield code="b">見本書房,</subfield><subfield code="c">2002.9.</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">紙芝居 1組 (16枚) :</subfield><subfield code="b">カラー ;</subfield><subfield code="c">27×39cm.</subfield></datafield>
  <datafield tag="700" ind1="1" ind2=" "><subfield code="6">880-03</subfield><subfield code="a">新美, 南吉,</subfield><subfield code="d">1913-1943</subfield><subfield code="0">p18</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/$1</subfield><subfield code="a">ゴンギツネ :</subfield><subfield code="b">カミシバイ.</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/(B</subfield><subfield code="a">Gongitsune :</subfield><subfield code="b">Kamishibai.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/$1</subfield><subfield code="b">ミホン ショボウ.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/(B</subfield><subfield code="b">Mihon shobo.</subfield></datafield>
  <datafield tag="880" ind1="1" ind2=" "><subfield code="6">700-03/$1</subfield><subfield code="a">ニイミ, ナンキチ,</subfield><subfield code="d">1913-1943</subfield></datafield>
  <datafield tag="880" ind1="1" ind2=" "><subfield code="6">700-03/(B</subfield><subfield code="a">Niimi, Nankichi,</subfield><subfield code="d">1913-1943</subfield></datafield>
</record>
<record>
  <leader>00000nmm a2200000 i 4500</leader>
  <controlfield tag="001">s040</controlfield>
  <controlfield tag="003">Mokuroku</controlfield>
  <controlfield tag="005">20240401120000.0</controlfield>
  <controlfield tag="007">co cg </controlfield>
  <controlfield tag="008">240401s2006    ja      q           jpn  </controlfield>
  <datafield tag="020" ind1=" " ind2=" "><subfield code="a">979-4-0000-0040-5 :</subfield><subfield code="c">28000円</subfield></datafield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Mokuroku</subfield><subfield code="b">jpn</subfield><subfield code="e">ncr/1987</subfield></datafield>
  <datafield tag="084" ind1=" " ind2=" "><subfield code="a">918.68</subfield><subfield code="2">njb/09</subfield></datafield>
  <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">漱石全文データベース</subfield><subfield code="h">[電子資料] /</subfield><subfield code="c">見本文学研究会 編.</subfield></datafield>
  <datafield tag="256" ind1=" " ind2=" "><subfield code="a">テキスト・データ (214ファイル).</subfield></datafield>
  <datafield tag="260" ind1=" " ind2=" "><subfield code="6">880-02</subfield><subfield code="a">京都 :</subfield><subfield code="b">試作出版,</subfield><subfield code="c">2006.12.</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">CD-ROM 1枚 ;</subfield><subfield code="c">12cm.</subfield></datafield>
  <datafield tag="538" ind1=" " ind2=" "><subfield code="a">システム要件: CD-ROM ドライブ.</subfield></datafield>
  <datafield tag="700" ind1="1" ind2=" "><subfield code="6">880-03</subfield><subfield code="a">夏目, 漱石,</subfield><subfield code="d">1867-1916</subfield><subfield code="0">p01</subfield></datafield>
  <datafield tag="710" ind1="2" ind2=" "><subfield code="6">880-04</subfield><subfield code="a">見本文学研究会</subfield><subfield code="0">b01</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/$1</subfield><subfield code="a">ソウセキ ゼンブン データベース.</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/(B</subfield><subfield code="a">Soseki zenbun detabesu.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/$1</subfield><subfield code="b">シサク シュッパン.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/(B</subfield><subfield code="b">Shisaku shuppan.</subfield></datafield>
  <datafield tag="880" ind1="1" ind2=" "><subfield code="6">700-03/$1</subfield><subfield code="a">ナツメ, ソウセキ,</subfield><subfield code="d">1867-1916</subfield></datafield>
  <datafield tag="880" ind1="1" ind2=" "><subfield code="6">700-03/(B</subfield><subfield code="a">Natsume, Soseki,</subfield><subfield code="d">1867-1916</subfield></datafield>
  <datafield tag="880" ind1="2" ind2=" "><subfield code="6">710-04/$1</subfield><subfield code="a">ミホン ブンガク ケンキュウカイ</subfield></datafield>
  <datafield tag="880" ind1="2" ind2=" "><subfield code="6">710-04/(B</subfield><subfield code="a">Mihon bungaku kenkyukai</subfield></datafield>
</record>
<record>
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">s041</controlfield>
  <controlfield tag="003">Mokuroku</controlfield>
  <controlfield tag="005">20240401120000.0</controlfield>
  <controlfield tag="007">cr cn </controlfield>
  <controlfield tag="008">240401s2021    ja      o           jpn  </controlfield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Mokuroku</subfield><subfield code="b">jpn</subfield><subfield code="e">ncr/2018</subfield></datafield>
  <datafield tag="084" ind1=" " ind2=" "><subfield code="a">014.3</subfield><subfield code="2">njb/10</subfield></datafield>
  <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">目録データ公開の手引き /</subfield><subfield code="c">見本図書館協議会 編</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="1"><subfield code="6">880-02</subfield><subfield code="a">東京 :</subfield><subfield code="b">見本図書館協議会,</subfield><subfield code="c">2021.3</subfield></datafield>
  <datafield tag="336" ind1=" " ind2=" "><subfield code="a">テキスト</subfield><subfield code="2">ncrcontent</subfield></datafield>
  <datafield tag="338" ind1=" " ind2=" "><subfield code="a">オンライン資料</subfield><subfield code="2">ncrcarrier</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">本タイトルはタイトル画面による.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="7"><subfield code="6">880-03</subfield><subfield code="a">資料目録法</subfield><subfield code="0">t02</subfield><subfield code="2">local</subfield></datafield>
  <datafield tag="710" ind1="2" ind2=" "><subfield code="6">880-04</subfield><subfield code="a">見本図書館協議会</subfield><subfield code="0">b02</subfield></datafield>
  <datafield tag="856" ind1="4" ind2="0"><subfield code="u">https://lib.example/tebiki.pdf</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/$1</subfield><subfield code="a">モクロク データ コウカイ ノ テビキ</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/(B</subfield><subfield code="a">Mokuroku deta kokai no tebiki</subfield></datafield>
  <datafield tag="880" ind1=" " ind2="1"><subfield code="6">264-02/$1</subfield><subfield code="b">ミホン トショカン キョウギカイ</subfield></datafield>
  <datafield tag="880" ind1=" " ind2="1"><subfield code="6">264-02/(B</subfield><subfield code="b">Mihon toshokan kyogikai</subfield></datafield>
  <datafield tag="880" ind1=" " ind2="7"><subfield code="6">650-03/$1</subfield><subfield code="a">シリョウ モクロクホウ</subfield></datafield>
  <datafield tag="880" ind1=" " ind2="7"><subfield code="6">650-03/(B</subfield><subfield code="a">Shiryo mokurokuho</subfield></datafield>
  <datafield tag="880" ind1="2" ind2=" "><subfield code="6">710-04/$1</subfield><subfield code="a">ミホン トショカン キョウギカイ</subfield></datafield>
  <datafield tag="880" ind1="2" ind2=" "><subfield code="6">710-04/(B</subfield><subfield code="a">Mihon toshokan kyogikai</subfield></datafield>
</record>
<record>
  <leader>00000nmm a2200000 i 4500</leader>
  <controlfield tag="001">s042</controlfield>
  <controlfield tag="003">Mokuroku</controlfield>
  <controlfield tag="005">20240401120000.0</controlfield>
  <controlfield tag="007">co cg </controlfield>
  <controlfield tag="008">240401s2012    ja      q           jpn  </controlfield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Mokuroku</subfield><subfield code="b">jpn</subfield><subfield code="e">ncr/1987</subfield></datafield>
  <datafield tag="084" ind1=" " ind2=" "><subfield code="a">351</subfield><subfield code="2">njb/09</subfield></datafield>
  <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">見本市統計書</subfield><subfield code="h">[電子資料].</subfield><subfield code="n">平成23年版.</subfield></datafield>
  <datafield tag="256" ind1=" " ind2=" "><subfield code="a">数値データ.</subfield></datafield>
  <datafield tag="260" ind1=" " ind2=" "><subfield code="6">880-02</subfield><subfield code="a">見本 :</subfield><subfield code="b">見本市,</subfield><subfield code="c">2012.3.</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">DVD-ROM 1枚 ;</subfield><subfield code="c">12cm.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="7"><subfield code="6">880-03</subfield><subfield code="a">郷土資料</subfield><subfield code="0">t04</subfield><subfield code="2">local</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/$1</subfield><subfield code="a">ミホンシ トウケイショ.</subfield><subfield code="n">2011.</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/(B</subfield><subfield code="a">Mihonshi tokeisho.</subfield><subfield code="n">2011.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/$1</subfield><subfield code="b">ミホンシ.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/(B</subfield><subfield code="b">Mihonshi.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2="7"><subfield code="6">650-03/$1</subfield><subfield code="a">キョウド シリョウ</subfield></datafield>
  <datafield tag="880" ind1=" " ind2="7"><subfield code="6">650-03/(B</subfield><subfield code="a">Kyodo shiryo</subfield></datafield>
</record>
<record>
  <leader>00000nrm a2200000 i 4500</leader>
  <controlfield tag="001">s043</controlfield>
  <controlfield tag="003">Mokuroku</controlfield>
  <controlfield tag="005">20240401120000.0</controlfield>
  <controlfield tag="008">240401s1992    ja                  jpn  </controlfield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Mokuroku</subfield><subfield code="b">jpn</subfield><subfield code="e">ncr/1987</subfield></datafield>
  <datafield tag="084" ind1=" " ind2=" "><subfield code="a">521.823</subfield><subfield code="2">njb/09</subfield></datafield>
  <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">見本城天守</subfield><subfield code="h">[博物資料] :</subfield><subfield code="b">復元模型.</subfield></datafield>
  <datafield tag="255" ind1=" " ind2=" "><subfield code="a">1:100.</subfield></datafield>
  <datafield tag="260" ind1=" " ind2=" "><subfield code="6">880-02</subfield><subfield code="a">見本 :</subfield><subfield code="b">見本市郷土館,</subfield><subfield code="c">1992.</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">模型 1基 :</subfield><subfield code="b">木製 ;</subfield><subfield code="c">高さ 32cm.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="7"><subfield code="6">880-03</subfield><subfield code="a">郷土資料</subfield><subfield code="0">t04</subfield><subfield code="2">local</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/$1</subfield><subfield code="a">ミホンジョウ テンシュ :</subfield><subfield code="b">フクゲン モケイ.</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/(B</subfield><subfield code="a">Mihonjo tenshu :</subfield><subfield code="b">Fukugen mokei.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/$1</subfield><subfield code="b">ミホンシ キョウドカン.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/(B</subfield><subfield code="b">Mihonshi kyodokan.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2="7"><subfield code="6">650-03/$1</subfield><subfield code="a">キョウド シリョウ</subfield></datafield>
  <datafield tag="880" ind1=" " ind2="7"><subfield code="6">650-03/(B</subfield><subfield code="a">Kyodo shiryo</subfield></datafield>
</record>
<record>
  <leader>00000nrm a2200000 i 4500</leader>
  <controlfield tag="001">s044</controlfield>
  <controlfield tag="003">Mokuroku</controlfield>
  <controlfield tag="005">20240401120000.0</controlfield>
  <controlfield tag="008">240401s1968    ja                  jpn  </controlfield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Mokuroku</subfield><subfield code="b">jpn</subfield><subfield code="e">ncr/1987</subfield></datafield>
  <datafield tag="084" ind1=" " ind2=" "><subfield code="a">457.8</subfield><subfield code="2">njb/10</subfield></datafield>
  <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">[アンモナイト化石]</subfield><subfield code="h">[博物資料].</subfield></datafield>
  <datafield tag="260" ind1=" " ind2=" "><subfield code="a">見本川上流,</subfield><subfield code="c">1968.7.</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">標本 1点 ;</subfield><subfield code="c">径 14cm.</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/$1</subfield><subfield code="a">アンモナイト カセキ.</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/(B</subfield><subfield code="a">Anmonaito kaseki.</subfield></datafield>
</record>
<record>
  <leader>00000nrm a2200000 i 4500</leader>
  <controlfield tag="001">s045</controlfield>
  <controlfield tag="003">Mokuroku</controlfield>
  <controlfield tag="005">20240401120000.0</controlfield>
  <controlfield tag="008">240401s2001    ja                  jpn  </controlfield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Mokuroku</subfield><subfield code="b">jpn</subfield><subfield code="e">ncr/1987</subfield></datafield>
  <datafield tag="084" ind1=" " ind2=" "><subfield code="a">798</subfield><subfield code="2">njb/09</subfield></datafield>
  <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">見本郷土かるた</subfield><subfield code="h">[博物資料].</subfield></datafield>
  <datafield tag="260" ind1=" " ind2=" "><subfield code="6">880-02</subfield><subfield code="a">見本 :</subfield><subfield code="b">見本市教育委員会,</subfield><subfield code="c">2001.1.</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">かるた 1組 (88枚) :</subfield><subfield code="b">紙 ;</subfield><subfield code="c">箱 9×13cm.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="7"><subfield code="6">880-03</subfield><subfield code="a">郷土資料</subfield><subfield code="0">t04</subfield><subfield code="2">local</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/$1</subfield><subfield code="a">ミホン キョウド カルタ.</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/(B</subfield><subfield code="a">Mihon kyodo karuta.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/$1</subfield><subfield code="b">ミホンシ キョウイク イインカイ.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/(B</subfield><subfield code="b">Mihonshi kyoiku iinkai.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2="7"><subfield code="6">650-03/$1</subfield><subfield code="a">キョウド シリョウ</subfield></datafield>
  <datafield tag="880" ind1=" " ind2="7"><subfield code="6">650-03/(B</subfield><subfield code="a">Kyodo shiryo</subfield></datafield>
</record>
<record>
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">s046</controlfield>
  <controlfield tag="003">Mokuroku</controlfield>
  <controlfield tag="005">20240401120000.0</controlfield>
  <controlfield tag="007">fb </controlfield>
  <controlfield tag="008">240401s2019    ja      f           jpn  </controlfield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Mokuroku</subfield><subfield code="b">jpn</subfield><subfield code="e">ncr/1987</subfield></datafield>
  <datafield tag="084" ind1=" " ind2=" "><subfield code="a">913.6</subfield><subfield code="2">njb/10</subfield></datafield>
  <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">吾輩は猫である</subfield><subfield code="h">[点字資料] /</subfield><subfield code="c">夏目漱石 著.</subfield></datafield>
  <datafield tag="260" ind1=" " ind2=" "><subfield code="6">880-02</subfield><subfield code="a">東京 :</subfield><subfield code="b">見本点字図書館,</subfield><subfield code="c">2019.10.</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">9冊 ;</subfield><subfield code="c">27cm.</subfield></datafield>
  <datafield tag="534" ind1=" " ind2=" "><subfield code="n">原本: 東京 見本書房 2018.</subfield></datafield>
  <datafield tag="700" ind1="1" ind2=" "><subfield code="6">880-03</subfield><subfield code="a">夏目, 漱石,</subfield><subfield code="d">1867-1916</subfield><subfield code="0">p01</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="b">本館</subfield><subfield code="h">913.6 ナ</subfield><subfield code="p">0015</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/$1</subfield><subfield code="a">ワガハイ ワ ネコ デ アル.</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/(B</subfield><subfield code="a">Wagahai wa neko de aru.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/$1</subfield><subfield code="b">ミホン テンジ トショカン.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/(B</subfield><subfield code="b">Mihon tenji toshokan.</subfield></datafield>
  <datafield tag="880" ind1="1" ind2=" "><subfield code="6">700-03/$1</subfield><subfield code="a">ナツメ, ソウセキ,</subfield><subfield code="d">1867-1916</subfield></datafield>
  <datafield tag="880" ind1="1" ind2=" "><subfield code="6">700-03/(B</subfield><subfield code="a">Natsume, Soseki,</subfield><subfield code="d">1867-1916</subfield></datafield>
</record>
<record>
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">s047</controlfield>
  <controlfield tag="003">Mokuroku</controlfield>
  <controlfield tag="005">20240401120000.0</controlfield>
  <controlfield tag="007">fb </controlfield>
  <controlfield tag="008">240401s2020    ja      f           jpn  </controlfield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Mokuroku</subfield><subfield code="b">jpn</subfield><subfield code="e">ncr/1987</subfield></datafield>
  <datafield tag="084" ind1=" " ind2=" "><subfield code="a">913.6</subfield><subfield code="2">njb/10</subfield></datafield>
  <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">銀河鉄道の夜</subfield><subfield code="h">[点字資料] /</subfield><subfield code="c">宮沢賢治 作.</subfield></datafield>
  <datafield tag="260" ind1=" " ind2=" "><subfield code="6">880-02</subfield><subfield code="a">東京 :</subfield><subfield code="b">見本点字図書館,</subfield><subfield code="c">2020.7.</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">2冊 :</subfield><subfield code="b">両面書き ;</subfield><subfield code="c">27cm.</subfield></datafield>
  <datafield tag="700" ind1="1" ind2=" "><subfield code="6">880-03</subfield><subfield code="a">宮沢, 賢治,</subfield><subfield code="d">1896-1933</subfield><subfield code="0">p03</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="b">本館</subfield><subfield code="h">913.6 ミ</subfield><subfield code="p">0016</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/$1</subfield><subfield code="a">ギンガ テツドウ ノ ヨル.</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/(B</subfield><subfield code="a">Ginga tetsudo no yoru.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/$1</subfield><subfield code="b">ミホン テンジ トショカン.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/(B</subfield><subfield code="b">Mihon tenji toshokan.</subfield></datafield>
  <datafield tag="880" ind1="1" ind2=" "><subfield code="6">700-03/$1</subfield><subfield code="a">ミヤザワ, ケンジ,</subfield><subfield code="d">1896-1933</subfield></datafield>
  <datafield tag="880" ind1="1" ind2=" "><subfield code="6">700-03/(B</subfield><subfield code="a">Miyazawa, Kenji,</subfield><subfield code="d">1896-1933</subfield></datafield>
</record>
<record>
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">s048</controlfield>
  <controlfield tag="003">Mokuroku</controlfield>
  <controlfield tag="005">20240401120000.0</controlfield>
  <controlfield tag="007">fb </controlfield>
  <controlfield tag="008">240401s2017    ja                  jpn  </controlfield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Mokuroku</subfield><subfield code="b">jpn</subfield><subfield code="e">ncr/1987</subfield></datafield>
  <datafield tag="084" ind1=" " ind2=" "><subfield code="a">016.58</subfield><subfield code="2">njb/10</subfield></datafield>
  <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">図書館利用案内</subfield><subfield code="h">[点字資料].</subfield></datafield>
  <datafield tag="260" ind1=" " ind2=" "><subfield code="6">880-02</subfield><subfield code="a">見本 :</subfield><subfield code="b">見本市立図書館,</subfield><subfield code="c">2017.4.</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">24p ;</subfield><subfield code="c">26cm.</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/$1</subfield><subfield code="a">トショカン リヨウ アンナイ.</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/(B</subfield><subfield code="a">Toshokan riyo annai.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/$1</subfield><subfield code="b">ミホン シリツ トショカン.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/(B</subfield><subfield code="b">Mihon shiritsu toshokan.</subfield></datafield>
</record>
<record>
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">s049</controlfield>
  <controlfield tag="003">Mokuroku</controlfield>
  <controlfield tag="005">20240401120000.0</controlfield>
  <controlfield tag="007">hd afa </controlfield>
  <controlfield tag="008">240401s1990    ja      a           jpn  </controlfield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Mokuroku</subfield><subfield code="b">jpn</subfield><subfield code="e">ncr/1987</subfield></datafield>
  <datafield tag="084" ind1=" " ind2=" "><subfield code="a">213</subfield><subfield code="2">njb/09</subfield></datafield>
  <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">見本郡誌</subfield><subfield code="h">[マイクロ資料] /</subfield><subfield code="c">見本郡役所 編.</subfield></datafield>
  <datafield tag="260" ind1=" " ind2=" "><subfield code="6">880-02</subfield><subfield code="a">東京 :</subfield><subfield code="b">見本マイクロ写真,</subfield><subfield code="c">1990.</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">マイクロフィルムリール 2巻 :</subfield><subfield code="b">ポジ ;</subfield><subfield code="c">35mm.</subfield></datafield>
  <datafield tag="534" ind1=" " ind2=" "><subfield code="n">原本: 見本郡役所 1915.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="7"><subfield code="6">880-03</subfield><subfield code="a">郷土資料</subfield><subfield code="0">t04</subfield><subfield code="2">local</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/$1</subfield><subfield code="a">ミホン グンシ.</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/(B</subfield><subfield code="a">Mihon gunshi.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/$1</subfield><subfield code="b">ミホン マイクロ シャシン.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/(B</subfield><subfield code="b">Mihon maikuro shashin.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2="7"><subfield code="6">650-03/$1</subfield><subfield code="a">キョウド シリョウ</subfield></datafield>
  <datafield tag="880" ind1=" " ind2="7"><subfield code="6">650-03/(B</subfield><subfield code="a">Kyodo shiryo</subfield></datafield>
</record>
<record>
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">s050</controlfield>
  <controlfield tag="003">Mokuroku</controlfield>
  <controlfield tag="005">20240401120000.0</controlfield>
  <controlfield tag="007">he bmb </controlfield>
  <controlfield tag="008">240401s1988    ja      b           jpn  </controlfield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Mokuroku</subfield><subfield code="b">jpn</subfield><subfield code="e">ncr/1987</subfield></datafield>
  <datafield tag="084" ind1=" " ind2=" "><subfield code="a">913.6</subfield><subfield code="2">njb/09</subfield></datafield>
  <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">舞姫</subfield><subfield code="h">[マイクロ資料] /</subfield><subfield code="c">森鷗外 著.</subfield></datafield>
  <datafield tag="260" ind1=" " ind2=" "><subfield code="6">880-02</subfield><subfield code="a">東京 :</subfield><subfield code="b">見本マイクロ写真,</subfield><subfield code="c">1988.</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">マイクロフィッシュ 1枚 :</subfield><subfield code="b">ネガ ;</subfield><subfield code="c">11×15cm.</subfield></datafield>
  <datafield tag="700" ind1="1" ind2=" "><subfield code="6">880-03</subfield><subfield code="a">森, 鴎外,</subfield><subfield code="d">1862-1922</subfield><subfield code="0">p19</subfield></datafield>
  <datafield tag="852" ind1=" " ind2=" "><subfield code="b">本館</subfield><subfield code="h">913.6 モ</subfield><subfield code="p">0017</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/$1</subfield><subfield code="a">マイヒメ.</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/(B</subfield><subfield code="a">Maihime.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/$1</subfield><subfield code="b">ミホン マイクロ シャシン.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/(B</subfield><subfield code="b">Mihon maikuro shashin.</subfield></datafield>
  <datafield tag="880" ind1="1" ind2=" "><subfield code="6">700-03/$1</subfield><subfield code="a">モリ, オウガイ,</subfield><subfield code="d">1862-1922</subfield></datafield>
  <datafield tag="880" ind1="1" ind2=" "><subfield code="6">700-03/(B</subfield><subfield code="a">Mori, Ogai,</subfield><subfield code="d">1862-1922</subfield></datafield>
</record>
<record>
  <leader>00000nem a2200000 i 4500</leader>
  <controlfield tag="001">s051</controlfield>
  <controlfield tag="003">Mokuroku</controlfield>
  <controlfield tag="005">20240401120000.0</controlfield>
  <controlfield tag="007">he amb </controlfield>
  <controlfield tag="008">240401s1993    ja            b     jpn  </controlfield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Mokuroku</subfield><subfield code="b">jpn</subfield><subfield code="e">ncr/1987</subfield></datafield>
  <datafield tag="084" ind1=" " ind2=" "><subfield code="a">291.3</subfield><subfield code="2">njb/09</subfield></datafield>
  <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">見本町地籍図</subfield><subfield code="h">[マイクロ資料].</subfield></datafield>
  <datafield tag="255" ind1=" " ind2=" "><subfield code="a">1:600.</subfield></datafield>
  <datafield tag="260" ind1=" " ind2=" "><subfield code="6">880-02</subfield><subfield code="a">東京 :</subfield><subfield code="b">見本マイクロ写真,</subfield><subfield code="c">1993.</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">マイクロフィッシュ 14枚 ;</subfield><subfield code="c">11×15cm.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="7"><subfield code="6">880-03</subfield><subfield code="a">郷土資料</subfield><subfield code="0">t04</subfield><subfield code="2">local</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/$1</subfield><subfield code="a">ミホンマチ チセキズ.</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/(B</subfield><subfield code="a">Mihonmachi chisekizu.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/$1</subfield><subfield code="b">ミホン マイクロ シャシン.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/(B</subfield><subfield code="b">Mihon maikuro shashin.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2="7"><subfield code="6">650-03/$1</subfield><subfield code="a">キョウド シリョウ</subfield></datafield>
  <datafield tag="880" ind1=" " ind2="7"><subfield code="6">650-03/(B</subfield><subfield code="a">Kyodo shiryo</subfield></datafield>
</record>
<record>
  <leader>00000nas a2200000 i 4500</leader>
  <controlfield tag="001">s052</controlfield>
  <controlfield tag="003">Mokuroku</controlfield>
  <controlfield tag="005">20240401120000.0</controlfield>
  <controlfield tag="008">240401s1990    ja                  jpn  </controlfield>
  <datafield tag="022" ind1=" " ind2=" "><subfield code="a">1234-5679</subfield></datafield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Mokuroku</subfield><subfield code="b">jpn</subfield><subfield code="e">ncr/1987</subfield></datafield>
  <datafield tag="084" ind1=" " ind2=" "><subfield code="a">010.5</subfield><subfield code="2">njb/09</subfield></datafield>
  <datafield tag="222" ind1=" " ind2="0"><subfield code="a">Mihon toshokanpo</subfield></datafield>
  <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">見本図書館報 /</subfield><subfield code="c">見本図書館協議会 編.</subfield></datafield>
  <datafield tag="260" ind1=" " ind2=" "><subfield code="6">880-02</subfield><subfield code="a">東京 :</subfield><subfield code="b">見本図書館協議会,</subfield><subfield code="c">1990-</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">冊 ;</subfield><subfield code="c">26cm.</subfield></datafield>
  <datafield tag="310" ind1=" " ind2=" "><subfield code="a">月刊.</subfield></datafield>
  <datafield tag="362" ind1="0" ind2=" "><subfield code="a">1巻1号 (1990.1)-</subfield></datafield>
  <datafield tag="710" ind1="2" ind2=" "><subfield code="6">880-03</subfield><subfield code="a">見本図書館協議会</subfield><subfield code="0">b02</subfield></datafield>
  <datafield tag="780" ind1="0" ind2="0"><subfield code="t">協議会だより</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/$1</subfield><subfield code="a">ミホン トショカンポウ.</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/(B</subfield><subfield code="a">Mihon toshokanpo.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/$1</subfield><subfield code="b">ミホン トショカン キョウギカイ.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/(B</subfield><subfield code="b">Mihon toshokan kyogikai.</subfield></datafield>
  <datafield tag="880" ind1="2" ind2=" "><subfield code="6">710-03/$1</subfield><subfield code="a">ミホン トショカン キョウギカイ</subfield></datafield>
  <datafield tag="880" ind1="2" ind2=" "><subfield code="6">710-03/(B</subfield><subfield code="a">Mihon toshokan kyogikai</subfield></datafield>
</record>
<record>
  <leader>00000nas a2200000 i 4500</leader>
  <controlfield tag="001">s053</controlfield>
  <controlfield tag="003">Mokuroku</controlfield>
  <controlfield tag="005">20240401120000.0</controlfield>
  <controlfield tag="008">240401s1972    ja                  jpn  </controlfield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Mokuroku</subfield><subfield code="b">jpn</subfield><subfield code="e">ncr/1987</subfield></datafield>
  <datafield tag="084" ind1=" " ind2=" "><subfield code="a">010.5</subfield><subfield code="2">njb/09</subfield></datafield>
  <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">協議会だより /</subfield><subfield code="c">見本図書館協議会 [編].</subfield></datafield>
  <datafield tag="260" ind1=" " ind2=" "><subfield code="6">880-02</subfield><subfield code="a">東京 :</subfield><subfield code="b">見本図書館協議会,</subfield><subfield code="c">1972-1989.</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">18冊 ;</subfield><subfield code="c">26cm.</subfield></datafield>
  <datafield tag="310" ind1=" " ind2=" "><subfield code="a">季刊.</subfield></datafield>
  <datafield tag="362" ind1="0" ind2=" "><subfield code="a">1号 (1972.4)-40号 (1982.1) ; 復刊1号 (1984.4)-復刊24号 (1989.12).</subfield></datafield>
  <datafield tag="710" ind1="2" ind2=" "><subfield code="6">880-03</subfield><subfield code="a">見本図書館協議会</subfield><subfield code="0">b02</subfield></datafield>
  <datafield tag="785" ind1="0" ind2="0"><subfield code="t">見本図書館報</subfield><subfield code="x">1234-5679</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/$1</subfield><subfield code="a">キョウギカイ ダヨリ.</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/(B</subfield><subfield code="a">Kyogikai dayori.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/$1</subfield><subfield code="b">ミホン トショカン キョウギカイ.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/(B</subfield><subfield code="b">Mihon toshokan kyogikai.</subfield></datafield>
  <datafield tag="880" ind1="2" ind2=" "><subfield code="6">710-03/$1</subfield><subfield code="a">ミホン トショカン キョウギカイ</subfield></datafield>
  <datafield tag="880" ind1="2" ind2=" "><subfield code="6">710-03/(B</subfield><subfield code="a">Mihon toshokan kyogikai</subfield></datafield>
</record>
<!-- Fault on purpose: the ISSN's check digit. -->
<record>
  <leader>00000nas a2200000 i 4500</leader>
  <controlfield tag="001">s054</controlfield>
  <controlfield tag="003">Mokuroku</controlfield>
  <controlfield tag="005">20240401120000.0</controlfield>
  <controlfield tag="008">240401s2001    ja                  jpn  </controlfield>
  <datafield tag="022" ind1=" " ind2=" "><subfield code="a">1234-5670</subfield></datafield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Mokuroku</subfield><subfield code="b">jpn</subfield><subfield code="e">ncr/1987</subfield></datafield>
  <datafield tag="084" ind1=" " ind2=" "><subfield code="a">910.5</subfield><subfield code="2">njb/09</subfield></datafield>
  <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">見本文学 =</subfield><subfield code="b">Sample literature /</subfield><subfield code="c">見本文学研究会 編.</subfield></datafield>
  <datafield tag="260" ind1=" " ind2=" "><subfield code="6">880-02</subfield><subfield code="a">京都 :</subfield><subfield code="b">試作出版,</subfield><subfield code="c">2001-</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">冊 ;</subfield><subfield code="c">21cm.</subfield></datafield>
  <datafield tag="310" ind1=" " ind2=" "><subfield code="a">年刊.</subfield></datafield>
  <datafield tag="362" ind1="0" ind2=" "><subfield code="a">1号 (2001)-</subfield></datafield>
  <datafield tag="710" ind1="2" ind2=" "><subfield code="6">880-03</subfield><subfield code="a">見本文学研究会</subfield><subfield code="0">b01</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/$1</subfield><subfield code="a">ミホン ブンガク.</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/(B</subfield><subfield code="a">Mihon bungaku.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/$1</subfield><subfield code="b">シサク シュッパン.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/(B</subfield><subfield code="b">Shisaku shuppan.</subfield></datafield>
  <datafield tag="880" ind1="2" ind2=" "><subfield code="6">710-03/$1</subfield><subfield code="a">ミホン ブンガク ケンキュウカイ</subfield></datafield>
  <datafield tag="880" ind1="2" ind2=" "><subfield code="6">710-03/(B</subfield><subfield code="a">Mihon bungaku kenkyukai</subfield></datafield>
</record>
<record>
  <leader>00000nai a2200000 i 4500</leader>
  <controlfield tag="001">s055</controlfield>
  <controlfield tag="003">Mokuroku</controlfield>
  <controlfield tag="005">20240401120000.0</controlfield>
  <controlfield tag="008">240401s1998    ja                  jpn  </controlfield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Mokuroku</subfield><subfield code="b">jpn</subfield><subfield code="e">ncr/1987</subfield></datafield>
  <datafield tag="084" ind1=" " ind2=" "><subfield code="a">318.1</subfield><subfield code="2">njb/09</subfield></datafield>
  <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">見本市例規集 /</subfield><subfield code="c">見本市 編.</subfield></datafield>
  <datafield tag="260" ind1=" " ind2=" "><subfield code="6">880-02</subfield><subfield code="a">見本 :</subfield><subfield code="b">見本市,</subfield><subfield code="c">1998-</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">3冊 (加除式) ;</subfield><subfield code="c">22cm.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="7"><subfield code="6">880-03</subfield><subfield code="a">郷土資料</subfield><subfield code="0">t04</subfield><subfield code="2">local</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/$1</subfield><subfield code="a">ミホンシ レイキシュウ.</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/(B</subfield><subfield code="a">Mihonshi reikishu.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/$1</subfield><subfield code="b">ミホンシ.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/(B</subfield><subfield code="b">Mihonshi.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2="7"><subfield code="6">650-03/$1</subfield><subfield code="a">キョウド シリョウ</subfield></datafield>
  <datafield tag="880" ind1=" " ind2="7"><subfield code="6">650-03/(B</subfield><subfield code="a">Kyodo shiryo</subfield></datafield>
</record>
<!-- A kit has no chapter of its own, and falls back to chapter 1. -->
<record>
  <leader>00000nom a2200000 i 4500</leader>
  <controlfield tag="001">s056</controlfield>
  <controlfield tag="003">Mokuroku</controlfield>
  <controlfield tag="005">20240401120000.0</controlfield>
  <controlfield tag="008">240401s2014    ja                  jpn  </controlfield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Mokuroku</subfield><subfield code="b">jpn</subfield><subfield code="e">ncr/1987</subfield></datafield>
  <datafield tag="084" ind1=" " ind2=" "><subfield code="a">440</subfield><subfield code="2">njb/09</subfield></datafield>
  <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">星空観察セット.</subfield></datafield>
  <datafield tag="260" ind1=" " ind2=" "><subfield code="6">880-02</subfield><subfield code="a">盛岡 :</subfield><subfield code="b">例示社,</subfield><subfield code="c">2014.7.</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">解説書 1冊 ;</subfield><subfield code="c">26cm.</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">星座早見 1枚 ;</subfield><subfield code="c">径 22cm.</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/$1</subfield><subfield code="a">ホシゾラ カンサツ セット.</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/(B</subfield><subfield code="a">Hoshizora kansatsu setto.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/$1</subfield><subfield code="b">レイジシャ.</subfield></datafield>
  <datafield tag="880" ind1=" " ind2=" "><subfield code="6">260-02/(B</subfield><subfield code="b">Reijisha.</subfield></datafield>
</record>
<!-- So does a component part. It has no publisher of its own, so it does not meet level 2. -->
<record>
  <leader>00000naa a2200000 i 4500</leader>
  <controlfield tag="001">s057</controlfield>
  <controlfield tag="003">Mokuroku</controlfield>
  <controlfield tag="005">20240401120000.0</controlfield>
  <controlfield tag="008">240401s2005    ja                  jpn  </controlfield>
  <datafield tag="040" ind1=" " ind2=" "><subfield code="a">Mokuroku</subfield><subfield code="b">jpn</subfield><subfield code="e">ncr/1987</subfield></datafield>
  <datafield tag="084" ind1=" " ind2=" "><subfield code="a">910.268</subfield><subfield code="2">njb/09</subfield></datafield>
  <datafield tag="245" ind1="0" ind2="0"><subfield code="6">880-01</subfield><subfield code="a">賢治童話の色彩 /</subfield><subfield code="c">見本文学研究会.</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">p.12-27.</subfield></datafield>
  <datafield tag="600" ind1="1" ind2="7"><subfield code="6">880-02</subfield><subfield code="a">宮沢, 賢治,</subfield><subfield code="d">1896-1933</subfield><subfield code="0">p03</subfield><subfield code="2">local</subfield></datafield>
  <datafield tag="773" ind1="0" ind2=" "><subfield code="t">見本文学.</subfield><subfield code="g">5号 (2005)</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/$1</subfield><subfield code="a">ケンジ ドウワ ノ シキサイ.</subfield></datafield>
  <datafield tag="880" ind1="0" ind2="0"><subfield code="6">245-01/(B</subfield><subfield code="a">Kenji dowa no shikisai.</subfield></datafield>
  <datafield tag="880" ind1="1" ind2="7"><subfield code="6">600-02/$1</subfield><subfield code="a">ミヤザワ, ケンジ,</subfield><subfield code="d">1896-1933</subfield></datafield>
  <datafield tag="880" ind1="1" ind2="7"><subfield code="6">600-02/(B</subfield><subfield code="a">Miyazawa, Kenji,</subfield><subfield code="d">1896-1933</subfield></datafield>
</record>
</collection>
