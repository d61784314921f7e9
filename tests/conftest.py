import os
import shutil
import textwrap
from dataclasses import dataclass
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from classcheck.cli import main

settings.register_profile(
    "seeded", derandomize=True, deadline=None, max_examples=60, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")

PROGRAMS = {"libreoffice": "soffice", "chromium": "chromium"}
# Whole designs, whole packs, documents and other processes. `make test` leaves these to `make test-all`.
SLOW = (
    "verdicts/",
    "rules/",
    "sizing/",
    "fleet/",
    "reports/workbook/",
    "reports/test_pdf.py",
    "reports/test_cross_references.py",
    "engine/test_properties.py",
    "engine/test_pickling.py",
    "editions/test_equivalence.py",
    "test_manual.py",
)


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        needs_a_program = any(item.get_closest_marker(marker) for marker in PROGRAMS)
        if needs_a_program or item.path.relative_to(Path(__file__).parent).as_posix().startswith(SLOW):
            item.add_marker("slow")


def pytest_configure(config):
    config.addinivalue_line("markers", "slow: left out of the quick tier")
    for marker, program in PROGRAMS.items():
        config.addinivalue_line("markers", f"{marker}: needs the program {program}")


def pytest_runtest_setup(item):
    for marker, program in PROGRAMS.items():
        if item.get_closest_marker(marker) and not shutil.which(program):
            (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{program} is not installed")


@pytest.fixture(scope="session")
def fixtures():
    return Path(__file__).parent.parent / "fixtures"


@dataclass
class Run:
    code: int
    out: str
    err: str


@pytest.fixture
def cli(capsys):
    """Runs the command line in this process."""

    def run(*arguments):
        capsys.readouterr()
        with pytest.raises(SystemExit) as stop:
            main([str(argument) for argument in arguments])
        return Run(int(stop.value.code or 0), *capsys.readouterr())

    return run


@pytest.fixture
def make_pack(tmp_path):
    """Writes a fictional pack from the texts of its section files, and gives the folder to use as a rules path."""

    def make(*sections, pack="demo", edition="1", header=""):
        folder = tmp_path / "packs" / pack / edition
        folder.mkdir(parents=True, exist_ok=True)
        heading = f"format: 1\npack: {pack}\nedition: {edition}\ntitle: Fictional rules\n"
        (folder / "pack.yaml").write_text(heading + textwrap.dedent(header), "utf-8")
        for number, text in enumerate(sections, 1):
            (folder / f"{number}.yaml").write_text(textwrap.dedent(text), "utf-8")
        return tmp_path / "packs"

    return make
