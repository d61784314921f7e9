"""Converting between formats with nothing lost."""

import csv
import json
from pathlib import Path

import openpyxl
import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

import classcheck
from classcheck.forms.api import convert, template
from classcheck.inputs.claims_file import read_claims
from classcheck.schemas.facts import design_hash

FIXTURES = sorted((Path(__file__).parents[2] / "fixtures").glob("*.yaml"))
FORMATS = ["xlsx", "csv", "json", "yaml"]
AWKWARD = """\
# About the whole file,
# on two lines.
format: 1
rules:
  - pack: dnv-yacht-3-7  # the class
    edition: 2018-07
    sections: ["3.10", "Sec.2 [3.1]"]
decimal_mark: comma
project:
  name: =1+1
  number: "007"
  revision: "1.10"
  date: 1 Aug 2022
  client: "<img src=x> [red] # no comment"
  remarks: "'-one\\ntwo"
materials:
  "1.4462":  # duplex
    yield_strength: 450,0 N/mm²
    impact_temperature: -10 degC
    poisson_ratio: 0.30
  "no": {}
shaft_lines:
  No. 1:
    power: 19.500 kW
    speed: TBD  # ask the yard
    propeller: {}
    shafts:
      tail:
        material: "1.4462"
        bore: 0mm
        propeller_fit:
          taper: "1:20"
    substantiated:
      a/b[1.5]:
        value: 3,926 MN
        source: "@report"
    evidence:
      a/b.c: 2024-05
    extra:
      gap: 12.50 mm
"""


def chain(file, folder, suffixes):
    for number, suffix in enumerate(suffixes):
        convert(file, file := folder / f"{number}.{suffix}")
    return file


@pytest.mark.parametrize("file", FIXTURES, ids=lambda file: file.stem)
def test_every_fixture_is_the_same_after_passing_through_every_format(file, tmp_path):
    back = chain(file, tmp_path, FORMATS)
    if "claims" in yaml.safe_load(file.read_text("utf-8")):
        assert read_claims(back) == read_claims(file)
    else:
        assert design_hash(classcheck.load(back)) == design_hash(classcheck.load(file))


@pytest.mark.parametrize("suffix", FORMATS)
def test_figures_names_and_comments_come_back_as_they_were_typed(tmp_path, suffix):
    (source := tmp_path / "d.yaml").write_text(AWKWARD, "utf-8")
    text = chain(source, tmp_path, [suffix, "yaml"]).read_text("utf-8")
    assert yaml.load(text, yaml.BaseLoader) == yaml.load(AWKWARD, yaml.BaseLoader)
    assert text.startswith("# About the whole file,\n# on two lines.\nformat: 1")
    assert all(line in text for line in ("dnv-yacht-3-7  # the class", '"1.4462":  # duplex', "TBD  # ask the yard"))


def test_text_is_inert_and_figures_are_numbers(tmp_path):
    (source := tmp_path / "d.yaml").write_text(AWKWARD, "utf-8")
    convert(source, tmp_path / "d.xlsx")
    convert(source, tmp_path / "d.csv")
    cells = {
        row[0].value: row[2] for sheet in openpyxl.load_workbook(tmp_path / "d.xlsx").worksheets[:2] for row in sheet
    }
    assert (cells["project.name"].value, cells["project.name"].data_type) == ("=1+1", "s")
    ratio = cells["materials.1.4462.poisson_ratio"]
    assert (ratio.value, ratio.number_format) == (0.3, "0.00")
    texts = [text for row in csv.reader((tmp_path / "d.csv").read_text("utf-8-sig").splitlines()) for text in row]
    assert "'=1+1" in texts and not [text for text in texts if text.startswith(("=", "@", "+"))]


def test_a_comment_is_not_copied_with_its_anchor(tmp_path):
    (source := tmp_path / "d.yaml").write_text(
        "rudders:\n  port: &r\n    area: 2 m2  # measured\n  starboard: *r", "utf-8"
    )
    assert json.loads(chain(source, tmp_path, ["json"]).read_text("utf-8"))["$notes"] == {
        "rudders.port.area": "measured"
    }


def test_own_columns_and_notes_on_absent_parts_become_comments(tmp_path):
    (source := tmp_path / "d.csv").write_text(
        "path,value,Drawing,notes\nvessel.length,42 m,GA-1,\nrudders.a.area,,,later", "utf-8"
    )
    back = chain(source, tmp_path, ["yaml"])
    assert "42 m  # Drawing: GA-1" in back.read_text("utf-8") and "# rudders.a.area: later" in back.read_text("utf-8")
    assert not classcheck.load(back).rudders


@pytest.mark.parametrize("suffix", ["xlsx", "yaml"])
def test_the_gaps_of_a_template_are_left_behind(tmp_path, suffix):
    template("hub-cap").write(source := tmp_path / f"t.{suffix}")
    lines = chain(source, tmp_path, ["yaml"]).read_text("utf-8").splitlines()
    assert [line for line in lines if not line.startswith("#")] == ["format: 1", "rules:", "  - hub-cap"]
    assert len(lines) < 8


def test_a_stored_number_keeps_its_meaning_in_a_file_of_decimal_commas(tmp_path):
    (source := tmp_path / "d.json").write_text(
        '{"decimal_mark": "comma", "shaft_lines": {"a": {"propeller": {"area_ratio": 1.125}}}}'
    )
    assert classcheck.load(chain(source, tmp_path, ["yaml", "xlsx"])).shaft_lines["a"].propeller.area_ratio == 1.125


def test_own_packs_are_found_from_the_new_folder(tmp_path):
    (source := tmp_path / "d.yaml").write_text("rules_path: packs", "utf-8")
    assert classcheck.load(chain(source, tmp_path / "out", ["csv"])).rules_path == ("../packs",)


def test_claims_that_the_new_file_cannot_hold_are_mentioned(cli, tmp_path):
    (source := tmp_path / "d.csv").write_text("path,value\nvessel.length,42 m\nid,stated\na/b,1.50 kN", "utf-8")
    assert "The claims stay in" in cli("convert", source, tmp_path / "d.yaml").out
    assert "and 1 claim" in cli("convert", source, tmp_path / "d.xlsx").out
    assert read_claims(tmp_path / "d.xlsx").claims[0].stated == "1.50 kN"


@pytest.mark.parametrize(
    ("text", "cause"),
    [("vessel: {length: 42}", "with no unit"), (f"project: {{name: {'x' * 40000}}}", "cannot hold")],
    ids=["bad", "long"],
)
def test_a_refusal_leaves_the_old_output_as_it_was(cli, tmp_path, text, cause):
    (tmp_path / "d.yaml").write_text(text, "utf-8")
    (tmp_path / "d.xlsx").write_text("old")
    run = cli("convert", tmp_path / "d.yaml", tmp_path / "d.xlsx")
    assert (run.code, (tmp_path / "d.xlsx").read_text()) == (2, "old") and cause in run.err
    assert "is an input" in cli("convert", tmp_path / "d.yaml", tmp_path / "d.yaml").err


@settings(max_examples=40)
@given(st.text("aé1.,;:=+-'\"#{}[]&*\\ \n🚢", max_size=8), st.sampled_from(FORMATS))
def test_any_name_comes_back(tmp_path_factory, text, suffix):
    folder, name = tmp_path_factory.getbasetemp(), f"{text.replace('.a', '').replace('.*', '')}1".strip()
    design = {"project": {"name": name}, "rudders": {name: {"area": "2 m2"}}}
    (folder / "any.json").write_text(json.dumps(design), "utf-8")
    assert classcheck.load(chain(folder / "any.json", folder, [suffix])) == classcheck.load(design)
