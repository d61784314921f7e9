"""A fictional pack under which a shaft passes from 100 mm, and a folder to work in."""

from pathlib import Path

import pytest

RULES = """
id: shafts
title: Shafts
for_each: shaft_lines.*.shafts.*
clauses: {"1": Shafts}
inputs:
  d: {from: outer_diameter, unit: mm}
rules:
  - {value: r, clause: "1", title: Radius, unit: mm, formula: d / 2}
  - {check: diameter, clause: "1", title: Least diameter, require: "d >= 100 [mm]"}
"""


@pytest.fixture
def design(tmp_path, make_pack, monkeypatch):
    """Writes a design with a shaft of each diameter, and gives its path from the current folder."""
    make_pack(RULES)
    monkeypatch.chdir(tmp_path)

    def write(name, more="", **shafts):
        file = Path(name)
        file.parent.mkdir(parents=True, exist_ok=True)
        listed = ", ".join(f"{shaft}: {{bore: 0 mm, outer_diameter: {size}}}" for shaft, size in shafts.items())
        packs = "../" * len(file.parent.parts) + "packs"
        lines = f"rules: [demo]\nrules_path: [{packs}]\nshaft_lines: {{main: {{shafts: {{{listed}}}}}}}\n{more}\n"
        file.write_text(lines, "utf-8")
        return file

    return write


@pytest.fixture
def saboteur(tmp_path, monkeypatch):
    """A module that workers can import, whose work ends its own process on the design named `crash`."""
    (folder := tmp_path / "modules").mkdir()
    (folder / "saboteur.py").write_text(
        "import os\n"
        "from classcheck.fleet import remote, tasks\n"
        "def perform(task):\n"
        "    print('noise from a library', flush=True)\n"
        "    return os._exit(9) if task.name == 'crash' else tasks.perform(task)\n"
        "def run_remote_task(remote_task):\n"
        "    return os._exit(9) if remote_task.task.name == 'crash' else remote.run_remote_task(remote_task)\n"
        "def threads(task):\n"
        "    return os.environ['OPENBLAS_NUM_THREADS']\n",
        "utf-8",
    )
    monkeypatch.syspath_prepend(folder)
    return __import__("saboteur")
