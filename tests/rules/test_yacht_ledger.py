"""The ledger of the yacht rules against the clause numbers of the document."""

import pytest

import classcheck

CLAUSES = {
    1: """
        1 1.1 1.2 1.3 1.3.1 1.3.2 1.3.3 2 2.1 2.2 2.2.1 2.2.2 2.2.3 2.3 2.3.1 2.3.2 2.4 2.4.1 2.4.2 3 3.1 3.1.1
        3.1.2 3.1.3 3.2 3.2.1 3.2.2 3.2.3 3.2.4 3.2.5
    """,
    2: """
        1 1.1 1.1.1 1.1.2 1.1.3 1.1.4 1.2 1.2.1 1.2.2 1.2.3 1.3 1.4 1.4.1 1.4.2 1.4.3 1.4.4 1.5 2 2.1 2.1.1
        2.1.2 2.1.3 2.2 2.2.1 2.2.2 2.2.3 3 3.1 3.1.1 3.1.2 3.1.3 3.1.4 3.2 3.2.1 3.3 3.3.1 3.3.2 3.3.3 3.4 4
        4.1 4.2 4.3 4.4 5 5.1 5.2 5.3 5.4 5.5 5.6 5.7 5.8 5.9 5.10 6 6.1 6.1.1 6.1.2 6.1.3 6.1.4 6.2 6.2.1 6.2.2
        6.2.3 6.2.4 6.2.5 6.3 6.3.1 6.3.2 7 7.1 7.1.1 7.1.2 7.1.3 7.1.4 7.2 7.2.1 7.2.2 7.2.3 7.3 7.3.1 7.3.2
        7.4 7.4.1 7.4.2 7.4.3 7.4.4 7.4.5 7.4.6 7.4.7 7.5 7.5.1 7.5.2 7.5.3 7.5.4 7.6 8 9 9.1 9.2
    """,
    3: "1 1.1 1.1.1 1.1.2 1.1.3 1.1.4 1.2 2 2.1 2.2 2.2.1 2.2.2 3 4 5",
    4: "1 2 2.1 2.2 2.3 2.4 2.5",
    5: "1 1.1 1.2 1.3 2 2.1 2.2 3 3.1 4 4.1 4.2 5 5.1 5.2 5.3",
    6: """
        1 1.1 1.2 2 2.1 2.2 2.2.1 2.2.2 3 3.1 3.1.1 3.1.2 3.1.3 3.1.4 3.1.5 3.2 3.2.1 3.2.2 3.2.3 3.2.4 3.2.5
        3.2.6 3.3 3.3.1 3.4 3.4.1 3.4.2 3.4.3 4 5 5.1 5.2
    """,
    7: "1 2 2.1 2.2 2.3 2.4 2.4.1 2.4.2 2.5 3",
    8: "1 1.1 1.1.1 1.1.2 1.1.3 2 2.1 2.1.1 2.1.2 2.1.3 2.1.4",
    9: "1 2 2.1 2.2 2.3 2.3.1 2.3.2 2.3.3 2.4 2.5 2.5.1",
}


@pytest.mark.parametrize("section", CLAUSES)
def test_the_ledger_lists_each_clause_of_the_document_once_and_no_other(section):
    listed = [
        line.clause for line in classcheck.coverage("dnv-yacht-3-7") if line.clause.startswith(f"Sec.{section} [")
    ]
    assert sorted(listed) == sorted(f"Sec.{section} [{number}]" for number in CLAUSES[section].split())


def test_no_clause_is_left_unaccounted_for():
    accounted = {"calculated", "review", "heading", "informative", "external"}
    assert {line.standing for line in classcheck.coverage("dnv-yacht-3-7")} <= accounted
