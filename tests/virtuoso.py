"""Debian's Virtuoso, in a folder of its own and on 127.0.0.1."""

import socket
import subprocess
import time
from contextlib import contextmanager

import httpx

from waiting import PATIENCE

_INI = """[Database]
DatabaseFile = v.db
ErrorLogFile = v.log
LockFile = v.lck
TransactionFile = v.trx
xa_persistent_file = v.pxa
TempStorage = TempDatabase
[TempDatabase]
DatabaseFile = t.db
TransactionFile = t.trx
[Parameters]
ServerPort = 127.0.0.1:{sql}
DisableUnixSocket = 1
NumberOfBuffers = 10000
MaxDirtyBuffers = 6000
CaseMode = 2
[HTTPServer]
ServerPort = 127.0.0.1:{http}
ServerThreads = 10
[SPARQL]
ResultSetMaxRows = 100000
"""
CREDENTIALS = {"MOKUROKU_STORE_USER": "dba", "MOKUROKU_STORE_PASSWORD": "dba"}  # those of a new database


@contextmanager
def virtuoso(program, folder):
    """Its address."""
    with socket.create_server(("127.0.0.1", 0)) as one, socket.create_server(("127.0.0.1", 0)) as other:
        sql, http = one.getsockname()[1], other.getsockname()[1]
    (folder / "v.ini").write_text(_INI.format(sql=sql, http=http))
    said = folder / "said.txt"
    with (
        said.open("w") as log,
        subprocess.Popen([program, "-f", "-c", "v.ini"], cwd=folder, stdout=log, stderr=log) as process,
    ):
        try:
            deadline = time.monotonic() + PATIENCE
            while "Server online at" not in said.read_text():
                assert process.poll() is None and time.monotonic() < deadline, said.read_text()
                time.sleep(0.2)
            address = f"http://127.0.0.1:{http}"
            httpx.get(f"{address}/sparql", params={"query": "ASK {}"}, timeout=PATIENCE).raise_for_status()
            yield address
        finally:
            process.kill()
