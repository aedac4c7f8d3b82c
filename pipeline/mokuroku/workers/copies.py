"""Copy a file to the machines of a Dask cluster, a piece at a time. The workers of one machine share a copy.

`send` runs here, and the other functions on the workers. A copy is in a temporary folder that only its owner can read.
"""

import atexit
import secrets
import shutil
import tempfile
from pathlib import Path
from typing import Any

_PIECE_BYTES = 16 * 2**20
_WHOLE = "copy"


class NoCopy(OSError):
    """A worker has not been sent the file that a task reads."""


def send(client: Any, file: Path, name: str) -> None:
    """Give a copy to each machine that lacks one. A worker that is lost meanwhile is passed over."""
    attempt = secrets.token_hex(8)
    claims = client.run(_claim, name, attempt, on_error="return")
    receivers = [worker for worker in _answered(client, claims) if claims[worker]]
    with file.open("rb") as source:
        while receivers and (piece := source.read(_PIECE_BYTES)):
            receivers = _answered(
                client, client.run(_append, name, attempt, piece, workers=receivers, on_error="return")
            )
    if receivers:
        _answered(client, client.run(_complete, name, attempt, workers=receivers, on_error="return"))


def _answered(client: Any, answers: dict[str, object]) -> list[str]:
    """List the workers that did as they were asked. Raise the error of one that is still there, such as a full disk."""
    failed = {worker: answer for worker, answer in answers.items() if isinstance(answer, BaseException)}
    for worker, error in failed.items():
        if worker in client.nthreads():
            raise OSError(f"{worker}: {error}")
    return [worker for worker in answers if worker not in failed]


def find(name: str) -> Path:
    """Return this machine's copy."""
    if not (path := _folder(name) / _WHOLE).exists():
        raise NoCopy("a worker could not be given its copy of a file")
    return path


def discard(name: str) -> None:
    shutil.rmtree(_folder(name), ignore_errors=True)


def _claim(name: str, attempt: str) -> bool:
    """Tell whether this worker is the one that is to receive its machine's copy."""
    (folder := _folder(name)).mkdir(mode=0o700, exist_ok=True)
    atexit.register(discard, name)
    if (folder / _WHOLE).exists():
        return False
    try:
        (folder / attempt).touch(exist_ok=False)
    except FileExistsError:
        return False
    return True


def _append(name: str, attempt: str, piece: bytes) -> None:
    with (_folder(name) / attempt).open("ab") as file:
        file.write(piece)


def _complete(name: str, attempt: str) -> None:
    (_folder(name) / attempt).replace(_folder(name) / _WHOLE)


def _folder(name: str) -> Path:
    return Path(tempfile.gettempdir(), f"mokuroku-{name}")
