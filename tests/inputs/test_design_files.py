"""Files as programs save them, and the limits on what is read."""

import json

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

import classcheck
from classcheck.errors import ParseError
from classcheck.expressions.parser import read_expression
from classcheck.inputs.yaml_reader import parse_yaml
from classcheck.schemas.design.fields import Spec
from classcheck.schemas.design.scalars import read_scalar
from classcheck.schemas.design.slots import orderings
from classcheck.schemas.design.structure import every_field, slot_at
from classcheck.schemas.facts import design_hash
from classcheck.units.conversion import read_quantity, unit_of


@pytest.fixture
def text(fixtures):
    return (fixtures / "built-up-propeller.yaml").read_text("utf-8").replace("name: Built", "name: Größe – built")


def load(tmp_path, content, name="design.yaml"):
    (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return classcheck.load(tmp_path / name)


def refusal(tmp_path, content, name="design.yaml"):
    with pytest.raises(classcheck.InputError) as caught:
        load(tmp_path, content, name)
    return str(caught.value)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
def test_the_encoding_and_line_endings_do_not_matter(tmp_path, text, encoding):
    assert load(tmp_path, text.replace("\n", "\r\n").encode(encoding)) == load(tmp_path, text)


def test_field_names_may_be_in_any_case(tmp_path, text):
    shouted = text.replace("outer_diameter", "Outer Diameter").replace("vessel:", "VESSEL:")
    assert load(tmp_path, shouted) == load(tmp_path, text)


def test_json_gives_the_same_design_and_hash_as_yaml(tmp_path, text):
    as_json = load(tmp_path, json.dumps(yaml.safe_load(text), indent="\t", sort_keys=True), "design.json")
    assert as_json == load(tmp_path, text)
    assert design_hash(as_json) == design_hash(load(tmp_path, text.replace("6000 mm", "6 m")))
    assert design_hash(as_json) != design_hash(load(tmp_path, text.replace("6000 mm", "6001 mm")))


def test_json_keeps_characters_beyond_the_first_plane(tmp_path):
    assert load(tmp_path, json.dumps({"project": {"name": "\\🚢"}}), "d.json").project.name == "\\🚢"


def test_yaml_does_not_reinterpret_what_was_typed(tmp_path):
    design = load(tmp_path, "rules: [{pack: fsicr, sections: [3.10]}]\nmaterials: {no: {}, 1.4462: {}}")
    assert design.rules[0].sections == ("3.10",)
    assert list(design.materials) == ["no", "1.4462"]
    assert read_scalar(Spec("taper", ""), parse_yaml("taper: 1:20", "f")["taper"]) == 0.05


def test_setting_one_of_two_anchored_components_leaves_the_other(tmp_path):
    load(tmp_path, "rudders:\n  port: &r {area: 2 m2}\n  starboard: *r\n  spare: {<<: *r, height: 1 m}")
    rudders = classcheck.load(tmp_path / "design.yaml", {"rudders.port.area": "3 m2"}).rudders
    assert [rudder.area for rudder in rudders.values()] == [3, 2, 2]


def test_a_name_with_a_dot_can_be_set():
    design = classcheck.load({"materials": {"1.4462": {}}}, {"materials.1.4462.yield_strength": "450 MPa"})
    assert design.materials["1.4462"].yield_strength == 450


def test_setting_a_misspelt_member_is_refused_and_adds_no_component(fixtures):
    with pytest.raises(classcheck.InputError, match="has no member mian; it has main"):
        classcheck.load(fixtures / "built-up-propeller.yaml", {"shaft_lines.mian.power": "1 MW"})


def test_every_fault_is_listed_at_once_with_its_line(tmp_path):
    lines = ["vessel:", "  length: 42", "  length: 43 m", "  lenght: 3 m", "materials:", "  steel:"]
    lines += ["    yield_strength: 700 MPa", "    tensile_strength: 500 MPa", "    density: 7,850 kg/m3"]
    faults = refusal(tmp_path, "\n".join(lines)).splitlines()
    assert [fault.split(": ")[0].rpartition(":")[2] for fault in faults] == ["2", "3", "4", "7", "9"]
    assert "vessel.length" in faults[0] and "repeated" in faults[1]


def test_a_decimal_comma_inside_braces_is_not_misread(tmp_path):
    assert "put a number with a comma in quotes" in refusal(tmp_path, "materials: {steel: {poisson_ratio: 0,3}}")


@pytest.mark.parametrize(
    ("content", "cause"),
    [("", "is empty"), ("- a\n- b", "expected a design"), ("a: 1\n---\nb: 2", "several documents"),
     ("vessel:\n\tlength: 3 m", "not tabs"), ("format: 2", "reads format 1"), ("vessel: [1]", "found a list"),
     (b"\x81\x8d\x8f", "not text"), ("vessel: {length: *nowhere}", "no finished anchor")],
)  # fmt: skip
def test_what_is_no_design_is_refused_with_the_cause(tmp_path, content, cause):
    assert cause in refusal(tmp_path, content)


def test_each_field_has_a_description_and_each_figure_a_unit_and_range():
    for path, slot in every_field():
        assert slot.spec.description, path
        if slot.spec.kind in ("quantity", "whole", "taper"):
            assert slot.spec.low < slot.spec.high and unit_of(slot.spec.unit).scale > 0, path
        for rule in orderings(slot.model) if slot.model else ():
            small, large = (unit_of(slot_at(side, slot.model).spec.unit) for side in (rule.small, rule.large))
            assert small.dimension == large.dimension, rule.text


def soup(*pieces):
    return st.lists(st.sampled_from(pieces) | st.characters(), max_size=14).map("".join)


@given(
    soup(*"0159.,e-+ '/^²·*()", "000", "m", "kN", "rad", "min", "%", "99"), st.sampled_from(["", "m", "kN m", "rpm"])
)
def test_any_text_is_a_finite_quantity_or_a_refusal(typed, unit):
    try:
        number = read_quantity(typed, unit).number
    except ParseError as error:
        assert "expected" in str(error) or "too large" in str(error)
    else:
        assert number - number == 0


@given(soup(*"\n:-[]{},&*<#'\"? ", "  ", "vessel", "length", "rules", "materials", "evidence", "3 m", "<<", "a"))
def test_any_text_is_a_design_or_a_refusal(tmp_path_factory, text):
    try:
        assert isinstance(load(tmp_path_factory.getbasetemp(), text.encode(errors="replace")), classcheck.Design)
    except classcheck.InputError as error:
        assert error.faults and all(fault.place for fault in error.faults)


@given(soup(*"()[]+-*/<=,.'", " if ", " else ", " in ", "not ", "**", "x", "1", "2e", "max", "sum_of", "date", " [m]"))
def test_any_text_is_a_formula_or_a_refusal(text):
    try:
        assert type(read_expression(text)).__module__ == "classcheck.expressions.tree"
    except ParseError as error:
        assert str(error)


@pytest.mark.parametrize(
    "text",
    [
        "__import__('os')",
        "x.real",
        "open('f')",
        "[1][0]",
        "lambda: 1",
        "(x := 1)",
        "f'{x}'",
        "x ^ 2",
        "1j",
        "0x10",
        "True",
        "x # y",
    ],
)
def test_a_formula_cannot_be_code(text):
    with pytest.raises(ParseError):
        read_expression(text)
