"""The ways in which librarians mark a row, a part of a sheet or a whole sheet as not for the public."""

import re
from enum import Enum, auto
from functools import lru_cache

from mokuroku.model.scripts import squeezed
from mokuroku.readers.sheets import columns
from mokuroku.readers.sheets.cells import ADDED_KEYS, Cell

_SECRET = (
    "非公開|非表示|非掲載|(?:公開|掲載)(?:不可|禁止|停止|しない)|(?:[部社館校学課]|関係者)外秘|(?:[社部課校庁所]内|関係者)限り"
    "|suppressed|confidential|donotpublish|staffonly"
)
_GONE = "除籍|廃棄|破棄|紛失|亡失|withdrawn|discarded|weeded"
_NOT_YET_HELD = "購入希望|購入予定|発注中|注文中"
_ONLY_AS_A_STATUS = re.compile(
    "(?:極|マル|厳)?秘|[機秘]密|.{1,4}秘|(?:[社部課校庁所]内|関係者|教?職員|役員|管理職|社員)(?:限定?|のみ|専用)|internal(?:only|use.*)?|restricted"
    "|取り?扱い?注意|未公開|処分(?:済み?)?|払い?出し?(?:済み?)?|抹消|削除(?:済み?)?|private|hidden|lost|removed|deleted"
)
"""These could be a title or a subject too, so they count only under a heading such as 状態."""

_DATE = r"(?:(?:令和|平成|[rh])[0-9元]{1,2}|(?:19|20)[0-9]{2}|[0-9]{1,2}(?=[/.月]))[-0-9/.年月日度末]{0,10}"
_ORNAMENT = r"[\W_]{0,3}"
_MARK = re.compile(
    rf"{_ORNAMENT}(?:{_DATE}に?{_ORNAMENT})?(?:"
    rf"(?:{_SECRET}|{_NOT_YET_HELD})(?:資料|扱い|中|とする)?{_ORNAMENT}(?:{_DATE}{_ORNAMENT})?(?:[(【\[].*)?"
    rf"|(?:.{{1,20}}(?:のため|の為|により|につき|で)、?)?(?:{_GONE})(?:処分|処理)?(?:済み?|した|しました)?(?:{_DATE}.*|\W.*)?"
    ")"
)
_IN_A_TITLE = re.compile(rf"[【\[(<《](?:{_SECRET}|{_GONE})(?:済み?)?[】\])>》]")
_CAPTION = re.compile(
    rf"{_ORNAMENT}(?:{_DATE})?(?:以下|ここから)?[はの、]?(?:{_SECRET}|{_GONE}|{_NOT_YET_HELD})(?:済み?|した)?"
    rf"の?(?:図書|本|資料|分|books|items)?(?:一覧|リスト|台帳|簿|list)?{_ORNAMENT}(?:{_DATE}{_ORNAMENT})?"
)
_RETURNED = re.compile("発見|見つか|みつか|戻[っりる]|取り?消|解除|撤回|復籍|復活|found")
"""After a mark, these words undo it, as in 紛失→発見."""
_NOT_SUCH_A_LIST = "(?!物|.{0,4}(?:除[くき外]|以外|含|込|抜き|後|反映|なし))"
_NAME_OF_THE_UNPUBLISHED = re.compile(
    rf"(?:{_SECRET}|{_GONE}|処分|払い?出|抹消|捨て|手放し|譲渡|リサイクル(?:済|本|へ|市|行)|不明本|withdrawals|discards|disposed){_NOT_SUCH_A_LIST}"
)
_NAME_OF_THE_WANTED = re.compile(
    rf"(?:{_NOT_YET_HELD}|(?:購入|選書)(?:候補|検討|計画|案)|(?:^|年度?|[0-9]|月|期)選書|発注|注文|リクエスト|買いたい|[欲ほ]しい|wishlist|onorder|tobuy){_NOT_SUCH_A_LIST}"
)

_PUBLISH_HEADING = re.compile(
    "(?:web|opac|hp|ウェブ|ネット|サイト|一般|外部)?(?:公開|掲載|表示)(?:可否|有無|区分|設定|フラグ|状態|状況|する|可|対象|/非公開)?[?]?"
    "|(?:is)?public|publish|visible|show(?:inopac)?"
)
_SECRET_HEADING = re.compile(
    f"(?:web|opac)?(?:{_SECRET}|suppress|private|hidden)(?:区分|設定|フラグ|有無|対象|flag)?[?]?"
)
_GONE_HEADING = re.compile(
    f"(?:date)?(?:{_GONE}|払い?出し?|処分|抹消)(?:済み?|日付?|年月日?|年度?|理由|事由|区分|フラグ|有無|チェック|date|on)?[?]?"
)
_STATUS_HEADING = re.compile("状態|状況|ステータス|区分|扱|公開|機密|閲覧|status|state|access")
_SECRECY_HEADING = re.compile("[機秘]密(?:区分|度|レベル|等級|性)|confidentiality")
_OPEN_TO_ALL = re.compile(
    "[-−―ー○◯〇]?|(?:一般|社外|館外|学外|外部|全体|全員)?(?:公開|開示)?可?|通常|普通|(?:制限)?なし|無|誰でも|public|open|none"
)
"""Under a heading of secrecy, every other value is some kind of restriction."""
_AUDIENCE_HEADING = re.compile("(?:公開|開示|閲覧)(?:範囲|レベル)")
_INSIDERS = re.compile("(?:[社部課庁]内|関係者|教?職員|役員|管理職|社員).*")
"""Any other limit under a heading of audience is on the book, as with NDL's 館内限定, and not on its record."""
_OF_A_PUBLIC_BOOK = re.compile(
    "[-−―ー○◯〇]|.*(?:貸し?出|在[架庫籍]|配架|所蔵|返却|予約|修理|整理|禁帯出|館内|閲覧可).*|一般|通常|普通|.*公開|社外可|良好?|可|新品|正常|利用可能?"
    "|available|onloan|checkedout|onshelf|in|out|good|ok"
)
_ABOUT_ITSELF = re.compile("者|[人氏]名?$|名前|住所|連絡|電話|価格|金額|donor|borrower|price")
"""Under such a heading, 非公開 says only that the cell's own value is not disclosed."""
_MAY_HOLD_A_MARK = {"note", "copy_note", "location", "call_number", "material", "count", "barcode"}

_YES = {
    "○",
    "◯",
    "〇",
    "◎",
    "●",
    "✓",
    "✔",
    "☑",
    "レ",
    "1",
    "はい",
    "可",
    "する",
    "有",
    "あり",
    "済",
    "yes",
    "y",
    "true",
    "t",
    "ok",
    "on",
}
_NO = {
    "×",
    "✕",
    "✖",
    "✗",
    "x",
    "0",
    "いいえ",
    "否",
    "不可",
    "しない",
    "無",
    "なし",
    "非",
    "未",
    "no",
    "n",
    "false",
    "f",
    "ng",
    "off",
}
_STILL_HELD = re.compile("[-−―ー0/:.]+|null|none|n/a|在[籍架庫]|所蔵中?|現存|.*予定|.*候補|検討中?")
CAPTIONED = "under a caption"
"""The value of the cell that a row gets from a marking caption, which is then the cell's heading."""
STRUCK = Cell(columns.IGNORE, "struck through")
"""The cell that a row gets if there is a line through its title."""

_LONGEST = 100  # characters; a longer text is no mark


class Verdict(Enum):
    """What a cell says of its row."""

    WITHHOLD = auto()
    PUBLISH = auto()
    UNCLEAR = auto()


def is_a_mark(cell: Cell) -> bool:
    """Tell whether a cell says that its row is private, withdrawn or not yet held."""
    if cell.key == "title":
        return bool(_IN_A_TITLE.search(squeezed(cell.value)))
    if cell.key == columns.IGNORE and cell.value in (CAPTIONED, STRUCK.value):
        return True
    if cell.key in ADDED_KEYS or (cell.key in columns.COLUMNS and cell.key not in _MAY_HOLD_A_MARK):
        return False
    return len(cell.value) <= _LONGEST and verdict_of(cell.heading[:_LONGEST], cell.value) is Verdict.WITHHOLD


@lru_cache(maxsize=4096)
def verdict_of(heading: str, value: str) -> Verdict:
    """Judge a cell by its value and its heading together."""
    name, said = columns.normal(heading), squeezed(value)
    if _MARK.fullmatch(said) and _is_undone(said):
        return Verdict.PUBLISH
    if _MARK.fullmatch(said) and not (_ABOUT_ITSELF.search(name) and not re.search(_GONE, said)):
        return Verdict.WITHHOLD
    if _STATUS_HEADING.search(name) and _ONLY_AS_A_STATUS.fullmatch(said.partition("(")[0]):
        return Verdict.WITHHOLD
    if _AUDIENCE_HEADING.fullmatch(name) and _INSIDERS.fullmatch(said):
        return Verdict.WITHHOLD
    if _SECRECY_HEADING.fullmatch(name):
        return Verdict.PUBLISH if _OPEN_TO_ALL.fullmatch(said) else Verdict.WITHHOLD
    said = re.split("[(【※:、]", said)[0] or said  # a reason may follow a yes or a no
    if _PUBLISH_HEADING.fullmatch(name):
        if said in _NO:
            return Verdict.WITHHOLD
        return (
            Verdict.PUBLISH
            if said in _YES or re.fullmatch("(?:公開|掲載|表示).{0,2}|public", said)
            else Verdict.UNCLEAR
        )
    is_a_flag = _SECRET_HEADING.fullmatch(name)
    if said and (is_a_flag or _GONE_HEADING.fullmatch(name)):
        if said in _YES or not (is_a_flag or said in _NO or _STILL_HELD.fullmatch(said)):
            return Verdict.WITHHOLD
        return Verdict.UNCLEAR if said in "×✕✖✗x" else Verdict.PUBLISH  # a cross is a no to some, and a tick to others
    return Verdict.PUBLISH


def is_a_flag_column(heading: str) -> bool:
    """Tell whether a heading, such as 公開 or 除籍日, is there only to say which rows are public."""
    name = columns.normal(heading[:_LONGEST])
    return any(
        pattern.fullmatch(name) for pattern in (_PUBLISH_HEADING, _SECRECY_HEADING, _SECRET_HEADING, _GONE_HEADING)
    )


def is_a_marking_caption(text: str) -> bool:
    """Tell whether a line such as 【以下除籍】 or 除籍図書一覧 marks the rows below it."""
    return len(text) <= _LONGEST and bool(_CAPTION.fullmatch(squeezed(text)))


def is_a_status_column(heading: str) -> bool:
    """Tell whether a heading, such as 状態 or 取扱, may have a mark among its other values."""
    return bool(_STATUS_HEADING.search(columns.normal(heading[:_LONGEST])))


def is_of_a_public_book(status: str) -> bool:
    """Tell whether a status, such as 在架 or 貸出中, leaves no doubt that the book is for readers."""
    return bool(_OF_A_PUBLIC_BOOK.fullmatch(squeezed(status[:_LONGEST])))


def names_a_list_of_other_books(name: str, has_barcodes: bool) -> bool:
    """Tell whether a tab's or a file's name says that its books are private, withdrawn or only wished for.

    Books that have barcodes have arrived, even if they were once wished for.
    """
    plain = columns.normal(name)
    return bool(_NAME_OF_THE_UNPUBLISHED.search(plain) or (_NAME_OF_THE_WANTED.search(plain) and not has_barcodes))


def _is_undone(mark: str) -> bool:
    """Tell whether a mark ends in words such as 発見, and not in a further mark or in 未発見."""
    last = re.split(f"{_GONE}|{_SECRET}", mark)[-1]
    return bool(_RETURNED.search(last)) and not re.search("未|ず|ない|なし|予定|待|not", last)
