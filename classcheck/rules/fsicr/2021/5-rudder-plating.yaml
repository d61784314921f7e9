id: rudder-plating
title: Plating of the rudder
for_each: rudders.*.ice_panels.*
applies: rudder_due
inputs:
  t: {from: thickness, unit: mm}
  sigma_y: {from: material.yield_strength, unit: MPa}
  kind: {from: material.kind}
rules:
  - check: rudder-plate-thickness
    like: fsicr@2021/plate-thickness
    clause: "5"
    title: Thickness of the rudder plating under the midbody's ice pressure
    examples:
      - {given: {t: 25.44 mm, t_plate: 18.79 mm, t_plate_least: not-applicable}, expect: pass, utilisation: 0.738601, source: model-computed}
      - {given: {t: 22.33 mm, t_plate: 27.06 mm, t_plate_least: not-applicable}, expect: fail, utilisation: 1.21182, source: model-computed}
      - {given: {t_plate_least: not-applicable, t: 20.33 mm, t_plate: 21.2 mm}, expect: fail, utilisation: 1.04279, source: model-computed}
      - {given: {t_plate_least: not-applicable, t: 26.58 mm, t_plate: 23.39 mm}, expect: pass, utilisation: 0.879985, source: model-computed}
      - {given: {t_plate_least: 15.48 mm, t: 14.47 mm}, expect: fail, utilisation: 1.0698, source: model-computed}
  - review: rudder-plate-steel
    clause: "5"
    title: Material of the rudder plating that is not an ordinary hull steel
    holds_at_any_load: yes
    applies: kind != 'rolled steel' or (sigma_y != 235 [MPa] and sigma_y < 315 [MPa])
    text: Show that the society accepts this material, and its actual yield stress in the formulas.
    examples:
      - {given: {kind: rolled steel, sigma_y: 232.1 MPa}, expect: review, source: model-computed}
      - {given: {kind: forged steel, sigma_y: 336.2 MPa}, expect: review, source: model-computed}
      - {given: {kind: rolled steel, sigma_y: 345.7 MPa}, expect: not-applicable, source: model-computed}
      - {given: {kind: rolled steel, sigma_y: 235 MPa}, expect: not-applicable, source: model-computed}
