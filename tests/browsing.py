"""Headless Chromium, and a host that only sends files."""

import threading
from contextlib import contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

from playwright.sync_api import expect, sync_playwright

from waiting import PATIENCE

expect.set_options(timeout=1000 * PATIENCE)


@contextmanager
def chromium(path):
    with sync_playwright() as playwright:
        nowhere = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"
        yield playwright.chromium.launch(
            executable_path=path, args=[nowhere, "--no-proxy-server"], timeout=1000 * PATIENCE
        )


def new_page(browser, **options):
    page = browser.new_page(**options)
    page.set_default_timeout(1000 * PATIENCE)
    return page


class _Quiet(SimpleHTTPRequestHandler):
    def log_message(self, *_):
        pass

    def end_headers(self):
        if self.server.cached_for:
            self.send_header("Cache-Control", f"max-age={self.server.cached_for}")
        super().end_headers()


@contextmanager
def static_host(folder, cached_for=0):
    """With `cached_for`, it lets a browser keep each answer for that many seconds."""
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(_Quiet, directory=folder)) as server:
        server.cached_for = cached_for
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}"
        finally:
            server.shutdown()
