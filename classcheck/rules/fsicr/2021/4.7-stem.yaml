id: stem
title: Stem
for_each: hull.stem
clauses:
  "4.7": Stem
inputs:
  kind: {from: material.kind}
  top: {from: top, unit: m}
  from_keel: {from: from_keel}
rules:
  - check: stem-material
    clause: "4.7"
    title: The stem is of rolled, cast or forged steel
    require: kind in ('rolled steel', 'cast steel', 'forged steel')
  - check: stem-from-keel
    clause: "4.7"
    title: The stem's reinforcement starts at the keel
    require: from_keel
  - check: stem-top
    clause: "4.7"
    title: Height of the stem's reinforcement above the upper ice waterline
    unit: m
    cases:
      - when: upper_belt_due
        require: top >= upper_belt_top
      - require: top >= 0.75 [m]
  - value: blunt_at_waterline
    clause: "4.7"
    title: The angles that the design gives at B/4 of this waterline make the bow blunt
    for_each:
      UIWL: hull.upper_waterline
      LIWL: hull.lower_waterline
    inputs:
      alpha: {from: waterline_angle, unit: deg}
      phi_2: {from: bow_rake, unit: deg}
    type: flag
    formula: given(alpha) and given(phi_2) and alpha >= 30 [deg] and atan(tan(phi_2) / sin(alpha)) >= 75 [deg]
  - value: bow_is_blunt
    clause: "4.7"
    title: The bow has a blunt part, by the design's word, by a description of one, or by the angles at B/4
    for_each: hull
    inputs:
      blunt: {from: blunt}
      blunt_bow: {from: blunt_bow}
    type: flag
    formula: blunt or given(blunt_bow) or any_of(blunt_at_waterline)
