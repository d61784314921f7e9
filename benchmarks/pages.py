"""The ferry's PDF, against that of a few of its sections with about a tenth of the pages."""

import json
import sys
import tempfile
from pathlib import Path

from benchmarks.timing import FIXTURES, GIGABYTE, Figure, best_of, require_same, run_python, seconds

FERRY = FIXTURES / "cp-ferry.yaml"
PARTS = {
    "whole": {},
    "tenth": {"rules": [{"pack": "fsicr", "sections": ["6.5.1.1", "6.5.2"]}], "hull": None, "rudders": None},
}


def _write(part: str) -> dict[str, object]:
    """Libraries and fonts are loaded by a first report, which is not timed."""
    import pypdf

    import classcheck

    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "report.pdf")
        classcheck.check(FIXTURES / "spade-rudder.yaml").write(file)
        result = classcheck.check(classcheck.load(FERRY, PARTS[part]))
        taken = seconds(lambda: result.write(file))
        pages = pypdf.PdfReader(file).pages
        letters = sum(character.isalnum() for page in pages for character in page.extract_text())
        return {"seconds": taken, "pages": len(pages), "letters": letters, "F_b": result.value("fsicr/F_b").value}


def figures(rounds: int = 2) -> list[Figure]:
    found, peaks = {}, []

    def per_page(part: str) -> float:
        run = run_python(("-m", "benchmarks.pages", part))
        found[part] = json.loads(run.output)
        peaks.append(run.peak_mb)
        return 1e3 * found[part]["seconds"] / found[part]["pages"]

    work, baseline = best_of(rounds, lambda: per_page("whole"), lambda: per_page("tenth"))
    require_same(found["whole"]["F_b"], found["tenth"]["F_b"], "the blade force")
    what = f"The ferry's PDF, {found['whole']['pages']} pages"
    whole, tenth = (1e3 * found[part]["pages"] / found[part]["letters"] for part in PARTS)
    return [
        Figure(f"{what}: time a page", f"{found['tenth']['pages']} pages of it", work, baseline, "ms", 1.2),
        Figure(f"{what}: time for 1000 characters", "the same part", work * whole, baseline * tenth, "ms", 1.2),
        Figure(f"{what}: memory", "1 GB", max(peaks), GIGABYTE, "MB", 1),
    ]


if __name__ == "__main__":
    print(json.dumps(_write(sys.argv[1])))
