"""The Python API. Its keyword arguments are the settings of the same names; `config` names a mokuroku.toml."""

import io
import logging
import os
from collections.abc import Iterable, Iterator, Mapping
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Self

import rdflib

from mokuroku.model.errors import QueryError, SettingsError
from mokuroku.model.finding import RecordReport
from mokuroku.model.iris import record_path
from mokuroku.model.message import Message
from mokuroku.model.record import Bibliographic
from mokuroku.operations import building, updating
from mokuroku.operations.opening import open_snapshot
from mokuroku.runs import convert as converting
from mokuroku.runs import validate as validating
from mokuroku.runs.ledger import Ledger
from mokuroku.runs.output import replacing
from mokuroku.runs.stream import Paths
from mokuroku.settings import Settings, files_named, load
from mokuroku.sparql.evaluation import Query, truncation
from mokuroku.sparql.queries import Queries
from mokuroku.writers.formats import written
from mokuroku.writers.rdf import syntaxes

_Path = str | os.PathLike[str]
_Files = _Path | Iterable[_Path]
_RDFLIB_FORMATS = {
    "bibframe": "turtle",
    "turtle": "turtle",
    "ntriples": "nt",
    "jsonld": "json-ld",
    "rdfxml": "xml",
    "dc": "xml",
}


@dataclass(frozen=True, slots=True, kw_only=True)
class Report:
    """read = valid + invalid + converted + rejected + deleted. A run that does not validate counts `converted`."""

    read: int
    valid: int
    invalid: int
    converted: int
    rejected: int
    deleted: int
    records: tuple[RecordReport, ...]  # those with findings
    unused: Mapping[str, int]  # fields and subfields that no rule used
    notices: tuple[str, ...]  # about files and profiles, such as an unknown column


class Record:
    """A bibliographic record, from `read` or a `Catalog`."""

    def __init__(self, _model: Bibliographic, _settings: Settings) -> None:
        self._model = _model
        self._settings = _settings

    @property
    def id(self) -> str:
        return self._model.id

    @property
    def uri(self) -> str:
        return self._settings.base_uri + record_path(self.id)

    @property
    def material(self) -> str:
        return self._model.material

    @property
    def title(self) -> str:
        """The title proper; empty if the record has none."""
        return self._model.title

    def to_isbd(self) -> str:
        return written(self._model, "isbd", self._settings).rstrip("\n")

    def to_graph(self) -> rdflib.Graph:
        head = syntaxes(self._settings.vocabulary_base)["turtle"].head
        return rdflib.Graph().parse(data=head + written(self._model, "turtle", self._settings), format="turtle")

    def __repr__(self) -> str:
        return f"<Record {self.id} {self.title}>"


class Records(Iterator[Record]):
    """The records of some files, read as they are asked for."""

    def __init__(self, _paths: Paths, _settings: Settings) -> None:
        self._ledger = Ledger()
        self._records = (Record(model, _settings) for model in converting.models(_paths, _settings, self._ledger))

    def __next__(self) -> Record:
        return next(self._records)

    @property
    def report(self) -> Report:
        """The account so far, with each record that was rejected."""
        return _report(self._ledger)


class Conversion:
    """What `convert` made."""

    def __init__(self, _report: Report, _to: str, _result: str | Path) -> None:
        self.report = _report
        self._to = _to
        self._result = _result

    @property
    def text(self) -> str:
        return self._result.read_text("utf-8") if isinstance(self._result, Path) else self._result

    def to_graph(self) -> rdflib.Graph:
        if self._to not in _RDFLIB_FORMATS:
            raise SettingsError(Message(f"{self._to} is not RDF", f"{self._to} は RDF ではありません"))
        return rdflib.Graph().parse(data=self.text, format=_RDFLIB_FORMATS[self._to])


class Catalog:
    """A catalogue as it was published when it was opened."""

    def __init__(self, _directory: Path, _limits: Settings) -> None:
        self._snapshot = open_snapshot(_directory, logging.getLogger("mokuroku").warning)
        self._limits = _limits
        self._queries = Queries(_limits)

    @property
    def base_uri(self) -> str:
        return self._snapshot.settings.base_uri

    def __len__(self) -> int:
        return len(self._snapshot)

    def __iter__(self) -> Iterator[Record]:
        return map(self._record, self._snapshot.entries.paths())

    def get(self, id: str) -> Record | None:
        """Also by the id of one of its further copies."""
        return self._record(path) if (path := self._snapshot.register.record_at(record_path(id))) else None

    def _record(self, path: str) -> Record:
        return Record(self._snapshot.record(path), self._snapshot.settings)

    def query(self, sparql: str) -> rdflib.query.Result:
        """As `rdflib.Graph.query` answers. Past `max_rows` or `query_timeout` it raises QueryError."""
        answer = self._queries.run(self._snapshot, Query(sparql, "application/sparql-results+json", "text/turtle"))
        if answer.truncated:
            raise QueryError(truncation(self._limits.max_rows))
        return rdflib.query.Result.parse(io.BytesIO(answer.body), content_type=answer.media_type)

    def close(self) -> None:
        self._queries.close()
        self._snapshot.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()


def read(
    files: _Files,
    *,
    base_uri: str | None = None,
    format: str | None = None,
    encoding: str | None = None,
    config: _Path | None = None,
) -> Records:
    """Stream the records of files, folders or archives. A damaged record is in `.report`, not an exception."""
    return Records(_paths(files), _settings(config, base_uri=base_uri, format=format, encoding=encoding))


def convert(
    files: _Files,
    to: str = "turtle",
    *,
    output: _Path | None = None,
    level: int | None = None,
    base_uri: str | None = None,
    format: str | None = None,
    encoding: str | None = None,
    config: _Path | None = None,
) -> Conversion:
    """Convert into memory, or into the file `output`. With `level`, only the description, cut to that level."""
    paths = _paths(files)
    settings = _settings(config, level=level, base_uri=base_uri, format=format, encoding=encoding)
    if output is None:
        buffer = io.BytesIO()
        return Conversion(
            _closed(converting.convert(paths, to, buffer, settings, level)), to, buffer.getvalue().decode()
        )
    with replacing(Path(output), [*paths, *(files_named(Path(config), {}) if config else ())]) as stream:
        report = _closed(converting.convert(paths, to, stream, settings, level))
    return Conversion(report, to, Path(output).absolute())


def validate(
    files: _Files,
    *,
    level: int | None = None,
    profile: _Path | None = None,
    exact: bool = False,
    batch: bool = False,
    engine: str | None = None,
    format: str | None = None,
    encoding: str | None = None,
    config: _Path | None = None,
) -> Report:
    """Judge records, or RDF as it is given, by a level or a profile."""
    settings = _settings(config, level=level, profile=profile, engine=engine, format=format, encoding=encoding)
    return _closed(validating.validate(_paths(files), settings, exact, batch))


def build(
    files: _Files,
    directory: _Path,
    *,
    base_uri: str | None = None,
    level: int | None = None,
    profile: _Path | None = None,
    on_invalid: str | None = None,
    guess_readings: bool | None = None,
    force: bool = False,
    format: str | None = None,
    encoding: str | None = None,
    config: _Path | None = None,
) -> Report:
    """Make a catalogue in `directory`, or replace the one there. If this raises, the old one is as it was."""
    settings = _settings(
        config, base_uri=base_uri, level=level, profile=profile, on_invalid=on_invalid, format=format, encoding=encoding
    ).with_(guess_readings=guess_readings)
    with closing(building.build(_paths(files), Path(directory), settings, force=force)) as built:
        return _report(built.ledger)


def update(
    files: _Files,
    directory: _Path,
    *,
    replace_all: bool = False,
    force: bool = False,
    format: str | None = None,
    encoding: str | None = None,
    config: _Path | None = None,
) -> Report:
    """Apply new, corrected and deleted records. The report is of `files`. If this raises, nothing has changed."""
    settings = _settings(config, format=format, encoding=encoding)
    intake = updating.update(_paths(files), Path(directory), settings, False, replace_all=replace_all, force=force)
    with closing(intake):
        return _report(intake.ledger)


def open_catalog(
    directory: _Path, *, query_timeout: float | None = None, max_rows: int | None = None, config: _Path | None = None
) -> Catalog:
    return Catalog(Path(directory), _settings(config, query_timeout=query_timeout, max_rows=max_rows))


def _settings(config: _Path | None, **given: Any) -> Settings:
    return (Settings() if config is None else load(Path(config))).with_(**given)


def _paths(files: _Files) -> Paths:
    return [files] if isinstance(files, str | os.PathLike) else list(files)


def _report(ledger: Ledger) -> Report:
    counts = {status: ledger.counts[status] for status in ("valid", "invalid", "converted", "rejected", "deleted")}
    return Report(
        read=ledger.read,
        records=tuple(ledger.records()),
        unused=dict(ledger.unused),
        notices=tuple(map(str, ledger.notices)),
        **counts,
    )


def _closed(ledger: Ledger) -> Report:
    with closing(ledger):
        return _report(ledger)
