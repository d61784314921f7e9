"""Input files: templates to fill in, conversion between formats, and schemas for editors."""

import tempfile
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from classcheck.engine.compile.rulebook import Rulebook
from classcheck.engine.packs.library import library_of
from classcheck.errors import Fault, InputError, nearest
from classcheck.inputs.forms.form import Form, rule_lines
from classcheck.inputs.forms.form_reader import Contents, read_contents, seen_from
from classcheck.inputs.selection import listed, selections_of
from classcheck.output.files import File, paths_of, require_writable, write_reports, write_whole
from classcheck.schemas.design.model import Selection
from classcheck.schemas.facts import design_hash

if TYPE_CHECKING:
    import pandas


TEMPLATE_FORMATS = (".xlsx", ".csv", ".yaml", ".yml")
CONVERT_FORMATS = (*TEMPLATE_FORMATS, ".json")
Lists = Mapping[str, str | Iterable[str]]


@dataclass(frozen=True)
class Template:
    """An empty design file that asks for what some rules read."""

    form: Form
    folders: tuple[Path, ...] = ()

    def to_frame(self) -> "pandas.DataFrame":
        """A row for each entry, as in the CSV file."""
        import pandas

        from classcheck.inputs.forms.rows import design_rows

        columns = ["path", "value", "unit", "description", "expected", "need", "clauses"]
        return pandas.DataFrame([row.cells for row in design_rows(self.form)], columns=columns)

    def write(self, *paths: File) -> None:
        """Writes the template to each path, as .xlsx, .csv or .yaml. A file that exists may have been filled in."""
        require_writable(paths_of(paths), TEMPLATE_FORMATS)
        if taken := [path for path in paths_of(paths) if path.exists()]:
            raise InputError(
                *(Fault("exists, and may hold input; delete it, or choose another name", str(p)) for p in taken)
            )
        for path in paths_of(paths):
            folders = rule_lines((), [seen_from(path.parent, Path(), folder.as_posix()) for folder in self.folders])
            first, *rest = self.form.design
            form = replace(self.form, design=(first, *folders, *rest))
            write_reports([path], TEMPLATE_FORMATS, partial(_render, form))


@dataclass(frozen=True)
class Conversion:
    """`design_sha256` is that of both files; None for claims alone. `remarks` say what the new file could not hold."""

    design_sha256: str | None
    claims: int
    remarks: tuple[str, ...] = ()


def template(
    rules: str | Iterable[str],
    *,
    sections: Lists | None = None,
    names: Lists | None = None,
    rules_path: File | Iterable[File] = (),
) -> Template:
    """A template for packs, each written as `pack` or `pack@edition`.

    `sections` narrows a pack, as in `{"fsicr": ["6.5"]}`. `names` gives a collection its members, as in
    `{"rudders": ["port", "starboard"]}`; with none, the collection is left out.
    """
    from classcheck.forms.blank_form import blank_form

    selections = _narrowed(selections_of(rules), _as_lists(sections))
    book = Rulebook(library_of(paths_of(rules_path)), {s.pack: s.edition for s in selections if s.edition})
    return Template(blank_form(book, selections, _as_lists(names)), tuple(paths_of(rules_path)))


def _as_lists(given: Lists | None) -> dict[str, list[str]]:
    items = (given or {}).items()
    return {key: listed(entry) if isinstance(entry, str) else [str(e).strip() for e in entry] for key, entry in items}


def _narrowed(selections: list[Selection], sections: Mapping[str, list[str]]) -> list[Selection]:
    packs = [selection.pack for selection in selections]
    if not packs or len(set(packs)) < len(packs):
        raise InputError("name each pack once, as in --rules fsicr; `classcheck rules list` shows them")
    if stray := sorted(sections.keys() - packs):
        raise InputError(
            f"sections are given for {stray[0]!r}, which is not among the rules. {nearest(stray[0], packs)}"
        )
    return [s.model_copy(update={"sections": tuple(sections.get(s.pack, ())) or None}) for s in selections]


def convert(source: File, target: File) -> Conversion:
    """Writes a design or claims file in the format of `target`, once reading it back has given the same."""
    source, target = Path(source), Path(target)
    require_writable([target], CONVERT_FORMATS, [source])
    old, remarks = read_contents(source, target.parent), []
    if old.design and old.claims and target.suffix.lower() != ".xlsx":
        old = replace(old, claims=None)
        remarks.append(f"The claims stay in {source}: only a workbook holds both a design and claims")
    with tempfile.TemporaryDirectory() as folder:
        draft = Path(folder, f"draft{target.suffix}")
        write_reports([draft], CONVERT_FORMATS, partial(_render, old.form))
        _require_the_same(old, draft, target)
        write_whole({target: draft.read_bytes()})
    stated = len(old.claims.claims) if old.claims else 0
    return Conversion(design_hash(old.design) if old.design else None, stated, tuple(remarks))


def _require_the_same(old: Contents, draft: Path, target: Path) -> None:
    refusal = f"is not written: a {target.suffix} file cannot hold this as it is"
    try:
        new = read_contents(draft, draft.parent)
    except InputError as error:
        raise InputError(*(Fault(f"{refusal} ({f.message})", str(target), f.path) for f in error.faults)) from None
    hashes = [design and design_hash(design) for design in (old.design, new.design)]
    if hashes[0] != hashes[1] or not _same_claims(old, new):
        written = {line.path: line.text for line in (*new.form.design, *new.form.claims)}
        changed = (line.path for line in (*old.form.design, *old.form.claims) if written.get(line.path) != line.text)
        raise InputError(Fault(refusal, str(target), next(changed, "")))


def _same_claims(old: Contents, new: Contents) -> bool:
    if old.claims is None or new.claims is None:
        return old.claims is new.claims
    return [(line.path, line.text) for line in sorted(old.form.claims, key=lambda line: line.keys)] == [
        (line.path, line.text) for line in sorted(new.form.claims, key=lambda line: line.keys)
    ]


def schema(kind: str) -> dict[str, Any]:
    """The JSON Schema of a `design` or `claims` file, or of a pack's `pack`, `section` or `changes` file."""
    from classcheck.inputs.forms.json_schemas import SCHEMAS

    if kind not in SCHEMAS:
        raise InputError(f"there is no schema {kind!r}; expected {', '.join(SCHEMAS)}")
    return SCHEMAS[kind]()


def _render(form: Form, suffix: str) -> bytes:
    """The content of the file with this extension. Each writer is imported only when it is used."""
    if suffix == ".xlsx":
        from classcheck.inputs.forms import as_excel

        return as_excel.content(form)
    from classcheck.inputs.forms import as_csv, as_text

    if suffix == ".csv":
        return as_csv.content(form)
    return as_text.json_content(form) if suffix == ".json" else as_text.yaml_content(form)
