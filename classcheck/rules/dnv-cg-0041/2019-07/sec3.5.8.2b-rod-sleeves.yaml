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
  - check: rod-sleeve-yield
    clause: Sec.3 [5.8.2]
    title: A sleeve of the rod against yielding
    require: sigma_ppsleeve <= sigma_ysleeve
