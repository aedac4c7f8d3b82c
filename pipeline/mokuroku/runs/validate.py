"""The validate run."""

from collections import Counter, deque
from functools import partial
from itertools import groupby
from pathlib import Path

from mokuroku.linking.authorities import AuthorityIndex
from mokuroku.model.message import Message
from mokuroku.profiles.choice import Choice, choose
from mokuroku.profiles.dsp.model import Dsp
from mokuroku.profiles.ncr import authority
from mokuroku.profiles.ncr.naming import chapter_of
from mokuroku.readers import rdf
from mokuroku.readers.authorities import may_be_one
from mokuroku.readers.inputs import Input
from mokuroku.readers.source import SourceRecord
from mokuroku.runs import checking, description_set
from mokuroku.runs.judge import Judge
from mokuroku.runs.ledger import Ledger
from mokuroku.runs.outcome import Batch, Outcome, Status
from mokuroku.runs.stages import Work, link, read
from mokuroku.runs.stream import Paths, Progress, Results, Run, pool_for, warn_of_repeat
from mokuroku.settings import Settings


def validate(
    paths: Paths,
    settings: Settings,
    exact: bool,
    batch: bool,
    measure: bool = False,
    progress: Progress | None = None,
    choice: Choice | None = None,
) -> Ledger:
    choice, ledger = choice or choose(settings), Ledger()
    checking.check_names(settings, choice)
    with (
        pool_for(settings, may_fork=True) as pool,
        (run := Run(settings, pool, ledger, progress)).opened(paths) as opened,
    ):
        ledger.notices += choice.warnings
        work = partial(_judged, settings, choice, exact, measure)
        results = checking.with_findings_across(_results(run, work, *opened, _foreign(choice), batch), settings)
        deque(run.entered(results, partial(_repeated, settings)), maxlen=0)
    return ledger


def _repeated(settings: Settings, outcome: Outcome, relation: str, words: Message) -> Outcome:
    outcome.findings = checking.adjusted(warn_of_repeat(outcome, relation, words).findings, settings)
    outcome.status = (
        checking.verdict(outcome.findings) if outcome.status in (Status.VALID, Status.INVALID) else outcome.status
    )
    return outcome


def _judged(
    settings: Settings,
    choice: Choice,
    exact: bool,
    measure: bool,
    sources: list[SourceRecord],
    authorities: AuthorityIndex | None,
) -> Batch[None]:
    judge, outcomes = Judge(choice, settings, exact, measure), []
    both_layers = authorities is not None or isinstance(choice.for_material("book"), Dsp)
    for source in sources:
        if source.format == "rdf" and not source.fault and not may_be_one(source):  # it is judged as it is given
            outcomes.append(Outcome(Status.VALID, rdf.id_of(source.data.partition(b" ")[0].decode())))
            judge.add_rdf(outcomes[-1], source)
        else:
            outcomes.append(judge.add(link(read(source, settings, [] if both_layers else None), authorities)).outcome)
    judge.decide()
    return Batch(outcomes, [None] * len(outcomes), Counter())


def _foreign(choice: Choice) -> Dsp | None:
    """The profile, if it is not about NCR descriptions or our authorities. It then judges a file of RDF whole."""
    profile = choice.for_material("book")
    return profile if isinstance(profile, Dsp) and not chapter_of(profile) and profile.name != authority.NAME else None


def _results(
    run: Run, work: Work[None], inputs: list[Input], authorities: Path | None, foreign: Dsp | None, batch: bool
) -> Results[None]:
    for whole, group in groupby(inputs, key=lambda found: found.format in rdf.SYNTAXES and foreign):
        if whole:
            yield from (one for found in group for one in description_set.judged(found, whole, run.settings, batch))
        else:
            yield from run.results(work, run.sources(list(group)), authorities)
