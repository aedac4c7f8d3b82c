"""The plan of changes, as the commands print it."""

from collections import Counter
from collections.abc import Iterator

from mokuroku.changes.plan import Change, Effect, Plan
from mokuroku.cli import console
from mokuroku.model.message import Message, excerpt

_MOST_TOLD = 20  # of each effect
_ALWAYS_COUNTED = (Effect.ADDED, Effect.CORRECTED, Effect.DELETED)


def lines(plan: Plan) -> Iterator[str]:
    """Give a line for every change, with tabs between the effect, the id, the title and any remark."""
    return ("\t".join(_columns(change)).rstrip("\t") + "\n" for change in plan)


def tell(plan: Plan) -> None:
    """Say the first few changes of each kind."""
    told: Counter[Effect] = Counter()
    for change in plan:
        told[change.effect] += 1
        if told[change.effect] <= _MOST_TOLD:
            console.say("  " + "  ".join(filter(None, _columns(change))))
    for effect, count in told.items():
        if (more := count - _MOST_TOLD) > 0:
            console.say(Message(f"  … and {more:,} more {effect.value.en}", f"  … ほかに{effect.value.ja} {more:,} 件"))


def tell_counts(plan: Plan, done: Message) -> None:
    shown = [
        (plan.counts[effect], effect.value) for effect in Effect if plan.counts[effect] or effect in _ALWAYS_COUNTED
    ]
    en, ja = ", ".join(f"{n:,} {words.en}" for n, words in shown), "、".join(f"{words.ja} {n:,}" for n, words in shown)
    console.say(Message(f"{done.en}: {en}", f"{done.ja}: {ja}"))


def _columns(change: Change) -> list[str]:
    remarks = []
    if new_id := excerpt(change.new_id, 200):
        remarks.append(Message(f"to {new_id}", f"移動先 {new_id}"))
    if former := excerpt(change.former_title):
        remarks.append(Message(f"was {former}", f"旧: {former}"))
    if change.details:
        remarks.append(Message(change.details, change.details))
    if counts := " ".join(f"{count:+}" for count in (change.copies_added, -change.copies_removed) if count):
        remarks.append(Message(f"copies {counts}", f"冊数 {counts}"))
    said = "; ".join(remark.text(console.language) for remark in remarks)
    return [change.effect.value.text(console.language), excerpt(change.id, 200), excerpt(change.title), said]
