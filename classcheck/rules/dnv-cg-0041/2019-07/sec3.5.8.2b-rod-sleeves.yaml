id: rod-sleeves
title: Sleeves of the push-pull rod
for_each: shaft_lines.*.propeller.mechanism.rod.sleeves.*
if_absent: not-applicable
applies: rod_driven
over: load
inputs:
  D_sleeve: {from: outer_diameter, unit: mm}
  D_sleeve_bore: {from: bore, unit: mm}
  sigma_ysleeve: {from: material.yield_strength, unit: MPa}
rules:
  - value: sigma_ppsleeve
    like: dnv-cg-0041/sigma_ppmin
    with: {D_ppmin: D_sleeve, D_ppo: D_sleeve_bore}
    clause: Sec.3 [5.8.2]
    title: Axial stress in a sleeve
    examples:
      - {given: {F_crp: 615.7 kN, D_sleeve: 160.2 mm, D_sleeve_bore: 111.7 mm}, expect: 59.4468 MPa, source: model-computed}
  - check: rod-sleeve-yield
    clause: Sec.3 [5.8.2]
    title: A sleeve of the rod against yielding
    require: sigma_ppsleeve <= sigma_ysleeve
    examples:
      - {given: {sigma_ppsleeve: 41.29 MPa, sigma_ysleeve: 591.7 MPa}, expect: pass, utilisation: 0.0697820, source: model-computed}
      - {given: {sigma_ppsleeve: 599.3 MPa, sigma_ysleeve: 591.7 MPa}, expect: fail, utilisation: 1.01284, source: model-computed}
