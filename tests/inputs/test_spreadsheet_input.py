"""Figures as people type them into a workbook or a CSV file, for designs and for claims."""

import csv
import datetime
import io

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

import classcheck
from classcheck.audit.api import audit
from classcheck.inputs.claims_file import read_claims

LINE = "shaft_lines.main."
PROPELLER = LINE + "propeller."
DIAMETER, POWER, RATIO = PROPELLER + "diameter", LINE + "power", PROPELLER + "area_ratio"
YIELD, TORQUE = "materials.steel.yield_strength", LINE + "shafts.tail.peak_torque"
HEADER = ["path", "value", "unit"]


def saved(path, rows, separator=",", encoding="utf-8"):
    if path.suffix == ".xlsx":
        book = openpyxl.Workbook()
        for row in rows:
            book.active.append(row)
        book.save(path)
    else:
        csv.writer(text := io.StringIO(), delimiter=separator).writerows(rows)
        path.write_bytes(text.getvalue().encode(encoding))
    return path


@pytest.fixture(params=["xlsx", "csv"])
def save(request, tmp_path):
    return lambda *rows: saved(tmp_path / f"input.{request.param}", rows)


def figure(file, path):
    found = classcheck.load(file)
    for name in path.split("."):
        found = found[name] if isinstance(found, dict) else getattr(found, name)
    return found


def refusal(file, read=classcheck.load):
    with pytest.raises(classcheck.InputError) as caught:
        read(file)
    return str(caught.value)


MEANINGS = [
    (DIAMETER, ["6 m", "6m", "6000 mm", "600 cm", "6e3 mm", "236.22 in", "19.685 ft"], 6),
    (
        POWER,
        ["19 500 kW", "19\u2009500 kW", "19\xa0500 kW", "19,500.0 kW", "19.500,0 kW", "19.5 MW", "26513 PS"],
        19500,
    ),
    (POWER, ["19500 KW"], 19500),
    (DIAMETER, ["1,5 m"], 1.5),
    (RATIO, ["0,581", "0.581", 0.581, "58.1 %"], 0.581),
    (LINE + "speed", ["133 rpm", "133 RPM", "133 r/min", "133 1/min", "133 min-1", "2.2167 rps", "2.2167 Hz"], 133),
    (LINE + "speed", ["13.928 rad/s"], 133),
    (YIELD, ["270 MPa", "270 Mpa", "270 N/mm2", "270 N/mm²", "39.16 ksi"], 270),
    (TORQUE, ["12 kNm", "12 kN m", "12 kN·m", "12 kN-m", "12000 Nm"], 12),
    (PROPELLER + "thrust", ["900 KN"], 900),
    (PROPELLER + "blade.mass", ["2 t"], 2000),
    (PROPELLER + "blade.root.thickness", ["90000 µm", "90000 um"], 90),
    (LINE + "torsional_model.springs.a.limiter_twist", ["5°", "5 deg"], 5),
    ("vessel.speed_ahead", ["16 kn", "16 kt", "16 knots"], 16),
    (LINE + "shafts.tail.propeller_fit.taper", ["1:20", 0.05], 0.05),
]


@pytest.mark.parametrize(("path", "spellings", "meaning"), MEANINGS)
def test_a_figure_is_the_same_with_its_unit_in_one_cell_or_two(save, path, spellings, meaning):
    for typed in spellings:
        apart = typed.rsplit(" ", 1) if isinstance(typed, str) and typed.count(" ") == 1 else [typed]
        for cells in ([typed], apart):
            assert figure(save(HEADER, [path, *cells]), path) == pytest.approx(meaning, rel=3e-5), cells


@pytest.mark.parametrize(
    ("path", "spellings", "meaning"),
    [
        ("vessel.ice_class", ["IA Super", "ia super", "1A Super", "1A*", "Ice(1A*)", "IAS"], "IA Super"),
        ("vessel.ice_class", ["PC6", "PC-6", "PC(6)"], "PC6"),
        (PROPELLER + "type", ["FP", "FPP", "Fixed Pitch"], "fixed pitch"),
        (PROPELLER + "ducted", ["yes", "Y", "TRUE", True], True),
        ("vessel.name", ["no"], "no"),
        (
            "project.date",
            ["2022-08-01", "1 Aug 2022", "01.08.2022", datetime.date(2022, 8, 1)],
            datetime.date(2022, 8, 1),
        ),
    ],
)
def test_spellings_have_one_meaning(save, path, spellings, meaning):
    assert {figure(save(HEADER, [path, typed]), path) for typed in spellings} == {meaning}


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        ([[POWER, "1,500", "kW"]], "ambiguous"),
        ([[POWER, "19.500 kW"], [RATIO, "0,581"]], "decimal commas"),
        ([[PROPELLER + "thrust", 1112, "kn"]], "a force is in kN"),
        ([[YIELD, 270, "mPa"]], "expected a figure in MPa"),
        ([[PROPELLER + "blade.mass", 5, "ton"]], "expected a figure in kg"),
        *(([[DIAMETER, typed]], "expected a figure in m ") for typed in (6000, "6 kg", "nan", "inf", "01-May", True)),
        ([[DIAMETER, 6000, "m"]], "implausible"),
        ([[PROPELLER + "hub.diameter", 4500, "mm"], [DIAMETER, 4, "m"]], "implausible"),
        ([[LINE + "shafts.a.bore", 0.7, "m"], [LINE + "shafts.a.outer_diameter", 650, "mm"]], "implausible"),
        ([[YIELD, 700, "MPa"], ["materials.steel.tensile_strength", 590, "MPa"]], "implausible"),
        ([[PROPELLER + "blades", 4.5]], "implausible"),
        ([[PROPELLER + "blade.root.thickness", -328, "mm"]], "implausible"),
        ([["project.date", "01/08/2022"]], "ambiguous"),
        ([[PROPELLER + "diamter", 6, "m"]], "Did you mean diameter?"),
        ([[DIAMETER, 6, "m"], [DIAMETER.upper().replace("MAIN", "main"), 6, "m"]], "repeated"),
        ([[PROPELLER + "hub.material", "bronce"], ["materials.bronze", "yes"]], "Did you mean bronze?"),
        ([[DIAMETER, "6000 mm", "m"]], "the unit column says m"),
        ([[POWER, "19", "500 kW"]], "kW"),
        ([[DIAMETER, None, "6 m"]], "belongs under `value`"),
        ([[None, 6, "m"]], "with no path"),
        ([[DIAMETER, "#REF!"]], "the error #REF!"),
        ([["project.name", "#BEZUG!"]], "the error #BEZUG!"),
        ([["rudders.port.area", 2, "m2"], ["rudders.Port.height", 2, "m"]], "spell a name one way"),
        ([["rudders.port", "no"], ["rudders.port.area", 2, "m2"]], "is marked `no`"),
        ([["rudders.port", "2 m2"]], "this is a component"),
        ([["rules", "fsicr"], ["rules.1.pack", "hub-cap"]], "give it one way"),
        ([[PROPELLER + "substantiated.fsicr/F_ex", 3926, "kN"]], "needs a source"),
    ],
)
def test_what_is_ambiguous_or_untrue_is_refused_with_its_cell(save, rows, cause):
    message = refusal(file := save(HEADER, *rows))
    assert cause in message and message.startswith(f"{file}:")


def test_a_stated_decimal_mark_settles_text_and_leaves_stored_numbers(tmp_path):
    rows = [HEADER, ["decimal_mark", "comma"], [POWER, "19.500", "kW"], [DIAMETER, 5.125, "m"]]
    rows += [
        [PROPELLER + "substantiated.fsicr/F_ex.value", 3.926, "MN"],
        [PROPELLER + "substantiated.fsicr/F_ex.source", "FE"],
    ]
    line = classcheck.load(saved(tmp_path / "d.xlsx", rows)).shaft_lines["main"]
    assert (line.power, line.propeller.diameter) == (19500, 5.125)
    assert line.propeller.substantiated["fsicr/F_ex"].value == "3,926 MN"


def test_the_same_unit_in_both_places_is_no_conflict(save):
    assert figure(save(HEADER, [YIELD, "270 N/mm2", "[MPa]"]), YIELD) == 270


@pytest.mark.parametrize("typed", [None, "-", "n/a", "TBD"])
def test_a_blank_is_not_given_and_never_zero(save, typed):
    assert figure(save(HEADER, [LINE + "speed", "133 rpm"], [POWER, typed, "kW"]), POWER) is None


def test_only_an_answer_makes_a_component_exist(save):
    answers = {"a.area": None, "b.area": "n/a", "c.area": "TBD", "d": "yes", "e": "no", "f": None, "g.area": "2 m2"}
    design = classcheck.load(save(HEADER, *([f"rudders.{path}", typed] for path, typed in answers.items())))
    assert list(design.rudders) == ["c", "d", "g"]


def test_the_layout_of_the_table_does_not_matter(save):
    clean = classcheck.load(save(HEADER, [DIAMETER, 6, "m"], ["materials.1.4462.yield_strength", 450, "MPa"]))
    header = [None, "No.", "Units", "Checked by", "VALUE ", "Path"]
    rows = [["Propeller data"], [], ["Value for money"], header, [], [None, None, None, None, None, "Propeller"]]
    rows += [[None, "#1", "m", "AB", "6", "Shaft Lines.main.Propeller.DIAMETER"], header]
    rows += [
        [None, 2, "MPa", None, " 450", "materials.1.4462.Yield Strength"],
        [None, 3, "m", None, 7, "# " + DIAMETER],
    ]
    assert classcheck.load(save(*rows)) == clean and clean.materials["1.4462"].yield_strength == 450


@pytest.mark.parametrize(
    ("header", "cause"),
    [
        (["path", "value", "value"], "two columns"),
        (["path", "value", "unitt"], "Did you mean unit?"),
        (["a", "b"], "holds no design"),
    ],
)
def test_a_doubtful_header_is_refused(save, header, cause):
    assert cause in refusal(save(header, [RATIO, 0.5]))


def test_every_fault_is_listed_at_once_in_the_order_of_the_rows(save):
    faults = refusal(save(HEADER, [DIAMETER, 6], [POWER, "#N/A"], ["vessel.lenght", 3, "m"])).splitlines()
    assert [fault.split(": ")[0][-1] for fault in faults] == ["2", "3", "4"]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("separator", ",;\t")
def test_the_encoding_and_separator_of_a_csv_file_do_not_matter(tmp_path, encoding, separator):
    rows = [["Data; rev. B, final"], HEADER, ["project.name", 'Größe "1"; a, b\nc'], [YIELD, "270,5", "N/mm²"]]
    design = classcheck.load(saved(tmp_path / "d.csv", rows, separator, encoding))
    assert (design.project.name, design.materials["steel"].yield_strength) == ('Größe "1"; a, b\nc', 270.5)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("path,value,notes\nmaterials.a.poisson_ratio,0,3", "the comma splits in two"),
        ("path,value\nproject.name,Hull 7, aft", "more cells than the header"),
        (f'path,value\nproject.name,"Hull\n{DIAMETER},6 m', "not valid CSV"),
        (f"path;value;unit\n{POWER};19.500;kW", "ambiguous in a file with semicolons"),
        (f"{DIAMETER},6 m\npath,value\n{POWER},1 MW", "is not in a table"),
        ("path,value\nproject.name,Винт".encode("cp1251"), "Save it as UTF-8"),
        ("path,value\nproject.name,Größe".encode() + b" \xe9", "Save it as UTF-8"),
    ],
)
def test_a_csv_file_that_could_be_misread_is_refused(tmp_path, content, cause):
    (file := tmp_path / "d.csv").write_bytes(content if isinstance(content, bytes) else content.encode())
    assert cause in refusal(file)


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("d.xls", b""),
        ("d.ods", b""),
        ("d.xlsx", b"\xd0\xcf\x11\xe0"),
        ("d.xlsx", b"a,b"),
        ("d.xlsx", b"PK\3\4"),
        ("d.csv", b"PK\3\4"),
    ],
)
def test_another_format_is_refused_with_the_way_out(tmp_path, name, content):
    (tmp_path / name).write_bytes(content)
    assert all(
        "save it as an Excel workbook" in refusal(tmp_path / name, read) for read in (classcheck.load, read_claims)
    )


# Zar Ni (2022), Table 10, gives sigma_ref1 = 398 MPa for this design.
@pytest.mark.parametrize(
    "cells",
    [
        ["398 MPa"],
        [398, "MPa"],
        ["398", "N/mm²"],
        ["398 Mpa", "MPa"],
        ["398,0 N/mm2"],
        ["398 000 kPa"],
        ["57.7 ksi"],
        ["3.98e2", "MPa"],
    ],
)
def test_a_claim_is_read_in_any_spelling(save, fixtures, cells):
    file = save(
        ["Supplier:", "Screws Ltd"], [], ["No.", "Rule ID", "Result", "Units"], ["#1", "fsicr/sigma_ref1", *cells]
    )
    found = audit(fixtures / "built-up-propeller.yaml", file)
    assert [claim["status"] for claim in found.to_dict()["claims"]] == ["agrees"]
    assert found.source.supplier == "Screws Ltd"


@pytest.mark.parametrize(
    ("cells", "cause"),
    [(["398,000 kPa"], "ambiguous"), ([398], "MPa"), ([398, "mPa"], "MPa"), (["398 kg"], "MPa"), (["nan"], "MPa"),
     (["398 MPa", "GPa"], "unit column says"), (["#DIV/0!"], "#DIV/0!"), ([None, "398 MPa"], "belongs under"),
     (["TBD", "MPa"], "nothing is stated")],
)  # fmt: skip
def test_a_claim_that_could_be_misread_is_refused(save, fixtures, cells, cause):
    file = save(["id", "stated", "unit"], ["fsicr/sigma_ref1", *cells])
    assert cause in refusal(file, lambda claims: audit(fixtures / "built-up-propeller.yaml", claims))


def test_a_load_case_exported_as_a_float_is_that_case(save):
    assert read_claims(save(["id", "case", "stated"], ["a/b", "2.0", "1 kN"])).claims[0].case == "2"


PIECES = (
    DIAMETER,
    "rules",
    "rules.1",
    "rules_path.2",
    "rudders.a",
    "rudders",
    "evidence.a/b",
    "substantiated.a/b",
    "format",
)
PIECES += (
    "format.x",
    "materials..",
    "path",
    "value",
    "id",
    "stated",
    "unit",
    "yes",
    "no",
    "6",
    "m",
    "TBD",
    "-",
    "",
    "___",
)


@given(
    st.lists(st.lists(st.sampled_from(PIECES) | st.text("a1.,;#'\"\n\0 é", max_size=4), max_size=4), max_size=6),
    st.sampled_from(",;"),
)
def test_any_table_is_read_or_refused_with_a_place(tmp_path_factory, rows, separator):
    for read, header in ((classcheck.load, [*HEADER, "source"]), (read_claims, ["id", "stated", "unit", "case"])):
        try:
            assert read(saved(tmp_path_factory.getbasetemp() / "any.csv", [header, *rows], separator)) is not None
        except classcheck.InputError as error:
            assert error.faults and all(fault.place for fault in error.faults)
