import csv
import json

import openpyxl
import pypdf
import pytest

import classcheck

MORE = """
    id: more
    title: More on the stock
    for_each: rudders.*
    clauses: {"3": Factors, "4": Elsewhere}
    rules:
      - {check: twin, clause: "2.2", title: Twin with a factor of 1.50, require: "1.5 * sigma <= 900 [MPa]"}
      - {check: power, clause: "2.2", title: As in Table 1.5 and 2.1.5, require: "c**1.5 >= 11.5"}
      - {review: shown, clause: "2.2", title: Shown, text: Show a safety of 1.5.}
      - {check: apart, clause: "4", title: Apart with 1.5, require: c >= 1.5}
      - {value: S, clause: "3", title: Safety factor, formula: 1.7}
      - {check: reader, clause: "4", title: Safety of 1.7, require: c >= S}
      - {check: own, clause: "4", title: Its own 1.7, require: c >= 1.7 * S}
"""
RAISE = "change: strength, old: 1.5, new: 2.5"


@pytest.fixture(autouse=True)
def base(editions):
    editions.base(MORE)


def remaining(editions):
    return {found.name: found.parts for found in editions.diff().old_constants if not found.meant_to_stay}


def test_each_rule_of_the_clause_that_keeps_the_constant_is_named_and_no_other(editions):
    editions.derive(RAISE)
    assert remaining(editions) == {"twin": ("formula", "title"), "shown": ("text",)}
    first, second = editions.lint().splitlines()
    assert "changes.yaml:2: demo/twin: 1.5 remains in the formula and title of twin" in first
    assert "`stays_in: [shown]`" in second


@pytest.mark.parametrize(
    "entry",
    [
        "change: strength, set: {require: R_e >= 2.5 * sigma}",
        "replace: strength, rule: {check: strength, clause: 2.2, title: T, require: R_e / sigma >= S}",
    ],
)
def test_a_rewritten_formula_counts_as_a_change_of_its_constant(editions, entry):
    editions.derive(entry)
    assert set(remaining(editions)) == {"twin", "shown"}


def test_a_formula_that_is_only_rearranged_leaves_nothing_behind(editions):
    editions.derive("change: strength, set: {require: R_e / sigma >= 3 / 2}")
    assert editions.lint() == ""


def test_the_title_of_the_changed_rule_is_named_and_the_edition_still_opens(editions):
    editions.derive("change: twin, old: 1.5, new: 2.5, stays_in: [strength, shown]")
    assert remaining(editions) == {"twin": ("title",)}
    assert editions.check("demo@2").row("demo/twin").utilisation == pytest.approx(2.5 * 450 / 900)


def test_a_title_in_another_clause_that_quotes_the_changed_value_is_named(editions):
    editions.derive("change: S, old: 1.7, new: 1.9")
    assert remaining(editions) == {"reader": ("title",)}


def test_the_titles_of_the_clause_and_of_the_group_are_named(editions):
    editions.base(MORE.replace("Factors", "The factor 1.7").replace("More on the stock", "Safety of 1.7"))
    editions.derive("change: S, old: 1.7, new: 1.9")
    assert set(remaining(editions)) == {"reader", "section 3", "group more"}
    editions.derive("change: S, old: 1.7, new: 1.9, stays_in: [reader, section 3, file more]")
    assert editions.lint() == ""


def test_a_constant_is_changed_everywhere_or_said_to_stay(editions):
    editions.derive(RAISE, "change: twin, old: 1.5, new: 2.5, set: {title: Twin}, stays_in: shown")
    assert editions.lint() == ""
    assert [(found.id, found.meant_to_stay) for found in editions.diff().old_constants] == [("demo/shown", True)]


def test_what_stays_for_one_constant_does_not_stay_for_another(editions):
    editions.derive(RAISE, "change: S, old: 1.7, new: 1.9, stays_in: [reader, twin]")
    assert set(remaining(editions)) == {"twin", "shown"}


def test_a_misspelt_name_in_stays_in_is_refused(editions):
    editions.derive(f"{RAISE}, stays_in: [twinn]")
    assert "changes.yaml:2: stays_in: this edition has no twinn" in editions.lint()


@pytest.fixture
def designs(editions, tmp_path):
    """By demo@1, F = 100 * 3 * v**2 / 1000 kN on the yacht. demo@2 has 120 for 100, and leaves the tug alone."""
    editions.derive("change: F, set: {load: yes}", edition="1a")
    editions.derive("change: c, row: motor yacht, old: 100, new: 120", RAISE, base="1a")
    folder = tmp_path / "designs"
    folder.mkdir()
    for name, kind in (("yacht", "motor yacht"), ("tug", "tug")):
        vessel = f"vessel: {{type: {kind}, speed_ahead: 10 kn}}"
        (folder / f"{name}.yaml").write_text(f"rules: [demo]\n{vessel}\nrudders: {{main: {{area: 3 m2, height: 3 m}}}}")
    (folder / "notes.md").write_text("Not a design")
    return folder


def test_a_folder_stands_for_its_designs_and_only_loads_that_change_are_listed(editions, designs):
    found = classcheck.diff("demo@1a", "demo@2", designs, rules_path=editions.path)
    assert [impact.name for impact in found.impacts] == ["tug", "yacht"]
    assert "notes.md" in found.notes[0]
    rows = found.load_frame()[["design", "id", "old", "new", "unit", "causes"]].to_numpy().tolist()
    assert rows == [["yacht", "demo/F", pytest.approx(30), pytest.approx(36), "kN", "1"]]


def test_a_folder_without_designs_is_refused(editions, tmp_path):
    editions.derive(RAISE)
    (tmp_path / "empty").mkdir()
    with pytest.raises(classcheck.InputError, match="no design was found"):
        editions.diff(tmp_path / "empty")


@pytest.mark.parametrize(
    ("entry", "loads"),
    [
        ("change: M, set: {load: yes, unit: Nm}", []),
        ("change: M, set: {load: yes, unit: Nm, formula: F * h}", [(45_000, 90_000)]),
        ("change: M, set: {load: yes, applies: 'h > 5 [m]'}", [(45, None)]),
    ],
)
def test_a_load_is_compared_in_one_unit_and_may_lose_its_value(editions, entry, loads):
    editions.derive(entry)
    found = editions.diff(editions.design()).impacts[0].loads
    assert [(load.old_value, load.new_value) for load in found] == [pytest.approx(pair) for pair in loads]


def test_every_format_has_the_loads_and_the_old_constants(editions, designs, cli, tmp_path):
    outputs = [word for suffix in ("json", "csv", "xlsx", "pdf") for word in ("-o", tmp_path / f"a.{suffix}")]
    run = cli("rules", "diff", "demo@1", "demo@2", "--rules-path", editions.path, "--impact", designs, *outputs)
    remains = "1.5 remains in the formula and title of twin"
    assert run.code == 1 and remains in run.out and "30 kN → 36 kN (+20.0 %)" in run.out

    record = json.loads((tmp_path / "a.json").read_text("utf-8"))
    assert record["impact"][1]["loads"][0]["new"] == pytest.approx(36)
    assert record["old_constants"][0]["remains_in"] == ["formula", "title"]

    rows = list(csv.DictReader((tmp_path / "a.csv").read_text("utf-8-sig").splitlines()))
    assert [row["id"] for row in rows if row["kind"] == "old-constant"] == ["demo/twin", "demo/shown"]
    assert (rows[-1]["kind"], rows[-1]["design"], float(rows[-1]["new"])) == ("load", "yacht", pytest.approx(36))

    book = openpyxl.load_workbook(tmp_path / "a.xlsx")
    assert [cell.value for cell in book["Loads"][2][5:9]] == pytest.approx([30, 36, "kN", 0.2])
    assert remains in book["Old constants"]["D2"].value

    text = " ".join(" ".join(page.extract_text() for page in pypdf.PdfReader(tmp_path / "a.pdf").pages).split())
    assert remains in text and "30 kN 36 kN" in text
