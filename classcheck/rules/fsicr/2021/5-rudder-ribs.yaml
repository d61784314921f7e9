id: rudder-frames
title: Frames of the rudder
for_each: rudders.*.ice_panels.*.frames.*
applies: rudder_due
inputs:
  Z: {from: section_modulus, unit: cm3}
  A: {from: shear_area, unit: cm2}
  t_w: {from: web_thickness, unit: mm}
  sigma_y: {from: material.yield_strength, unit: MPa}
  kind: {from: material.kind}
rules:
  - check: rudder-frame-modulus
    like: fsicr@2021/frame-modulus
    clause: "5"
    title: Section modulus of the rudder frame under the midbody's ice pressure
    examples:
      - {given: {Z: 715.1 cm3, Z_frame: 59.84 cm3}, expect: pass, utilisation: 0.0836806, source: model-computed}
      - {given: {Z: 59.1 cm3, Z_frame: 59.84 cm3}, expect: fail, utilisation: 1.01252, source: model-computed}
  - check: rudder-frame-shear-area
    like: fsicr@2021/frame-shear-area
    clause: "5"
    title: Shear area of the rudder frame under the midbody's ice pressure
    examples:
      - {given: {A: 46.49 cm2, A_frame: 21.7 cm2}, expect: pass, utilisation: 0.466767, source: model-computed}
      - {given: {A: 21.42 cm2, A_frame: 21.7 cm2}, expect: fail, utilisation: 1.01307, source: model-computed}
  - check: rudder-frame-web
    like: fsicr@2021/frame-web
    clause: "5"
    title: Web thickness of the rudder frame
    examples:
      - {given: {t_w: 13.91 mm, t_web: 9.8 mm}, expect: pass, utilisation: 0.704529, source: model-computed}
      - {given: {t_w: 13.91 mm, t_web: 14.09 mm}, expect: fail, utilisation: 1.01294, source: model-computed}
  - review: rudder-frame-steel
    clause: "5"
    title: Material of the rudder frame that is not an ordinary hull steel
    holds_at_any_load: yes
    applies: kind != 'rolled steel' or (sigma_y != 235 [MPa] and sigma_y < 315 [MPa])
    text: Show that the society accepts this material, and its actual yield stress in the formulas.
    examples:
      - {given: {kind: rolled steel, sigma_y: 311.1 MPa}, expect: review, source: model-computed}
      - {given: {kind: lead, sigma_y: 370.1 MPa}, expect: review, source: model-computed}
      - {given: {kind: rolled steel, sigma_y: 337.8 MPa}, expect: not-applicable, source: model-computed}
      - {given: {kind: rolled steel, sigma_y: 235 MPa}, expect: not-applicable, source: model-computed}
