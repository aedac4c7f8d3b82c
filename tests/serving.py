"""The real command, in its own process."""

import re
import subprocess
import sys
from contextlib import contextmanager

import httpx

from waiting import PATIENCE

COMMAND = [sys.executable, "-m", "mokuroku"]


def run(*arguments, status=0, **options):
    """Run a command that must end with a given status."""
    done = attempt(*arguments, **options)
    assert done.returncode == status, done.err
    return done


def attempt(*arguments, **options):
    """Run a command whose status the caller checks."""
    done = subprocess.run([*COMMAND, *map(str, arguments)], capture_output=True, timeout=PATIENCE, **options)
    done.out, done.err = done.stdout.decode(), done.stderr.decode()
    assert "Traceback" not in done.err
    return done


@contextmanager
def started(*command, port=0, **options):
    """A client for the server that `command` starts."""
    with subprocess.Popen(
        [*map(str, command), "--port", str(port)], stderr=subprocess.PIPE, text=True, **options
    ) as process:
        try:
            said = []
            for line in process.stderr:
                said.append(line)
                if found := re.match(r"Serving http://\S+?:(\d+)", line):
                    break
            assert found, said
            with httpx.Client(base_url=f"http://127.0.0.1:{found[1]}", timeout=PATIENCE, trust_env=False) as client:
                client.process, client.said = process, said
                client.z3950 = int(re.search(r"Z39.50 at \S+?:(\d+)", "".join(said))[1])
                yield client
        finally:
            process.terminate()


def served(directory, *flags):
    """Unless `flags` set a time limit, no query meets one."""
    return started(*COMMAND, "serve", directory, "--query-timeout", PATIENCE, *flags)
