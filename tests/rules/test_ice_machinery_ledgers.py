"""The ledgers of FSICR chapter 6 and of IACS UR I3, against the clause numbers that the documents print."""

import pytest

import classcheck

CHAPTER_6 = """
6 6.1 6.2 6.3 6.4 6.4.1 6.4.2 6.5 6.5.1 6.5.1.1 6.5.1.2 6.5.1.3 6.5.1.4 6.5.1.5 6.5.1.6 6.5.1.7 6.5.1.8 6.5.1.9
6.5.2 6.5.2.1 6.5.2.2 6.5.3 6.5.3.1 6.5.3.2 6.5.3.3 6.5.3.4 6.5.3.4.1 6.5.3.4.2 6.5.3.4.3 6.5.4 6.5.4.1 6.5.4.2 6.6
6.6.1 6.6.2 6.6.2.1 6.6.2.2 6.6.2.3 6.6.2.4 6.6.3 6.6.4 6.6.4.1 6.6.5 6.6.5.1 6.6.5.2 6.6.5.3 6.6.5.4 6.6.5.5 6.7
6.7.1 6.7.2 6.7.3
"""
I3 = """
1 2 2.1 2.1.1 2.1.2 2.1.3 2.1.4 2.2 2.2.1 2.2.2 2.2.3 2.2.4 3 3.1 3.2 3.3 4 4.1 4.2 5 5.1 5.2 5.3 5.3.1 5.3.2 5.3.3
5.3.4 5.3.5 5.3.6 5.3.7 5.3.8 5.3.9 5.4 5.4.1 5.4.2 5.5 5.5.1 5.5.2 5.6 5.6.1 5.6.2 5.6.3 5.6.3.1 5.6.3.2 5.6.4 5.7
6 6.1 6.2 6.3 6.3.1 6.3.2 6.3.3 6.3.3.1 6.3.3.2 6.3.3.3 6.4 6.4.1 6.4.2 6.4.3 6.4.4 6.5 6.5.1 6.5.1.1 6.5.1.2
6.5.1.3 6.5.2 6.5.2.1 6.5.2.2 6.5.2.3 6.5.2.4 6.5.3 6.5.4 6.5.4.1 6.5.4.2 6.5.4.3 6.5.4.4 6.5.5 6.5.5.1 6.5.5.2
6.5.5.3 6.5.5.4 6.5.6 6.5.7 6.5.8 6.5.9 6.5.10 6.6 7 7.1 7.2 7.3 8 8.1 8.2 8.3 8.4 9 9.1 9.2 9.3 10 10.1 10.2 10.3
10.4 10.5 10.6 10.7 10.8 10.9 11 11.1 12 12.1 12.2 13 13.1 13.2 13.2.1 13.2.2 13.3 13.4 14 14.1
"""
# The clauses that hold neither a formula nor a numeric limit. Headings are left out.
CHAPTER_6_IN_WORDS = "6.1 6.2 6.5.3.4.3 6.6.1 6.6.5.1 6.7 6.7.1 6.7.2 6.7.3"
I3_IN_WORDS = """
1 2.1.1 2.1.2 2.1.3 2.1.4 2.2.1 2.2.2 2.2.3 4.2 5.1 6.1 6.5.5.1 6.5.8 6.5.10 6.6 7.1 9.1 9.2 9.3 10.1 10.3 10.4 10.5
10.6 10.8 11.1 12.1 12.2 13.1 14.1
"""


def ledger(pack, start):
    return [line for line in classcheck.coverage(pack) if line.clause.startswith(start)]


@pytest.mark.parametrize(
    ("pack", "start", "printed"),
    [("fsicr", "6", CHAPTER_6), ("iacs-i3", "", I3 + "Appendix")],
    ids=["fsicr", "iacs-i3"],
)
def test_the_ledger_lists_each_clause_of_the_document_once(pack, start, printed):
    assert sorted(line.clause for line in ledger(pack, start)) == sorted(printed.split())


@pytest.mark.parametrize(
    ("pack", "start", "in_words"),
    [("fsicr", "6", CHAPTER_6_IN_WORDS), ("iacs-i3", "", I3_IN_WORDS + "Appendix")],
    ids=["fsicr", "iacs-i3"],
)
def test_every_clause_with_a_formula_or_a_limit_is_calculated(pack, start, in_words):
    left = {line.clause for line in ledger(pack, start) if line.standing not in ("calculated", "heading")}
    assert left <= set(in_words.split())
