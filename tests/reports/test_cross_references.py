"""On real designs, the reports leave nothing out and no link dangles. This needs no layout, so it is quick."""

import re

import pytest

import classcheck
from classcheck.reports.html import page as html
from classcheck.reports.pdf import document as pdf
from classcheck.reports.pdf.sheets import sheets_of
from classcheck.reports.templating import filled


@pytest.fixture(scope="module", params=["built-up-propeller", "ducted-cp-pc6", "spade-rudder"])
def result(request, fixtures):
    checked = classcheck.check(fixtures / f"{request.param}.yaml")
    checked.plots = ()
    return checked


def test_every_check_with_figures_and_every_value_behind_it_is_on_a_sheet(result):
    on_sheets = {step for sheet in sheets_of(result) for entry in sheet.entries for step in entry.steps}
    assert {step for step in result.used if step.known and step.node.kind in ("value", "check")} <= on_sheets


def test_each_link_of_the_pdf_has_one_target(result):
    page = filled("report.html", **pdf.context_of(result))
    targets = re.findall(r' id="([^"]+)"', page)
    assert len(targets) == len(set(targets))
    assert {"inputs", "i1"} | set(re.findall(r'href="#([^"]+)"', page)) <= set(targets)


def test_each_button_of_the_html_report_has_its_cards(result):
    page = html.page(result).decode()
    opened = {index for indices in re.findall(r'data-steps="([^"]+)"', page) for index in indices.split()}
    assert {str(row.step.node.index) for row in result.checks} <= opened <= set(re.findall(r'id="step-(\d+)"', page))
