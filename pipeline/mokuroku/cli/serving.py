"""serve and demo."""

import signal
import socket
import sys
import tempfile
from contextlib import closing, suppress
from pathlib import Path
from urllib.parse import urlsplit

from mokuroku import bundled
from mokuroku.cli import console
from mokuroku.cli import options as o
from mokuroku.cli.records import build_and_tell
from mokuroku.model.message import Message, as_warning
from mokuroku.settings import Settings


def serve(
    directory: o.Directory,
    host: o.Host = None,
    port: o.Port = None,
    z3950_port: o.Z3950Port = None,
    query_timeout: o.QueryTimeout = None,
    max_rows: o.MaxRows = None,
    access_log: o.AccessLog = None,
    store: o.Store = None,
    graph: o.Graph = None,
    lang: o.Lang = None,
    config: o.Config = None,
) -> None:
    from mokuroku.operations.opening import open_snapshot, why_not_to_publish
    from mokuroku.server.run import listen

    settings = o.settle(
        config, lang, host=host, port=port, z3950_port=z3950_port, query_timeout=query_timeout, max_rows=max_rows
    ).with_(access_log=access_log, store=store, graph=graph)
    with closing(open_snapshot(directory, console.say)) as snapshot:
        base = snapshot.settings.base_uri
        if cause := why_not_to_publish(snapshot, directory, settings):
            console.say(as_warning(cause))
    listener, address = listen(settings.host, settings.port)
    if urlsplit(base).port != urlsplit(address).port or urlsplit(base).hostname not in ("localhost", settings.host):
        console.say(
            Message(
                f"The catalogue's URIs begin with {base}; they dereference once that address leads here.",
                f"目録の URI は {base} で始まります。そのアドレスがこのサーバーに届くようにすると参照できます。",
            )
        )
    _serve(directory, listener, address + urlsplit(base).path[1:], settings)


def demo(port: o.Port = None, lang: o.Lang = None) -> None:
    from mokuroku.server.run import listen

    console.language = lang or console.language
    settings = Settings().with_(port=port, lang=console.language)
    listener, address = listen(settings.host, settings.port)
    name = Message("Mokuroku sample catalogue (made-up records)", "Mokuroku 見本目録 (架空の書誌)")
    settings = settings.with_(
        base_uri=address.replace(settings.host, "localhost"), name=name.text(settings.page_language), site=False
    )
    with tempfile.TemporaryDirectory(prefix="mokuroku-demo-") as folder:
        console.say(Message("The sample has a few faults on purpose:", "見本には、わざと誤りを含めてあります:"))
        build_and_tell(
            [str(bundled.SAMPLES / name) for name in ("catalog.xml", "authorities.mrk")], Path(folder), settings
        )
        _serve(Path(folder), listener, settings.base_uri, settings)


def _serve(directory: Path, listener: socket.socket, address: str, settings: Settings) -> None:
    from mokuroku.server.run import listen_for_z3950
    from mokuroku.server.run import serve as run

    z3950, said = listen_for_z3950(settings)
    console.say(said)
    started = Message(
        f"Serving {address} with search, sparql, sru and oai under it (Ctrl-C stops it)",
        f"{address} で公開しています。その下に search、sparql、sru、oai があります (Ctrl-C で終了)",
    )
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(0))  # uvicorn raises the signal again after it has shut down
    with listener, suppress(KeyboardInterrupt):
        run(directory, listener, z3950, settings, lambda: console.say(started))
