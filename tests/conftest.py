import os
import shutil
from collections import Counter
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

import mokuroku
from benchmarks import generate
from mokuroku.pages.reference import profiles, vocabulary
from serving import served

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=100, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")

SHARED = Path(__file__).parents[2] / "shared"

SLOW = ("changes", "cli", "graph", "operations", "pages", "runs", "server", "sparql", "strangers")
"""The folders whose tests build whole catalogues, or start commands, servers and browsers. So do most outside any folder."""


def pytest_collection_modifyitems(items):
    for item in items:
        if item.path.parent.name in (*SLOW, "tests"):
            item.add_marker(pytest.mark.slow)


def _absent(reason):
    if os.environ.get("CI") == "true":
        pytest.fail(reason)
    pytest.skip(reason)


@pytest.fixture(scope="session", autouse=True)
def _english_with_no_proxy_and_a_cache_of_its_own(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("XDG_CACHE_HOME", str(tmp_path_factory.mktemp("cache")))
        patch.setenv("LC_ALL", "C.UTF-8")
        patch.setenv("no_proxy", "*")
        yield


@pytest.fixture(scope="session")
def shared():
    if not (SHARED / "corpus").is_dir():
        _absent("others' records, schemas and papers are not beside the checkout, in ../shared")
    return SHARED


@pytest.fixture(scope="session")
def corpus(shared):
    return shared / "corpus"


@pytest.fixture(scope="session")
def ndl(corpus):
    return corpus / "japanmarc" / "ndl-2019.mrc"


@pytest.fixture(scope="session")
def program():
    return lambda name: (
        shutil.which(name) or shutil.which(name, path="/usr/sbin") or _absent(f"{name} is not installed")
    )


@pytest.fixture(scope="session")
def axe():
    path = Path(__file__).parent / "pages/node_modules/axe-core/axe.min.js"
    return (
        path.read_text("utf-8")
        if path.is_file()
        else _absent("axe-core is not installed; `make test` gets it with npm")
    )


@pytest.fixture(scope="session")
def sample():
    return Path(__file__).parents[1] / "samples" / "catalog.xml"


@pytest.fixture
def file(tmp_path):
    """Writes bytes or text to a new file."""

    def write(content, name="records"):
        path = tmp_path / name
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    return write


@pytest.fixture
def without_reference_pages(monkeypatch):
    """They do not depend on the records, and are most of the time of a small build."""
    monkeypatch.setattr(profiles, "stems", lambda _: [])
    monkeypatch.setattr(vocabulary, "STEMS", ())


@pytest.fixture(scope="session")
def sample_catalog(sample, tmp_path_factory):
    directory = tmp_path_factory.mktemp("sample") / "catalog"
    mokuroku.build(sample, directory)
    return directory


@pytest.fixture(scope="session")
def ndl_catalog(ndl, tmp_path_factory):
    directory = tmp_path_factory.mktemp("ndl") / "catalog"
    assert mokuroku.build(ndl, directory).rejected == 0
    return directory


@pytest.fixture(scope="session")
def server(sample_catalog):
    with served(sample_catalog, "--max-rows", "50") as client:
        yield client


@pytest.fixture(scope="session")
def stock(sample, tmp_path_factory):
    """The sample and generated books: enough records for lists and answers of several pages."""
    generate.write(120, generated := tmp_path_factory.mktemp("stock") / "generated.mrc")
    return [sample, generated]


@pytest.fixture(scope="session")
def stocked_catalog(stock, tmp_path_factory):
    mokuroku.build(stock, directory := tmp_path_factory.mktemp("stocked") / "catalog")
    return directory


@pytest.fixture(scope="session")
def stocked_server(stocked_catalog):
    with served(stocked_catalog) as client:
        yield client


@pytest.fixture(scope="session")
def cases():
    return Path(__file__).with_name("cases")


def pytest_terminal_summary(terminalreporter):
    reasons = Counter(
        report.longrepr[2].removeprefix("Skipped: ") for report in terminalreporter.stats.get("skipped", ())
    )
    for reason, count in reasons.most_common():
        terminalreporter.write_line(f"{count} skipped: {reason}")
