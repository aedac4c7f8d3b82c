"""What the server answers for record URIs, asked within this process."""

import asyncio
from contextlib import closing

import httpx

from mokuroku.server.app import application
from mokuroku.server.published import Published
from mokuroku.settings import Settings


def answers(catalog, *paths):
    """Return for each path its status, or for a 301 the path that it leads to."""
    following = Published(catalog)

    async def ask():
        transport = httpx.ASGITransport(application(following, Settings()))
        async with httpx.AsyncClient(transport=transport, base_url="http://127.0.0.1") as client:
            return [await client.get(f"/{path}.xml") for path in paths]

    with closing(following.current()):
        found = asyncio.run(ask())
    return {
        path: answer.headers["location"][1:].removesuffix(".xml") if answer.status_code == 301 else answer.status_code
        for path, answer in zip(paths, found, strict=True)
    }
