"""Recognising a report that classcheck wrote, so that it is not taken for a design."""

import re
import zipfile
from pathlib import Path

_HEAD = 200_000


def is_report_workbook(file: Path) -> bool:
    """Whether classcheck wrote this workbook as a report. It writes templates too, but those have no summary."""
    with zipfile.ZipFile(file) as package:
        if not {"docProps/core.xml", "xl/workbook.xml"} <= set(package.namelist()):
            return False
        with package.open("docProps/core.xml") as properties, package.open("xl/workbook.xml") as sheets:
            ours = b">classcheck</dc:creator>" in properties.read(_HEAD)
            names = set(re.findall(rb'<sheet [^>]*?name="([^"]*)"', sheets.read(_HEAD)))
    return ours and b"Summary" in names and not names & {b"Design", b"Materials"}
