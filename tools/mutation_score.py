"""How many small wrong changes to the shipped packs `rules test` catches.

python -m tools.mutation_score [--survivors]
"""

import sys

import classcheck
from classcheck.engine.compile.rulebook import book_of
from tools.mutants import is_caught, mutants_of


def main(list_survivors: bool) -> None:
    caught = total = 0
    for name in dict.fromkeys(header.pack for header in classcheck.list_packs()):
        book, pack = book_of(name)
        mutants = [mutant for rule in book.rules(pack) if rule.kind != "figure" for mutant in mutants_of(rule)]
        survivors = [mutant for mutant in mutants if not is_caught(book, mutant)]
        print(f"{pack}: {len(mutants) - len(survivors)} of {len(mutants)}")
        for mutant in survivors if list_survivors else ():
            print(f"  {mutant}")
        caught, total = caught + len(mutants) - len(survivors), total + len(mutants)
    print(f"all: {caught} of {total}, {caught / total:.1%}")


if __name__ == "__main__":
    main("--survivors" in sys.argv)
