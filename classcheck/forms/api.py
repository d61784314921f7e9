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
        """Writes the template to each path, as .xlsx, .csv or .yaml. It refuses a file that exists."""
        files = paths_of(paths)
        require_writable(files, TEMPLATE_FORMATS)
        existing = [file for file in files if file.exists()]
        if existing:
            message = "exists, and may hold input; delete it, or choose another name"
            raise InputError(*(Fault(message, str(file)) for file in existing))

        format_line, *other_lines = self.form.design
        for file in files:
            folders = [seen_from(file.parent, Path(), folder.as_posix()) for folder in self.folders]
            form = replace(self.form, design=(format_line, *rule_lines((), folders), *other_lines))
            write_reports([file], TEMPLATE_FORMATS, partial(_render, form))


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
    """Makes a template for packs, each written as `pack` or `pack@edition`.

    `sections` narrows a pack, as in `{"fsicr": ["6.5"]}`. `names` gives a collection its members, as in
    `{"rudders": ["port", "starboard"]}`; with none, the collection is left out.
    """
    from classcheck.forms.blank_form import blank_form

    selections = _with_sections(selections_of(rules), _as_lists(sections))
    folders = paths_of(rules_path)
    editions = {selection.pack: selection.edition for selection in selections if selection.edition}
    book = Rulebook(library_of(folders), editions)
    return Template(blank_form(book, selections, _as_lists(names)), tuple(folders))


def _as_lists(given: Lists | None) -> dict[str, list[str]]:
    """Each entry is a list, or one text with commas."""
    lists = {}
    for key, entry in (given or {}).items():
        lists[key] = listed(entry) if isinstance(entry, str) else [str(item).strip() for item in entry]
    return lists


def _with_sections(selections: list[Selection], sections: Mapping[str, list[str]]) -> list[Selection]:
    packs = [selection.pack for selection in selections]
    if not packs or len(set(packs)) < len(packs):
        raise InputError("name each pack once, as in --rules fsicr; `classcheck rules list` shows them")
    if unknown := sections.keys() - packs:
        pack = min(unknown)
        raise InputError(f"sections are given for {pack!r}, which is not among the rules. {nearest(pack, packs)}")
    return [
        selection.model_copy(update={"sections": tuple(sections.get(selection.pack, ())) or None})
        for selection in selections
    ]


def convert(source: File, target: File) -> Conversion:
    """Writes a design or claims file in the format of `target`. It first checks that the new file reads the same."""
    source, target = Path(source), Path(target)
    require_writable([target], CONVERT_FORMATS, [source])
    old = read_contents(source, target.parent)
    remarks = []
    if old.design and old.claims and target.suffix.lower() != ".xlsx":
        old = replace(old, claims=None)
        remarks.append(f"The claims stay in {source}: only a workbook holds both a design and claims")
    with tempfile.TemporaryDirectory() as folder:
        draft = Path(folder, f"draft{target.suffix}")
        write_reports([draft], CONVERT_FORMATS, partial(_render, old.form))
        _require_the_same(old, draft, target)
        write_whole({target: draft.read_bytes()})
    return Conversion(
        design_sha256=_hash_of(old),
        claims=len(old.claims.claims) if old.claims else 0,
        remarks=tuple(remarks),
    )


def _require_the_same(old: Contents, draft: Path, target: Path) -> None:
    refusal = f"is not written: a {target.suffix} file cannot hold this as it is"
    try:
        new = read_contents(draft, draft.parent)
    except InputError as error:
        faults = (Fault(f"{refusal} ({fault.message})", str(target), fault.path) for fault in error.faults)
        raise InputError(*faults) from None
    if _hash_of(old) == _hash_of(new) and _claim_texts(old) == _claim_texts(new):
        return

    written = {line.path: line.text for line in (*new.form.design, *new.form.claims)}
    changed = (line.path for line in (*old.form.design, *old.form.claims) if written.get(line.path) != line.text)
    raise InputError(Fault(refusal, str(target), path=next(changed, "")))


def _hash_of(contents: Contents) -> str | None:
    return design_hash(contents.design) if contents.design else None


def _claim_texts(contents: Contents) -> list[tuple[str, str]] | None:
    if contents.claims is None:
        return None
    return sorted((line.path, line.text) for line in contents.form.claims)


def schema(kind: str) -> dict[str, Any]:
    """Returns the JSON Schema of a `design` or `claims` file, or of a pack's `pack`, `section` or `changes` file."""
    from classcheck.inputs.forms.json_schemas import SCHEMAS

    if kind not in SCHEMAS:
        raise InputError(f"there is no schema {kind!r}; expected {', '.join(SCHEMAS)}")
    return SCHEMAS[kind]()


def _render(form: Form, suffix: str) -> bytes:
    """Returns the content of the file with this extension. Each writer is imported only when it is used."""
    if suffix == ".xlsx":
        from classcheck.inputs.forms import as_excel

        return as_excel.content(form)
    from classcheck.inputs.forms import as_csv, as_text

    if suffix == ".csv":
        return as_csv.content(form)
    return as_text.json_content(form) if suffix == ".json" else as_text.yaml_content(form)
