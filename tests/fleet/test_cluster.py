"""`check --scheduler`, on a cluster of this test's own, on loopback."""

import pickle
import shutil
import socket
import sys
from dataclasses import replace
from pathlib import Path

import dask
import pytest
from distributed import LocalCluster

import classcheck
from classcheck.fleet.cluster import on_a_cluster
from classcheck.fleet.planning import build_plan
from classcheck.fleet.remote import make_remote_task, run_remote_task
from classcheck.fleet.tasks import Options


def tasks_of(*files, outputs=()):
    return build_plan(files, [Path(output) for output in outputs], Options(), None).tasks


@pytest.fixture
def cluster(saboteur, tmp_path, monkeypatch):
    """The worker starts in an empty folder, so it finds no file by the names that the test uses."""
    (elsewhere := tmp_path / "elsewhere").mkdir()
    with dask.config.set(
        {"distributed.scheduler.allowed-failures": 0, "distributed.deploy.lost-worker-timeout": "10m"}
    ):
        with monkeypatch.context() as moved:
            moved.chdir(elsewhere)
            started = LocalCluster(
                host="127.0.0.1",
                n_workers=1,
                threads_per_worker=1,
                dashboard_address=None,
                scheduler_kwargs={"dashboard": False, "dashboard_address": "127.0.0.1:0"},
                local_directory=str(elsewhere),
            )
        with started:
            yield started


def test_a_cluster_gives_the_same_reports_and_a_lost_worker_hangs_nothing(cli, design, cluster, saboteur, monkeypatch):
    address = cluster.scheduler_address
    classcheck.check(design("in/a.yaml", a="125 mm")).write("old/a.json")
    design("in/a.yaml", a="80 mm")
    design("in/b.yaml", a="6 kg")
    outputs = ("-o", "out/{design}.json", "-o", "out/{design}.html")
    run = cli("check", "in", "--scheduler", address, "--against", "old/{design}.json", *outputs)
    assert (run.code, "1 non-compliant, 1 not-checked" in run.out) == (2, True), run.out
    assert cli("check", "in/a.yaml", "--against", "old/a.json", "-o", "a.json", "-o", "a.html").code == 1
    for name in ("a.json", "a.html"):
        assert Path("out", name).read_bytes() == Path(name).read_bytes()

    tasks = tasks_of(design("crash.yaml", a="125 mm"), design("beside.yaml", a="125 mm"))
    with on_a_cluster(tasks, address, saboteur.run_remote_task) as outcomes:
        assert {o.member.name: o.member.verdict for o in outcomes} == {"crash": None, "beside": "compliant"}

    with on_a_cluster(tasks, address) as outcomes:
        cluster.sync(cluster.workers[0].close)
        monkeypatch.setattr("classcheck.fleet.cluster.TIMEOUT_SECONDS", 0.3)
        assert [outcome.member.faults for outcome in outcomes] == [("the cluster has no worker left",)] * 2


def test_a_remote_task_needs_none_of_the_users_files(design):
    (task,) = tasks_of(design("in/a.yaml", a="80 mm"), outputs=["{design}.json"])
    classcheck.check(task.file).write("here.json")
    sent = pickle.dumps(make_remote_task(task))
    shutil.rmtree("in")
    shutil.rmtree("packs")
    assert run_remote_task(pickle.loads(sent)).contents[".json"] == Path("here.json").read_bytes()


def test_a_fault_in_a_pack_names_the_users_file(design):
    (task,) = tasks_of(design("a.yaml", a="80 mm"))
    (section := Path("packs/demo/1/1.yaml").resolve()).write_text("id: [", "utf-8")
    assert str(section) in run_remote_task(make_remote_task(task)).member.faults[0]


def test_a_worker_with_other_packs_gives_no_verdict(design):
    (task,) = tasks_of(design("a.yaml", a="125 mm"))
    member = run_remote_task(replace(make_remote_task(task), release="0.0")).member
    assert member.verdict is None and "Install the same" in member.faults[0]


def test_a_scheduler_that_does_not_answer_is_refused_and_earlier_reports_stay(cli, design, monkeypatch):
    monkeypatch.setattr("classcheck.fleet.cluster.TIMEOUT_SECONDS", 0.3)
    Path("a.json").write_text("earlier", "utf-8")
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        place = f"tcp://127.0.0.1:{deaf.getsockname()[1]}"
        run = cli("check", design("a.yaml", a="125 mm"), "--scheduler", place, "-o", "{design}.json")
    assert (run.code, "no Dask scheduler answers" in run.err) == (2, True)
    assert Path("a.json").read_text("utf-8") == "earlier"


def test_without_dask_the_extra_is_named(cli, design, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    run = cli("check", design("a.yaml", a="125 mm"), "--scheduler", "never used")
    assert (run.code, "`cluster` extra" in run.err) == (2, True)
