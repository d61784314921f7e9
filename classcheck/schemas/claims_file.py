"""Opening a claims file, of whatever format."""

from pathlib import Path

from classcheck.schemas.claims import Claims
from classcheck.schemas.claims_reader import claims_from_tree
from classcheck.schemas.errors import Fault, InputError
from classcheck.schemas.tree import Tree
from classcheck.schemas.yaml_reader import read_tree

SUFFIXES = (".yaml", ".yml", ".json")


def read_claims(path: Path) -> Claims:
    faults: list[Fault] = []
    return claims_from_tree(read_claims_tree(path, faults), str(path), faults)


def read_claims_tree(path: Path, faults: list[Fault]) -> Tree:
    """A map of `FILE_FIELDS`, whose `claims` is a list with a map of `CLAIM_FIELDS` for each entry."""
    if path.suffix.lower() not in SUFFIXES:
        raise InputError(Fault(f"a claims file ends in {', '.join(SUFFIXES)}", str(path)))
    return read_tree(path, faults)
