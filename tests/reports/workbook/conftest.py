import pytest

from tests.reports.workbook.fictional import DESIGN, write_pack
from tests.reports.workbook.spreadsheet import Trial


@pytest.fixture(scope="session")
def demo(tmp_path_factory):
    """The workbook of the fictional design."""
    return Trial(DESIGN, tmp_path_factory.mktemp("demo"), write_pack(tmp_path_factory.mktemp("packs")))
