"""The validate run."""

from collections import deque
from collections.abc import Iterable

from mokuroku.profiles.choice import Choice, choose
from mokuroku.report.formats import as_csv, as_json, as_text
from mokuroku.report.shacl import as_shacl
from mokuroku.runs.ledger import Ledger
from mokuroku.runs.outcome import Job
from mokuroku.runs.stream import Paths, Progress, outcomes
from mokuroku.settings import Settings
from mokuroku.workers import Pool


def validate(
    paths: Paths,
    settings: Settings,
    exact: bool,
    batch: bool,
    measure: bool = False,
    progress: Progress | None = None,
    choice: Choice | None = None,
) -> Ledger:
    job = Job(settings, choice or choose(settings), exact, batch, measure)
    ledger = Ledger()
    with Pool(settings.workers) as pool:
        deque(outcomes(paths, job, pool, ledger, progress), maxlen=0)
    return ledger


def report(ledger: Ledger, form: str, settings: Settings) -> Iterable[str]:
    """HTML needs a ledger that was measured."""
    if form == "html":
        from mokuroku.pages.report import one_file
        from mokuroku.report.quality import quality_of

        return [one_file(quality_of(ledger), settings)]
    return {"text": as_text, "json": as_json, "csv": as_csv, "shacl": as_shacl}[form](ledger, settings)
