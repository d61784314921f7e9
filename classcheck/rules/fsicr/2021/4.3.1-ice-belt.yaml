id: ice-belt
title: Extent of the ice belt
for_each:
  bow: hull.bow
  midbody: hull.midbody
  stern: hull.stern
clauses:
  "4.3": Shell plating
  "4.3.1": Vertical extent of the ice belt
inputs:
  above: {from: belt_above, unit: m}
  below: {from: belt_below, unit: m}
rules:
  - value: belt_above_min
    clause: 4.3.1
    title: Required height of the ice belt above the upper ice waterline
    for_each: hull
    unit: m
    table:
      name: Table 4-5
      keys: [ice_class]
      rows: {IA Super: 0.60, IA: 0.50, IB | IC: 0.40}
  - value: belt_below_min
    clause: 4.3.1
    title: Required depth of the ice belt below the lower ice waterline
    unit: m
    table:
      name: Table 4-5
      keys: [ice_class, region]
      rows:
        IA Super: {bow | midbody: 1.20, stern: 1.0}
        IA: {bow: 0.90, midbody | stern: 0.75}
        IB | IC: {bow: 0.70, midbody | stern: 0.60}
  - check: belt-above
    clause: 4.3.1
    title: Ice belt above the upper ice waterline
    unit: m
    require: above >= belt_above_min
  - check: belt-below
    clause: 4.3.1
    title: Ice belt below the lower ice waterline
    unit: m
    require: below >= belt_below_min
