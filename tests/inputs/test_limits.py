"""Each limit, tried in a process that has a cap on its memory and its processor time."""

import io
import os
import struct
import subprocess
import sys
import zipfile
from pathlib import Path

import openpyxl
import pytest

resource = pytest.importorskip("resource")
MEMORY, SECONDS = 700 * 2**20, 20
SHEET = "xl/worksheets/sheet1.xml"


def capped(*arguments):
    def cap():
        resource.setrlimit(resource.RLIMIT_AS, (MEMORY, MEMORY))
        resource.setrlimit(resource.RLIMIT_CPU, (SECONDS, SECONDS))

    return subprocess.run(
        [sys.executable, "-m", "classcheck", *map(str, arguments)], preexec_fn=cap, capture_output=True, text=True,
        cwd=Path(__file__).parents[2], env=os.environ | {"OPENBLAS_NUM_THREADS": "1"}, check=False,
    )  # fmt: skip


def refusal(*arguments):
    run = capped(*arguments)
    assert run.returncode == 2 and "Traceback" not in run.stderr, run.stderr[-500:]
    return run.stderr


def workbook(path, *edits, padding=0):
    book = openpyxl.Workbook()
    book.active.append(["path", "value"])
    book.active.append(["vessel.length", "42 m"])
    book.save(content := io.BytesIO())
    with (
        zipfile.ZipFile(content) as source,
        zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as target,
    ):
        for name in sorted(source.namelist(), key=SHEET.__eq__):
            text = source.read(name)
            for old, new in edits if name == SHEET else ():
                assert old in text
                text = text.replace(old, new)
            with target.open(name, "w") as part:
                part.writelines([text, *[b" " * 1_000_000] * padding * (name == SHEET)])
    return path


ALIASES = "a0: &a0 [x, x]\n" + "".join(f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 12))
TEXTS = {
    "large.yaml": (lambda: "#" * 20_000_001, "20 MB"),
    "large.xlsx": (lambda: "PK" * 10_000_001, "20 MB"),
    "deep.yaml": (lambda: "a: " + "[" * 100_000, "32 levels"),
    "deep.json": (lambda: "[" * 100_000 + "]" * 100_000, "32 levels"),
    "aliases.yaml": (lambda: ALIASES, "a million nodes"),
    "many.json": (lambda: "[" + "[]," * 6_000_000 + "1]", "a million nodes"),
    "many.csv": (lambda: "path,value\n" + "a,b\n" * 4_000_000, "a million nodes"),
}


@pytest.mark.parametrize("name", TEXTS)
def test_a_file_over_a_limit_is_refused_by_its_name(tmp_path, name):
    text, limit = TEXTS[name]
    (tmp_path / name).write_text(text(), "utf-8")
    assert limit in refusal("check", tmp_path / name)


def test_a_workbook_is_measured_before_it_is_unpacked(tmp_path, fixtures):
    file = workbook(tmp_path / "d.xlsx", padding=201)
    assert "200 MB" in refusal("audit", fixtures / "hub-cap.yaml", file)


def test_a_workbook_that_understates_its_size_is_not_unpacked_further(tmp_path):
    content = bytearray(workbook(tmp_path / "d.xlsx", padding=720).read_bytes())
    struct.pack_into("<I", content, content.rindex(b"PK\1\2") + 24, 2000)
    (tmp_path / "d.xlsx").write_bytes(content)
    assert "is damaged" in refusal("check", tmp_path / "d.xlsx")


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        (b"</sheetData>", lambda: b"<row>" + b"<c/>" * 5_000_000 + b"</row></sheetData>", "a million nodes"),
        (b"<worksheet", lambda: b'<!DOCTYPE a [<!ENTITY b "c">]><worksheet', "is damaged"),
    ],
)
def test_a_sheet_that_would_swell_is_refused(tmp_path, old, new, cause):
    assert cause in refusal("check", workbook(tmp_path / "d.xlsx", (old, new())))


def test_a_sheet_that_claims_a_huge_range_costs_only_its_cells(tmp_path):
    far = b'<row r="1048576"><c r="XFD1048576"><v>1</v></c></row></sheetData>'
    merged = b'<mergeCells><mergeCell ref="D3:XFC1048575"/></mergeCells>'
    file = workbook(tmp_path / "d.xlsx", (b"A1:B2", b"A1:XFD1048576"), (b"</sheetData>", far + merged))
    assert capped("convert", file, tmp_path / "d.yaml").returncode == 0
    assert "length: 42 m" in (tmp_path / "d.yaml").read_text("utf-8")


def test_a_formula_over_the_limit_is_refused_by_its_name(make_pack):
    rule = f"{{value: a, clause: '1', title: A, formula: 1{' + 1' * 500}}}"
    folder = make_pack(f"id: s\ntitle: S\nclauses: {{'1': One}}\nrules: [{rule}]")
    assert "2,000 characters" in refusal("calc", "demo/a", "--rules-path", folder)
