"""What a run tells the library about its private and local data."""

import json
from collections import Counter, defaultdict

from mokuroku.model.message import Message, excerpt, some_of
from mokuroku.readers.privacy import Screening
from mokuroku.readers.source import SourceRecord
from mokuroku.runs.outcome import Outcome
from mokuroku.settings import FILE_NAME
from mokuroku.settings.values import FIELD_PATTERN

_MOST_NAMED = 20


class _Named:
    """Records of one kind, of which the first few are kept by name and the rest only counted."""

    def __init__(self) -> None:
        self.count = 0
        self._names: list[str] = []

    def add(self, name: str) -> None:
        self.count += 1
        if self.count <= _MOST_NAMED:
            self._names.append(name)

    def __str__(self) -> str:
        return some_of(self._names, _MOST_NAMED, self.count)


class Disclosure:
    """Gathers, record by record, what a run kept back and what it published though it may be for staff alone."""

    def __init__(self) -> None:
        self._hidden: Counter[str] = Counter()  # records, by what is private in them
        self._local: Counter[str] = Counter()  # records, by the local fields and the remarks that they publish
        self._rows: dict[tuple[str, Message], _Named] = defaultdict(_Named)  # those withheld, by file and reason
        self._records: dict[tuple[str, Message], _Named] = defaultdict(_Named)
        self._flagged, self._flags = _Named(), dict[str, set[str]]()

    def add(self, source: SourceRecord, outcome: Outcome) -> None:
        if outcome.local:
            self._local.update(outcome.local)
        if outcome.screening:
            title = excerpt(outcome.version.title, 30) if outcome.version else ""
            self._add_screening(outcome.screening, source, excerpt(outcome.id or ""), title)

    def notices(self) -> list[Message]:
        notices = self.of_the_withheld()
        if listed := _counted(self._hidden):
            notices.append(Message(f"Private, and so not published: {listed}", f"非公開のため公開しない項目: {listed}"))
        return notices + self._of_the_flagged() + self._of_the_local()

    def of_own_copy(self) -> list[Message]:
        """Warn that the MARCXML of `convert` has everything."""
        if not (listed := _counted(self._hidden + Counter(withhold=self._marked()))):
            return []
        en = f"The MARCXML is the library's own copy, and has what is private: {listed}. Do not publish it"
        return [Message(en, f"この MARCXML は館の控えで、非公開の項目を含みます: {listed}。公開しないでください")]

    def _marked(self) -> int:
        return sum(named.count for named in (*self._rows.values(), *self._records.values()))

    def _add_screening(self, screening: Screening, source: SourceRecord, record_id: str, title: str) -> None:
        self._hidden.update(set(screening.hidden))
        for at, reason in screening.withheld:
            if at is None:
                self._records[source.file, reason].add(f"{record_id} ({title})")
            else:
                file, row = source.place_of_row(at)
                self._rows[file, reason].add(f"{row} ({title})")
        if screening.unheeded_flags:
            self._flagged.add(f"{record_id} ({title})")
        for name, value in screening.unheeded_flags:
            self._flags.setdefault(name, set()).add(value)

    def of_the_withheld(self) -> list[Message]:
        notices = [
            Message(f"withheld, since {why.en}: row {rows}", f"公開しない行 ({why.ja}): {rows}").at(file)
            for (file, why), rows in self._rows.items()
        ]
        return notices + [
            Message(f"withheld, since {why.en}: {named}", f"公開しないレコード ({why.ja}): {named}").at(file)
            for (file, why), named in self._records.items()
        ]

    def _of_the_flagged(self) -> list[Message]:
        if not self._flags:
            return []
        pairs = (
            f'"{name}" = {json.dumps(sorted(values) if len(values) > 1 else min(values))}'
            for name, values in sorted(self._flags.items())
        )
        line = f"withhold = {{ {', '.join(pairs)} }}"
        return [
            Message(
                f"warning: these records look suppressed in the system that they came from, and are public here: {self._flagged}."
                f" To withhold them, put this in {FILE_NAME}: {line}",
                f"警告: 次のレコードは元のシステムで非公開のようですが、公開されます: {self._flagged}。"
                f"非公開にするには {FILE_NAME} に書いてください: {line}",
            )
        ]

    def _of_the_local(self) -> list[Message]:
        fields = Counter({name: count for name, count in self._local.items() if FIELD_PATTERN.fullmatch(name)})
        notices = []
        for names, en, ja in (
            (self._local - fields, "These columns of remarks", "次の備考の列"),
            (fields, "These local fields", "次のローカルフィールド"),
        ):
            if listed := _counted(names):
                line = f"private = {json.dumps(sorted(names), ensure_ascii=False)}"
                notices.append(
                    Message(
                        f"{en} are public: {listed}. To hide them, put this in {FILE_NAME}: {line}",
                        f"{ja}は公開されます: {listed}。非公開にするには {FILE_NAME} に書いてください: {line}",
                    )
                )
        return notices


def _counted(records: Counter[str]) -> str:
    return ", ".join(f"{excerpt(name)} ×{count:,}" for name, count in sorted(records.items()))
