"""An external store on 127.0.0.1: SPARQL Update on an Oxigraph store in memory."""

import re
import threading
from contextlib import closing, contextmanager
from http.server import BaseHTTPRequestHandler, HTTPServer
from urllib.parse import parse_qs

import pyoxigraph

from mokuroku.catalog.snapshot import published


@contextmanager
def oxigraph_server(statuses=()):
    """Yield its address and its store. It does what it is asked, and then answers with the next of `statuses`."""
    held, statuses = pyoxigraph.Store(), iter(statuses)

    class Handler(BaseHTTPRequestHandler):
        def do_POST(self):
            form = parse_qs(self.rfile.read(int(self.headers["Content-Length"])).decode())
            for update in form.get("update", []):
                held.update(update)
            self.send_response(next(statuses, 204))
            self.send_header("Location", "/elsewhere")
            self.end_headers()

        def log_message(self, *_):
            pass

    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=(0.02,)).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}/update", held
        finally:
            server.shutdown()


def triples_of(quads):
    """Return the triples as sorted text, in which blank nodes and the IRIs that stand for them look alike."""
    return sorted(re.sub(r"_:\w+|<[^>]*/genid/\w+>", "_", str(quad.triple)) for quad in quads)


def triples_in(catalog):
    with closing(published(catalog)) as snapshot:
        return triples_of(pyoxigraph.Store.read_only(str(snapshot.store)))
