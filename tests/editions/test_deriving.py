import pytest

import classcheck

SHARER = """
    id: spare
    title: Spare stock
    for_each: rudders.*
    clauses: {"3": Spare stock}
    inputs: {d: {from: stock.tiller_diameter, unit: mm}}
    rules: [{value: sigma_spare, like: demo@1/sigma, clause: "3", title: Stress}]
"""
SECTION = """
    id: stock
    title: Stock
    clauses: {"2": Stock}
    rules: [{review: strength, clause: "2", title: Strength, text: Show it.}]
"""


def test_a_constant_changes_in_the_new_edition_and_not_in_the_old(editions):
    editions.derive("change: strength, old: 1.50, new: 2")
    rated = [editions.check(f"demo@{name}").row("demo/strength") for name in ("2", "1")]
    assert [(row.status, row.utilisation) for row in rated] == [
        ("fail", pytest.approx(1.2)),
        ("pass", pytest.approx(0.9)),
    ]


def test_one_heading_of_a_shared_table_row_changes_alone(editions):
    editions.derive("change: c, row: sailing yacht, old: 100, new: 90")
    assert [editions.calc("c", kind=kind).value for kind in ("motor yacht", "sailing yacht", "tug")] == [100, 90, 140]


@pytest.mark.parametrize(("narrowing", "forces"), [("case: 2", [30, 300]), ("times: 2", [60, 300])])
def test_a_constant_that_is_there_twice_changes_where_the_entry_says(editions, narrowing, forces):
    editions.derive(f"change: F, old: 1000, new: 500, {narrowing}")
    assert [editions.calc("F", c=100, A="3 m2", v=v).value for v in ("10 kn", "25 kn")] == pytest.approx(forces)


@pytest.mark.parametrize(
    ("entry", "message"),
    [
        ("change: strenght, old: 1.5, new: 2", "Did you mean strength?"),
        ("change: strength, old: 1.3, new: 2", "'1.3' is not in the rule, which has: R_e / sigma >= 1.5"),
        ("change: strength, old: 5, new: 6", "'5' is not in the rule"),
        ("change: strength, old: R, new: S", "'R' is not in the rule"),
        ("change: F, old: 1000, new: 500", "is there 2 times, not 1"),
        ("change: F, old: 1000, new: 500, times: 3", "is there 2 times, not 3"),
        ("change: strength, old: 1.5, new: 1.5", "changes nothing"),
        ("change: strength, old: 1.5, new: '1,6'", "Write a decimal point"),
        ("change: strength, old: 1.5", "give both `old` and `new`"),
        ("change: strength, old: 1.5, new: S_new", "the symbol S_new is not defined"),
        ("change: F, old: v**2, new: v**, case: 1", "is not a formula"),
        ("change: sigma, old: 3, new: 2", "demo/sigma"),
        ("change: c, row: tug, old: 141, new: 150", "the cell holds '140', not '141'"),
        ("change: c, row: tugs, old: 140, new: 150", "Did you mean tug?"),
        ("change: c, row: [tug, big], old: 140, new: 150", "one heading for each key"),
        ("change: M, row: tug, old: 2, new: 3", "has no table"),
        ("change: M, set: {value: N}", "never changes"),
        ("change: M, set: {formla: F}", "Did you mean formula?"),
        ("change: M, remove: applies", "no `applies` to remove"),
        ("change: file stok, set: {level: guidance}", "Did you mean stock?"),
        ("withdraw: M", "still read by sigma"),
        ("withdraw: section 1", "still read by sigma"),
        ("withdraw: section 7", "there is no section 7"),
        ("withdraw: 2.3", "write `section 2.3`"),
        ("withdraw: paint, to: 3", "`to` has no meaning"),
        ("withdraw: paint, change: M", "starts with one of"),
        ("renumber: section 2.2, to: 2.3", "there is a clause 2.3 already"),
        ("renumber: paint", "give `to`"),
        ("add: paint, after: M, rule: {review: paint, clause: 3, title: T, text: T}", "there is a rule paint already"),
        ("replace: paint, rule: {review: coat, clause: 3, title: T, text: T}", "expected paint"),
        ("add: section 3, files: absent.yaml", "there is no file absent.yaml"),
    ],
)
def test_a_faulty_entry_is_refused_with_its_file_and_line(editions, entry, message):
    editions.derive("change: sigma, set: {note: Sound}", entry)
    faults = editions.lint()
    assert message in faults
    assert "changes.yaml:3:" in faults


def test_every_faulty_entry_is_reported_at_once_and_check_exits_2(editions, cli):
    editions.derive("withdraw: nothing", "change: M, old: 7, new: 8")
    run = cli("rules", "diff", "demo@1", "demo@2", "--rules-path", editions.path)
    assert (run.code, "changes.yaml:2" in run.err, "changes.yaml:3" in run.err) == (2, True, True)


def test_an_entry_needs_a_note(editions):
    editions.derive()
    (editions.path / "demo/2/changes.yaml").write_text("changes:\n  - withdraw: paint\n")
    assert "changes.yaml:2: changes.1.note" in editions.lint()


def test_ids_and_evidence_survive_renumbering_and_the_ledger_follows(editions):
    editions.derive("renumber: section 2, to: 4.1")
    row = editions.check("demo@2").row("demo/paint")
    assert (row.clause, row.status) == ("4.1.3", "attested")
    assert list(editions.ledger()) == ["1", "1.1", "1.2", "1.3", "4.1", "4.1.1", "4.1.2", "4.1.3"]


def test_renumbering_keeps_the_way_a_document_writes_its_numbers(editions):
    editions.derive(
        "renumber: section 8, to: 9", "renumber: 'section Sec.9 [1.5]', to: 'Sec.9 [2]'", base="dnv-cg-0041@2019-07"
    )
    assert classcheck.rule("demo@2/ice-horn", rules_path=editions.path).clause == "Sec.9 [2.1]"
    assert editions.lint() == ""


def test_the_ledger_gains_and_loses_clauses_with_their_rules(editions):
    editions.derive(
        "withdraw: paint",
        "renumber: strength, to: 2.5",
        "add: stops, after: sigma, rule: {review: stops, clause: 2.7, title: Stops, text: Show them.}",
    )
    of_stock = {clause: standing for clause, standing in editions.ledger().items() if clause[0] == "2"}
    assert of_stock == {"2": "heading", "2.1": "calculated", "2.5": "calculated", "2.7": "review"}


def test_an_input_goes_with_its_last_reader(editions):
    editions.derive("withdraw: strength")
    assert editions.lint() == ""


def test_a_section_is_replaced_from_a_file(editions):
    editions.derive("replace: section 2, files: new.yaml", new=SECTION)
    assert [rule.name for rule in classcheck.list_rules("demo@2", rules_path=editions.path)] == [
        "c",
        "F",
        "M",
        "strength",
    ]
    assert editions.lint() == ""


@pytest.mark.parametrize(
    ("entries", "message"),
    [
        ((), "no entry of changes.yaml names this file"),
        (["add: section 2, files: new.yaml"], "there is a clause 2 already"),
        (["add: section 5, files: new.yaml"], "has the clause 2, which is not in section 5"),
    ],
)
def test_a_file_brings_no_more_than_its_entry_says(editions, entries, message):
    editions.derive(*entries, new=SECTION)
    assert message in editions.lint()


def test_a_section_is_not_withdrawn_from_under_a_rule_that_stands_for_another_too(editions):
    editions.derive("change: paint, set: {also: [1.1]}", "withdraw: section 2.3")
    assert "paint stands for both 2.3 and 1.1" in editions.lint()


def test_a_change_to_a_shared_formula_must_say_how_far_it_reaches(editions):
    editions.base(SHARER)
    editions.derive("change: sigma, old: 10, new: 12")
    assert "shared by sigma_spare" in editions.lint()


@pytest.mark.parametrize(("sharers", "stress"), [("follow", 540), ("keep", 450)])
def test_sharers_follow_or_keep_the_old_formula(editions, sharers, stress):
    editions.base(SHARER)
    editions.derive(f"change: sigma, old: 10, new: 12, sharers: {sharers}")
    assert editions.calc("sigma_spare", M="45 kNm", d="100 mm").value == pytest.approx(stress)


def test_a_sharer_outlives_the_rule_that_it_took_its_formula_from(editions):
    editions.base(SHARER)
    editions.derive("withdraw: section 2")
    assert editions.calc("sigma_spare", M="45 kNm", d="100 mm").value == pytest.approx(450)


def test_the_hash_covers_the_base_of_the_base(editions):
    editions.derive("withdraw: paint")
    editions.derive(edition="3", base="2")
    before = editions.check("demo@3").packs[0].pack.sha256
    file = editions.path / "demo/1/2.yaml"
    file.write_text(file.read_text().replace("1.5", "1.55"))
    assert editions.check("demo@3").packs[0].pack.sha256 != before


@pytest.mark.parametrize(("base", "message"), [("7", "there is no edition demo@7"), ("2", "in a circle")])
def test_a_base_must_be_another_edition_on_file(editions, base, message):
    editions.derive(base=base)
    with pytest.raises(classcheck.InputError, match=f"pack.yaml:3: based_on: .*{message}"):
        editions.check()


def test_changes_without_a_base_are_refused(editions):
    (editions.path / "demo/1/changes.yaml").write_text("changes: []")
    with pytest.raises(classcheck.InputError, match="Add `based_on`"):
        editions.check()
