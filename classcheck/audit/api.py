"""Auditing a supplier's calculation."""

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from classcheck.audit.result import Audit
from classcheck.errors import Fault, InputError
from classcheck.inputs.claims_file import read_claims_tree
from classcheck.inputs.claims_reader import readable_claims
from classcheck.inputs.design_file import design_of
from classcheck.inputs.selection import selections_of
from classcheck.output.files import File, paths_of
from classcheck.schemas.claims import Claims
from classcheck.schemas.design.model import Design
from classcheck.schemas.tree import tree_of


def audit(
    design: Design | File,
    claims: File | Mapping[str, Any],
    *,
    rules: str | Iterable[str] = (),
    rules_path: File | Iterable[File] = (),
) -> Audit:
    """Recomputes each claim, from a file or from a mapping laid out as the file would be.

    A pack that a claim names is loaded, whether or not the design lists it. Raises InputError with every fault.
    """
    from classcheck.audit.auditor import run_audit

    faults: list[Fault] = []
    source = _read_claims(claims, faults)
    try:
        return run_audit(design_of(design), source, selections_of(rules), paths_of(rules_path), faults)
    except InputError as error:
        raise InputError(*error.faults, *faults) from None


def _read_claims(claims: File | Mapping[str, Any], faults: list[Fault]) -> Claims:
    try:
        if isinstance(claims, Mapping):
            return readable_claims(tree_of(claims), "", faults)
        return readable_claims(read_claims_tree(Path(claims), faults), str(claims), faults)
    except InputError as error:
        faults += error.faults
        return Claims()
