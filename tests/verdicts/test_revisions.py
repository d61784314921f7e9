"""A design that is raised to a higher ice class, with the same stated results and the same documents."""

import pytest

import classcheck

PROPELLER = "shaft_lines.main.propeller"


@pytest.fixture(scope="module")
def revised(fixtures, tmp_path_factory):
    """Checks the IA Super design against its own result as an IA design, with a thinner root."""
    file, earlier = fixtures / "built-up-propeller-revised.yaml", tmp_path_factory.mktemp("earlier") / "ia.json"
    by_formula = {f"{PROPELLER}.substantiated": None}
    thinner = {"vessel.ice_class": "IA", f"{PROPELLER}.blade.root.thickness": "300 mm"}
    first = classcheck.check(classcheck.load(file, by_formula | thinner))
    assert first.verdict == "compliant"
    first.write(earlier)

    def check(changes=None):
        return classcheck.mark_changes(classcheck.check(classcheck.load(file, by_formula | (changes or {}))), earlier)

    return check


def test_the_typed_factors_and_their_documents_are_open_again(revised):
    result = revised()
    row = result.row("fsicr/hub-blade-failure", case="hub")
    assert (result.verdict, row.status, result.row("fsicr/pyramid-strength").status) == ("open", "review", "review")
    assert "to 864.94 kN" in row.reason  # F_b of this propeller in IA Super, model-computed


def test_a_new_revision_of_the_document_settles_its_rows(revised):
    result = revised({f"{PROPELLER}.evidence.fsicr/pyramid-strength": "Strength report, rev. C"})
    assert result.row("fsicr/pyramid-strength").status == "attested"
