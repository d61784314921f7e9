import random

import classcheck
from classcheck.engine.compile.rulebook import book_of
from tools.mutants import is_caught, mutants_of


def test_the_examples_catch_95_in_100_small_wrong_changes():
    books = [book_of(pack) for pack in dict.fromkeys(header.pack for header in classcheck.list_packs())]
    mutants = [
        (book, m)
        for book, pack in books
        for rule in book.rules(pack)
        if rule.kind != "figure"
        for m in mutants_of(rule)
    ]
    sample = random.Random(6).sample(mutants, 600)
    survivors = [str(mutant) for book, mutant in sample if not is_caught(book, mutant)]
    assert len(survivors) <= 0.05 * len(sample), survivors
