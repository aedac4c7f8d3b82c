"""The convert run."""

from typing import IO

from mokuroku.model.errors import SettingsError
from mokuroku.model.message import Message, excerpt
from mokuroku.runs.ledger import FIRST, Ledger
from mokuroku.runs.outcome import Job
from mokuroku.runs.stream import Paths, Progress, outcomes
from mokuroku.settings import OUTPUT_FORMATS, Settings
from mokuroku.workers import Pool
from mokuroku.writers.record import frame


def convert(
    paths: Paths, to: str, output: IO[bytes], settings: Settings, cut_to: int | None, progress: Progress | None = None
) -> Ledger:
    if to not in OUTPUT_FORMATS:
        listed = ", ".join(OUTPUT_FORMATS)
        raise SettingsError(
            Message(f"cannot convert to {excerpt(to)}; choose from {listed}", f"出力形式は {listed} のいずれかです")
        )
    head, between, tail = frame(to, settings)
    ledger = Ledger()
    started = False  # nothing is written before the input has proved usable
    with Pool(settings.workers) as pool:
        for _, outcome, relation in outcomes(paths, Job(settings, write=to, cut_to=cut_to), pool, ledger, progress):
            if outcome.text and relation == FIRST:
                output.write((between if started else head).encode() + outcome.text)
                started = True
    output.write((tail if started else head + tail).encode())
    return ledger
