"""A copy of the base edition's files, on which the changes are made one after another."""

from collections.abc import Callable, Iterator
from typing import Any

from classcheck.engine.packs.reader import PackTrees, rule_name, rules_in
from classcheck.engine.packs.sharing import shared_rule
from classcheck.errors import ParseError, nearest
from classcheck.schemas.tree import Map, map_at, place_of, text_at

Lender = Callable[[str, str], PackTrees]


class EditionDraft:
    """A rule is never altered in place, as the base shares it. `withdrawn` has where each rule was withdrawn."""

    def __init__(self, header: Map, base: PackTrees, lender: Lender) -> None:
        self.header, self._lender = header, lender
        self.home = (str(header["pack"]), str(header["edition"]))
        self.hashes = {base.sha256}
        self.withdrawn: dict[str, str] = {}
        self._base = (str(base.header["pack"]), str(base.header["edition"]))
        self.files = [own_copy(self._brought_home(file)) for file in base.sections]
        for file in self.files:
            file["rules"] = [self._brought_home(rule) for rule in file["rules"]]

    def _brought_home(self, tree: Map) -> Map:
        """Where the base names itself in `like` or `use`, it now means this edition."""
        changed: dict[str, Any] = {}
        if "like" in tree:
            changed["like"] = self._local(tree["like"])
        if isinstance(inputs := tree.get("inputs"), Map):
            used = {name: each for name, each in inputs.items() if isinstance(each, Map) and "use" in each}
            local = {name: map_at(each.place, each | {"use": self._local(each["use"])}) for name, each in used.items()}
            changed["inputs"] = map_at(inputs.place, inputs | local)
        return map_at(tree.place, tree | changed)

    def _local(self, address: Any) -> Any:
        owner, _, name = str(address).partition("/")
        return text_at(name, place_of(address)) if name and owner in (self._base[0], "@".join(self._base)) else address

    def rules(self) -> Iterator[Map]:
        return (rule for file in self.files for rule in file["rules"])

    def names(self) -> list[str]:
        return [rule_name(rule) for rule in self.rules()]

    def find(self, name: str) -> tuple[Map, int]:
        """The file that holds a rule, and the rule's position in it."""
        for file in self.files:
            for index, rule in enumerate(file["rules"]):
                if rule_name(rule) == name:
                    return file, index
        if name in self.withdrawn:
            raise ParseError(f"{name} is already withdrawn, at {self.withdrawn[name]}")
        hint = f"For a clause, write `section {name}`." if name[:1].isdigit() or "." in name else ""
        raise ParseError(f"{'@'.join(self._base)} has no rule {name}. {hint or nearest(name, self.names())}")

    def rule(self, name: str) -> Map:
        file, index = self.find(name)
        found: Map = file["rules"][index]
        return found

    def put(self, rule: Map) -> None:
        file, index = self.find(rule_name(rule))
        file["rules"][index] = rule

    def withdraw(self, name: str, place: str) -> None:
        """Rules that share its formula keep that."""
        for sharer in self.sharers(name):
            self.put(self.spelt_out(self.rule(sharer)))
        file, index = self.find(name)
        del file["rules"][index]
        self.withdrawn[name] = place

    def sharers(self, name: str) -> list[str]:
        """The rules that take their formula from this one, at first hand or not."""
        found = [name]
        for lender in found:
            addresses = (lender, f"{self.home[0]}/{lender}", f"{'@'.join(self.home)}/{lender}")
            found += [rule_name(r) for r in self.rules() if r.get("like") in addresses and rule_name(r) not in found]
        return found[1:]

    def spelt_out(self, rule: Map) -> Map:
        """With the formula that it shares as its own."""
        if "like" not in rule:
            return rule
        whole = shared_rule(rule, self.home, self._trees)
        return map_at(rule.place, {key: value for key, value in whole.items() if key not in ("like", "with")})

    def _trees(self, pack: str, edition: str) -> PackTrees:
        if (pack, edition) == self.home:
            return PackTrees(self.header, tuple(self.files), "")
        self.hashes.add(self._lender(pack, edition).sha256)
        return self._lender(pack, edition)

    def clauses(self) -> dict[str, Any]:
        return {number: clause for file in self.files for number, clause in file["clauses"].items()}


def own_copy(file: Map) -> Map:
    """One whose rules and clauses can be added to and taken from."""
    return map_at(file.place, file | {"rules": rules_in(file), "clauses": map_at(file.place, file.get("clauses"))})


def cited_by(rule: Map) -> list[str]:
    """Its own clause comes first."""
    return [str(rule.get("clause", "")), *also_of(rule), *case_clauses(rule)]


def also_of(rule: Map) -> list[str]:
    also = rule.get("also") or []
    return [str(clause) for clause in (also if isinstance(also, list) else [also])]


def case_clauses(rule: Map) -> list[str]:
    return [str(case["clause"]) for case in rule.get("cases") or () if isinstance(case, dict) and "clause" in case]


def recited(rule: Map, moved: Callable[[str], str]) -> Map:
    """The rule with each clause that it cites under its new number."""
    changed: dict[str, Any] = {"clause": moved(str(rule.get("clause", ""))), "also": list(map(moved, also_of(rule)))}
    if case_clauses(rule):
        changed["cases"] = [c | {"clause": moved(c["clause"])} if "clause" in c else c for c in rule["cases"]]
    return map_at(rule.place, rule | changed)
