"""The schemas for editors take the files that people write, and flag their slips."""

import json
from functools import cache
from pathlib import Path

import pytest
import yaml
from jsonschema import Draft7Validator

from classcheck.forms.api import convert, schema, template

ROOT = Path(__file__).parents[2]


@cache
def validator(kind):
    Draft7Validator.check_schema(made := json.loads(json.dumps(schema(kind))))
    return Draft7Validator(made)


def slips(kind, text):
    """As an editor sees the file: parsed into JSON's own types."""
    data = json.loads(json.dumps(yaml.load(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader)), default=str))
    return [f"{error.json_path}: {error.message[-200:]}" for error in validator(kind).iter_errors(data)]


def test_every_fixture_is_valid():
    texts = {file.name: file.read_text("utf-8") for file in (ROOT / "fixtures").glob("*.yaml")}
    found = {name: slips("claims" if "\nclaims:" in text else "design", text) for name, text in texts.items()}
    assert len(found) > 10 and {name: errors for name, errors in found.items() if errors} == {}


def test_every_file_of_the_shipped_packs_is_valid():
    kinds = {
        file: file.stem if file.stem in ("pack", "changes") else "section"
        for file in ROOT.glob("classcheck/rules/*/*/*.yaml")
    }
    found = {file.name: errors for file, kind in kinds.items() if (errors := slips(kind, file.read_text("utf-8")))}
    assert len(kinds) > 100 and found == {}


def test_a_template_and_a_converted_file_are_valid(tmp_path, fixtures):
    template("hub-cap", names={"shaft_lines": "port"}).write(tmp_path / "t.yaml")
    convert(fixtures / "hub-cap.yaml", tmp_path / "d.json")
    assert [slips("design", (tmp_path / name).read_text("utf-8")) for name in ("t.yaml", "d.json")] == [[], []]
    assert not slips("design", "vessel: {ice_class: Ice(1a*), icebreaker: Y, length: TBD, breadth: '9,5 m'}")


@pytest.mark.parametrize(
    ("kind", "text"),
    [
        ("design", "vessel: {lenght: 42 m}"),
        ("design", "vessel: {length: 42}"),
        ("design", "vessel: {ice_class: IZ}"),
        ("design", "rudders: {port: {substantiated: {a/b: {value: 1 kN}}}}"),
        ("claims", "claims: [{id: a/b, statd: 1 kN}]"),
        ("pack", "{pack: Demo Pack, edition: 1, title: T}"),
        ("section", "{id: a, title: T, rules: [{clause: 1, title: T, formula: x}]}"),
        ("changes", "changes: [{withdrw: a, note: Gone}]"),
    ],
)
def test_a_slip_is_flagged(kind, text):
    assert len(slips(kind, text)) == 1


def test_the_command_prints_a_schema_or_writes_it(cli, tmp_path):
    assert cli("schema", "claims", "-o", tmp_path / "c.json").code == 0
    assert json.loads(cli("schema", "claims").out) == json.loads((tmp_path / "c.json").read_text("utf-8"))
    assert "expected design, claims" in cli("schema", "desing").err
