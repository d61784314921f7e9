"""The second reading, by which a rule gets expected figures that do not come from the pack.

python -m tools.second_reading ask PACK questions.json      the examples that the pack lacks, with no formula
python -m tools.second_reading enter PACK answers.json      writes the reader's figures into the rules

The reader gets the rule text and the questions, and adds `expect` (and for a check, `utilisation`) to each question.
"""

import json
import re
import sys
from collections import defaultdict
from pathlib import Path
from typing import Any

import classcheck
from classcheck.engine.compile.rulebook import Rulebook, book_of
from classcheck.engine.job import prepare
from classcheck.expressions.unknown import Unknown
from classcheck.schemas.compiled import CompiledRule, Term
from classcheck.schemas.design.model import Selection
from classcheck.schemas.tree import place_of
from classcheck.validation.trials import MODEL_COMPUTED
from tools.example_inputs import inputs_for
from tools.samples import Figures, pool_key

FIXTURES = Path(__file__).parent.parent / "fixtures"


def ask(pack: str) -> list[dict[str, Any]]:
    book, pack = book_of(pack)
    seen, pool = _figures_in_fixtures(pack)
    rules = [rule for rule in book.rules(pack) if rule.kind != "figure"]
    asked = ((rule, inputs_for(book, rule, seen[rule.id], pool)) for rule in rules)
    return [_sheet(book, rule, inputs) for rule, inputs in asked if inputs]


def _figures_in_fixtures(pack: str) -> tuple[dict[str, list[Figures]], dict[str, list[Any]]]:
    seen: dict[str, list[Figures]] = defaultdict(list)
    pool: dict[str, list[Any]] = defaultdict(list)
    for file in sorted(f for f in FIXTURES.glob("*.yaml") if "claims" not in f.stem and pack in f.read_text("utf-8")):
        run = prepare(classcheck.load(file), [Selection(pack=pack)]).evaluation().run()
        for step in (step for step in run.steps if step.node.rule):
            figures = dict(zip(step.node.rule.terms, run.graph.fetches[step.node.index](run.outcomes), strict=True))
            seen[step.id] += [figures] if step.known else []
            for key, term in step.node.rule.terms.items():
                if term.takes == "one" and not isinstance(figures[key], Unknown):
                    pool[pool_key(term)].append(figures[key])
    return seen, pool


def _sheet(book: Rulebook, rule: CompiledRule, inputs: list[dict[str, Any]]) -> dict[str, Any]:
    terms = {
        key[key.find("(") + 1 :].rstrip(")"): t
        for key, t in sorted(rule.terms.items(), key=lambda p: p[1].takes != "given")
    }
    return {
        "id": rule.name,
        "kind": rule.kind,
        "clause": ", ".join(rule.written.clauses),
        "title": rule.title,
        "unit": rule.unit if rule.kind == "value" else "",
        "answer": "status" if rule.kind != "value" else sorted(rule.spec.choices) or rule.spec.kind,
        "symbols": {name: _symbol(book, terms[name]) for name in sorted({name for given in inputs for name in given})},
        "questions": [{"given": given} for given in inputs],
    }


def _symbol(book: Rulebook, term: Term) -> dict[str, Any]:
    clause = f" ({book.rule(term.target).clause})" if term.role == "value" else ""
    return {"means": term.spec.description + clause, "unit": term.spec.unit, "kind": term.spec.kind}


def enter(pack: str, sheets: list[dict[str, Any]]) -> None:
    book, pack = book_of(pack)
    additions: dict[Path, list[tuple[int, int | None, list[str]]]] = defaultdict(list)
    for sheet in sheets:
        entry = book.pack(pack).entries[sheet["id"]]
        known = [example.given for example in entry.rule.examples]
        lines = [_line(q) for q in sheet["questions"] if "expect" in q and q["given"] not in known]
        file, _, start = entry.written.place.rpartition(":")
        key = next((place_of(key) for key in entry.written if key == "examples"), None)
        additions[Path(file)] += [(int(start) - 1, key and int(key.rpartition(":")[2]) - 1, lines)] if lines else []
    for file, wanted in additions.items():
        text = file.read_text("utf-8").splitlines()
        for start, key, lines in sorted(wanted, reverse=True):
            _insert(text, start, key, lines)
        file.write_text("\n".join(text) + "\n", "utf-8")


def _insert(text: list[str], start: int, key: int | None, lines: list[str]) -> None:
    """After the rule's last example, or else at its end."""
    if not re.match(r" *- \w+:", text[start]):
        raise ValueError(f"write this rule as a block, to give it examples: {text[start]}")
    indent, opening = text[start].index("-") + 2, start if key is None else key
    end = opening + 1
    for number in range(opening + 1, len(text)):
        if (content := text[number].lstrip()) and not content.startswith("#"):
            if len(text[number]) - len(content) < indent + (key is not None):
                break
            end = number + 1
    heading = [" " * indent + "examples:"] if key is None else []
    text[end:end] = [*heading, *(" " * (indent + 2) + line for line in lines)]


def _line(question: dict[str, Any]) -> str:
    figures = {key: question[key] for key in ("given", "expect", "utilisation") if key in question}
    return "- " + _flow({**figures, "source": MODEL_COMPUTED})


def _flow(data: Any) -> str:
    if isinstance(data, dict):
        return "{" + ", ".join(f"{_flow(key)}: {_flow(value)}" for key, value in data.items()) + "}"
    if isinstance(data, list):
        return "[" + ", ".join(map(_flow, data)) + "]"
    return data if re.fullmatch(r"-?\w[\w .+/%^-]*", data) else json.dumps(data, ensure_ascii=False)


if __name__ == "__main__":
    command, name, path = sys.argv[1:]
    if command == "ask":
        Path(path).write_text(json.dumps(ask(name), ensure_ascii=False), "utf-8")
    else:
        enter(name, json.loads(Path(path).read_text("utf-8")))
