"""The numbers of a row that a service is asked for."""

from stdnum import isbn

from mokuroku.mappings.marc.numbers import compact
from mokuroku.mappings.sheets import values
from mokuroku.mappings.sheets.copies import Texts
from mokuroku.model.finding import Finding
from mokuroku.model.message import Message, excerpt

Number = tuple[str, str]
"""An SRU index, and a value."""


def numbers_of(row: Texts) -> list[Number] | Message:
    """Those to ask for, or why there are none. Nothing but digits is ever sent."""
    doubts: list[Finding] = []
    typed = [text.partition("(")[0] for text in values.isbns(row["isbn"], doubts)]
    numbers = [
        ("isbn", isbn.to_isbn13(number))
        for text in typed
        if isbn.is_valid(number := compact(text).removeprefix("ISBN"))
    ]
    others = [compact(text).removeprefix("JP") for text in row["jpno"] or typed]
    numbers += [("jpno", number) for number in others if len(number) == 8 and number.isdigit()]
    if numbers or doubts:
        return numbers or Message(doubts[0].message_in("en"), doubts[0].message_in("ja"))
    if given := excerpt(" ".join(typed or row["jpno"])):
        return Message(
            f"{given} is no ISBN or JP number; is a digit mistyped?",
            f"{given} は ISBN でも JP番号でもありません。桁を確かめてください",
        )
    return Message("it has no ISBN or JP number", "ISBN も JP番号もありません")
