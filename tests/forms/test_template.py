"""Templates: what they ask for, and that they load whether filled in or not."""

import subprocess

import openpyxl
import pytest
import yaml

import classcheck
from classcheck.audit.api import audit
from classcheck.engine.job import prepare
from classcheck.forms.api import template
from classcheck.schemas.facts import design_hash, facts_of

FORMATS = ["xlsx", "csv", "yaml"]
LENDER = """
    id: lent
    title: Lent
    clauses: {"1": Speed}
    inputs: {v: {from: vessel.speed_ahead}, B: {from: vessel.breadth}}
    rules:
      - {value: v_0, clause: "1", title: Speed, unit: kn, formula: v, substantiable: yes}
      - {value: unread, clause: "1", title: Breadth, unit: m, formula: B}
"""
RUDDERS = """
    id: rudders
    title: Rudders
    for_each: rudders.*
    if_absent: not-applicable
    clauses: {"1": Size, "3.10": Stock}
    inputs:
      A: {from: area}
      v: {use: lender/v_0}
      s: {from: stock.material.yield_strength}
      t: {from: type}
      gap: {from: extra.gap}
    rules:
      - {value: h, clause: "1", title: Height, unit: m, from: height, formula: sqrt(A)}
      - {check: size, clause: "1", title: Size, applies: "v > 5 [kn] and t == 'spade'", require: h >= gap}
      - {check: stock, clause: "3.10", title: Stock, require: "s >= 200 [MPa]"}
      - {review: welds, clause: "3.10", title: Welds, text: Look at them.}
"""


@pytest.fixture
def make(make_pack):
    make_pack(LENDER, pack="lender")
    folder = make_pack(RUDDERS, header="extra_inputs: {rudders.*.extra.gap: {description: Gap, unit: mm}}")
    return lambda **options: template("demo", rules_path=folder, **options)


def asked(made):
    general = (
        "format",
        "rules",
        "project",
        "decimal_mark",
        "vessel.contract_date",
        "materials.material 2",
        "materials.material 3",
    )
    return {line.path for line in made.form.design if not line.is_heading and not line.path.startswith(general)}


def test_it_asks_for_what_the_chosen_sections_read_and_no_more(make):
    fields = ("area", "height", "type", "extra.gap")
    substantiated = {"substantiated.lender/v_0.value", "substantiated.lender/v_0.source"}
    assert asked(make(sections={"demo": "1"})) == {
        "vessel.speed_ahead",
        *substantiated,
        *(f"rudders.main.{f}" for f in fields),
    }
    stock = {"rudders.main.stock.material", "materials.material 1.yield_strength", "rudders.main.evidence.demo/welds"}
    assert asked(make(sections={"demo": ["3.10"]})) == stock


def test_a_row_has_its_unit_range_clauses_and_default(make):
    row = make().to_frame().set_index("path").loc["rudders.main.height"]
    assert list(row) == [
        "",
        "m",
        "Mean height of the rudder blade",
        "0.1 to 25 m",
        "optional: default in demo 1",
        "demo 1",
    ]


@pytest.mark.parametrize("suffix", FORMATS)
def test_an_unfilled_template_has_only_the_members_that_were_named(make, tmp_path, suffix):
    make(sections={"demo": "3.10"}).write(bare := tmp_path / "out" / f"bare.{suffix}")
    make(names={"rudders": "port, No. 2"}).write(named := tmp_path / f"named.{suffix}")
    assert facts_of(classcheck.load(bare)).components == [""]
    assert facts_of(classcheck.load(named)).components == ["", "rudders.port", "rudders.No. 2"]
    assert classcheck.load(bare).rules[0].sections == ("3.10",)
    assert {row.status for row in classcheck.check(bare).checks} == {"not-applicable"}


@pytest.mark.parametrize("suffix", FORMATS)
def test_a_material_that_is_picked_but_not_filled_in_is_asked_for(make, tmp_path, suffix):
    make().write(file := tmp_path / f"d.{suffix}")
    result = classcheck.check(classcheck.load(file, {"rudders.main.stock.material": "material 2"}))
    assert list(result.design.materials) == ["material 2"]
    assert ("materials.material 2.yield_strength",) in [tuple(row.missing) for row in result.checks]


def test_a_gap_in_the_yaml_template_is_filled_by_typing_over_it(make, tmp_path):
    make().write(file := tmp_path / "d.yaml")
    file.write_text(file.read_text("utf-8").replace("area: ___", "area: 2.5"), "utf-8")
    assert facts_of(classcheck.load(file)).values == {"rudders.main.area": 2.5}


def test_choices_and_materials_have_drop_down_lists(make, tmp_path):
    make(names={"materials": ["=1+1", "S355"]}).write(tmp_path / "d.xlsx")
    book = openpyxl.load_workbook(tmp_path / "d.xlsx")
    lists = {
        book["Design"][f"A{rule.sqref.ranges.pop().min_row}"].value: [
            c[0] for c in book["Lists"][rule.formula1.split("!")[1]]
        ]
        for rule in book["Design"].data_validations.dataValidation
    }
    assert [cell.value for cell in lists["rudders.main.type"]] == ["spade", "semi-spade", "sole piece"]
    assert [(c.value, c.data_type) for c in lists["rudders.main.stock.material"]] == [("=1+1", "s"), ("S355", "s")]


@pytest.mark.parametrize(
    ("options", "cause"),
    [({"sections": {"demo": "7"}}, "has no section 7"), ({"sections": {"dmo": "1"}}, "Did you mean demo?"),
     ({"names": {"ruders": "a"}}, "Did you mean rudders?"), ({"names": {"rudders": "a,a"}}, "is repeated"),
     ({"names": {"rudders": "a.b"}}, "reads as a path")],
)  # fmt: skip
def test_a_wrong_section_or_name_is_refused(make, options, cause):
    with pytest.raises(classcheck.InputError, match=cause):
        make(**options)


def test_the_command_takes_several_packs_and_writes_over_nothing(cli, tmp_path):
    command = [
        "template",
        "--rules",
        "hub-cap",
        "bv-nr467",
        "--name",
        "shaft_lines=port,starboard",
        "-o",
        tmp_path / "d.csv",
    ]
    assert cli(*command).code == 0
    design = classcheck.load(tmp_path / "d.csv")
    assert ([s.pack for s in design.rules], list(design.shaft_lines)) == (
        ["hub-cap", "bv-nr467"],
        ["port", "starboard"],
    )
    assert "may hold input" in cli(*command).err


@pytest.mark.parametrize("name", ["two-stroke-line", "sailing-yacht"])
def test_every_input_that_a_check_reads_has_a_row(fixtures, name):
    job = prepare(classcheck.load(fixtures / f"{name}.yaml"), every_value=False)
    rules, members, nodes = job.design.rules, job.facts.members, job.plan.graph.nodes
    made = template([s.pack for s in rules], sections={s.pack: s.sections for s in rules if s.sections})
    # Of other components than the torsional model, the rules only ask whether they are given.
    readers = (node for node in nodes if node.kind != "component" or node.path.endswith("torsional_model"))
    readers = (node for node in readers if not (node.rule and node.rule.pack.header.always_runs))
    read = (nodes[index] for node in readers for link in node.links.values() for index in link.nodes)
    inputs = {node.path for node in read if node.kind == "input"} & set(job.facts.values)
    for collection in sorted(members, key=len, reverse=True):
        for member in members[collection]:
            inputs = {path.replace(f"{collection}.{member}.", f"{collection}.*.") for path in inputs}
    rows = {
        ".".join("*" if key in ("main", "1", "material 1") else key for key in line.keys) for line in made.form.design
    }
    assert len(inputs) > 20 and {path for path in inputs - rows if ".thread." not in path} == set()


def flat(tree, above=""):
    for key, entry in tree.items():
        yield from flat(entry, f"{above}{key}.") if isinstance(entry, dict) else [(above + key, entry)]


def through_libreoffice(file, suffix):
    profile, folder = (file.parent / "profile").as_uri(), file.parent / "saved"
    command = [
        "soffice",
        f"-env:UserInstallation={profile}",
        "--headless",
        "--convert-to",
        suffix,
        "--outdir",
        folder,
        file,
    ]
    subprocess.run(command, check=True, capture_output=True, timeout=300)
    return folder / f"{file.stem}.{suffix.partition(':')[0]}"


def fill(row, typed, value, unit):
    number, _, rest = typed.partition(" ")
    is_figure = number.replace(".", "").isdigit() and row[value].number_format == "General"
    row[value].value, row[unit].value = (float(number), rest) if is_figure else (typed, None)


@pytest.mark.libreoffice
def test_a_template_filled_in_and_saved_by_libreoffice_gives_the_result_of_the_yaml_file(fixtures, tmp_path):
    design, claims = (fixtures / f"built-up-propeller{end}.yaml" for end in ("", "-claims"))
    written, stated = (yaml.load(file.read_text("utf-8"), yaml.BaseLoader) for file in (design, claims))
    packs = ["fsicr@2021", *written.pop("rules")[1:]]
    names = {"shafts": "tail", "materials": list(written["materials"])}
    template([*packs, "bolted-joint"], sections={"fsicr": "6"}, names=names).write(tmp_path / "d.xlsx")
    book, entries = openpyxl.load_workbook(tmp_path / "d.xlsx"), dict(flat(written)) | {"rules.5.pack": ""}
    for row in (row for name in ("Design", "Materials", "Substantiated") for row in book[name].iter_rows()):
        if (path := row[0].value) in entries:
            fill(row, entries.pop(path), 2, 3)
        elif f"{path}.value" in entries:
            fill(row, entries.pop(f"{path}.value"), 2, 3)
            row[4].value = entries.pop(f"{path}.source")
        if path == "shaft_lines.main.propeller.diameter":
            row[2].value = "=2*3000"
    for row in book["Claims"].iter_rows():
        for claim in stated["claims"]:
            if (claim["id"], claim.get("case")) == (row[0].value, row[4].value):
                fill(row, claim["stated"], 5, 6)
    book.save(tmp_path / "d.xlsx")
    saved = through_libreoffice(tmp_path / "d.xlsx", "xlsx")

    assert classcheck.check(saved).to_dict()["checks"] == classcheck.check(design).to_dict()["checks"]
    assert design_hash(classcheck.load(saved)) == design_hash(classcheck.load(design, dict.fromkeys(entries)))
    outcomes = [
        sorted((c["id"], str(c["case"]), c["stated"], c["status"]) for c in audit(*files).to_dict()["claims"])
        for files in ((saved, saved), (design, claims))
    ]
    assert outcomes[0] == outcomes[1] and len(outcomes[0]) == 12


@pytest.mark.libreoffice
def test_a_section_in_a_csv_template_survives_a_spreadsheet(make, tmp_path):
    make(sections={"demo": "3.10"}).write(tmp_path / "d.csv")
    assert classcheck.load(through_libreoffice(tmp_path / "d.csv", "xlsx")).rules[0].sections == ("3.10",)
