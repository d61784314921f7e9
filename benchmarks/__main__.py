"""`python -m benchmarks [NAME]...`: a Markdown table of the figures. Exits 1 if one misses its target."""

import argparse
import multiprocessing
import os
import platform
import sys
from concurrent.futures import ProcessPoolExecutor

from benchmarks.timing import Figure, figures_of

NAMES = ("startup", "warm", "variants", "growth", "pages")
HEADER = "| Work | Baseline | Measured | Baseline measured | Ratio | Target | Holds |\n|---|---|--:|--:|--:|--:|---|"


def table_line(figure: Figure) -> str:
    amounts = (f"{float(f'{amount:.3g}'):g} {figure.unit}" for amount in (figure.work, figure.baseline))
    verdict = (f"{figure.ratio:.2f}", f"≤ {figure.most:g}", "yes" if figure.holds else "NO")
    return f"| {' | '.join((figure.what, figure.against, *amounts, *verdict))} |"


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("names", nargs="*", metavar="NAME", help=f"only some of: {', '.join(NAMES)}")
    names = parser.parse_args().names or NAMES
    if unknown := set(names) - set(NAMES):
        parser.error(f"there is no benchmark {min(unknown)}; expected {', '.join(NAMES)}")
    print(f"Python {platform.python_version()}, {platform.system()} {platform.machine()}, {os.cpu_count()} cores\n")
    print(HEADER, flush=True)
    found: list[Figure] = []
    for name in names:
        # A process for each, so that none inherits another's caches or peak memory.
        with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as fresh:
            found += (figures := fresh.submit(figures_of, name).result())
        print("\n".join(map(table_line, figures)), flush=True)
    return 0 if all(figure.holds for figure in found) else 1


if __name__ == "__main__":
    sys.stdout.reconfigure(encoding="utf-8")
    sys.exit(main())
