"""Has pint work out the size of each unit, and writes the table that classcheck reads at start-up.

python -m tools.unit_table
"""

from fractions import Fraction
from pathlib import Path

import pint

UNITS_FOLDER = Path(__file__).parent.parent / "classcheck" / "units"
TABLE = UNITS_FOLDER / "table.py"
HEADER = '''"""Generated from definitions.txt by `python -m tools.unit_table`. Do not edit.

Importing pint would slow down every check, so start-up reads this table.
"""

# For each unit: its size in base units, and the power of each base unit.
UNITS: dict[str, tuple[float, dict[str, int]]] = {
'''


def build_table() -> str:
    """Returns the text of the table. pint works in fractions here, so each size is rounded only once."""
    registry = pint.UnitRegistry(str(UNITS_FOLDER / "definitions.txt"), non_int_type=Fraction)
    names = {registry.get_name(spelling) for spelling in registry}
    lines = []
    for name in sorted(names):
        if name.startswith("delta_"):  # pint adds one for each temperature scale
            continue
        size, powers = measure_unit(registry, name)
        listed = ", ".join(f'"{base}": {power}' for base, power in sorted(powers.items()))
        lines.append(f'    "{registry.get_symbol(name)}": ({size!r}, {{{listed}}}),\n')
    return HEADER + "".join(lines) + "}\n"


def measure_unit(registry: pint.UnitRegistry, name: str) -> tuple[float, dict[str, int]]:
    """Returns the size and the base units. A scale with its own zero is its own base, as no factor converts it."""
    if registry.Quantity(0, name).to_root_units().magnitude != 0:
        return 1.0, {registry.get_symbol(name): 1}
    one = registry.Quantity(1, name).to_root_units()
    return float(one.magnitude), {registry.get_symbol(base): int(power) for base, power in one.unit_items()}


if __name__ == "__main__":
    TABLE.write_text(build_table(), encoding="utf-8")
