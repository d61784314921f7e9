"""The manual's commands and code run as they are shown, and its generated pages are up to date."""

import re
import shlex
import shutil
from pathlib import Path

import pytest

from tools.reference import pages

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
BLOCK = re.compile(r"(?:<!-- file: (\S+) -->\n+)?```(\w*)\n(.*?)```", re.DOTALL)


def blocks(page):
    found = BLOCK.findall(page.read_text("utf-8"))
    return [(file, kind, text) for file, kind, text in found if file or kind in ("console", "python")]


def squeezed(text):
    return " ".join(text.split())


def run_console(text, cli):
    for entry in re.split(r"^\$ ", text.replace("\\\n", " "), flags=re.MULTILINE)[1:]:
        command, *shown = entry.strip().splitlines()
        code = int(shown.pop()[6:-1]) if shown and shown[-1].startswith("[exit ") else 0
        program, *arguments = shlex.split(command, comments=True)
        assert program == "classcheck", command
        run = cli(*(found for argument in arguments for found in expanded(argument)))
        assert run.code == code, (command, run.out, run.err)
        for piece in (squeezed(piece) for line in shown for piece in line.split("...")):
            assert piece in squeezed(run.out + run.err), (command, run.out, run.err)


def expanded(argument):
    """As a shell expands a pattern of file names."""
    return (sorted(map(str, Path().glob(argument))) if "*" in argument and "=" not in argument else []) or [argument]


@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page)], ids=lambda page: page.stem)
def test_a_page_runs_as_shown(page, cli, fixtures, tmp_path, monkeypatch):
    shutil.copytree(fixtures, tmp_path / "fixtures")
    monkeypatch.chdir(tmp_path)
    names = {}
    for file, kind, text in blocks(page):
        if file:
            Path(file).parent.mkdir(parents=True, exist_ok=True)
            Path(file).write_text(text, "utf-8")
        elif kind == "console":
            run_console(text, cli)
        else:
            exec(text, names)


def test_every_link_leads_to_a_file():
    links = ((page, target) for page in PAGES for target in re.findall(r"\]\(([^)#:]+)[#)]", page.read_text("utf-8")))
    assert [(page.name, target) for page, target in links if not (page.parent / target).exists()] == []


def test_the_generated_pages_are_up_to_date():
    assert [file.name for file, text in pages().items() if file.read_text("utf-8") != text] == [], "run `make docs`"
