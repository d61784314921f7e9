"""python -m tools.single_changes [FIXTURE...] [--under PATTERN] [--explained] [--jobs N]

Prints each unexplained finding, then the counts. Exits 1 if there is an unexplained one.
"""

import argparse
import re
import sys
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path

from tools.single_changes.trials import (
    HAS_MARGIN,
    LISTED_AS_UNDESCRIBED,
    LISTED_AS_UNUSED,
    Finding,
    Trials,
    listed_reasons,
)

FIXTURES = Path(__file__).parent.parent.parent / "fixtures"


def try_fixture(file: Path, under: str) -> tuple[int, list[Finding]]:
    """The number of changes, and the findings."""
    trials = Trials(file)
    changes = [change for change in trials.changes() if re.search(under, change.pattern)]
    return len(changes), [finding for change in changes if (finding := trials.finding(change))]


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m tools.single_changes")
    parser.add_argument("fixtures", nargs="*", help="names of fixtures; all if none is given")
    parser.add_argument("--under", default="", help="only the paths in which this regular expression is found")
    parser.add_argument("--explained", action="store_true", help="also print the explained findings, with reasons")
    parser.add_argument("--jobs", type=int, default=1, help="processes to use")
    options = parser.parse_args()
    every = [file for file in sorted(FIXTURES.glob("*.yaml")) if "claims" not in file.stem]
    files = [FIXTURES / f"{name}.yaml" for name in options.fixtures] or every

    counts: Counter[str] = Counter()
    needed = set()
    with ProcessPoolExecutor(options.jobs) as pool:
        for tried, findings in pool.map(partial(try_fixture, under=options.under), files):
            counts.update({"Compliant fixtures": tried > 0, "Changes": tried})
            for finding in findings:
                counts[_group_of(finding)] += 1
                needed.add((finding.change.kind, finding.change.pattern))
                if options.explained or not finding.reason:
                    print(f"{finding}: {finding.reason or 'UNEXPLAINED'}", flush=True)
    if files == every and not options.under:
        for kind, pattern in sorted(listed_reasons().keys() - needed):
            print(f"The reason for {kind} {pattern} is no longer needed")
    for group, count in counts.items():
        print(f"{count:6}  {group}")
    return 1 if counts["Unexplained"] else 0


def _group_of(finding: Finding) -> str:
    if finding.reason in (LISTED_AS_UNUSED, HAS_MARGIN, LISTED_AS_UNDESCRIBED):
        return finding.reason
    return "Explained in tools/single_changes/reasons" if finding.reason else "Unexplained"


if __name__ == "__main__":
    sys.exit(main())
