"""A copy of the base edition's groups, on which the changes are made one after another."""

from collections.abc import Callable, Iterator
from typing import Any

from classcheck.engine.packs.reader import PackTrees, rule_name, rules_in
from classcheck.engine.packs.sharing import shared_rule
from classcheck.errors import ParseError, nearest
from classcheck.schemas.tree import Map, map_at, place_of, text_at

TreeReader = Callable[[str, str], PackTrees]


class EditionDraft:
    """A rule is never altered in place, as the base shares it. `withdrawn` has where each rule was withdrawn."""

    def __init__(self, header: Map, base: PackTrees, read_trees: TreeReader) -> None:
        self.header = header
        self.home = (str(header["pack"]), str(header["edition"]))
        self.hashes = {base.sha256}
        self.withdrawn: dict[str, str] = {}
        self._read_trees = read_trees
        self._base = (str(base.header["pack"]), str(base.header["edition"]))
        self.groups = [editable_copy(self._with_local_addresses(group)) for group in base.sections]
        for group in self.groups:
            group["rules"] = [self._with_local_addresses(rule) for rule in group["rules"]]

    def _with_local_addresses(self, tree: Map) -> Map:
        """Return a copy in which a `like` or `use` that names the base edition means this edition."""
        copy = map_at(tree.place, tree)
        if "like" in tree:
            copy["like"] = self._local(tree["like"])
        inputs = tree.get("inputs")
        if isinstance(inputs, Map):
            copy["inputs"] = map_at(inputs.place, inputs)
            for name, source in inputs.items():
                if isinstance(source, Map) and "use" in source:
                    copy["inputs"][name] = map_at(source.place, source | {"use": self._local(source["use"])})
        return copy

    def _local(self, address: Any) -> Any:
        owner, _, name = str(address).partition("/")
        return text_at(name, place_of(address)) if name and owner in (self._base[0], "@".join(self._base)) else address

    def rules(self) -> Iterator[Map]:
        return (rule for group in self.groups for rule in group["rules"])

    def names(self) -> list[str]:
        return [rule_name(rule) for rule in self.rules()]

    def find(self, name: str) -> tuple[Map, int]:
        """The group that holds a rule, and the rule's position in it."""
        for group in self.groups:
            for index, rule in enumerate(group["rules"]):
                if rule_name(rule) == name:
                    return group, index
        if name in self.withdrawn:
            raise ParseError(f"{name} is already withdrawn, at {self.withdrawn[name]}")
        hint = f"For a clause, write `section {name}`." if name[:1].isdigit() or "." in name else ""
        raise ParseError(f"{'@'.join(self._base)} has no rule {name}. {hint or nearest(name, self.names())}")

    def rule(self, name: str) -> Map:
        group, index = self.find(name)
        found: Map = group["rules"][index]
        return found

    def put(self, rule: Map) -> None:
        group, index = self.find(rule_name(rule))
        group["rules"][index] = rule

    def withdraw(self, name: str, place: str) -> None:
        """Take a rule out. The rules that share its formula get a copy of it."""
        for sharer in self.sharers(name):
            self.put(self.expand_like(self.rule(sharer)))
        group, index = self.find(name)
        del group["rules"][index]
        self.withdrawn[name] = place

    def sharers(self, name: str) -> list[str]:
        """Return the rules that take their formula from this one, directly or through others."""
        pack, edition = self.home
        found = [name]
        for source in found:
            addresses = (source, f"{pack}/{source}", f"{pack}@{edition}/{source}")
            for rule in self.rules():
                if rule.get("like") in addresses and rule_name(rule) not in found:
                    found.append(rule_name(rule))
        return found[1:]

    def expand_like(self, rule: Map) -> Map:
        """Return the rule with the formula that it shares written out as its own."""
        if "like" not in rule:
            return rule
        whole = shared_rule(rule, self.home, self._trees)
        return map_at(rule.place, {key: value for key, value in whole.items() if key not in ("like", "with")})

    def _trees(self, pack: str, edition: str) -> PackTrees:
        if (pack, edition) == self.home:
            return PackTrees(self.header, tuple(self.groups), "")
        self.hashes.add(self._read_trees(pack, edition).sha256)
        return self._read_trees(pack, edition)

    def clauses(self) -> dict[str, Any]:
        return {number: clause for group in self.groups for number, clause in group["clauses"].items()}


def editable_copy(group: Map) -> Map:
    """Return a copy of a group whose rules and clauses can be changed."""
    return map_at(group.place, group | {"rules": rules_in(group), "clauses": map_at(group.place, group.get("clauses"))})


def cited_by(rule: Map) -> list[str]:
    """Return the clauses that a rule cites, its own first."""
    return [str(rule.get("clause", "")), *also_of(rule), *case_clauses(rule)]


def also_of(rule: Map) -> list[str]:
    also = rule.get("also") or []
    return [str(clause) for clause in (also if isinstance(also, list) else [also])]


def case_clauses(rule: Map) -> list[str]:
    return [str(case["clause"]) for case in rule.get("cases") or () if isinstance(case, dict) and "clause" in case]


def with_clauses_moved(rule: Map, moved: Callable[[str], str]) -> Map:
    """The rule with each clause that it cites under its new number."""
    changed: dict[str, Any] = {"clause": moved(str(rule.get("clause", ""))), "also": list(map(moved, also_of(rule)))}
    if case_clauses(rule):
        changed["cases"] = [c | {"clause": moved(c["clause"])} if "clause" in c else c for c in rule["cases"]]
    return map_at(rule.place, rule | changed)
