"""Requests to the triplestore that the user has named, with credentials from the environment. No redirect is followed."""

import os
import ssl
import time
from typing import Any

import httpx

from mokuroku.model.errors import QueryError
from mokuroku.model.message import Message, excerpt

USER, PASSWORD = "MOKUROKU_STORE_USER", "MOKUROKU_STORE_PASSWORD"

_PASSING = (408, 429, 500, 502, 503, 504)  # Virtuoso answers 500 to a deadlock
_LONGEST_PAUSE = 60


class StoreFault(QueryError):
    """The store did not answer, or not as it should."""

    def __init__(self, message: Message, pause: float | None = None) -> None:
        super().__init__(message)
        self.pause = pause  # None if trying again is no use


class External:
    def __init__(self, seconds: float, pauses: tuple[float, ...] = ()) -> None:
        """`pauses` are the seconds to wait before each further attempt."""
        timeout = httpx.Timeout(seconds, connect=min(seconds, 10))
        self._client = httpx.Client(
            timeout=timeout, headers={"User-Agent": "Mokuroku"}, verify=ssl.create_default_context(), trust_env=False
        )
        self._pauses = pauses

    def post(self, url: str, most: int = 2**20, **request: Any) -> tuple[httpx.Headers, bytes]:
        """The answer may have up to `most` bytes."""
        for pause in self._pauses:
            try:
                return self._post(url, most, request)
            except StoreFault as fault:
                if fault.pause is None:
                    raise
                time.sleep(min(max(pause, fault.pause), _LONGEST_PAUSE))
        return self._post(url, most, request)

    def _post(self, url: str, most: int, request: dict[str, Any]) -> tuple[httpx.Headers, bytes]:
        body = bytearray()
        try:
            with self._client.stream("POST", url, **request) as response:
                for chunk in response.iter_bytes():
                    body += chunk
                    if len(body) > most:
                        raise _fault(f"its answer is larger than {most >> 20} MiB")
        except httpx.HTTPError as error:
            raise _fault(str(error) or type(error).__name__, pause=0) from None
        status, headers = response.status_code, response.headers
        if response.is_success:
            return headers, bytes(body)
        if status == 401 and self._client.auth is None and USER in os.environ:
            digest = "digest" in headers.get("www-authenticate", "").lower()
            scheme = httpx.DigestAuth if digest else httpx.BasicAuth
            self._client.auth = scheme(os.environ[USER], os.environ.get(PASSWORD, ""))
            return self._post(url, most, request)
        if status in (401, 403):
            raise StoreFault(
                Message(
                    f"the store refused us (HTTP {status}); see to {USER} and {PASSWORD}",
                    f"ストアに拒否されました (HTTP {status})。{USER} と {PASSWORD} を確認してください",
                )
            )
        said = headers.get("location") or body[:2000].decode(errors="replace").strip()
        asked = headers.get("retry-after", "")
        pause = (int(asked) if asked.isdecimal() else 0) if status in _PASSING else None
        raise _fault(f"HTTP {status} {excerpt(said, 300)}", pause)

    def close(self) -> None:
        self._client.close()


def graph_of(graph: str | None, base_uri: str) -> str | None:
    """None for the default graph."""
    return None if graph == "default" else graph or base_uri


def _fault(cause: str, pause: float | None = None) -> StoreFault:
    return StoreFault(Message(f"the store failed: {cause}", f"ストアのエラー: {cause}"), pause)
