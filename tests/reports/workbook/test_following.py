"""LibreOffice recalculates after inputs are changed, and must come to what the engine comes to."""

import datetime
import random

import pytest

from classcheck.schemas.result import STATUSES
from tests.reports.workbook.fictional import DESIGN, write_pack
from tests.reports.workbook.spreadsheet import Trial, stale_cells

pytestmark = pytest.mark.libreoffice
PROPELLER = "shaft_lines.main.propeller"
FIGURES = [None, -8, -2.5, -1, 0, 0, 0.5, 1, 2, 2, 2 + 1e-9, 2 - 1e-8, 3, 4, 95]
POOLS = {
    **dict.fromkeys(("extra.a", "extra.b", "extra.c"), FIGURES),
    **dict.fromkeys(("extra.p", "extra.q"), (None, "yes", "yes", "no", "no")),
    "extra.tag": [None, "x (1)", "X (1)", "TBD"],
    "extra.day": [None, datetime.date(2003, 8, 31), datetime.date(2003, 9, 1)],
    "extra.grade": [None, "a", "B", "C"],
    "substantiated.demo/allowed": [None, 5, -1],
    "substantiated.demo/unallowed": [None, 6, 99],
}


def seeded_changes(count):
    chance = random.Random(1)
    return [{path: chance.choice(pool) for path, pool in POOLS.items()} for _ in range(count)]


def test_every_operator_and_status_follows_seeded_changes(demo):
    trials = [{}, *seeded_changes(16)]
    seen = demo.recalculated(*trials)
    assert [found for pair in zip(seen, trials, strict=True) for found in demo.differences(*pair)] == []
    assert {row["Status"] for one in seen for row in one.rows.values()} == {*STATUSES, "rerun"}
    assert {key[0] for one in seen for key, line in one.lines.items() if line[6] == "rerun"} == {
        "demo/found",
        "demo/by-method",
        *("demo/rests", "demo/vouched", "demo/exempt"),  # on substantiated figures, they may fail as calculated
    }
    assert stale_cells(demo.content, seen[0]) == []


@pytest.mark.parametrize("number", range(2))
def test_a_workbook_written_with_gaps_and_errors_stores_what_it_calculates(demo, tmp_path, number):
    changes = [{"extra.a": 0, "extra.c": None, "extra.q": "yes", "extra.count": None}, {"extra.a": -8, "extra.p": None}]
    trial = Trial(DESIGN, tmp_path, demo.rules_path, changes[number])
    filled = {"extra.a": 1, "extra.c": 0.5, "extra.p": "yes", "extra.count": 1 if number == 0 else 3}
    same, changed = trial.recalculated({}, filled)
    assert stale_cells(trial.content, same) == []
    assert trial.differences(changed, filled) == []
    assert changed.status("demo/summed") == "pass"


def test_the_built_up_propeller_follows_across_a_branch_point_and_a_change_of_ice_class(fixtures, tmp_path):
    trial = Trial(fixtures / "built-up-propeller.yaml", tmp_path)
    small = {f"{PROPELLER}.diameter": 1.8, f"{PROPELLER}.hub.diameter": 0.45, f"{PROPELLER}.blade.root.radius": 0.3}
    small[f"{PROPELLER}.blade.centroid_radius"] = 0.5
    small = {path: size * (1000 if trial.units[path] == "mm" else 1) for path, size in small.items()}
    chance = random.Random(2)
    trials = [{}, small, {"vessel.ice_class": "IC"}, {"vessel.ice_class": None}, trial.seeded(chance, 40)]
    seen = trial.recalculated(*trials)
    assert [found for pair in zip(seen, trials, strict=True) for found in trial.differences(*pair)] == []
    assert stale_cells(trial.content, seen[0]) == []
    assert seen[0].value("fsicr/F_b") == pytest.approx(864.94, abs=0.005)
    assert seen[1].value("fsicr/F_b") == pytest.approx(
        27 * (0.85 * 133 / 60 * 1.8) ** 0.7 * (0.581 / 5) ** 0.3 * 1.8**2
    )
    assert {row["Basis"] for one in seen[:4] for row in one.rows.values() if row["Status"] == "rerun"} == {"stated"}


@pytest.mark.parametrize("name", ["spade-rudder", "hub-cap"])
def test_real_designs_follow_seeded_changes(fixtures, tmp_path, name):
    trial = Trial(fixtures / f"{name}.yaml", tmp_path)
    changes = trial.seeded(random.Random(name), 12)
    same, changed = trial.recalculated({}, changes)
    assert stale_cells(trial.content, same) == []
    assert trial.differences(changed, changes) == []
    assert sum(changed.lines[key][6] not in (line[6], "rerun") for key, line in same.lines.items()) > 3


def test_a_formula_too_large_for_a_cell_shows_rerun_once_its_input_changes(tmp_path):
    rows = ", ".join(f"{n}: {n * n}" for n in range(300))
    more = f"  - {{value: big, table: {{keys: [c], interpolate: yes, rows: {{{rows}}}}}}}\n"
    pack = write_pack(tmp_path / "packs", [], [], more + "  - {check: tabled, require: big < 9}\n")
    trial = Trial(DESIGN, tmp_path, pack)
    other, own = trial.recalculated({"extra.a": 1}, {"extra.c": 4})
    assert (other.value("demo/big"), other.status("demo/tabled")) == (2.5, "pass")
    assert (own.value("demo/big"), own.status("demo/tabled")) == ("rerun", "rerun")
