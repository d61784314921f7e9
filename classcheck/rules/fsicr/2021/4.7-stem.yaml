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
    doubts:
      - A stainless steel does not say how it was made, and fails. Give the stem's material the kind of its making.
    examples:
      - {given: {kind: rolled steel}, expect: pass, source: model-computed}
      - {given: {kind: titanium}, expect: fail, source: model-computed}
      - {given: {kind: cast steel}, expect: pass, source: model-computed}
      - {given: {kind: other}, expect: fail, source: model-computed}
      - {given: {kind: nodular cast iron}, expect: fail, source: model-computed}
      - {given: {kind: bronze}, expect: fail, source: model-computed}
      - {given: {kind: composite}, expect: fail, source: model-computed}
      - {given: {kind: grey cast iron}, expect: fail, source: model-computed}
      - {given: {kind: stainless steel}, expect: fail, source: model-computed}
      - {given: {kind: lead}, expect: fail, source: model-computed}
      - {given: {kind: aluminium}, expect: fail, source: model-computed}
      - {given: {kind: forged steel}, expect: pass, source: model-computed}
  - check: stem-from-keel
    clause: "4.7"
    title: The stem's reinforcement starts at the keel
    require: from_keel
    examples:
      - {given: {from_keel: no}, expect: fail, source: model-computed}
      - {given: {from_keel: yes}, expect: pass, source: model-computed}
  - check: stem-top
    clause: "4.7"
    title: Height of the stem's reinforcement above the upper ice waterline
    unit: m
    cases:
      - when: upper_belt_due
        require: top >= upper_belt_top
      - require: top >= 0.75 [m]
    examples:
      - {given: {upper_belt_due: no, top: 0.7598 m}, expect: pass, utilisation: 0.987102, source: model-computed}
      - {given: {upper_belt_due: yes, top: 0.7139 m, upper_belt_top: 2.709 m}, expect: fail, utilisation: 3.79465, source: model-computed}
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
    examples:
      - {given: {}, expect: no, source: model-computed}
      - {given: {alpha: 32.59 deg, phi_2: 64.37 deg}, expect: yes, source: model-computed}
  - value: bow_is_blunt
    clause: "4.7"
    title: The bow has a blunt part, by the design's word, by a description of one, or by the angles at B/4
    for_each: hull
    inputs:
      blunt: {from: blunt}
      blunt_bow: {from: blunt_bow}
    type: flag
    formula: blunt or given(blunt_bow) or any_of(blunt_at_waterline)
    examples:
      - {given: {blunt: no, blunt_at_waterline: [no, no, yes]}, expect: yes, source: model-computed}
