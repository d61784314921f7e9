import textwrap

import jsonschema
import pytest
import yaml

import classcheck
from classcheck.engine.compile.rulebook import book_of
from classcheck.inputs.forms.pack_schemas import section_schema
from tools import second_reading

HULL = """
id: hull
title: Hull
clauses: {"3": Hull}
inputs: {v: {from: vessel.speed_ahead, unit: kn}}
rules:
  - check: speed
    clause: "3"
    title: Speed
    require: v <= 20 [kn]
"""
BLADE = """
id: blade
title: Blade
for_each: rudders.*
rules:
  - review: welds
    clause: "3"
    title: Welds
    text: Show the welds.
"""


def joined(*groups):
    items = ("  - " + textwrap.indent(group.strip(), "    ").lstrip() for group in groups)
    return "groups:\n" + "\n".join(items) + "\n"


@pytest.fixture(autouse=True)
def base(editions):
    editions.base(joined(HULL, BLADE))


def rows_of_clause_3(editions, edition):
    rows = editions.check(f"demo@{edition}").checks
    return [(row.id, row.subject, row.status) for row in rows if row.clause in ("3", "4")]


def test_each_group_has_its_own_components(editions):
    assert rows_of_clause_3(editions, 1) == [("demo/speed", "", "pass"), ("demo/welds", "rudders.main", "review")]


def test_joining_files_changes_nothing(editions, make_pack):
    files = [(editions.path / "demo/1" / name).read_text("utf-8") for name in ("1.yaml", "2.yaml")]
    make_pack(*files, HULL, BLADE, edition="2")
    assert not editions.diff(editions.design()).differs


@pytest.mark.parametrize("word", ["file", "group"])
def test_a_change_reaches_one_group_and_not_its_neighbour(editions, word):
    editions.derive(f"change: {word} hull, set: {{applies: 'v > 15 [kn]'}}")
    assert [status for _, _, status in rows_of_clause_3(editions, 2)] == ["not-applicable", "review"]


def test_a_section_is_replaced_from_a_file_of_groups(editions):
    editions.derive("replace: section 3, files: new.yaml", new=joined(HULL.replace("20", "5"), BLADE))
    assert rows_of_clause_3(editions, 2) == [("demo/speed", "", "fail"), ("demo/welds", "rudders.main", "review")]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (joined(HULL) + "for_each: rudders.*\n", "3.yaml:11: a file with `groups` has no other key"),
        ("groups: []", "expected a list of groups"),
        ("groups: [hull]", "expected a list of groups"),
        (joined(HULL, BLADE.replace("id: blade", "id: hull")), "3.yaml:11: the section id hull is already at"),
        (joined(HULL, BLADE.replace("title: Blade\n", "")), "3.yaml:11: title"),
        (joined(HULL, BLADE + "applies: v > 1 [kn]"), "demo/welds"),
    ],
)
def test_a_fault_in_a_file_of_groups_is_named(editions, text, message):
    editions.base(text)
    assert message in "\n".join(map(str, classcheck.lint_rules("demo@1", examples=False, rules_path=editions.path)))


@pytest.mark.parametrize(
    ("text", "is_valid"),
    [
        (HULL, True),
        (joined(HULL, BLADE), True),
        (joined(HULL) + "title: T", False),
        (joined(HULL.replace("id: hull", "")), False),
        (HULL.replace("id: hull", ""), False),
    ],
)
def test_the_json_schema_knows_groups(text, is_valid):
    assert jsonschema.Draft7Validator(section_schema()).is_valid(yaml.safe_load(text)) == is_valid


def test_a_second_reading_is_entered_in_the_right_group(editions, monkeypatch):
    monkeypatch.setattr(second_reading, "book_of", lambda pack: book_of(pack, editions.path))
    second_reading.enter("demo", [{"id": "speed", "questions": [{"given": {"v": "25 kn"}, "expect": "fail"}]}])
    hull, blade = yaml.safe_load((editions.path / "demo/1/3.yaml").read_text("utf-8"))["groups"]
    assert hull["rules"][0]["examples"] == [{"given": {"v": "25 kn"}, "expect": "fail", "source": "model-computed"}]
    assert blade == yaml.safe_load(BLADE)
