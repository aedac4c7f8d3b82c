"""The validate run."""

from collections import deque

from mokuroku.profiles.choice import choose
from mokuroku.runs.ledger import Ledger
from mokuroku.runs.outcome import Job
from mokuroku.runs.stream import Paths, Progress, outcomes
from mokuroku.settings import Settings
from mokuroku.workers import Pool


def validate(paths: Paths, settings: Settings, exact: bool, progress: Progress | None = None) -> Ledger:
    job = Job(settings, choose(settings), exact)
    ledger = Ledger()
    with Pool(settings.workers) as pool:
        deque(outcomes(paths, job, pool, ledger, progress), maxlen=0)
    return ledger
