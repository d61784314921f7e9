"""Typing into a workbook, having LibreOffice recalculate it, and comparing it with the engine."""

import datetime
import io
import math
import re
import subprocess
import zipfile
from functools import cached_property

import openpyxl

import classcheck
from classcheck.checking.against import mark_changes
from classcheck.reports.phrases import SIGNS, place_text
from classcheck.reports.workbook.book import workbook
from classcheck.units.dates import day_number
from classcheck.units.text import typeset_unit

_STORED = re.compile(r'(<c r="\w+" s="\d+")(?: t="str")?>(<f>[^<]*</f>)<v>[^<]*</v>')


class Seen:
    """The values that a workbook holds."""

    def __init__(self, content):
        self.book = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True)

    def cells(self, sheet):
        return [[_plain(value) for value in row] for row in self.book[sheet].iter_rows(values_only=True)]

    @cached_property
    def verdict(self):
        rows = self.cells("Summary")
        return rows[[row[0] for row in rows].index("Verdict") + 1][0]

    @cached_property
    def rows(self):
        header, *rows = self.cells("Matrix")
        return {(row[1], row[4]): dict(zip(header, row, strict=False)) for row in rows}

    @cached_property
    def lines(self):
        found, pack, subject = {}, "", ""
        for row in self.cells("Calculations")[2:]:
            if row[1]:
                found[f"{pack}/{row[1]}", subject, row[3]] = row
            elif row[0]:
                pack, subject = row[0].split()[0], row[0].partition(": ")[2].replace("the design as a whole", "")
        return found

    def row(self, id):
        (found,) = (row for key, row in self.rows.items() if key[0] == id)
        return found

    def status(self, id):
        return self.row(id)["Status"]

    def value(self, id):
        (found,) = (line for key, line in self.lines.items() if key[0] == id)
        return found[6]


def _plain(value):
    return day_number(value.date()) if isinstance(value, datetime.datetime) else "" if value is None else value


def _content(value):
    if isinstance(value, str):
        return f"><f>{value[1:]}</f>" if value[0] == "=" else f' t="inlineStr"><is><t>{value}</t></is>'
    return ">" if value is None else f"><v>{day_number(value) if isinstance(value, datetime.date) else value!r}</v>"


class Trial:
    """A design's workbook. Changes are by path, as they would be typed; None clears a cell."""

    def __init__(self, source, folder, rules_path=(), overrides=None, against=None):
        self.source, self.folder, self.rules_path, self.overrides = source, folder, rules_path, overrides or {}
        self.against = against
        self.result = self._checked({})
        self.content = workbook(self.result)
        sheet = openpyxl.load_workbook(io.BytesIO(self.content), read_only=True)["Inputs"]
        self.specs = {step.id: step.node.spec for step in self.result.steps if step.node.kind == "input"}
        self.inputs, self.units, group = {}, {}, ""
        for title, name, value, unit, *_ in sheet.iter_rows(min_row=3):
            if name.value is None:
                group = "" if title.value in ("The design", "Substantiated values") else f"{title.value}."
            else:
                self.inputs[group + name.value], self.units[group + name.value] = value, unit.value or ""

    @cached_property
    def book(self):
        return openpyxl.load_workbook(io.BytesIO(self.content))

    def recalculated(self, *trials):
        """The stored values are dropped, so LibreOffice has to work each one out."""
        with zipfile.ZipFile(io.BytesIO(self.content)) as package:
            parts = {name: _STORED.sub(r"\1>\2", package.read(name).decode()) for name in package.namelist()}
        assert not any("</f><v>" in part for part in parts.values())
        inputs = f"xl/worksheets/sheet{4 if self.against else 3}.xml"
        files = [self.folder / f"{number}.xlsx" for number in range(len(trials))]
        for changes, file in zip(trials, files, strict=True):
            with zipfile.ZipFile(file, "w") as package:
                for name, part in (parts | {inputs: self._typed(parts[inputs], changes)}).items():
                    package.writestr(name, part)
        profile = f"-env:UserInstallation={(self.folder.parent / 'profile').as_uri()}"
        command = ["soffice", profile, "--headless", "--convert-to", "xlsx", "--outdir", self.folder / "out", *files]
        subprocess.run(command, check=True, capture_output=True, timeout=900)
        return [Seen((self.folder / "out" / file.name).read_bytes()) for file in files]

    def _typed(self, sheet, changes):
        for path, value in changes.items():
            cell = rf'(<c r="{self.inputs[path].coordinate}" s="\d+")(?:/>|[^/>]*><v>[^<]*</v></c>)'
            sheet, count = re.subn(cell, rf"\1{_content(value)}</c>", sheet)
            assert count == 1
        return sheet

    def engine(self, changes):
        typed = {}
        for path, value in changes.items():
            text = f"{value!r} {self.units[path]}".strip() if isinstance(value, int | float) else value
            typed[f"{path}.value" if "substantiated." in path and value is not None else path] = text
        return self._checked(typed)

    def _checked(self, typed):
        result = classcheck.check(classcheck.load(self.source, self.overrides | typed), rules_path=self.rules_path)
        return mark_changes(result, self.against) if self.against else result

    def seeded(self, random, count):
        """Changes that the engine accepts: other figures and choices, cleared inputs, and missing ones filled in."""
        free = [path for path, cell in self.inputs.items() if cell.fill.patternType and path in self.specs]
        changes = {}
        for path in random.sample(free, min(count, len(free))):
            attempt = changes | {path: _another(random, self.specs[path], self.inputs[path].value)}
            changes = attempt if self._accepted(attempt) else changes
        return changes

    def _accepted(self, changes):
        typed = {p: f"{v!r} {self.units[p]}" if isinstance(v, int | float) else v for p, v in changes.items()}
        try:
            return bool(classcheck.load(self.source, self.overrides | typed))
        except classcheck.InputError:
            return False

    def differences(self, seen, changes):
        """Where a recalculated workbook says anything other than `rerun` or what the engine says."""
        result, found = self.engine(changes), []
        rows = {(row.id, place_text(row)): row for row in result.checks}
        for key, cells in seen.rows.items():
            shown = [cells[name] for name in ("Status", "Provided", "Test", "Required", "Unit", "Utilisation")]
            shown.append(cells["Basis"])
            if shown[0] == "no finding":
                found += [(key, shown)] * (key in rows)
            elif shown[0] != "rerun" and not (key in rows and all(map(alike, shown, _expected(rows[key])))):
                found.append((key, shown, key in rows and _expected(rows[key])))
        for key in rows.keys() - seen.rows.keys():
            found += self._new_row(rows[key], seen)
        for step in map(result.steps.__getitem__, result.value_order):
            line = seen.lines.get((step.id, step.subject, step.case or ""))
            expected = (
                step.status if not step.known else {"True": "yes", "False": "no"}.get(repr(step.value), step.value)
            )
            if line and line[6] != "rerun" and not alike(line[6], expected):
                found.append((step.id, step.subject, step.case, line[6], expected))
        return found + [(seen.verdict, result.verdict)] * (seen.verdict not in ("rerun", result.verdict))

    def _new_row(self, row, seen):
        """A consistency check has a line all along. A row by calculation has none, so its check must not pass."""
        line = seen.lines.get((row.disputes or row.id, row.subject, row.case or ""))
        allowed = ("review", "rerun") if row.disputes else (row.status, "rerun")
        missed = line[6] not in allowed if line else seen.verdict not in ("rerun", "non-compliant")
        return [(row.id, row.status, line and line[6])] * missed


def _expected(row):
    provided, required = (amount.value if amount else "" for amount in (row.provided, row.required))
    sign, unit = (SIGNS[row.limit.operator], typeset_unit(row.limit.unit)) if row.limit else ("", "")
    return [row.status, provided, sign, required, unit.replace("date", ""), _plain(row.utilisation), row.basis]


def _another(random, spec, value):
    if (value is not None and random.random() < 0.15) or spec.kind in ("text", "date"):
        return None
    if spec.kind in ("flag", "choice"):
        return random.choice(list(spec.choices) or ["yes", "no"])
    if spec.kind == "whole":
        return random.randint(int(spec.low), int(min(spec.high, spec.low + 8)))
    return float(
        f"{(value or math.sqrt(max(spec.low, spec.high / 1e3) * abs(spec.high))) * 2 ** random.uniform(-1, 1):.5g}"
    )


def alike(first, second):
    numbers = all(isinstance(one, int | float) for one in (first, second))
    return math.isclose(first, second, rel_tol=1e-9, abs_tol=1e-12) if numbers else first == second


def stale_cells(content, recalculated):
    """The cells whose stored value is not what LibreOffice works out."""
    stored = Seen(content)
    return [
        (sheet, number, column, before, after)
        for sheet in stored.book.sheetnames
        for number, rows in enumerate(zip(stored.cells(sheet), recalculated.cells(sheet), strict=False), 1)
        for column, (before, after) in enumerate(zip(*rows, strict=False))
        if not alike(before, after)
    ]
