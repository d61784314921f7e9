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
    examples:
      - {given: {ice_class: IA}, expect: 0.500000 m, source: model-computed}
      - {given: {ice_class: IB}, expect: 0.400000 m, source: model-computed}
      - {given: {ice_class: IA Super}, expect: 0.600000 m, source: model-computed}
      - {given: {ice_class: IC}, expect: 0.400000 m, source: model-computed}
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
    examples:
      - {given: {ice_class: IA, region: stern}, expect: 0.750000 m, source: model-computed}
      - {given: {ice_class: IB, region: midbody}, expect: 0.600000 m, source: model-computed}
      - {given: {ice_class: IA Super, region: bow}, expect: 1.20000 m, source: model-computed}
      - {given: {ice_class: IA, region: bow}, expect: 0.900000 m, source: model-computed}
      - {given: {ice_class: IB, region: bow}, expect: 0.700000 m, source: model-computed}
      - {given: {ice_class: IA Super, region: stern}, expect: 1.00000 m, source: model-computed}
      - {given: {ice_class: IC, region: midbody}, expect: 0.600000 m, source: model-computed}
  - check: belt-above
    clause: 4.3.1
    title: Ice belt above the upper ice waterline
    unit: m
    require: above >= belt_above_min
    examples:
      - {given: {above: 0.7155 m, belt_above_min: 0.64 m}, expect: pass, utilisation: 0.894479, source: model-computed}
      - {given: {above: 0.6317 m, belt_above_min: 0.64 m}, expect: fail, utilisation: 1.01314, source: model-computed}
  - check: belt-below
    clause: 4.3.1
    title: Ice belt below the lower ice waterline
    unit: m
    require: below >= belt_below_min
    examples:
      - {given: {below: 0.9661 m, belt_below_min: 0.7534 m}, expect: pass, utilisation: 0.779836, source: model-computed}
      - {given: {below: 1.171 m, belt_below_min: 1.349 m}, expect: fail, utilisation: 1.15201, source: model-computed}
