id: plating
title: Plating of the ice belt
for_each:
  bow: hull.bow.panels.*
  midbody: hull.midbody.panels.*
  stern: hull.stern.panels.*
  fore foot: hull.fore_foot.panels.*
  upper bow belt: hull.upper_bow_belt.panels.*
applies: (part != 'fore foot' or ice_class == 'IA Super') and (part != 'upper bow belt' or upper_belt_due)
inputs:
  t: {from: thickness, unit: mm}
  sigma_y: {from: material.yield_strength, unit: MPa}
  kind: {from: material.kind}
rules:
  - check: plate-thickness
    clause: 4.3.2
    title: Thickness of the shell plating
    unit: mm
    cases:
      - when: applies(t_plate_least) and t < t_plate_least
        require: t >= t_plate_least
      - require: t >= t_plate
    examples:
      - {given: {t: 14.3 mm, t_plate: 11.02 mm, t_plate_least: not-applicable}, expect: pass, utilisation: 0.770629, source: model-computed}
      - {given: {t: 14.78 mm, t_plate: 15.35 mm, t_plate_least: not-applicable}, expect: fail, utilisation: 1.03857, source: model-computed}
      - {given: {t_plate_least: 6.129 mm, t: 11.32 mm, t_plate: 10.05 mm}, expect: pass, utilisation: 0.887809, source: model-computed}
      - {given: {t_plate_least: not-applicable, t: 19.83 mm, t_plate: 20.97 mm}, expect: fail, utilisation: 1.05749, source: model-computed}
      - {given: {t_plate_least: 23.77 mm, t: 23.47 mm}, expect: fail, utilisation: 1.01278, source: model-computed}
  - review: plate-steel
    clause: 4.3.2
    title: Material of the plating that is not an ordinary hull steel
    holds_at_any_load: yes
    applies: kind != 'rolled steel' or (sigma_y != 235 [MPa] and sigma_y < 315 [MPa])
    text: Show that the society accepts this material, and its actual yield stress in the formulas.
    examples:
      - {given: {kind: rolled steel, sigma_y: 258.8 MPa}, expect: review, source: model-computed}
      - {given: {kind: other, sigma_y: 364.1 MPa}, expect: review, source: model-computed}
      - {given: {kind: rolled steel, sigma_y: 340.8 MPa}, expect: not-applicable, source: model-computed}
      - {given: {kind: rolled steel, sigma_y: 235 MPa}, expect: not-applicable, source: model-computed}
