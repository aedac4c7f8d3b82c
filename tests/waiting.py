"""Tests wait for events. The one limit is there to end a test that hangs, and no sound run comes near it."""

import time
from datetime import UTC, datetime

PATIENCE = 600  # seconds


def until(happened):
    """What `happened` gives, once it gives anything."""
    end = time.monotonic() + PATIENCE
    while not (result := happened()):
        assert time.monotonic() < end, "it never happened"
        time.sleep(0.02)
    return result


def next_datestamp():
    """OAI-PMH's datestamps are in seconds. This returns one that is later than any so far."""

    def now():
        return datetime.now(UTC).strftime("%Y-%m-%dT%H:%M:%SZ")

    began = now()
    until(lambda: now() > began)
    return now()
