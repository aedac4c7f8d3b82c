"""/validate: judge records that were pasted, uploaded or posted. They last only as long as the request."""

import os
import re
import tempfile
from collections.abc import AsyncGenerator
from contextlib import closing
from functools import partial
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import parse_qsl

from starlette.datastructures import UploadFile
from starlette.formparsers import MultiPartException, MultiPartParser
from starlette.requests import Request
from starlette.responses import HTMLResponse, JSONResponse, Response

from mokuroku.catalog.snapshot import Snapshot
from mokuroku.model.errors import InputError, MokurokuError, message_of
from mokuroku.model.finding import RecordReport, row_of, title_of
from mokuroku.model.message import Message, excerpt
from mokuroku.pages.templates import theme_of
from mokuroku.profiles.choice import SHIPPED, Choice, named
from mokuroku.profiles.ncr import authority, levels
from mokuroku.profiles.ncr.chapters import LEVELS
from mokuroku.report.formats import as_json, summary
from mokuroku.report.quality import Case, Group, grouped, quality_of
from mokuroku.runs.validate import validate
from mokuroku.server.negotiation import best
from mokuroku.server.problems import BUSY
from mokuroku.server.queue import Full, Queue
from mokuroku.settings import Settings
from mokuroku.sparql.sandbox import Sandbox
from mokuroku.workers.killable import WorkerDied

MAX_BYTES = 4 * 2**20
WAITING = 8
RECORDS_SHOWN = 200
_CASES_SHOWN = 100  # of each rule


class _Verdict(NamedTuple):
    json: str
    summary: str
    notices: list[Message]
    groups: list[tuple[Group, list[Case]]]  # the most worth mending first
    records: list[RecordReport]  # for a library's own template, written for a release that listed them


class _Refusal(Exception):
    def __init__(self, status: int, message: Message) -> None:
        self.status, self.message = status, message


class Validation:
    def __init__(self, limits: Settings) -> None:
        self._limits = limits
        self._sandbox = Sandbox(limits.query_memory * 2**20)
        self._queue = Queue(1, WAITING)

    async def respond(self, request: Request, snapshot: Snapshot) -> Response:
        offered = ["application/json", "text/html"] if request.method == "POST" else ["text/html"]
        in_json = best(request.headers.get("accept"), offered) == "application/json"
        said, verdict, status, fault = dict(request.query_params), None, 200, None
        settings = snapshot.settings
        try:
            if request.method == "POST":
                name, data = await _given(request, said)
                choice = _choice(said, snapshot)
                own = Settings(settings.base_uri, settings.vocabulary_base, gaiji=settings.gaiji, workers=1)
                own = own.with_(lang=(self._limits.lang or settings.lang) if in_json else settings.page_language)
                verdict = await self._queue.run(partial(self._judged, name, data, choice, own))
        except Full:
            status, fault = 503, BUSY
        except _Refusal as refusal:
            status, fault = refusal.status, refusal.message
        except MokurokuError as error:
            status, fault = 400, message_of(error)
        headers = {"Vary": "Accept", "Cache-Control": "no-store"} | ({"Retry-After": "5"} if status == 503 else {})
        if in_json and verdict:
            return Response(verdict.json, headers=headers, media_type="application/json")
        if in_json and fault:
            return JSONResponse({"error": fault.text(self._limits.lang or settings.lang)}, status, headers)
        values: dict[str, Any] = {
            "said": said,
            "verdict": verdict,
            "fault": fault,
            "title_of": title_of,
            "row_of": row_of,
            "profiles": _names(),
            "limit": MAX_BYTES >> 20,
        }
        return HTMLResponse(
            theme_of(snapshot).render("validate.html", "validate", shown=RECORDS_SHOWN, **values), status, headers
        )

    def _judged(self, name: str, data: bytes, choice: Choice, settings: Settings) -> _Verdict:
        with tempfile.TemporaryDirectory(prefix="mokuroku-") as folder:
            Path(folder, name).write_bytes(data)
            try:
                return self._sandbox.call(_judge, folder, name, choice, settings, timeout=self._limits.query_timeout)
            except (TimeoutError, WorkerDied, MemoryError):
                en = "that needs too much time or memory here; send fewer records, or use `mokuroku validate`"
                raise _Refusal(
                    503, Message(en, "時間かメモリが足りません。件数を減らすか `mokuroku validate` を使ってください")
                ) from None

    def close(self) -> None:
        self._sandbox.close()


def _judge(folder: str, name: str, choice: Choice, settings: Settings) -> _Verdict:
    os.chdir(folder)  # so that messages name the file, and no folder of the server's
    tempfile.tempdir = folder  # what is unpacked goes with it, even if this worker is killed
    with closing(validate([name], settings, exact=False, batch=False, choice=choice)) as ledger:
        records = list(islice(ledger.records(), RECORDS_SHOWN + 1))
        cases = grouped(ledger, _CASES_SHOWN)
        groups = [
            (group, [case._replace(path=None, file="") for case in cases[group]])
            for group in quality_of(ledger, cases).groups
        ]
        as_text, totals = "".join(as_json(ledger, settings)), summary(ledger, settings.lang, True)
        return _Verdict(as_text, totals, ledger.notices, groups[:RECORDS_SHOWN], records)


async def _given(request: Request, said: dict[str, str]) -> tuple[str, bytes]:
    """A name for the records, and their bytes. A form's other fields are added to `said`."""
    body = bytearray()
    async for chunk in request.stream():
        body += chunk
        if len(body) > MAX_BYTES:
            size = MAX_BYTES >> 20
            raise _Refusal(
                413,
                Message(
                    f"more than {size} MiB; use `mokuroku validate`",
                    f"{size} MiB を超えています。`mokuroku validate` を使ってください",
                ),
            )
    name, data, kind = "records", bytes(body), request.headers.get("content-type", "").lower()
    if kind.startswith("multipart/form-data"):
        name, data = await _upload(request, data, said)
    elif kind.startswith("application/x-www-form-urlencoded") and re.match(rb"(\w+=[^&\s]*&)*records=", data):
        said |= parse_qsl(data.decode(errors="replace"))  # curl gives this type to any file, so the body decides
        data = said.get("records", "").encode()
    if not data.strip():
        raise InputError(
            Message("paste some records, or choose a file", "レコードを貼り付けるか、ファイルを選んでください")
        )
    return name, data


async def _upload(request: Request, body: bytes, said: dict[str, str]) -> tuple[str, bytes]:
    async def stream() -> AsyncGenerator[bytes, None]:
        yield body

    try:
        form = await MultiPartParser(
            request.headers, stream(), max_files=1, max_fields=9, max_part_size=MAX_BYTES
        ).parse()
    except (MultiPartException, ValueError) as error:
        raise InputError(Message(f"the form cannot be read: {error}", f"フォームを読めません: {error}")) from None
    try:
        said |= {key: value for key, value in form.items() if isinstance(value, str)}
        for upload in form.values():
            if isinstance(upload, UploadFile) and upload.size:
                return re.sub(r"[^\w.-]", "_", (upload.filename or "")[-60:]).strip(
                    ".-"
                ) or "records", await upload.read()
        return "records", said.get("records", "").encode()
    finally:
        await form.close()


def _names() -> list[str]:
    return [
        *(f"level{level}" for level in LEVELS),
        *SHIPPED,
        *(profile.name for profile in levels.bundled()),
        authority.NAME,
    ]


def _choice(said: dict[str, str], snapshot: Snapshot) -> Choice:
    """By name alone: a request must not be able to name a file."""
    name = said.get("profile") or (f"level{said['level']}" if said.get("level") else "")
    if not name:
        return snapshot.profile
    if name not in _names():
        raise InputError(
            Message(f"there is no profile {excerpt(name)}", f"{excerpt(name)} というプロファイルはありません")
        )
    return Choice(int(name[-1])) if name.startswith("level") else named(name)
