"""The only units that classcheck knows.

A revolution counts as 1, so rpm and Hz are of one kind. The tests hold these sizes against pint, which is not used at
run time: it reads kNm and PS as other things, and importing it takes longer than checking a design.
"""

import math

BASES = ("kg", "m", "s", "degC", "K", "date")

# Each unit as a multiple of others.
DERIVED: dict[str, tuple[float, str]] = {
    "km": (1e3, "m"), "dm": (1e-1, "m"), "cm": (1e-2, "m"), "mm": (1e-3, "m"), "um": (1e-6, "m"),
    "inch": (0.0254, "m"), "ft": (0.3048, "m"), "l": (1e-3, "m3"),
    "g": (1e-3, "kg"), "t": (1e3, "kg"), "lb": (0.45359237, "kg"),
    "ms": (1e-3, "s"), "minute": (60, "s"), "h": (3600, "s"), "day": (24, "h"), "year": (365.25, "day"),
    "percent": (1e-2, ""), "rev": (1, ""), "deg": (math.pi / 180, "rad"), "mrad": (1e-3, "rad"),
    "Hz": (1, "1/s"), "rps": (1, "1/s"), "rpm": (1, "1/minute"), "kn": (1852, "m/h"),
    "N": (1, "kg m/s2"), "kN": (1e3, "N"), "MN": (1e6, "N"), "lbf": (4.4482216152605, "N"), "kgf": (9.80665, "N"),
    "Nmm": (1, "N mm"), "Nm": (1, "N m"), "kNm": (1, "kN m"), "MNm": (1, "MN m"), "J": (1, "N m"), "kJ": (1e3, "J"),
    "Pa": (1, "N/m2"), "kPa": (1e3, "Pa"), "MPa": (1e6, "Pa"), "GPa": (1e9, "Pa"), "bar": (1e5, "Pa"),
    "psi": (1, "lbf/inch2"), "ksi": (1e3, "psi"),
    "W": (1, "J/s"), "kW": (1e3, "W"), "MW": (1e6, "W"), "PS": (735.49875, "W"),
}  # fmt: skip
