"""The pydantic model checks a design as the file readers do."""

import pickle

import pydantic
import pytest

import classcheck
from classcheck import Design

LINE = "shaft_lines.main"


@pytest.fixture(scope="module")
def file(fixtures):
    return fixtures / "built-up-propeller-revised.yaml"


def validated(file, changes):
    content = classcheck.load(file).model_dump(exclude_unset=True)
    for path, value in changes.items():
        *above, name = path.split(".")
        holder = content
        for step in above:
            holder = holder[step]
        holder[name] = value
    return Design.model_validate(content)


def test_another_spelling_of_the_ice_class_does_not_switch_the_rules_off(file):
    design = validated(file, {"vessel.ice_class": "1A Super", f"{LINE}.propeller.blade.root.thickness": 250})
    result = classcheck.check(design)
    assert (result.row("fsicr/blade-static").status, result.verdict) == ("fail", "non-compliant")


def test_another_spelling_of_the_propeller_type_gives_that_types_load(file):
    result = classcheck.check(validated(file, {f"{LINE}.propeller.type": "CPP"}))
    assert result.value("fsicr/F_b").value == pytest.approx(969.15, abs=0.01)  # Zar Ni (2022), Table 20


@pytest.mark.parametrize(
    ("path", "value", "message"),
    [
        (f"{LINE}.shafts.tail.bore", 1400, "bore: 1400 mm is implausible"),
        (f"{LINE}.propeller.hub.diameter", 4900, "implausible"),
        (f"{LINE}.propeller.diameter", 6000, "less than or equal to 15"),
        (f"{LINE}.propeller.diameter", True, "expected a number"),
        (f"{LINE}.propeller.diameter", "6 kg", "diameter"),
        (f"{LINE}.propeller.type", "voith", "not one of its choices"),
        (f"{LINE}.propeller.blade.material", "bronz", "Did you mean bronze"),
        (f"{LINE}.propeller.blade_bolts.thread", "95", "metric thread"),
        (f"{LINE}.propeller.evidence", {"fsicr/pyramid-strength": "ok"}, "title or number"),
        (f"{LINE}.propeller.substantiated", {"fsicr/F_ex": {"value": "1 kN", "source": "pending"}}, "needs a source"),
    ],
)
def test_what_load_refuses_is_refused(file, path, value, message):
    with pytest.raises(pydantic.ValidationError, match=message):
        validated(file, {path: value})


def test_a_copy_with_an_update_is_checked(file):
    design = classcheck.load(file)
    with pytest.raises(pydantic.ValidationError, match="implausible"):
        design.shaft_lines["main"].shafts["tail"].model_copy(update={"bore": 1400})
    assert design.vessel.model_copy(update={"ice_class": "1A"}).ice_class == "IA"
    assert design.model_copy(update={"rules": ()}).origin.file == str(file)


def test_a_number_may_have_its_unit():
    design = Design.model_validate({"shaft_lines": {"main": {"power": "19.5 MW"}}})
    assert design.shaft_lines["main"].power == 19500


def test_none_survives_a_dump_a_copy_and_a_pickle():
    design = Design.model_validate({"shaft_lines": {"main": {"gears": "none"}}})
    line = design.shaft_lines["main"]
    assert (line.gears, line.said_none) == ({}, {"gears"})
    assert Design.model_validate(design.model_dump(exclude_unset=True)) == design == pickle.loads(pickle.dumps(design))
    assert line.model_copy(update={"power": 100}).said_none == {"gears"}
    assert line.model_copy(update={"gears": {"first": {}}}).said_none == set()
