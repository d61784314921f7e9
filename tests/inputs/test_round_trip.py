"""A dumped design loads again."""

import copy
import datetime
import json
import pickle
from pathlib import Path

import pytest
import yaml

import classcheck
from classcheck import Design, InputError
from classcheck.schemas.facts import design_hash

FIXTURES = Path(__file__).parents[2] / "fixtures"
FILES = [*FIXTURES.glob("*.yaml"), *FIXTURES.glob("packs/designs/*.yaml")]
DESIGNS = sorted(file for file in FILES if not file.stem.endswith(("-claims", "-materials")))


def with_diameter(diameter):
    return {"shaft_lines": {"main": {"propeller": {"diameter": diameter}}}}


@pytest.mark.parametrize("file", DESIGNS, ids=lambda file: file.stem)
def test_each_fixture_loads_from_its_dump(file):
    design = classcheck.load(file)
    again = classcheck.load(design.model_dump(exclude_unset=True))
    assert again == design
    assert design_hash(again) == design_hash(design)


def test_none_evidence_dates_rules_and_decimal_commas_survive():
    evidence = {"a/b": {"document": "Report 7", "status": "approved", "loads": {"a/F": "1,5 MN"}}, "a/c": "TBD"}
    design = classcheck.load(
        {
            "decimal_mark": "comma",
            "rules": ["fsicr@2021", {"pack": "iacs-i3", "sections": ["3"]}],
            "vessel": {"contract_date": "1 August 2022"},
            "shaft_lines": {"main": {"gears": "none", "propeller": {"diameter": "6,125 m", "evidence": evidence}}},
        }
    )
    again = classcheck.load(design.model_dump(exclude_unset=True))
    assert again == design
    line = again.shaft_lines["main"]
    assert (line.said_none, line.propeller.diameter) == ({"gears"}, 6.125)
    assert again.vessel.contract_date == datetime.date(2022, 8, 1)


def test_a_dump_holds_numbers_that_any_writer_takes():
    dump = classcheck.load(with_diameter("6000 mm")).model_dump(exclude_unset=True)
    assert dump == with_diameter(6.0)
    assert repr(dump) == repr(with_diameter(6.0))
    assert json.dumps(dump) == json.dumps(with_diameter(6.0))
    assert yaml.safe_dump(dump) == yaml.dump(dump) == yaml.safe_dump(with_diameter(6.0))


def test_a_copy_of_a_dump_keeps_its_units():
    design = classcheck.load(with_diameter("6 m"))
    dump = design.model_dump(exclude_unset=True)
    assert classcheck.load(copy.deepcopy(dump)) == classcheck.load(pickle.loads(pickle.dumps(dump))) == design


@pytest.mark.parametrize("read", [classcheck.load, Design.model_validate])
def test_a_dumped_number_keeps_its_unit_in_another_field(read):
    metres = classcheck.load(with_diameter("0.7 m")).shaft_lines["main"].propeller.model_dump()["diameter"]
    design = read({"shaft_lines": {"main": {"shafts": {"tail": {"outer_diameter": metres}}}}})
    assert design.shaft_lines["main"].shafts["tail"].outer_diameter == 700


@pytest.mark.parametrize("bare", [6000, 6.0, "6"])
def test_a_bare_number_for_a_length_is_still_refused(bare):
    with pytest.raises(InputError, match="no unit"):
        classcheck.load(with_diameter(bare))
