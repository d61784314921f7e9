import classcheck

# The numbered headings and paragraphs of the document.
NUMBERS = {
    "Sec.1": "1 2 3",
    "Sec.2": "1 2 2.1 2.2 2.3 2.4 2.5 2.6 3 3.1 3.2 4 4.1 4.2 4.3",
    "Sec.3": "1 1.1 1.2 2 2.1 2.2 2.3 3 3.1 3.2 3.3 3.3.1 3.3.2 3.3.3 3.4 3.5 3.6 3.7 4 4.1 4.2 4.3 4.4 5 5.1 "
    "5.1.1 5.1.2 5.2 5.2.1 5.2.2 5.2.3 5.3 5.3.1 5.3.2 5.3.3 5.3.4 5.4 5.4.1 5.4.2 5.4.3 5.4.4 5.5 "
    "5.5.1 5.5.2 5.5.3 5.6 5.6.1 5.6.2 5.7 5.7.1 5.7.2 5.7.3 5.8 5.8.1 5.8.2 5.8.3 6 6.1 6.1.1 6.1.2 "
    "6.2 6.2.1 6.2.2 6.2.3 6.2.4 6.2.5 6.2.6 6.2.7 6.2.8 6.2.9",
    "Sec.4": "1 2 2.1 2.2 2.3 2.4 2.5 3",
    "Sec.5": "1 2 3 3.1 3.2 3.3 3.4",
    "Sec.6": "1",
    "Sec.7": "1 1.1 1.2 1.2.1 1.2.2",
    "Sec.8": "1 1.1 1.2 1.3 1.4 1.5 1.5.1 1.5.2 1.6",
    "App.A": "1 2 3 4 4.1 4.2 5",
}
WITHOUT_FIGURES = {"Sec.2 [2.1]", "Sec.2 [2.3]", "Sec.2 [2.4]", "Sec.2 [2.5]", "Sec.3 [5.2.1]", "Sec.3 [5.8.1]"}


def test_the_ledger_has_every_clause_of_the_document_and_no_other():
    printed = [f"{section} [{number}]" for section, numbers in NUMBERS.items() for number in numbers.split()]
    assert sorted(line.clause for line in classcheck.coverage("dnv-cg-0041")) == sorted(printed)


def test_only_clauses_with_no_formula_or_limit_are_left_to_review():
    sections = ("Sec.1", "Sec.2", "Sec.3", "Sec.7", "Sec.8")
    ledger = [line for line in classcheck.coverage("dnv-cg-0041") if line.clause.startswith(sections)]
    assert {line.clause for line in ledger if line.standing == "review"} == WITHOUT_FIGURES
