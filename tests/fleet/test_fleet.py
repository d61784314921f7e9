"""`check` on many designs."""

import csv
import json
import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import openpyxl
import pytest

import classcheck
from classcheck.fleet.api import check_fleet
from classcheck.fleet.members import Member
from classcheck.fleet.naming import names_of
from classcheck.fleet.planning import build_plan
from classcheck.fleet.processes import on_this_machine
from classcheck.fleet.result import Fleet
from classcheck.fleet.tasks import Options, perform
from classcheck.inputs.design_folders import find_designs


def files_in(folder):
    return sorted(file.name for file in Path(folder).iterdir())


def test_each_design_gets_its_report_and_a_bad_file_stops_nothing(cli, design):
    design("in/=good.yaml", a="125 mm", b="200 mm")
    design("in/thin.yaml", a="200 mm", b="80 mm")
    design("in/vague.yaml", a="TBD")
    design("in/wrong.yaml", a="6 kg")
    run = cli("check", "in", "-o", "out/{design}.json", *(f"-oout/all.{kind}" for kind in ("json", "csv", "xlsx")))
    assert run.code == 2
    assert "Designs: 1 non-compliant, 1 not-checked, 1 open, 1 compliant." in run.out
    assert "wrong.yaml:3" in run.out and "fail: thin" in run.out and "for 3 of 4 designs" in run.out
    assert files_in("out") == ["=good.json", "all.csv", "all.json", "all.xlsx", "thin.json", "vague.json"]
    classcheck.check("in/thin.yaml").write("alone.json")
    assert Path("out/thin.json").read_bytes() == Path("alone.json").read_bytes()

    designs = json.loads(Path("out/all.json").read_bytes())["designs"]
    assert [[(c["status"], c["utilisation"]) for c in d["checks"]] for d in designs] == [
        [("pass", pytest.approx(100 / 125))],
        [("fail", pytest.approx(100 / 80))],
        [("incomplete", None)],
        [],
    ]
    lines = csv.DictReader(Path("out/all.csv").read_text("utf-8-sig").splitlines())
    assert [(line["design"], line["verdict"]) for line in lines] == [
        *(("'=good", "compliant"), ("thin", "non-compliant"), ("vague", "open"), ("wrong", "not-checked"))
    ]
    head, row = (cells[4:] for cells in openpyxl.load_workbook("out/all.xlsx")["Status"].iter_rows(2))
    assert [(cell.value, cell.data_type) for cell in head] == [(n, "s") for n in ("=good", "thin", "vague", "wrong")]
    assert [cell.value for cell in row] == ["pass", "fail", "incomplete", "not-checked"]


@pytest.mark.parametrize(
    ("verdicts", "code"),
    [(["compliant"], 0), (["compliant", "open"], 3), (["open", "non-compliant"], 1), (["non-compliant", None], 2)],
)
def test_the_exit_code_is_the_worst(verdicts, code):
    members = (Member("a", Path("a"), verdict, faults=() if verdict else ("bad",)) for verdict in verdicts)
    assert Fleet(tuple(members)).exit_code == code


def test_a_fleet_with_an_unchecked_design_is_not_compliant():
    assert Fleet((Member("a", Path("a"), "compliant"), Member("b", Path("b"), faults=("bad",)))).verdict == "open"


def test_what_is_no_design_is_listed_and_what_is_broken_is_kept(cli, design, fixtures):
    ship = design("in/ship.yaml", a="125 mm")
    classcheck.check(ship).write("in/old.json", "in/old.csv", "in/old.xlsx", "in/old.html")
    Fleet((Member("a", ship, "open"),)).write("in/all.json", "in/all.csv", "in/all.xlsx")
    assert cli("template", "--rules", "demo", "--rules-path", "packs", "-o", "in/form.xlsx").code == 0
    texts = {
        "claims.yaml": (fixtures / "built-up-propeller-claims.yaml").read_text("utf-8"),
        "stated.csv": "id,stated\nfsicr/F_b,969 kN\n",
        "~$form.xlsx": "",
        "notes.txt": "Ask the yard.",
        "both.yaml": "claims: []\nvessel: {}",
        "broken.yaml": "claims: [",
        "headless.csv": "vessel.length,42 m\n",
        "legacy.xls": "",
    }
    for name, text in texts.items():
        Path("in", name).write_text(text, "utf-8")
    Path("in/more").mkdir()
    designs, skipped = find_designs([Path("in"), ship])
    assert [d.name for d in designs] == [
        "both.yaml",
        "broken.yaml",
        "form.xlsx",
        "headless.csv",
        "legacy.xls",
        "ship.yaml",
    ]
    assert sorted(file.name for file in (*designs[:-1], *(s.file for s in skipped))) == files_in("in")
    reasons = {other.file.name: other.reason for other in skipped}
    assert reasons["claims.yaml"] == reasons["stated.csv"] == "a claims file"
    assert reasons["ship.yaml"] == "given twice"


@pytest.mark.parametrize(
    ("files", "names"),
    [
        ("a/x.yaml b/y.yaml", "x y"),
        ("a/x.yaml b/x.yaml", "a-x b-x"),
        ("x.yaml x.xlsx", "x-yaml x-xlsx"),
        ("a/new/x.yaml b/new/X.yaml", "a-new-x b-new-X"),
        ("a/x.yaml b/x.yaml a-x.yaml", "a-x-2 b-x a-x"),
        ("x.yaml X.yaml", "x-yaml X-yaml-2"),
    ],
)
def test_equal_names_are_told_apart(files, names):
    assert names_of([Path(file) for file in files.split()]) == names.split()


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        ("in -o all.pdf", "For a report of each design, give {design}.pdf"),
        ("in -o {name}.json", "the one placeholder is {design}"),
        ("in -o {design}.doc", "the extension picks the format"),
        ("in -o in/{design}.json", "is an input"),
        ("in -o in/claims.json", "is an input"),
        ("in -o {design}.csv -o a.csv", "is the name of two outputs"),
        ("in -o {design}.json --against {design}.json", "is an input"),
        ("in --against a.json", "each design has its own earlier report"),
        ("in --against old/{design}.json", "no design has an earlier report"),
        ("in -o {design}.json --rules-path nowhere", "is not a folder of rule packs"),
        ("in -o {design}.json --scheduler=", "expected the address of a Dask scheduler"),
        ("packs -o a.json", "no design was found"),
    ],
)
def test_a_run_that_cannot_work_is_refused_before_a_file_is_touched(cli, design, arguments, said):
    design("in/a.yaml", a="125 mm")
    for name, text in {"in/b.json": "{}", "in/claims.json": '{"claims": []}', "a.json": "earlier"}.items():
        Path(name).write_text(text, "utf-8")
    before = {file: file.read_bytes() for file in Path().rglob("*.*")}
    run = cli("check", *arguments.split())
    assert (run.code, said in run.err) == (2, True), run.err
    assert {file: file.read_bytes() for file in Path().rglob("*.*")} == before


def test_an_earlier_report_of_a_refused_design_is_set_aside_and_changes_are_marked(design):
    for name in "ab":
        classcheck.check(design(f"in/{name}.yaml", a="125 mm")).write(f"out/{name}.csv", f"old/{name}.json")
    earlier, told = Path("out/b.csv").read_bytes(), []
    design("in/b.yaml", a="6 kg")
    design("in/c.yaml", a="125 mm")
    fleet = check_fleet(
        *("in", "out/{design}.csv"),
        overrides={"shaft_lines.main.shafts.a.bore": "10 mm"},
        against="old/{design}.json",
        jobs=1,
        progress=lambda *counts: told.append(counts),
    )
    assert files_in("out") == ["a.csv", "b.csv.stale", "c.csv"]
    assert fleet.designs[1].stale[0].read_bytes() == earlier
    assert "inputs 1" in fleet.designs[0].changes and "Not compared" in fleet.designs[2].changes
    assert told == [(0, 3), (1, 3), (2, 3), (3, 3)]
    assert set(fleet.to_frame().verdict) == {"compliant", "not-checked"}


def test_a_crashed_worker_costs_one_design(design, saboteur):
    files = [design(f"{name}.yaml", a="125 mm") for name in ("before", "crash", "after")]
    with on_this_machine(build_plan(files, [], Options(), None).tasks, 1, saboteur.perform) as outcomes:
        members = {outcome.member.name: outcome.member for outcome in outcomes}
    assert {n: m.verdict for n, m in members.items()} == {"before": "compliant", "crash": None, "after": "compliant"}
    assert "exit status 9" in members["crash"].faults[0]


def test_a_worker_has_one_blas_thread(design, saboteur, monkeypatch):
    monkeypatch.setenv("OPENBLAS_NUM_THREADS", "8")
    with on_this_machine(build_plan([design("a.yaml")], [], Options(), None).tasks, 1, saboteur.threads) as answers:
        assert list(answers) == ["1"]


def test_a_report_that_cannot_be_made_keeps_its_verdict_and_is_a_fault(design, monkeypatch):
    monkeypatch.setattr("classcheck.reports.records.csv_bytes", lambda result: 1 / 0)
    (task,) = build_plan([design("a.yaml", a="80 mm")], [Path("{design}.csv")], Options(), None).tasks
    member = perform(task).member
    assert member.verdict == "non-compliant" and "ZeroDivisionError" in member.faults[0]


@pytest.mark.skipif(os.name != "posix", reason="needs signals and a named pipe")
@pytest.mark.parametrize("sign", [signal.SIGINT, signal.SIGTERM])
def test_an_interrupted_run_leaves_whole_new_files_and_no_worker(design, sign):
    design("a.yaml", a="125 mm")
    os.mkfifo("b.unread.json")  # stands for an earlier report, and holds the worker for as long as it is open
    design("b.yaml", a="125 mm")
    Path("out").mkdir()
    for name in ("b.json", "all.json"):
        Path("out", name).write_text("earlier", "utf-8")
    arguments = "check a.yaml b.yaml --jobs 1 -o out/{design}.json -o out/all.json --against {design}.unread.json"
    settings = os.environ | {"PYTHONPATH": str(Path(classcheck.__file__).parent.parent)}
    command = [sys.executable, "-m", "classcheck", *arguments.split()]
    with subprocess.Popen(command, env=settings, stderr=subprocess.PIPE, text=True) as run:
        while not Path("out/a.json").exists() and run.poll() is None:
            time.sleep(0.05)
        run.send_signal(sign)
        said = run.communicate(timeout=120)[1]  # the workers share this pipe, so it closes only when they are gone
    assert run.returncode == 128 + sign
    assert "Interrupted" in said and "Traceback" not in said
    assert files_in("out") == ["a.json", "all.json.stale", "b.json.stale"]
    assert json.loads(Path("out/a.json").read_bytes())["verdict"] == "compliant"
