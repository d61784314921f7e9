"""The inputs that move a check most, in the terminal."""

from collections.abc import Iterator

from rich.text import Text

from classcheck.reports.terminal import line
from classcheck.schemas.explanation import Ranking
from classcheck.units.text import value_text


def ranking_lines(ranking: Ranking, most: int) -> Iterator[Text]:
    if ranking.influences:
        yield line(("\nWhat moves the utilisation most", "bold"), (", for 1 % more of each", "dim"))
    for influence in ranking.influences[:most]:
        mark = "" if influence.origin == "input" else f" [{influence.origin}]"
        value = value_text(influence.value, influence.unit)
        yield line(f"  {influence.elasticity:+6.2f} %  {influence.path}", (f"  {value}{mark}", "dim"))
    if len(ranking.influences) > most:
        yield line((f"  and {len(ranking.influences) - most} more; --rank sets how many are listed", "dim"))
    for path in ranking.not_ranked:
        yield line((f"  Not ranked: the fields of {path}, each of which would take a run of its own", "dim"))
