# Each cell is the FE result over the formula's, as Tables 4.12 to 4.20 print them.
id: fe-comparison
title: The thesis' FE check of its formulas
for_each: shaft_lines.*.propeller.hub_cap
if_absent: not-applicable
clauses:
  "3.5": The FE models
  "3.5.1": The FE model for vibration
  "3.5.2": {title: The FE model for impact, status: informative}
  "3.5.3": {title: The FE model for ice, status: informative}
  "4.2": FE results against the formulas
  "5": Discussion
  "6": Conclusion
load_cases:
  load: [vibration, impact, ice]
inputs:
  D: {from: diameter, unit: m}
  t: {from: thickness, unit: mm}
  rho_hc: {from: material.density, unit: kg/m3}
rules:
  - value: rho_eq
    clause: 3.5.1
    title: Density that gives an FE model of the empty shell the mass of the full one
    unit: kg/m3
    formula: (4*rho_hc*t + rho_w*D) / (4*t)
    examples:
      - {given: {D: 0.7 m, t: 10 mm, rho_hc: 7850 kg/m3, rho_w: 1030 kg/m3}, expect: 25875 kg/m3, source: "Karlstad thesis (2019), Table 3.3"}
      - {given: {D: 2.4 m, t: 10 mm, rho_hc: 7850 kg/m3, rho_w: 1030 kg/m3}, expect: 69650 kg/m3, source: "Karlstad thesis (2019), Table 3.3"}
  - value: FE_stress
    clause: "4.2"
    also: ["5"]
    title: Shell stress by FE over that by formula, linear in the diameter; for vibration the axial stress, which is the greater
    note: &compared The three caps compared were 10 mm thick, had 15 bolts and were 1.25 to 1.43 diameters long. Only the check shell-stress-by-fe-ratio applies a ratio.
    over: load
    table:
      name: Tables 4.12 to 4.20
      keys: [load, D]
      interpolate: yes
      rows:
        vibration: {0.7: 7.6/3.7, 1.6: 43.7/12.3, 2.4: 118.1/26.1}
        impact: {0.7: 117.6/19.5, 1.6: 135.0/7.5, 2.4: 109.0/5.0}
        ice: {0.7: 96.9/16.7, 1.6: 205.2/20.0, 2.4: 307.0/24.5}
    examples:
      - {given: {load: vibration, D: 0.7 m}, expect: 2.05, source: "Karlstad thesis (2019), chapter 5"}
      - {given: {load: vibration, D: 1.6 m}, expect: 3.55, source: "Karlstad thesis (2019), chapter 5"}
      - {given: {load: vibration, D: 2.4 m}, expect: 4.52, source: "Karlstad thesis (2019), chapter 5"}
      - {given: {load: ice, D: 1.534 m}, expect: 9.93311, source: model-computed}
      - {given: {load: impact, D: 1.646 m}, expect: 18.2185, source: model-computed}
      - {given: {load: impact, D: 1.235 m}, expect: 13.1458, source: model-computed}
      - {given: {load: ice, D: 1.668 m}, expect: 10.4530, source: model-computed}
      - {given: {load: vibration, D: 1.232 m}, expect: 2.94001, source: model-computed}
  - value: FE_force
    clause: "4.2"
    title: Force in the worst bolt by FE over that by formula, linear in the diameter
    note: *compared
    over: load
    table:
      name: Tables 4.12 to 4.20
      keys: [load, D]
      interpolate: yes
      rows:
        vibration: {0.7: 6199/5419, 1.6: 58642/41092, 2.4: 205580/131287}
        impact: {0.7: 105670/28571, 1.6: 189000/25000, 2.4: 194860/25000}
        ice: {0.7: 79412/24489, 1.6: 298650/66992, 2.4: 558560/123071}
    examples:
      - {given: {load: impact, D: 1.363 m}, expect: 6.54314, source: model-computed}
      - {given: {load: ice, D: 1.387 m}, expect: 4.17039, source: model-computed}
      - {given: {load: vibration, D: 1.553 m}, expect: 1.41230, source: model-computed}
      - {given: {load: impact, D: 2.288 m}, expect: 7.76158, source: model-computed}
      - {given: {load: ice, D: 2.263 m}, expect: 4.52473, source: model-computed}
      - {given: {load: vibration, D: 2.106 m}, expect: 1.51488, source: model-computed}
  - value: FE_deflection
    clause: "4.2"
    title: Mean deflection of the free end by FE over that by formula, linear in the diameter
    note: *compared
    over: load
    table:
      name: Tables 4.12 to 4.20
      keys: [load, D]
      interpolate: yes
      rows:
        vibration: {0.7: 0.0336/0.0132, 1.6: 0.2757/0.0766, 2.4: 1.0576/0.2449}
        impact: {0.7: 0.1839/0.0928, 1.6: 0.2391/0.0622, 2.4: 0.3347/0.0622}
        ice: {0.7: 0.1568/0.0597, 1.6: 0.5230/0.1249, 2.4: 1.2611/0.2295}
    examples:
      - {given: {load: impact, D: 1.537 m}, expect: 3.71369, source: model-computed}
      - {given: {load: vibration, D: 1.988 m}, expect: 3.94807, source: model-computed}
      - {given: {load: ice, D: 2.239 m}, expect: 5.23183, source: model-computed}
      - {given: {load: impact, D: 1.827 m}, expect: 4.28017, source: model-computed}
      - {given: {load: vibration, D: 0.7 m}, expect: 2.54545, source: model-computed}
      - {given: {load: ice, D: 1.222 m}, expect: 3.53178, source: model-computed}
  - check: shell-stress-by-fe-ratio
    clause: "4.2"
    title: The shell's stress by formula, times the thesis' ratio of FE to formula, stays within the yield strength
    over: load
    inputs:
      sigma_y: {from: material.yield_strength, unit: MPa}
    applies: load == 'vibration' or (load == 'impact' and impact_exposure) or (load == 'ice' and ice_exposure)
    unit: MPa
    cases:
      - when: load == 'vibration'
        require: FE_stress * sigma_vib <= sigma_y
      - when: load == 'impact'
        require: FE_stress * sigma_imp <= sigma_y
      - require: FE_stress * sigma_ice <= sigma_y
    on_failure: review
    caution: >-
      The thesis' own FE check found up to 22 times these stresses. FE over formula for the shell stress
      at this diameter: {FE_stress}. By that ratio this shell yields, so analyse it.
    examples:
      - {given: {load: ice, FE_stress: 12.25, sigma_y: 200.9 MPa, sigma_ice: 20.26 MPa, D: 1.562 m, impact_exposure: yes, ice_exposure: yes}, expect: review, source: model-computed}
      - {given: {load: vibration, FE_stress: 3.919, sigma_vib: 11.2 MPa, sigma_y: 225 MPa}, expect: pass, source: model-computed}
      - {given: {load: impact, FE_stress: 16.75, sigma_y: 204.6 MPa, sigma_imp: 7.3 MPa}, expect: pass, source: model-computed}
      - {given: {load: ice, FE_stress: 3.043, sigma_y: 201 MPa, sigma_ice: 9.859 MPa, D: 0.7695 m, impact_exposure: no, ice_exposure: yes}, expect: pass, source: model-computed}
  - review: own-analysis
    clause: "6"
    title: The cap has an analysis of its own
    text: Confirm the dimensions by an FE analysis of this cap. The thesis concludes that its formulas serve as a first guide only.
    inputs: {stress_ratio: {use: "FE_stress[vibration]"}}
    caution: >-
      The thesis' own FE check found up to 22 times these stresses. FE over formula for the shell stress in vibration
      at this diameter: {stress_ratio}. The ratio is not known outside 0.7 to 2.4 m.
