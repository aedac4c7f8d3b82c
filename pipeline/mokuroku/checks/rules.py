"""Every rule that is no profile's, the most worth mending first. A rule's name never changes: settings refer to it."""

import re
from typing import NamedTuple, Protocol

from mokuroku.model.finding import WARNING, Finding
from mokuroku.model.message import Message, excerpt


class Place(Protocol):
    def __call__(self, key: str, value: str = "") -> str | None:
        """Say where the source has an element. Its `value` tells which of several fields it came from."""


class Rule(NamedTuple):
    fault: Message
    remedy: Message


# A rule's name; then what is wrong and the remedy, in English and in Japanese.
_TABLE = """
isbn-shared
    the ISBN is on another book too | correct it, or move it to 020 $z; if it is a set's, qualify it with セット
    同じ ISBN が別の本にもあります | 訂正するか 020 $z に移してください。セットの ISBN なら「セット」と付記します
duplicate-record
    another record seems to describe the same book | merge the two, or record what tells them apart
    同じ本と思われる書誌がほかにあります | 統合するか、両者の違いを記録してください
duplicate-id
    a control number comes again | give each record its own
    管理番号が重複しています | レコードごとに別の番号を付けてください
id-reused
    an ID now names another book | give a new book a new ID
    ID が別の本に使われています | 新しい本には新しい ID を付けてください
heading-unmentioned
    the heading is for somebody whom the description does not name | replace it if it is left from a copied record, or correct its spelling
    記述にない人の標目があり、記述にある人には標目がありません | 流用した書誌の残りなら差し替え、誤記なら訂正してください
reading-differs
    the reading is not that of the text | if it is left from a copied record, replace it; otherwise compare the two
    読みが本体と合いません | 流用した書誌の残りなら差し替え、そうでなければ両者を照合してください
series-disagrees
    the series is traced otherwise than it is transcribed | compare 490 and its 8XX with the item
    シリーズの記述と標目が合いません | 490 と 8XX を資料と照合してください
role-disagrees
    the heading's role is not the one in the statement of responsibility | correct one of them
    標目の役割が責任表示と異なります | どちらかを訂正してください
material-disagrees
    the extent or the carrier is of another material | correct it or the material, which is in leader/06-07 of MARC and the column 資料種別 of a sheet
    数量やキャリアが資料の種類と合いません | それを訂正するか、資料の種類 (MARC ではリーダー/06-07、表では資料種別の列) を訂正してください
code-disagrees
    a coded frequency or scale is not the one in words | correct one of them
    コード化された刊行頻度や縮尺が記述と合いません | どちらかを訂正してください
volume-disagrees
    the ISBN is qualified as another volume's | compare both with the item
    ISBN の付記が別の巻のものです | 両方を資料と照合してください
pages-disagree
    a note cites pages past the last | compare both with the item
    注記のページがページ数を超えています | 両方を資料と照合してください
shelf-disagrees
    the call number is of another main class | correct one of them, or switch this rule off if you shelve so
    請求記号と分類の類が違います | どちらかを訂正してください。そのように配架しているなら、この規則を無効にしてください
class-disagrees
    a translation is classed in another language's literature | class it under the original's language
    翻訳が別の言語の文学に分類されています | 原作の言語の文学に分類してください
swapped
    a value seems to have changed places with another | put each in its own subfield or column
    値の位置が入れ替わっているようです | それぞれ正しいサブフィールドや列に移してください
wrong-element
    a value has something that belongs elsewhere | move that to its own subfield or column
    別の要素に記録するものが含まれています | その部分を所定のサブフィールドや列に移してください
heading-form
    the heading is not in the form of one | record the name or the term alone, as the authority file has it
    標目の形が正しくありません | 典拠の形のとおり、名称や件名だけを記録してください
heading-field
    the heading is in the field for another kind | change the tag
    標目の種類とフィールドが合いません | タグを訂正してください
typing-slip
    this looks like a slip in typing | type it again
    入力の誤りのようです | 入力し直してください
recorded-twice
    the same is recorded twice | record it once
    同じものが 2 回記録されています | 一方を削除してください
year-disagrees
    the coded year and the date disagree | correct one of them
    コード化された年と出版年が合いません | どちらかを訂正してください
dates-disagree
    two dates contradict each other | compare both with the item
    日付どうしが矛盾しています | 両方を資料と照合してください
dates-swapped
    a reprint's year and its original's are swapped in the 008 | put the reprint's first
    008 の複製の年と原本の年が逆です | 複製の年を先に記録してください
date-impossible
    the date cannot be right | compare it with the item
    ありえない日付です | 資料と照合してください
date-missing
    the first issue was seen, but there is no date | record the first issue's year
    初号の記録があるのに出版年がありません | 初号の出版年を記録してください
life-dates
    a person's dates cannot be right | compare them with the authority record
    生没年がありえません | 典拠と照合してください
authority-forms
    the authority number has another form elsewhere | use the authority record's form in both, or correct the number
    同じ典拠番号に別の形の標目があります | 典拠の形にそろえるか、番号を訂正してください
reading-missing
    there is no reading | add one in katakana, for filing and search
    読みがありません | 排列と検索のため、カタカナの読みを記録してください
reading-script
    the reading is in the wrong script | write it in full-width katakana, or a romanised one in Latin letters
    読みの文字種が正しくありません | カナ読みは全角カタカナで、ローマ字読みはラテン文字で記録してください
reading-spelling
    NCR spells a reading as it sounds | write the particles は, へ and を as ワ, エ and オ, and use no old kana or iteration mark
    読みは発音どおりに記録します | 助詞の「は」「へ」「を」はワ、エ、オとし、旧仮名や繰返し記号は使いません
nonfiling
    the second indicator does not count the title's article | give the number of characters before the first word that is filed
    第 2 インディケータが冠詞の文字数と合いません | 排列しない先頭の文字数を記録してください
880-missing
    a field points to an 880 that is not there | add the 880, or take out the $6
    対応する 880 がありません | 880 を加えるか $6 を削除してください
880-unlinked
    an 880 is linked to no field | correct its $6
    どのフィールドにも対応しない 880 があります | $6 を訂正してください
heading-reading
    a heading's reading differs from its authority's | correct one of them
    標目の読みが典拠と異なります | どちらかを訂正してください
ndc
    an NDC number is not three digits and decimals | compare it with the schedules
    NDC の分類記号の形が正しくありません | 分類表と照合してください
ndc-edition
    NDC has no such edition | name one from 1 to 10, such as njb/10
    NDC にない版です | njb/10 のように第 1〜10 版を指定してください
ndc-unknown
    the NDC file has no such section | compare it with the schedules
    NDC にない要目です | 分類表と照合してください
jp-number
    a JP number is eight digits | copy it again from NDL's record
    JP番号は 8 桁の数字です | NDL の書誌から写し直してください
language-code
    this is no MARC language code | use one such as jpn or eng
    MARC の言語コードではありません | jpn、eng などのコードにしてください
language-disagrees
    a coded language disagrees with the rest of the record | correct one of them
    言語コードがほかの記録と合いません | どちらかを訂正してください
country-code
    this is no MARC country code | use one such as ja or xxu
    MARC の国名コードではありません | ja、xxu などのコードにしてください
country-disagrees
    the place is not in the coded country | correct one of them
    出版地と国名コードが合いません | どちらかを訂正してください
size-unlikely
    a book is hardly ever this size | give its height in centimetres
    図書の大きさとして不自然です | 高さを cm で記録してください
extent-unlikely
    the number of pages or the size has no unit, or is too large | record it as 200p or 19cm
    ページ数や大きさに単位がないか、大きすぎます | 200p、19cm のように記録してください
size-missing
    this carrier has no standard size, and none is given | record it
    標準の大きさがない媒体ですが、大きさがありません | 大きさを記録してください
field-repeated
    the field may occur only once | keep one; further names belong in 7XX, and further titles in 246 or 740
    繰り返せないフィールドです | 1 つにしてください。2 つめ以降の名称は 7XX に、タイトルは 246 か 740 に記録します
subfield-repeated
    the subfield may occur only once in its field | join them, or correct a code
    繰り返せないサブフィールドです | 1 つにまとめるか、コードを訂正してください
subfield-missing
    a subfield that the field needs is missing | add it, or correct the indicator that calls for it
    必要なサブフィールドがありません | 加えるか、それを求めるインディケータを訂正してください
subfield-undefined
    MARC 21 does not define the subfield for this field | correct its code
    このフィールドにないサブフィールドです | コードを訂正してください
subfield-empty
    the subfield is empty | fill it in, or take it out
    サブフィールドが空です | 値を入れるか削除してください
subfield-code
    a subfield code is no letter or digit | correct it
    サブフィールドコードが英小文字でも数字でもありません | 訂正してください
indicator
    MARC 21 does not define this indicator for the field | use one of those that it does
    このフィールドにないインディケータです | 定義された値にしてください
indicators
    a field's indicators are damaged | export the record again
    インディケータが壊れています | レコードを出力し直してください
tag-undefined
    MARC 21 has no such field | correct the tag; a local field's has a 9 in it
    MARC 21 にないフィールドです | タグを訂正してください。ローカルのフィールドには 9 を含むタグを使います
008-missing
    there is no 008 | add one: the year, country and language are read from it
    008 がありません | 出版年、国、言語を読み取るため、008 を加えてください
008-length
    the 008 is not 40 characters long | put each code back in its position
    008 が 40 桁ではありません | 各コードを正しい位置に直してください
008-code
    MARC 21 does not define this code in the 008 | correct it
    008 に定義されていない値があります | 訂正してください
leader-code
    MARC 21 does not define this code in the leader | correct it
    リーダーに定義されていない値があります | 訂正してください
leader-length
    the leader is not 24 characters long | put each code back in its position
    リーダーが 24 桁ではありません | 各コードを正しい位置に直してください
005-not-a-date
    the 005 is no date | write it as yyyymmddhhmmss.f
    005 が日付ではありません | yyyymmddhhmmss.f の形にしてください
record-length
    a length in the leader or directory is wrong | export the record again
    リーダーかディレクトリの長さが合いません | レコードを出力し直してください
material
    the material is unknown, or not the profile's | correct leader/06-07, or the column 資料種別
    資料の種類が不明か、プロファイルと異なります | リーダー/06-07 か資料種別の列を訂正してください
no-id
    there is no control number | add a 001, so that the URI lasts
    管理番号がありません | URI が変わらないよう 001 を加えてください
older-version
    the catalogue has a later version | send the latest
    目録に新しい版があります | 最新の版を送ってください
encoding
    the text is not in the encoding that the record states | correct leader/09
    文字コードがレコードの表示と異なります | リーダー/09 を訂正してください
garbled
    some text was garbled before it came | export it again in UTF-8
    文字化けしています | UTF-8 で出力し直してください
unknown-character
    a character could not be read | type it again
    読めない文字があります | 入力し直してください
gaiji
    a gaiji has no known equivalent | give one with --gaiji
    置き換えられない外字があります | --gaiji で置換文字を指定してください
control-character
    control characters were left out | take them out
    制御文字を除きました | 削除してください
cell-isbn
    a spreadsheet has destroyed an ISBN | make the column text, and type it again
    表計算ソフトが ISBN を壊しています | 列を文字列の形式にして入力し直してください
cell-ndc
    a class number has lost digits | make the column text, and type it again
    分類記号の桁が落ちています | 列を文字列の形式にして入力し直してください
cell-date
    a spreadsheet has altered a date | make the column text, and type it again
    表計算ソフトが日付を変えています | 列を文字列の形式にして入力し直してください
cell-error
    a cell has a formula's error | mend the formula
    セルが数式のエラーです | 数式を直してください
cell-outside
    a cell is outside the header | give its column a heading, or clear it
    見出しの外にセルがあります | 列に見出しを付けるか、消してください
cell-personal
    a note seems to be about a person, and is not published | move it to a private column
    注記に個人の情報があるようなので、公開しません | 非公開の列に移してください
copies-differ
    the rows of one book disagree | make them agree
    複本の行の内容が異なります | 内容をそろえてください
empty-row
    a row has nothing but an ID | fill it in, or clear it
    ID しかない行です | 記入するか、消してください
"""
RULES = {
    name: Rule(Message(en, ja), Message(en_remedy, ja_remedy))
    for name, en, en_remedy, ja, ja_remedy in re.findall(r"(\S+)\n +(.+) \| (.+)\n +(.+) \| (.+)", _TABLE)
}
_RANKS = {name: rank for rank, name in enumerate(RULES, 1)}


def finding(rule: str, field: str | None, value: str = "", more: Message | None = None, perhaps: str = "") -> Finding:
    """Make a warning that says where, what is wrong, and how to mend it. `perhaps` is the one value that would be right."""
    fault, remedy = RULES[rule]
    shown = f": {excerpt(value)}" if value else ""
    said = Message(fault.en + shown, fault.ja + shown)
    if more:
        said = Message(f"{said.en} ({more.en})", f"{said.ja} ({more.ja})")
    if perhaps:
        remedy = Message(f"{remedy.en}, perhaps as {excerpt(perhaps)}", f"{remedy.ja} (候補: {excerpt(perhaps)})")
    return Finding(WARNING, rule, (said.at(field) if field else said).then(remedy), None, value or None, field)


def worth(severity: str, rule: str, size: int) -> tuple[bool, int, int]:
    """Sorts kinds of finding: errors first; then a profile's rules and ours in their order; then the commonest."""
    return severity == WARNING, _RANKS.get(rule, 0), -size
