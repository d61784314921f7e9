"""`size`, `sweep` and the ranking of `explain`, as a user runs them."""

import csv
import json
import xml.etree.ElementTree as ET

import openpyxl
import pytest

from classcheck.sizing.api import sweep

PROPELLER = "shaft_lines.main.propeller"
BOLTS, CAP = f"{PROPELLER}.blade_bolts", f"{PROPELLER}.hub_cap"
PRELOADS = f"{BOLTS}.preload=1.6 MN:2 MN:5"


@pytest.fixture
def thesis(fixtures):
    return fixtures / "built-up-propeller.yaml"


def texts_in(svg):
    return " ".join(" ".join(ET.parse(svg).getroot().itertext()).split())


def test_size_prints_the_range_and_what_it_could_not_evaluate(cli, thesis, tmp_path):
    run = cli("size", thesis, f"{BOLTS}.preload", "-o", tmp_path / "range.json")
    assert run.code == 0 and "Would pass: 1696.5 to 1979.2 kN" in run.out and f"needs {BOLTS}.working_stress" in run.out
    (one,) = json.loads((tmp_path / "range.json").read_text("utf-8"))["ranges"]
    assert (one["low"]["value"], one["low"]["governing"][0]["id"]) == (1696.5, "gl-machinery/bolt-pretension")


def test_size_exits_1_with_what_each_check_in_conflict_needs(cli, thesis):
    run = cli("size", thesis, f"{BOLTS}.core_diameter")
    assert run.code == 1 and "needs at least 84.087 mm" in run.out and "needs at most 83.333 mm" in run.out


def test_size_exits_3_where_no_check_has_an_answer(cli, thesis):
    run = cli("size", thesis, f"{BOLTS}.working_stress", "--set", "materials.bolt steel.yield_strength=-")
    assert run.code == 3 and "Passes" not in run.out and "materials.bolt steel.yield_strength" in run.out


def test_size_repeats_the_caution_of_a_governing_check(cli, fixtures):
    assert "Caution on hub-cap/ice-slip" in cli("size", fixtures / "hub-cap.yaml", f"{CAP}.length").out


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (["size", f"{BOLTS}.prelaod"], "Did you mean preload?"),
        (["size", "shaft_lines.mian.speed"], "Did you mean main?"),
        (["size", BOLTS], "is a component"),
        (["size", f"{BOLTS}.material.yield_strength"], "vary materials.bolt steel.yield_strength"),
        (["size", "vessel.ice_class"], "To try each choice"),
        (["size", f"{PROPELLER}.blade.root.chord", "--rules", "bv-nr467"], "no check of bv-nr467 depends on"),
        (["size", f"{BOLTS}.preload", "--within", "1:2"], "with no unit"),
        (["size", f"{BOLTS}.core_diameter", "--within", "90 mm:99 mm"], "has no value to try"),
        (["sweep"], "name an input to vary"),
        (["sweep", "--vary", f"{BOLTS}.preload=1 MN:2 MN"], "expected FROM:TO:COUNT"),
        (["sweep", "--vary", f"{BOLTS}.preload=1 m:2 m:5"], "cannot be converted"),
        (["sweep", "--vary", f"{BOLTS}.preload=1 MN:2 MN:0"], "expected a whole number from 2"),
        (["sweep", "--vary", f"{BOLTS}.count=8:12:4"], "a COUNT of 5 takes each one"),
        (["sweep", "--vary", PRELOADS, "--vary", f"{BOLTS}.Preload=1 MN;2 MN"], "given twice"),
        (["sweep", "--vary", PRELOADS, "--value", "fsicr/F_bb"], "Did you mean fsicr/F_b?"),
        (["sweep", "--vary", PRELOADS, "--check", "fsicr/blade-static"], "does not depend on"),
        (
            ["sweep", "--vary", f"{BOLTS}.preload=1 MN:2 MN:99999", "--vary", f"{PROPELLER}.diameter=4 m:6 m:99999"],
            "too many",
        ),
        (["sweep", "--vary", PRELOADS, "-o", "sweep.pdf"], "expected .csv, .xlsx, .png, .svg"),
    ],
)
def test_bad_input_is_refused_with_its_cause(cli, thesis, arguments, said):
    run = cli(arguments[0], thesis, *arguments[1:])
    assert run.code == 2 and said in run.err


def test_csv_and_workbook_hold_the_same_points(cli, thesis, tmp_path):
    only = ("--check", "gl-machinery/bolt-pretension")
    assert (
        cli("sweep", thesis, "--vary", PRELOADS, *only, "-o", tmp_path / "s.csv", "-o", tmp_path / "s.xlsx").code == 0
    )
    heading, *lines = csv.reader((tmp_path / "s.csv").read_text("utf-8-sig").splitlines())
    cells = list(openpyxl.load_workbook(tmp_path / "s.xlsx")["Points"].values)
    expected = [(1600, "fail"), (1700, "pass"), (1800, "pass"), (1900, "pass"), (2000, "fail")]
    assert heading[:2] == [f"{BOLTS}.preload (kN)", "status"] and list(cells[0]) == heading
    assert [(float(line[0]), line[1]) for line in lines] == [line[:2] for line in cells[1:]] == expected


def test_the_frame_has_categories_and_units(thesis):
    frame = sweep(thesis, {f"{BOLTS}.count": "9:12:4"}, values="fsicr/F_b", checks="gl-machinery/bolt-core").to_frame()
    assert (frame["status"].dtype, list(frame["status"])) == ("category", ["fail", "fail", "pass", "pass"])
    assert frame.attrs["units"] == {"fsicr/F_b": "kN"}


def test_the_envelope_plot_shows_its_peaks_its_limits_and_the_packs_warning(cli, fixtures, tmp_path):
    cli(
        "sweep",
        fixtures / "hub-cap.yaml",
        "--vary",
        f"{CAP}.diameter=0.05 m:1.5 m:146",
        "--vary",
        f"{CAP}.bolts.count=15;30",
        "--value",
        "hub-cap/L_max",
        "--value",
        "hub-cap/governing_limit",
        "-o",
        tmp_path / "e.svg",
    )
    said = texts_in(tmp_path / "e.svg")
    assert all(text in said for text in ("1.61 m at", "2.41 m at", "ice deflection", "Utilisation", "22 times"))


def test_the_feasible_region_names_the_check_on_each_boundary(cli, thesis, tmp_path):
    name = "<img src=x> $a$ _b"
    cli(
        "sweep",
        thesis,
        "--vary",
        f"{BOLTS}.core_diameter=83 mm:86 mm:31",
        "--vary",
        f"{BOLTS}.preload=1.6 MN:2.2 MN:13",
        "--set",
        f"{BOLTS}.shank_diameter=76.2 mm",
        "--set",
        f"project.name={name}",
        "--value",
        "fsicr/F_b",
        "--value",
        "fsicr/design_class",
        "-o",
        tmp_path / "m.svg",
        "-o",
        tmp_path / "m.png",
    )
    said = texts_in(tmp_path / "m.svg")
    assert all(f": gl-machinery/bolt-{check}" in said for check in ("core", "shank", "pretension"))
    assert name in said and "Implausible" in said and "All pass" not in said
    assert (tmp_path / "m.png").read_bytes().startswith(b"\x89PNG")


def test_three_inputs_cannot_be_plotted_and_nothing_is_written(cli, thesis, tmp_path):
    more = ("--vary", f"{BOLTS}.count=9;10", "--vary", "vessel.ice_class=IA;IB")
    run = cli("sweep", thesis, "--vary", PRELOADS, *more, "-o", tmp_path / "s.csv", "-o", tmp_path / "s.png")
    assert run.code == 2 and "one or two inputs" in run.err and not list(tmp_path.iterdir())


def test_explain_ranks_the_inputs_of_a_check(cli, thesis):
    assert f"-2.00 %  {PROPELLER}.blade.root.thickness" in cli("explain", thesis, "fsicr/blade-static").out
    assert "What moves" not in cli("explain", thesis, "fsicr/blade-static", "--rank", "0").out
