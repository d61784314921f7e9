"""Lists every public name, one to a line. At a release the list is stored under tests/compatibility.

python -m tools.public_names
"""

import inspect
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import typer

import classcheck
from classcheck.cli import app
from classcheck.schemas.design.structure import every_field

FIXTURES = Path(__file__).parent.parent / "fixtures"
_ATTRIBUTES = {
    "Result": "verdict design_sha256 tool_version checks values row value missing_inputs to_frame to_dict write",
    "row": "id pack clause title subject case level status reason provided required utilisation missing",
    "value": "id clause title subject case value unit origin status missing",
    "calculation": "value unit status missing utilisation",
    "rule": "id kind clause title unit level expression",
}


def public_names() -> set[str]:
    return {*_python(), *_commands(typer.main.get_command(app), "classcheck"), *_fields(), *_ids(), *_results()}


def _python() -> Iterator[str]:
    for name in classcheck.__all__:
        yield f"python {name}"
        if inspect.isfunction(found := getattr(classcheck, name)):
            for place, parameter in enumerate(inspect.signature(found).parameters.values()):
                yield f"python {name}({parameter.name}=)"
                yield from [f"python {name}({place}: {parameter.name})"] * (parameter.kind != parameter.KEYWORD_ONLY)
        elif inspect.isclass(found):
            yield from (f"python {name}.{m}()" for m in ("write", "to_frame", "to_dict") if hasattr(found, m))


def _commands(command: Any, name: str) -> Iterator[str]:
    yield f"command {name}"
    yield from (f"command {name} {o}" for p in command.params for o in (*p.opts, *p.secondary_opts) if o[0] == "-")
    for word, inner in getattr(command, "commands", {}).items():
        yield from _commands(inner, f"{name} {word}")


def _fields() -> Iterator[str]:
    for path, slot in every_field():
        yield f"field {'.'.join(path)} {slot.spec.unit}".strip()
        yield from (f"field {'.'.join(path)} = {choice}" for choice in slot.spec.choices)


def _ids() -> Iterator[str]:
    for header in classcheck.list_packs():
        yield f"edition {header.pack}@{header.edition}"
        for rule in classcheck.list_rules(f"{header.pack}@{header.edition}"):
            yield from (f"id {rule.id} {rule.unit}".strip(), f"id {header.pack}/{rule.entry.section.id}")


def _results() -> Iterator[str]:
    design, claims = (FIXTURES / f"built-up-propeller{part}.yaml" for part in ("", "-claims"))
    result = classcheck.check(design)
    samples = (
        result,
        result.checks[0],
        result.values[0],
        classcheck.explain(design, "fsicr/F_b")[0],
        classcheck.rule("fsicr/F_b"),
    )
    for (name, attributes), sample in zip(_ATTRIBUTES.items(), samples, strict=True):
        yield from (f"python {name}.{attribute}" for attribute in attributes.split() if hasattr(sample, attribute))
    yield from _keys(result.to_dict(), "json check")
    yield from _keys({"claims": classcheck.audit(design, claims).to_dict()["claims"]}, "json audit")
    yield from _keys(classcheck.size(design, "shaft_lines.main.propeller.blade_bolts.preload").to_dict(), "json size")
    editions = (f"fictional-rudders@{year}" for year in (2030, 2032))
    difference = classcheck.diff(*editions, FIXTURES / "packs/designs/tug.yaml", rules_path=FIXTURES / "packs")
    yield from _keys(difference.to_dict(), "json diff")
    yield from (f"column {name}" for name in result.to_frame())


def _keys(data: Any, above: str) -> Iterator[str]:
    """A value's `inputs` are keyed by symbols, which are not part of the format."""
    if isinstance(data, list):
        yield from (key for item in data for key in _keys(item, above))
    elif isinstance(data, dict) and not above.endswith("values inputs"):
        for key, inner in data.items():
            yield from (f"{above} {key}", *_keys(inner, f"{above} {key}"))


if __name__ == "__main__":
    print("\n".join(sorted(public_names())))
