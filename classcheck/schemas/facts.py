"""A design as a flat table of paths, which is how the engine and the reports see it."""

import datetime
import hashlib
import json
from dataclasses import dataclass, field

from classcheck.schemas.design.component import Component, Evidence, Substantiation
from classcheck.schemas.design.documents import is_awaited
from classcheck.schemas.design.fields import Spec
from classcheck.schemas.design.model import Design
from classcheck.schemas.design.scalars import Fact, thread_sizes
from classcheck.schemas.design.slots import THREAD_SIZES, Fields, slots
from classcheck.units.dates import day_number

_AS_THEY_ARE = frozenset({"quantity", "taper", "flag", "choice", "text"})
_NOTES = ("substantiated", "extra")


@dataclass(slots=True)
class Facts:
    """`values` are in their fields' units. `none` has the paths of the parts for which the design says `none`.

    The last three tables are keyed by component path, then id or name.
    """

    values: dict[str, Fact] = field(default_factory=dict)
    specs: dict[str, Spec] = field(default_factory=dict)
    components: list[str] = field(default_factory=list)
    members: dict[str, tuple[str, ...]] = field(default_factory=dict)
    references: dict[str, str] = field(default_factory=dict)
    none: list[str] = field(default_factory=list)
    substantiated: dict[tuple[str, str], Substantiation] = field(default_factory=dict)
    evidence: dict[tuple[str, str], Evidence] = field(default_factory=dict)
    extra: dict[tuple[str, str], str] = field(default_factory=dict)

    def shape(self) -> tuple[object, ...]:
        """All that decides which rules are linked to which inputs, and none of the figures."""
        return (tuple(self.values), tuple(self.components), tuple(self.references.values()), tuple(self.none))

    def says_none(self, path: str) -> bool:
        """Whether the design says `none` for this part, or for one that it lies in."""
        return any(lies_under(path, absent) for absent in self.none)


def lies_under(path: str, above: str) -> bool:
    return not above or f"{path}.".startswith(f"{above}.")


def note_path(key: tuple[str, str], table: str) -> str:
    """The path of an entry under `substantiated`, `evidence` or `extra`."""
    return ".".join(filter(None, (key[0], table, key[1])))


def facts_of(design: Design) -> Facts:
    facts = Facts()
    _gather(design, "", facts)
    return facts


def _gather(component: Fields, path: str, facts: Facts) -> None:
    facts.components.append(path)
    fields, prefix, content = slots(type(component)), path and path + ".", component.__dict__
    if isinstance(component, Component) and component.said_none:
        facts.none += [prefix + name for name in sorted(component.said_none)]
    for name in sorted(component.__pydantic_fields_set__):
        value = content[name]
        if value is None:
            continue
        if name in fields:
            here, spec = prefix + name, fields[name].spec
            if spec.kind in _AS_THEY_ARE and type(value) is not int:
                facts.values[here], facts.specs[here] = value, spec
            elif spec.kind == "part":
                _gather(value, here, facts)
            else:
                _add(here, spec, value, facts)
        elif name in _NOTES:
            getattr(facts, name).update({(path, key): note for key, note in value.items()})
        elif name == "evidence":
            for key, entry in value.items():
                facts.evidence[path, key] = (
                    Evidence.model_construct(document=entry) if isinstance(entry, str) else entry
                )


def _add(path: str, spec: Spec, value: object, facts: Facts) -> None:
    if isinstance(value, (float, str, bool)):
        facts.values[path], facts.specs[path] = value, spec
        if spec.kind == "reference":
            facts.references[path] = str(value)
        elif spec.kind == "thread":
            for name, size in thread_sizes(str(value)).items():
                _add(f"{path}.{name}", THREAD_SIZES[name], size, facts)
    elif isinstance(value, int):
        _add(path, spec, float(value), facts)
    elif isinstance(value, dict):
        facts.members[path] = tuple(value)
        for name, member in value.items():
            _gather(member, f"{path}.{name}", facts)
    elif isinstance(value, datetime.date):
        _add(path, spec, day_number(value), facts)


def design_hash(design: Design) -> str:
    """SHA-256 of what the design says: the same for any file format, units, spelling or order of its fields."""
    facts = facts_of(design)
    content = {
        "values": {
            p: f"{v:.12g}" if isinstance(v, float) else v for p, v in facts.values.items() if p != "decimal_mark"
        },
        "components": sorted(facts.components),
        "rules": [[s.pack, s.edition, s.sections] for s in design.rules],
        "substantiated": sorted([*key, s.value, s.source] for key, s in facts.substantiated.items()),
        "evidence": sorted([*key, *texts] for key, entry in facts.evidence.items() if (texts := _hashed(entry))),
        "extra": sorted([*key, text] for key, text in facts.extra.items()),
    }
    if facts.none:
        content["none"] = sorted(facts.none)
    return hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()


def _hashed(entry: Evidence) -> list[str]:
    """A plain remark such as `pending` says nothing of the design."""
    if entry.status is None and not entry.loads:
        return [] if is_awaited(entry.document) else [entry.document]
    return [entry.document, entry.status or "", *sorted(f"{id} {load}" for id, load in entry.loads.items())]
