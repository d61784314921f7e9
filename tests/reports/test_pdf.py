"""The PDF, read back with pypdf."""

import gc
import io
import os
import re
import subprocess
import sys

import pypdf
import pytest
from jinja2 import Template

import classcheck
from classcheck.reports.pdf import document as pdf
from classcheck.reports.pdf.render import render

SUBSTANTIATED = {
    "shaft_lines.main.shafts.tail.substantiated": {"demo/d_min": {"value": "195.5 mm", "source": "Test report 12"}}
}


def opened(content):
    return pypdf.PdfReader(io.BytesIO(content))


def squeezed(text):
    """Where a PDF has spaces depends on the program that reads it."""
    return "".join(text.split())


def pages_of(reader):
    return [squeezed(page.extract_text()) for page in reader.pages]


def assert_says(text, *phrases):
    assert [phrase for phrase in phrases if squeezed(phrase) not in text] == []


@pytest.fixture(scope="module")
def result(barge):
    return barge(SUBSTANTIATED)


@pytest.fixture(scope="module")
def reader(result):
    return opened(pdf.document(result))


@pytest.fixture(scope="module")
def pages(reader):
    return pages_of(reader)


@pytest.fixture(scope="module")
def text(pages):
    return "".join(pages)


def test_page_one_has_the_title_block_the_verdict_the_scope_and_the_open_items(pages):
    assert_says(pages[0], "Test barge", "Document number DOC-7", "Revision C", "Checked by The checker", "Approved by")
    assert_says(pages[0], "NON-COMPLIANT", "ONLY section 1, 2, 3", "Keyways are not covered.", "the newest on file")
    assert_says(pages[0], "170 mm, required ≥ 180 mm", "1 input is missing", "2 items need")


def test_every_page_is_numbered_and_says_that_it_is_no_approval(pages):
    for number, page in enumerate(pages, 1):
        assert_says(page, f"Page {number} of {len(pages)}", "not a class approval", "DOC-7, revision C")


def test_the_contents_give_the_pages_that_the_bookmarks_lead_to(reader, pages):
    def flat(outline):
        return [mark for item in outline for mark in (flat(item) if isinstance(item, list) else [item])]

    marks = {squeezed(mark.title): reader.get_destination_page_number(mark) + 1 for mark in flat(reader.outline)}
    listed = {"Inputs": "Inputs", "Compliancematrix": "Compliancematrix", "Sheet2·demo2Fatigueofshafts": "(withfigure)"}
    for mark, entry in listed.items():
        assert mark in pages[marks[mark] - 1]
        assert int(re.search(re.escape(entry) + r"\.+(\d+)", pages[1])[1]) == marks[mark]


def test_a_row_of_the_matrix_links_to_the_page_of_its_calculation(reader, pages):
    matrix = next(page for page, said in zip(reader.pages, pages, strict=True) if "ProvidedRequiredUtil." in said)
    assert "s2-cycles" in {link.get_object()["/Dest"] for link in matrix["/Annots"]}
    assert "Criterion:N≤105" in pages[reader.get_destination_page_number(reader.named_destinations["s2-cycles"])]


def test_an_ordinary_formula_takes_units_and_an_empirical_one_plain_numbers(text):
    assert_says(text, "(π/4) × ((200 mm)² − (0 mm)²) = 314.16 cm²", "1000/125 = 180 mm", "P in kW, n in rpm")


def test_a_sheet_gives_the_case_the_criterion_and_the_source_of_each_symbol(text):
    assert_says(text, "Ruled out: P < 500 kW; here P = 1000 kW", "Criterion: d ≥ dmin")
    assert_says(text, "provided 170 mm, required ≥ 180 mm; utilisation 1.059: fail")
    number = re.search(r"(\d)speed[A-Z]", text)[1]  # in the list of inputs
    assert re.search(rf"\(input\d\);n[A-Z][^;]*\(input{number}\)", text)


def test_every_block_has_a_row_under_one_formula(text):
    assert_says(text, *(f"block {i} {360 / i:.5g} {7 * i**3}" for i in range(1, 13)))
    assert text.count("Ni=7·i³") == 1


def test_rows_without_a_figure_say_why(text):
    assert_says(
        text, "Applies only if d > 900 mm; here d = 200 mm", "Needs shaft_lines.main.shafts.tail end.peak_torque"
    )
    assert "Notselected" not in text


def test_the_matrix_heads_each_clause_once_and_every_row_names_its_component(pages):
    matrix = "".join(page for page in pages if "ProvidedRequiredUtil." in page)
    assert matrix.count(squeezed("1 Size of shafts")) == 1
    assert_says(matrix, "shaft_lines.main.shafts.tail end · diameter 170 mm ≥ 180 mm")
    assert_says(matrix, "shaft_lines.main.shafts.tail · finish Look at the fillets.")


def test_a_flag_that_excludes_a_row_is_explained_beside_it(make_pack):
    folder = make_pack("""
id: shafts
title: Shafts
for_each: shaft_lines.*.shafts.*
clauses: {"1": Shafts}
inputs: {d: {from: outer_diameter, unit: mm}}
rules:
  - {value: huge, clause: "1", title: The shaft is over a metre thick, type: flag, formula: "d > 1 [m]"}
  - {check: limit, clause: "1", title: Limit, applies: huge, require: "d < 2 [m]"}
""")
    design = {"rules": ["demo"], "shaft_lines": {"main": {"shafts": {"tail": {"outer_diameter": "200 mm"}}}}}
    (line,) = pdf.context_of(classcheck.check(classcheck.load(design), rules_path=folder))["lines"]
    assert line.reason == "Applies only if huge; here huge = no (huge stands for “The shaft is over a metre thick”)"


@pytest.mark.parametrize("collecting", [True, False])
def test_rendering_leaves_the_garbage_collector_as_it_was(collecting):
    (gc.enable if collecting else gc.disable)()
    try:
        render(Template("<p>plain</p>"))
        assert gc.isenabled() is collecting
    finally:
        gc.enable()


def test_departures_from_the_print_and_the_record_are_listed(pages, result):
    assert_says(pages[-1], "195.5 mm 180 mm Test report 12", "Bore demo/d_i", "The text names no speed.")
    assert_says(pages[-1], "prints: factor 9. Applied: factor 90. No shaft is so thin.")
    assert_says(pages[-1], result.design_sha256, result.packs[0].pack.sha256, f"classcheck {result.tool_version}")


def test_a_figure_is_drawn_with_text_that_can_be_searched(text):
    assert_says(text, "Stress spectrum", "Amplitude (MPa)")


def test_with_many_failures_page_one_still_holds_the_summary_and_a_name_stays_text(barge):
    name = '<img src=x> "}</style> {{ 7*7 }}'
    shafts = {f"<b>{n}": {"outer_diameter": f"{100 + n} mm"} for n in range(18)}
    changes = {"shaft_lines.main.shafts": shafts, "project.name": name}
    pages = pages_of(opened(pdf.document(barge(changes, rules=[{"pack": "demo", "sections": ["1"]}]))))
    assert_says(pages[0], name, "further rows failed", "inputs are missing", "The figures rest on")
    assert_says("".join(pages), *(f"<b>{n} {100 + n} mm ≥ 180 mm" for n in range(18)))


def test_rendering_reads_no_file_that_a_page_names(tmp_path):
    (tmp_path / "a.txt").write_text("not for the report")
    (tmp_path / "a.css").write_text("p::after { content: 'styled' }")
    links = (
        f'<link rel=attachment href="{tmp_path.as_uri()}/a.txt"><link rel=stylesheet href="{tmp_path.as_uri()}/a.css">'
    )
    reader = opened(render(Template(f"{links}<p>plain</p>")))
    assert (dict(reader.attachments), pages_of(reader)) == ({}, ["plain"])


def run(*arguments, **environment):
    command = [sys.executable, "-m", "classcheck", *map(str, arguments)]
    return subprocess.run(command, env=os.environ | environment, capture_output=True, text=True, check=False)


def test_two_runs_give_the_same_bytes(fixtures, tmp_path):
    for seed in "12":
        outputs = ("-o", tmp_path / f"{seed}.pdf", "-o", tmp_path / f"{seed}.html")
        assert run("check", fixtures / "existing-coaster.yaml", *outputs, PYTHONHASHSEED=seed).returncode == 0
    for suffix in ("pdf", "html"):
        assert (tmp_path / f"1.{suffix}").read_bytes() == (tmp_path / f"2.{suffix}").read_bytes()


def test_without_pango_the_message_says_what_to_install_and_html_still_works(cli, fixtures, tmp_path, monkeypatch):
    (tmp_path / "weasyprint.py").write_text("print('advice of its own')\nraise OSError('cannot load library')")
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.delitem(sys.modules, "weasyprint", raising=False)
    refused = cli("check", fixtures / "existing-coaster.yaml", "-o", tmp_path / "m.pdf")
    assert refused.code == 2
    assert_says(squeezed(refused.err), "apt install libpango", "brew install pango", "MSYS2")
    assert "advice" not in refused.out + refused.err
    assert not (tmp_path / "m.pdf").exists()
    assert cli("check", fixtures / "existing-coaster.yaml", "-o", tmp_path / "m.html").code == 0
