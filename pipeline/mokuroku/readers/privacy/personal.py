"""Recognise a remark that is about a person: it has a way to reach somebody, or says who has the book."""

import re
import unicodedata

from stdnum import isbn

from mokuroku.model.message import Message

TELEPHONE = Message("a telephone number", "電話番号")
MAIL = Message("a mail address", "メールアドレスや住所")
BORROWER = Message("a borrower", "借りた人の情報")

_DASHES = str.maketrans(dict.fromkeys("‐‑‒–—―−ー", "-"))
_MAIL = re.compile(r"[a-z0-9_.+-] ?(?:@|\[at\]|\(at\)) ?[a-z0-9-]+\.[a-z]|〒 ?[0-9]{3}-?[0-9]{4}")
_DIALLED = re.compile(
    r"(?<![0-9a-z])(?<![0-9][-./])0[1-9][0-9]{0,3}[-. ()]{0,2}[0-9]{1,4}[-. )]{0,2}[0-9]{3,4}(?![-.]?[0-9])"
)
_ALSO_DIALLED = re.compile(
    r"\+[0-9]{1,3}[-. (]{0,2}[0-9][-0-9. ()]{7,14}[0-9]"
    r"|(?<![-0-9])(?:\([0-9]{3}\) ?|[0-9]{3}[-.])[0-9]{3}[-.][0-9]{4}(?![-0-9])"
    r"|(?:(?<![a-z])(?:tel|fax|phone)|電話(?:番号)?|携帯|連絡先|☎|℡)[-.:) ]{0,3}\(?[0-9]{2,5}[-) ]{0,2}[0-9]{4}"
    r"|(?:内線|(?<![a-z])ext\.)[: ]{0,2}[0-9]{2}"
)
_HONORIFIC = "さん|くん|君|ちゃん|先生|様|氏|教諭|教授|部長|課長"
_BORROWED = re.compile(
    r"[にへ] ?(?:長期)?(?:貸し?出し?(?![可不禁用])|貸与|貸し[たてま中])|(?:貸し?出し?|貸与|借用|予約|返却|持ち?出し?)(?:先|者|人)"
    rf"|借り[手主]|(?:借り|かり)(?:てい|てる|た人|たまま|っぱなし)"
    rf"|(?:{_HONORIFIC})(?:が|に|へ|より|から|の)?[ 、]?(?:貸|借|返却|予約|紛失|破損|持|保管|所持|使用中|連絡|机|席|ロッカー|手元|希望|リクエスト)"
    r"|(?:リクエスト|希望|依頼|申込)(?:者|[:(])"
    r"|(?:on loan|lent|loaned|checked out|issued|reserved) (?:to|for) |(?:borrowed|lost|checked out) by |borrower"
)
_ABOUT_A_LOAN = re.compile(
    r"(?:貸し?出し?|貸与|借用|予約|持ち?出し?)中|未返却|返却(?:予定|期限|待ち|済み?)|延滞中?"
    r"|督促(?:済み?|中)?|弁償(?:済み?)?|貸し?出し?(?=[:(→])|(?<![^ :、,)])(?:貸し?出し?|貸与|返却|予約)(?![^ 、,。])|overdue"
)
_A_PUPIL = re.compile(
    r"[0-9一二三四五六]年 ?[0-9a-z一二三四五六]組(?:の| )?(?:[0-9]{1,2}番|(?!学級|文庫|教室|用|図書|担任)[\u3400-\u9fff]{2})"
)
_OF_A_STORY = re.compile("(?:お?話|おはなし|物語|絵本|童話|小説)(?:です)?。?$")
_A_SENTENCE = 20  # characters
_NO_NAME = re.compile(r"[\W0-9_年月日]|まで|現在|から|より|です|長期|あり")


def what_is_personal(text: str, may_be_fiction: bool = False) -> Message | None:
    """Say what a text seems to hold that is somebody's own. A story's summary may well tell of pupils and loans."""
    plain = unicodedata.normalize("NFKC", text).lower()
    if _MAIL.search(plain):
        return MAIL
    dashed = plain.translate(_DASHES)
    if _ALSO_DIALLED.search(dashed) or any(_is_a_telephone_number(found) for found in _DIALLED.finditer(dashed)):
        return TELEPHONE
    if may_be_fiction or (len(plain) > _A_SENTENCE and _OF_A_STORY.search(plain) and not _ABOUT_A_LOAN.search(plain)):
        return None
    if _BORROWED.search(plain) or _A_PUPIL.search(plain):
        return BORROWER
    # 貸出中 alone names nobody. With any more words it may.
    has_more = _ABOUT_A_LOAN.search(plain) and _NO_NAME.sub("", _ABOUT_A_LOAN.sub("", plain))
    return BORROWER if has_more else None


def _is_a_telephone_number(found: re.Match[str]) -> bool:
    """A Japanese number has ten or eleven digits and begins with 0, as an English book's ISBN does."""
    digits = re.sub("[^0-9]", "", found[0])
    is_an_isbn = digits == found[0] and isbn.is_valid(digits)
    return len(digits) in (10, 11) and not is_an_isbn
