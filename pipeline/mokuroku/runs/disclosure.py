"""What a run tells the library about its private and local data."""

import json
from collections import Counter

from mokuroku.model.message import Message, excerpt
from mokuroku.runs.ledger import Ledger
from mokuroku.settings import FILE_NAME, Settings
from mokuroku.settings.values import FIELD_PATTERN


def publication_notices(ledger: Ledger) -> list[Message]:
    """What was kept back, and what was published though it may be for staff alone."""
    notices = []
    if listed := _counted(ledger.hidden):
        notices.append(Message(f"Private, and so not published: {listed}", f"非公開のため公開しない項目: {listed}"))
    if listed := _counted(ledger.local):
        line = f"private = {json.dumps(sorted(ledger.local))}"
        notices.append(
            Message(
                f"These local fields are public: {listed}. To hide them, put this in {FILE_NAME}: {line}",
                f"次のローカルフィールドは公開されます: {listed}。非公開にするには {FILE_NAME} に書いてください: {line}",
            )
        )
    return notices


def unmatched_notices(ledger: Ledger, settings: Settings) -> list[Message]:
    """For a run over a whole catalogue: a heading that is misspelt in `private` hides nothing."""
    names = (settings.private or "").splitlines()
    return [
        Message(
            f"warning: private names the column {excerpt(name)}, but no record has anything in it; is it spelt as in the sheet?",
            f"警告: private の列 {excerpt(name)} に値のあるレコードがありません。見出しの表記を確かめてください",
        )
        for name in names
        if not FIELD_PATTERN.fullmatch(name) and name not in ledger.hidden
    ]


def own_copy_notices(ledger: Ledger) -> list[Message]:
    listed = _counted(ledger.hidden)
    en = f"The MARCXML is the library's own copy, and has what is private: {listed}. Do not publish it"
    return [Message(en, f"この MARCXML は館の控えで、非公開の項目を含みます: {listed}。公開しないでください")] * bool(
        listed
    )


def _counted(records: Counter[str]) -> str:
    return ", ".join(f"{excerpt(name)} ×{count:,}" for name, count in sorted(records.items()))
