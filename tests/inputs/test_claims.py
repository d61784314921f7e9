import pytest

from classcheck import InputError
from classcheck.inputs.claims_file import read_claims
from classcheck.schemas.claims import Claim


def read(tmp_path, text, name="claims.yaml", encoding="utf-8"):
    (tmp_path / name).write_text(text, encoding)
    return read_claims(tmp_path / name)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_field_names_in_any_case_and_a_unit_apart_give_the_same_claim(tmp_path, encoding):
    claims = read(tmp_path, "Claims:\n- {ID: a/A, Stated: 3.10, Unit: mm², Where: 3.10}", encoding=encoding)
    assert claims.claims == (Claim("a/A", "3.10 mm²", where="3.10"),)


def test_a_json_number_keeps_its_digits(tmp_path):
    claims = read(tmp_path, '{"claims": [{"id": "a/k", "case": 2, "stated": 1.50}]}', "claims.json")
    assert claims.claims == (Claim("a/k", "1.50", case="2"),)


@pytest.mark.parametrize("blank", ["", "'-'", "n/a", "TBD"])
def test_an_entry_that_states_nothing_is_counted_and_left_out(tmp_path, blank):
    claims = read(tmp_path, f"claims:\n- {{id: a/x, stated: {blank} }}\n- {{id: a/y, stated: 0}}")
    assert ([claim.id for claim in claims.claims], claims.blank) == (["a/y"], 1)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("claims: []", "nothing is stated"),
        ("claims: [{id: a/x, stated: TBD}]", "nothing is stated"),
        ("claims: {a/x: 1}", "expected a list"),
        ("claims: [a/x]", "expected a map"),
        ("claims: [{stated: 1}]", "needs an id"),
        ("claims: [{id: a/x, stated: [1, 2]}]", "expected one value"),
        ("claims: [{id: a/x, stated: 1,5 m}]", "a comma ends the entry"),
        ("claims: [{id: a/x, statd: 1}]", "Did you mean stated?"),
        ("format: 2", "reads format 1"),
        ("verdict: maybe", "not one of its choices"),
        ("verdict: ok\ntolerance: 0.01", "expected a percentage"),
    ],
)
def test_a_faulty_file_is_refused_with_its_cause(tmp_path, text, said):
    with pytest.raises(InputError) as refusal:
        read(tmp_path, text)
    assert said in str(refusal.value)
