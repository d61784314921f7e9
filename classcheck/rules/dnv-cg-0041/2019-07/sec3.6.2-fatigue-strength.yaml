# Every factor is straight in log N between the points below, so the chain at these points fixes the whole S-N curve.
# N_q is where notch sensitivity starts, N_u where the initial curve leaves the tensile strength, and E3 is 1e3 cycles.
id: fatigue-strength
title: Fatigue strength of the hub's parts
for_each:
  blade carrier: shaft_lines.*.propeller.hub.blade_carrier
  crank pin: shaft_lines.*.propeller.mechanism.crank_pin
  retaining wall: shaft_lines.*.propeller.mechanism.retaining_wall
  rod notch: shaft_lines.*.propeller.mechanism.rod.notches.*
  rod weld: shaft_lines.*.propeller.mechanism.rod.welds.*
  hot spot: shaft_lines.*.propeller.hub.hot_spots.*
if_absent: not-applicable
applies: applies(sigma_u)
clauses:
  Sec.3 [6.2]: Fatigue strength
  Sec.3 [6.2.1]: Basic formula
  Sec.3 [6.2.2]: Strength at a given number of cycles
  Sec.3 [6.2.3]: Parameters of the S-N curve
  Sec.3 [6.2.4]: Surface roughness
  Sec.3 [6.2.5]: Notch sensitivity
  Sec.3 [6.2.6]: Mean stress
  Sec.3 [6.2.7]: Size
  Sec.3 [6.2.8]: Variable loading
  Sec.3 [6.2.9]: Type of loading
load_cases:
  point: [N_q, N_u, E3, E5, E7, E8, E9]
inputs:
  R_a: {from: roughness, unit: µm}
rules:
  - value: welded
    clause: Sec.3 [6.2.1]
    title: The part is a weld, to which no influence factor applies
    type: flag
    formula: part == 'rod weld'
    examples:
      - {given: {part: blade carrier}, expect: no, source: model-computed}
      - {given: {part: hot spot}, expect: no, source: model-computed}
      - {given: {part: rod notch}, expect: no, source: model-computed}
      - {given: {part: crank pin}, expect: no, source: model-computed}
      - {given: {part: retaining wall}, expect: no, source: model-computed}
      - {given: {part: rod weld}, expect: yes, source: model-computed}
  - value: sigma_FatE7_sea
    like: dnv-cg-0041/sigma_FatE7_blade
    with: {grade: part_grade}
    clause: Sec.3 [6.2.2]
    title: Mean fatigue strength at 1e7 cycles of a part in sea water, from Sec.2 Table 5
    applies: in_sea_water
    substantiable: yes
    doubts:
      - >-
        Table 5 gives bare means, as Table 2 does for dry parts. The text gives such a part the fatigue properties of
        a blade, so sigma_FatE7 takes the blade's factors for scatter, size and variable amplitude. Those of [6.2.1] come on
        top, which is the safe side.
    examples:
      - {given: {part_grade: 13Cr 4Ni}, expect: 150.000 MPa, source: model-computed}
      - {given: {part_grade: CU3}, expect: 120.000 MPa, source: model-computed}
      - {given: {part_grade: CU2}, expect: 80.0000 MPa, source: model-computed}
      - {given: {part_grade: 19Cr 10Ni}, expect: 130.000 MPa, source: model-computed}
      - {given: {part_grade: 16Cr 5Ni}, expect: 165.000 MPa, source: model-computed}
      - {given: {part_grade: CU1}, expect: 80.0000 MPa, source: model-computed}
      - {given: {part_grade: CU4}, expect: 105.000 MPa, source: model-computed}
      - {given: {part_grade: 12Cr 1Ni}, expect: 120.000 MPa, source: model-computed}
      - {given: {part_grade: 13Cr 6Ni}, expect: 150.000 MPa, source: model-computed}
  - value: sigma_FatE7
    clause: Sec.3 [6.2.3]
    title: Fatigue strength of a polished, unnotched specimen at 1e7 cycles; in sea water, with the blade's γ_ε and γ_v
    applies: not welded
    unit: MPa
    substantiable: yes
    cases:
      - {when: in_sea_water, formula: gamma_e * gamma_v * sigma_FatE7_sea}
      - {when: material_group == 'bronze alloy', formula: 0.30 * sigma_u}
      - {when: material_group == 'cast steel', formula: 0.40 * sigma_u}
      - {when: material_group == 'forged or rolled steel', formula: 0.50 * sigma_u}
      - {when: material_group == 'nodular cast iron', formula: 0.35 * sigma_u}
    examples:
      - {given: {in_sea_water: no, material_group: nodular cast iron, sigma_u: 467.9 MPa}, expect: 163.765 MPa, source: model-computed}
      - {given: {in_sea_water: no, material_group: forged or rolled steel, sigma_u: 960 MPa}, expect: 480.000 MPa, source: model-computed}
      - {given: {in_sea_water: no, material_group: cast steel, sigma_u: 558.6 MPa}, expect: 223.440 MPa, source: model-computed}
      - {given: {in_sea_water: no, material_group: bronze alloy, sigma_u: 984.1 MPa}, expect: 295.230 MPa, source: model-computed}
      - {given: {in_sea_water: yes, gamma_e: 0.6385, gamma_v: 0.6631, sigma_FatE7_sea: 143.3 MPa}, expect: 60.6717 MPa, source: model-computed}
  - value: N_HC
    clause: Sec.3 [6.2.3]
    title: Cycles at the knuckle of the S-N curve; nodular cast iron out of the sea has none
    applies: not welded and (in_sea_water or material_group != 'nodular cast iron')
    formula: 1e7 if not in_sea_water and material_group == 'forged or rolled steel' else 1e8
    examples:
      - {given: {in_sea_water: no, material_group: forged or rolled steel}, expect: 1.00000e+07, source: model-computed}
  - value: m_LC
    clause: Sec.3 [6.2.3]
    title: Slope of the S-N curve before the knuckle; in sea water that of a blade
    applies: not welded
    formula: 4.5 if in_sea_water else 4 / log10(sigma_u / sigma_FatE7)
    valid: 0 [MPa] < sigma_FatE7 < sigma_u
    examples:
      - {given: {in_sea_water: no, sigma_u: 666.2 MPa, sigma_FatE7: 192.1 MPa}, expect: 7.40635, source: model-computed}
      - {given: {in_sea_water: yes, sigma_u: 660.9 MPa, sigma_FatE7: 246.8 MPa}, expect: 4.50000, source: model-computed}
  - value: m_HC
    clause: Sec.3 [6.2.3]
    title: Slope of the S-N curve beyond the knuckle; in sea water that of a blade
    applies: applies(N_HC)
    formula: 10 if in_sea_water else 50
    examples:
      - {given: {in_sea_water: no}, expect: 50.0000, source: model-computed}
      - {given: {in_sea_water: yes}, expect: 10.0000, source: model-computed}
  - value: sigma_FatNHC
    clause: Sec.3 [6.2.2]
    title: Fatigue strength of the specimen at the knuckle
    applies: applies(N_HC)
    unit: MPa
    formula: sigma_FatE7 * (1e7 / N_HC)**(1/m_LC)
    examples:
      - {given: {sigma_FatE7: 297.9 MPa, N_HC: 8.945e7, m_LC: 9.579}, expect: 236.990 MPa, source: model-computed}
  - value: N_u
    clause: Sec.3 [6.2.2]
    title: Cycles at which the initial S-N curve meets the tensile strength
    cases:
      - when: welded
        formula: (sigma_u / A_wld)**(1/B_wld)
      - formula: 1e7 * (sigma_FatE7 / sigma_u)**m_LC
    examples:
      - {given: {welded: no, sigma_u: 672.3 MPa, sigma_FatE7: 114.9 MPa, m_LC: 4.4}, expect: 4208.53, source: model-computed}
      - {given: {welded: yes, sigma_u: 497.3 MPa, A_wld: 7628 MPa, B_wld: -0.328}, expect: 4123.07, source: model-computed}
  - value: N_q
    clause: Sec.3 [6.2.5]
    title: Cycles below which the material has no notch sensitivity
    empirical: yes
    formula: 2.2e4 * exp(-max(sigma_y, 400) / 130)
    examples:
      - {given: {sigma_y: 212 MPa}, expect: 1014.22, source: model-computed}
  - value: N_i
    clause: Sec.3 [6.2.2]
    title: Number of cycles at a point of the S-N curve, where E3 stands for 1e3
    over: point
    table:
      keys: [point]
      rows: {N_q: N_q, N_u: N_u, E3: 1e3, E5: 1e5, E7: 1e7, E8: 1e8, E9: 1e9}
    examples:
      - {given: {point: E7}, expect: 1.00000e+07, source: model-computed}
      - {given: {point: E9}, expect: 1.00000e+09, source: model-computed}
      - {given: {point: E5}, expect: 100000, source: model-computed}
      - {given: {point: E8}, expect: 1.00000e+08, source: model-computed}
      - {given: {point: E3}, expect: 1000.00, source: model-computed}
      - {given: {point: N_u, N_u: 100000}, expect: 100000, source: model-computed}
      - {given: {point: N_q, N_q: 1e8}, expect: 1.00000e+08, source: model-computed}
  - value: sigma_FatEi
    clause: Sec.3 [6.2.2]
    title: Initial fatigue strength at N_i cycles, at most the tensile strength
    over: point
    unit: MPa
    cases:
      - when: welded
        formula: min(A_wld * N_i**B_wld, sigma_u)
      - when: applies(N_HC) and N_i > N_HC
        formula: sigma_FatNHC * (N_HC / N_i)**(1/m_HC)
      - formula: min(sigma_FatE7 * (1e7 / N_i)**(1/m_LC), sigma_u)
    examples:
      - {given: {welded: no, N_i: 96060, sigma_u: 957.5 MPa, N_HC: 9988000, sigma_FatE7: 432.2 MPa, m_LC: 12.89}, expect: 619.724 MPa, source: model-computed}
      - {given: {welded: no, N_i: 1.011e9, N_HC: 1.04e8, sigma_FatNHC: 396.8 MPa, m_HC: 1.118}, expect: 51.8923 MPa, source: model-computed}
      - {given: {welded: yes, A_wld: 9003 MPa, N_i: 115800, B_wld: -0.3559, sigma_u: 743 MPa}, expect: 141.975 MPa, source: model-computed}
  - value: f_rough
    clause: Sec.3 [6.2.4]
    title: Influence of surface roughness at N_i cycles, taken between 1e3 and 1e7
    applies: not welded
    over: point
    empirical: yes
    substantiable: yes
    formula: log10(min(max(N_i, 1e3), 1e7) / 1000) * (sigma_u - 200) * (0.8 + log10(R_a)) * 1e-4
    valid: sigma_u >= 200 [MPa]
    errata:
      - printed: R_a in mm
        applied: R_a in µm
        reason: In mm the factor is negative, so that a machined surface would be stronger than a polished one.
        unsafe: yes
        as_printed: log10(min(max(N_i, 1e3), 1e7) / 1000) * (sigma_u - 200) * (0.8 + log10(R_a / 1000)) * 1e-4
    examples:
      - {given: {N_i: 1e6, sigma_u: 650 MPa, R_a: 3.2 µm}, expect: 0.1762, source: model-computed}
      - {given: {N_i: 9.923e7, sigma_u: 202.7 MPa, R_a: 2.665 µm}, expect: 0.00132375, source: model-computed}
      - {given: {N_i: 0.8079, sigma_u: 943.8 MPa, R_a: 0.6488 µm}, expect: 0.00000, source: model-computed}
  - value: sqrt_a
    clause: Sec.3 [6.2.5]
    title: Neuber's material parameter √a, with a yield strength of at least 400 MPa
    applies: not welded
    unit: mm^0.5
    empirical: yes
    substantiable: yes
    formula: 0.82 - max(sigma_y, 400) / 1500
    valid: sigma_y <= 1230 [MPa]
    examples:
      - {given: {sigma_y: 284.4 MPa}, expect: 0.553333 mm^0.5, source: model-computed}
      - {given: {sigma_y: 1246 MPa}, expect: out-of-range, source: model-computed}
  - value: q
    clause: Sec.3 [6.2.5]
    title: Notch sensitivity at N_i cycles, taken between N_q and 1e7
    applies: not welded
    over: point
    formula: log10(min(max(N_i, N_q), 1e7) / N_q) / ((1 + sqrt_a / sqrt(r)) * (7 - log10(N_q)))
    examples:
      - {given: {N_i: 9.618e8, N_q: 1060, sqrt_a: 0.5701 mm^0.5, r: 6.823 mm}, expect: 0.820846, source: model-computed}
  - value: K_mean
    clause: Sec.3 [6.2.6]
    title: Influence of the mean stress
    applies: not welded
    cases:
      - when: in_sea_water
        formula: 1.0 - (1.4 * sigma_mean / sigma_u)**0.75
      - formula: 1 - sigma_mean / sigma_u
    examples:
      - {given: {in_sea_water: yes, sigma_mean: 21.06 MPa, sigma_u: 883.2 MPa}, expect: 0.921901, source: model-computed}
      - {given: {in_sea_water: no, sigma_mean: 8.945 MPa, sigma_u: 668.6 MPa}, expect: 0.986621, source: model-computed}
  - value: K_size
    clause: Sec.3 [6.2.7]
    title: Influence of size at N_i cycles, taken between 1e3 and 1e7, with t at least 25 mm; 1 for forged or rolled steel
    applies: not welded
    over: point
    substantiable: yes
    cases:
      - when: material_group == 'forged or rolled steel'
        formula: 1.0
      - formula: 1 - 0.03 * log10(min(max(N_i, 1e3), 1e7) / 1000) * ln(max(t, 25 [mm]) / 25 [mm])
    examples:
      - {given: {material_group: forged or rolled steel}, expect: 1.00000, source: model-computed}
      - {given: {material_group: cast steel, N_i: 624.5, t: 59.95 mm}, expect: 1.00000, source: model-computed}
      - {given: {material_group: stainless steel, N_i: 1.161e9, t: 23.5 mm}, expect: 1.00000, source: model-computed}
  - value: K_var
    clause: Sec.3 [6.2.8]
    title: Influence of variable loading, which the place of the knuckle already allows for
    applies: not welded
    formula: 1.0
    examples:
      - {given: {}, expect: 1.00000, source: model-computed}
  - value: K_load
    clause: Sec.3 [6.2.9]
    title: Influence of the type of loading at N_i cycles, taken between 1e3 and 1e7
    applies: not welded
    over: point
    cases:
      - when: loading == 'axial'
        formula: 1 - 0.04 * log10(min(max(N_i, 1e3), 1e7) / 1000)
      - when: loading == 'shear'
        formula: 1 / sqrt(3)
      - formula: 1.0
    examples:
      - {given: {loading: axial, N_i: 8.358e8}, expect: 0.840000, source: model-computed}
      - {given: {loading: shear}, expect: 0.577350, source: model-computed}
      - {given: {loading: bending}, expect: 1.00000, source: model-computed}
      - {given: {loading: axial, N_i: 942.9}, expect: 1.00000, source: model-computed}
  - value: K_notch
    clause: Sec.3 [6.2.1]
    title: Divisor of the fatigue strength for roughness and notch at N_i cycles
    applies: not welded
    over: point
    formula: 1 + f_rough + q * (K_t - 1)
    valid: K_t >= 1 and f_rough >= 0
    examples:
      - {given: {f_rough: 0.03136, q: 0.1299, K_t: 4.36}, expect: 1.46782, source: model-computed}
      - {given: {f_rough: 0.1408, q: 0.5642, K_t: 1}, expect: 1.14080, source: model-computed}
  - value: sigma_Ei
    clause: Sec.3 [6.2.1]
    title: Fatigue strength of the part at N_i cycles, as a nominal amplitude; zero if the mean stress leaves none
    over: point
    unit: MPa
    cases:
      - when: welded
        formula: sigma_FatEi
      - formula: sigma_FatEi / K_notch * max(K_mean, 0) * K_size * K_var * K_load
    examples:
      - {given: {welded: no, sigma_FatEi: 387 MPa, K_notch: 4.084, K_mean: 0.9829, K_size: 0.8786, K_var: 1.053, K_load: 0.888}, expect: 76.5186 MPa, source: model-computed}
      - {given: {welded: yes, sigma_FatEi: 415.5 MPa}, expect: 415.500 MPa, source: model-computed}
      - {given: {welded: no, sigma_FatEi: 206.4 MPa, K_notch: 3.198, K_mean: 0, K_size: 0.5373, K_var: 0.8899, K_load: 0.7468}, expect: 0.00000 MPa, source: model-computed}
