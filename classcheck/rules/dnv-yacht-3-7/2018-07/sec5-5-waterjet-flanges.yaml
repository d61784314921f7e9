id: waterjet-flanges
title: Bolted flanges of a waterjet duct
for_each: waterjets.*.flanges.*
applies: given(waterjet)
clauses:
  "Sec.5 [5]": Bolted joints
  "Sec.5 [5.1]": Number of bolts
  "Sec.5 [5.2]": Insulating gaskets and washers
  "Sec.5 [5.3]": Bolt calculations
inputs:
  waterjet: {from: waterjets}
  kind: {from: material.kind}
  D_b: {from: pitch_circle, unit: mm}
  d_w: {from: washer_diameter, unit: mm}
  t_f: {from: thickness, unit: mm}
  bolt_count: {from: bolt_count}
  insulated: {from: insulated}
rules:
  - value: N_b
    clause: Sec.5 [5.1]
    title: Least number of bolts in an aluminium flange, not rounded
    applies: kind == 'aluminium'
    formula: pi * D_b / (2 * t_f + d_w)
    examples:
      - {given: {D_b: 931 mm, t_f: 41.64 mm, d_w: 39.73 mm, waterjet: given, kind: aluminium}, expect: 23.7771, source: model-computed}
  - check: jet-bolt-count
    clause: Sec.5 [5.1]
    title: Number of bolts in an aluminium flange
    applies: kind == 'aluminium'
    require: bolt_count >= N_b
    examples:
      - {given: {bolt_count: 27, N_b: 26.26, waterjet: given, kind: aluminium}, expect: pass, utilisation: 0.972593, source: model-computed}
      - {given: {bolt_count: 27, N_b: 28.72, waterjet: given, kind: aluminium}, expect: fail, utilisation: 1.06370, source: model-computed}
  - review: jet-flange-other-material
    clause: Sec.5 [5.1]
    title: Bolting of a flange that is not aluminium
    applies: kind != 'aluminium'
    text: The rule gives no number of bolts for this material. Agree the joint with the Society.
    examples:
      - {given: {waterjet: given, kind: cast steel}, expect: review, source: model-computed}
  - review: jet-gaskets
    clause: Sec.5 [5.2]
    title: Insulation does not soften the joint
    holds_at_any_load: yes
    applies: insulated
    text: Show that the insulating gaskets and washers are thin and of a stiff material.
  - review: jet-bolt-forces
    clause: Sec.5 [5.3]
    title: Bolt calculations are at hand
    text: Keep ready for the Society the preload of the bolts and their peak and alternating forces and stresses.
