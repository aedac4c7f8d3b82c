"""A real Dask scheduler and two worker processes, all on 127.0.0.1."""

import json
import os
import shutil
import socket
import subprocess
import sys
from contextlib import ExitStack
from pathlib import Path

import pytest
from distributed import Client

import mokuroku
from benchmarks import generate
from catalog_state import assert_same, state
from mokuroku.pages import documents
from mokuroku.resources import kinds
from mokuroku.runs import stages
from mokuroku.workers.cluster import Cluster
from serving import COMMAND, attempt, run
from waiting import PATIENCE

_LOCAL = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]


@pytest.fixture(scope="module")
def cluster(tmp_path_factory):
    folder = tmp_path_factory.mktemp("dask")
    with ExitStack() as stack:
        machines = []

        def start(what, *arguments):
            """Each has a temporary folder of its own, as if it were on another machine."""
            machines.append(tmp_path_factory.mktemp(what))
            command = [sys.executable, "-m", f"distributed.cli.dask_{what}", *_LOCAL, *arguments]
            own = os.environ | {"TMPDIR": str(machines[-1])}
            process = stack.enter_context(subprocess.Popen(command, cwd=folder, env=own, stderr=subprocess.DEVNULL))
            stack.callback(process.kill)
            return process

        start("scheduler", "--port", "0", "--scheduler-file", "scheduler.json")
        flags = ("--scheduler-file", "scheduler.json", "--no-nanny", "--nthreads", "2", "--local-directory", ".")
        workers = [start("worker", *flags) for _ in range(2)]
        client = stack.enter_context(Client(scheduler_file=str(folder / "scheduler.json"), set_as_default=False))
        client.wait_for_workers(2, timeout=PATIENCE)
        client.address, client.processes = json.loads((folder / "scheduler.json").read_text())["address"], workers
        client.machines, client.add_worker = machines, lambda: start("worker", *flags)
        yield client


def test_a_build_is_the_same_as_a_local_one(cluster, stock, sample, file, tmp_path):
    (tmp_path / "own").mkdir()
    (tmp_path / "own/verdict.html").write_text("<p>ours</p>")
    file('templates = "own"', "mokuroku.toml")  # a path that the workers cannot follow
    files = [*stock, sample.with_name("authorities.mrk")]
    here = run("build", *files, "-o", "c", cwd=tmp_path)
    local = state(tmp_path / "c"), (tmp_path / "c/report.json").read_text()
    shutil.rmtree(tmp_path / "c")
    there = run("build", *files, "-o", "c", "--scheduler", cluster.address, cwd=tmp_path)
    assert (there.returncode, there.err, (tmp_path / "c/report.json").read_text()) == (
        here.returncode,
        here.err,
        local[1],
    )
    assert_same(state(tmp_path / "c"), local[0])
    assert "<p>ours</p>" in (tmp_path / "c/site/bib/s001.html").read_text()
    assert [left for machine in cluster.machines for left in machine.glob("mokuroku-*")] == []


def test_the_cluster_makes_the_headings_and_the_pages_too(cluster, sample, tmp_path, monkeypatch):
    def not_here(*_):
        raise AssertionError("this is the cluster's work")

    def only_summaries(contents, path, make=kinds.make):
        """The few summaries count the other resources, so they are made here, last."""
        return make(contents, path) if path.startswith("summary/") else not_here()

    monkeypatch.setattr(kinds, "make", only_summaries)
    for module, name in ((stages, "to_model"), (documents, "resource")):
        monkeypatch.setattr(module, name, not_here)
    (config := tmp_path / "mokuroku.toml").write_text(f'scheduler = "{cluster.address}"')
    mokuroku.build([sample, sample.with_name("authorities.mrk")], tmp_path / "c", config=config)
    assert (tmp_path / "c/site/bib/s001.html").exists() and any((tmp_path / "c/site/name").glob("*.mads.xml"))


@pytest.mark.parametrize("command", [["convert", "--to", "turtle"], ["validate", "--report", "json"]])
def test_other_runs_are_the_same_as_local_ones(cluster, stock, command):
    here, there = (attempt(*command, *stock, *more) for more in ([], ["--scheduler", cluster.address]))
    assert (there.returncode, there.out, there.err) == (here.returncode, here.out, here.err)
    assert len(here.out) > 1000


def test_a_worker_that_joins_late_is_sent_the_file(cluster, tmp_path):
    (file := tmp_path / "shared").write_text("雪")

    def batches():
        yield "first"
        cluster.add_worker()
        cluster.wait_for_workers(3, timeout=PATIENCE)
        yield from ["later"] * 30

    with Cluster(None, cluster.address) as pool:
        found = list(pool.distribute(lambda _, copy: (copy.read_text(), str(copy)), batches(), file))
    assert [text for text, _ in found] == ["雪"] * 31
    assert cluster.machines[-1] in {Path(copy).parents[1] for _, copy in found}


def test_a_run_survives_the_loss_of_a_worker(cluster, tmp_path):
    generate.write(3000, records := tmp_path / "records.mrc")
    command = ["convert", str(records), "--to", "isbd"]
    with subprocess.Popen([*COMMAND, *command, "--scheduler", cluster.address], stdout=subprocess.PIPE) as running:
        begun = running.stdout.read(100)  # the run can go no further than a pipe holds until the rest is read
        cluster.processes[0].kill()
        assert (begun + running.stdout.read(), running.wait()) == (run(*command).stdout, 0)


def test_a_scheduler_that_is_not_there_is_named(sample):
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{closed.getsockname()[1]}"
        done = attempt("validate", sample, "--scheduler", address)
    assert (done.returncode, done.err.startswith(f"mokuroku: {address}: the Dask cluster failed")) == (2, True)
