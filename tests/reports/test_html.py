"""The HTML report, used in a real browser."""

import io
import re
import shutil

import pypdf
import pytest
from playwright.sync_api import expect, sync_playwright

pytestmark = pytest.mark.chromium
QUIET = ["--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking"]
QUIET += ["--disable-component-update", "--disable-sync"]
TAIL = "shaft_lines.main.shafts.tail"


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as driver:
        yield driver.chromium.launch(executable_path=shutil.which("chromium"), args=QUIET)


@pytest.fixture(scope="module")
def report(barge, tmp_path_factory):
    path = tmp_path_factory.mktemp("html") / "m.html"
    barge().write(path)
    return path


@pytest.fixture
def page(browser, report):
    """Any complaint of the browser's, such as a breach of the policy, fails the test."""
    page, complaints = browser.new_page(offline=True), []
    page.on("console", lambda message: complaints.append(message.text))
    page.on("pageerror", lambda error: complaints.append(error))
    page.on("request", lambda request: request.url.startswith(("file:", "data:")) or complaints.append(request.url))
    page.goto(report.as_uri())
    yield page
    page.close()
    assert complaints == []


def rows(page):
    """The id and the last name of the component of each row in view."""
    labels = page.locator("#matrix > tbody:visible > tr:first-child td:nth-child(3) small").all_inner_texts()
    return [re.sub(r" · [\w.]*\.", " ", label.split("\n")[0]) for label in labels]


def failing_row(page):
    return page.locator("#matrix > tbody[data-status=fail]")


def test_rows_are_filtered_by_status_pack_and_component(page):
    assert len(rows(page)) == 11
    page.select_option("[name=status]", "fail")
    assert rows(page) == ["demo/diameter tail end"]
    page.select_option("[name=status]", label="needs work")
    page.select_option("[name=component]", TAIL)
    assert rows(page) == ["demo/finish tail"]
    page.get_by_role("button", name="Clear").click()
    expect(page.get_by_role("status")).to_have_text("All 11 rows.")
    page.select_option("[name=pack]", "other")
    assert rows(page) == ["other/power main"]


def test_a_component_includes_its_parts(page):
    page.select_option("[name=component]", "shaft_lines.main")
    assert len(rows(page)) == 11


def test_search_needs_every_word_in_any_case_and_finds_values_too(page):
    page.fill("[name=search]", "DIAMETER end")
    assert rows(page) == ["demo/diameter tail end"]
    page.get_by_role("link", name="Values").click()
    expect(page.locator("#values tbody:visible")).to_have_text([re.compile(r"Least diameter.*180\smm")])


def test_sorting_puts_the_highest_utilisation_first_then_the_lowest_then_restores_the_order(page):
    before = rows(page)
    page.click("#sort")
    assert rows(page)[:3] == ["demo/diameter tail end", "demo/diameter tail", "demo/cycles tail"]
    page.click("#sort")
    assert rows(page)[:2] == ["demo/torque tail", "other/power main"]
    page.click("#sort")
    assert rows(page) == before


def test_a_row_opens_its_derivation_and_each_symbol_leads_back_to_the_input(page):
    failing_row(page).locator("td").first.click()
    cards = page.locator("article")
    expect(cards).to_contain_text([re.compile(r"provided 170\smm, required ≥\s180\smm")])
    cards.get_by_role("button", name=re.compile("^d ?min$")).click()
    expect(cards.last).to_contain_text(re.compile(r"1000125 = 180\smm.*Applied: factor 90", re.DOTALL))
    cards.last.get_by_role("button", name="n", exact=True).click()
    expect(cards.last).to_contain_text(re.compile(r"input · shaft_lines.main.speed\s+125\srpm"))
    cards.first.get_by_role("button", name="d", exact=True).click()
    expect(cards).to_have_count(2)
    expect(cards.last).to_contain_text(f"{TAIL} end.outer_diameter")
    failing_row(page).locator("td").first.click()
    expect(cards).to_have_count(0)


def test_a_sum_opens_every_block(page):
    page.get_by_role("button", name="Number of cycles").first.click()
    page.locator("article").get_by_role("button", name="N", exact=True).click()
    page.locator("article").last.get_by_role("button").click()
    expect(page.locator(".level").last.locator("b")).to_have_text([str(7 * i**3) for i in range(1, 13)])


def test_a_missing_input_is_named_at_the_end_of_the_trail(page):
    page.locator("#matrix > tbody[data-status=incomplete] button").click()
    page.locator("article").get_by_role("button", name="Q").click()
    expect(page.locator("article").last).to_contain_text(f"not given {TAIL} end.peak_torque")


def test_it_works_by_keyboard_alone(page):
    press, focused = page.keyboard.press, page.locator(":focus")
    press("/")
    page.keyboard.type("demo/diameter")
    for key in [*["Tab"] * 6, "ArrowDown", "Enter"]:
        press(key)
    expect(failing_row(page).locator(":focus")).to_have_attribute("aria-expanded", "true")
    for key in ("Tab", "Tab", "Enter"):
        press(key)
    expect(focused).to_contain_text("Least diameter")
    press("Escape")
    expect(focused).to_have_text("dmin")
    press("Escape")
    expect(focused).to_have_text("Diameter of the shaft")
    expect(page.locator("article")).to_have_count(0)


def test_a_print_has_the_open_derivations_and_no_controls_and_says_that_it_is_filtered(page):
    page.select_option("[name=status]", "fail")
    failing_row(page).get_by_role("button").click()
    printed = "".join("".join(sheet.extract_text().split()) for sheet in pypdf.PdfReader(io.BytesIO(page.pdf())).pages)
    for phrase in ("Only1of11rowsareshown(status:fail)", "Criterion", "Signatureanddate", "notaclassapproval"):
        assert phrase in printed
    assert "Clear" not in printed
    assert "Surfacefinish" not in printed


def test_the_figures_are_in_the_file(page):
    assert page.locator("img").evaluate_all("images => images.map(image => image.naturalWidth > 0)") == [True, True]


def test_a_name_stays_text(page, barge, tmp_path):
    name = "</template></title><img src=x> \"'=1+1"
    barge({"project.name": name, "shaft_lines.main.shafts": {name: {"outer_diameter": "1 m"}}}).write(
        tmp_path / "n.html"
    )
    page.goto((tmp_path / "n.html").as_uri())
    expect(page.locator("h1")).to_have_text(name)
    page.select_option("[name=component]", f"shaft_lines.main.shafts.{name}")
    page.get_by_role("button", name="Diameter of the shaft").click()
    expect(page.locator("article h4")).to_contain_text(name)
    expect(page.locator("img[src=x]")).to_have_count(0)


def test_the_policy_keeps_any_other_script_from_running(browser, report, tmp_path):
    altered = report.read_text("utf-8").replace("</body>", "<script>document.title = 'ran'</script></body>")
    (tmp_path / "altered.html").write_text(altered, "utf-8")
    page = browser.new_page(offline=True)
    page.goto((tmp_path / "altered.html").as_uri())
    assert page.title() == "Test barge: non-compliant"
