id: keel-scantlings
title: Stresses and strains in the keel and its attachment
for_each: keels.*.locations.*
applies: keel_expected
clauses:
  "Sec.8 [2]": Scantlings
  "Sec.8 [2.1]": Construction
  "Sec.8 [2.1.1]": Permissible stresses
  "Sec.8 [2.1.2]": Material factor
  "Sec.8 [2.1.4]": {title: Composites, needs: strain limits and safety factors of DNVGL-RU-HSLC Pt.3 Ch.5}
load_cases:
  keel_case: [LC1, LC2, LC3]
over: keel_case
inputs:
  kind: {from: material.kind}
  R_y: {from: material.yield_strength, unit: MPa}
  concentration: {from: stress_concentration}
  k: {use: k_keel}
  sigma_1: {from: heeling.normal_stress, unit: MPa}
  sigma_2: {from: pounding.normal_stress, unit: MPa}
  sigma_3: {from: grounding.normal_stress, unit: MPa}
  tau_1: {from: heeling.shear_stress, unit: MPa}
  tau_2: {from: pounding.shear_stress, unit: MPa}
  tau_3: {from: grounding.shear_stress, unit: MPa}
  epsilon_1: {from: heeling.strain, unit: "%"}
  epsilon_2: {from: pounding.strain, unit: "%"}
  epsilon_3: {from: grounding.strain, unit: "%"}
  S_1: {from: heeling.safety_factor}
  S_2: {from: pounding.safety_factor}
  S_3: {from: grounding.safety_factor}
  epsilon_perm: {from: permissible_strain, unit: "%"}
  S_required: {from: required_safety_factor}
rules:
  - value: sigma_keel
    clause: Sec.8 [2.1.1]
    title: Nominal normal stress in this load case, from the analysis
    applies: kind != 'composite'
    unit: MPa
    table: {keys: [keel_case], rows: {LC1: sigma_1, LC2: sigma_2, LC3: sigma_3}}
    examples:
      - {given: {keel_case: LC3, sigma_3: 295.4 MPa, kind: forged steel}, expect: 295.400 MPa, source: model-computed}
      - {given: {keel_case: LC2, sigma_2: 24.75 MPa}, expect: 24.7500 MPa, source: model-computed}
      - {given: {keel_case: LC1, sigma_1: 172.3 MPa}, expect: 172.300 MPa, source: model-computed}
  - value: tau_keel
    clause: Sec.8 [2.1.1]
    title: Nominal shear stress in this load case, from the analysis
    applies: kind != 'composite'
    unit: MPa
    table: {keys: [keel_case], rows: {LC1: tau_1, LC2: tau_2, LC3: tau_3}}
    examples:
      - {given: {keel_case: LC1, tau_1: 21.94 MPa, kind: aluminium}, expect: 21.9400 MPa, source: model-computed}
      - {given: {keel_case: LC3, tau_3: 107.8 MPa}, expect: 107.800 MPa, source: model-computed}
      - {given: {keel_case: LC2, tau_2: 4.919 MPa}, expect: 4.91900 MPa, source: model-computed}
  - value: sigma_v_keel
    clause: Sec.8 [2.1.1]
    title: Von Mises stress in this load case
    applies: kind != 'composite'
    unit: MPa
    formula: sqrt(sigma_keel**2 + 3 * tau_keel**2)
    examples:
      - {given: {sigma_keel: 229.9 MPa, tau_keel: 50.55 MPa, kind: bronze}, expect: 246.008 MPa, source: model-computed}
  - value: sigma_v_all
    clause: Sec.8 [2.1.1]
    title: Permissible von Mises stress, by Table 1 or, at a stress concentration, Table 2
    applies: kind != 'composite'
    unit: MPa
    empirical: yes
    table:
      name: Tables 1 and 2
      keys: [concentration, keel_case]
      rows:
        no: {LC1 | LC2: 145 / k, LC3: 180 / k}
        yes: {LC1 | LC2: 125 / k, LC3: 150 / k}
    examples:
      - {given: {concentration: yes, keel_case: LC2, k: 125, kind: stainless steel}, expect: 1.00000 MPa, source: model-computed}
      - {given: {concentration: no, keel_case: LC3, k: 180}, expect: 1.00000 MPa, source: model-computed}
      - {given: {concentration: no, keel_case: LC1, k: 180}, expect: 0.805556 MPa, source: model-computed}
      - {given: {concentration: yes, keel_case: LC3, k: 180}, expect: 0.833333 MPa, source: model-computed}
  - value: sigma_all
    clause: Sec.8 [2.1.1]
    title: Permissible normal stress, by Table 1 or, at a stress concentration, Table 2
    applies: kind != 'composite'
    unit: MPa
    empirical: yes
    table:
      name: Tables 1 and 2
      keys: [concentration, keel_case]
      rows:
        no: {LC1 | LC2: 120 / k, LC3: 150 / k}
        yes: {LC1 | LC2: 110 / k, LC3: 140 / k}
    examples:
      - {given: {concentration: no, keel_case: LC3, k: 120, kind: stainless steel}, expect: 1.25000 MPa, source: model-computed}
      - {given: {concentration: no, keel_case: LC2, k: 150}, expect: 0.800000 MPa, source: model-computed}
      - {given: {concentration: yes, keel_case: LC1, k: 120}, expect: 0.916667 MPa, source: model-computed}
      - {given: {concentration: yes, keel_case: LC3, k: 120}, expect: 1.16667 MPa, source: model-computed}
  - value: tau_all
    clause: Sec.8 [2.1.1]
    title: Permissible shear stress, by Table 1 or, at a stress concentration, Table 2
    applies: kind != 'composite'
    unit: MPa
    empirical: yes
    table:
      name: Tables 1 and 2
      keys: [concentration, keel_case]
      rows:
        no: {LC1 | LC2: 80 / k, LC3: 90 / k}
        yes: {LC1 | LC2: 70 / k, LC3: 80 / k}
    examples:
      - {given: {concentration: yes, keel_case: LC2, k: 90, kind: rolled steel}, expect: 0.777778 MPa, source: model-computed}
      - {given: {concentration: no, keel_case: LC1, k: 80}, expect: 1.00000 MPa, source: model-computed}
      - {given: {concentration: yes, keel_case: LC3, k: 70}, expect: 1.14286 MPa, source: model-computed}
      - {given: {concentration: no, keel_case: LC3, k: 80}, expect: 1.12500 MPa, source: model-computed}
  - check: keel-equivalent-stress
    clause: Sec.8 [2.1.1]
    title: Von Mises stress
    applies: kind != 'composite'
    unit: MPa
    require: sigma_v_keel <= sigma_v_all
    examples:
      - {given: {sigma_v_keel: 258.1 MPa, sigma_v_all: 335.4 MPa, kind: stainless steel}, expect: pass, utilisation: 0.769529, source: model-computed}
      - {given: {sigma_v_keel: 95.05 MPa, sigma_v_all: 90.95 MPa}, expect: fail, utilisation: 1.04508, source: model-computed}
  - check: keel-normal-stress
    clause: Sec.8 [2.1.1]
    title: Normal stress
    applies: kind != 'composite'
    unit: MPa
    require: sigma_keel <= sigma_all
    examples:
      - {given: {sigma_keel: 184.6 MPa, sigma_all: 233.9 MPa, kind: aluminium}, expect: pass, utilisation: 0.789226, source: model-computed}
      - {given: {sigma_keel: 307.3 MPa, sigma_all: 270.9 MPa}, expect: fail, utilisation: 1.13437, source: model-computed}
  - check: keel-shear-stress
    clause: Sec.8 [2.1.1]
    title: Shear stress
    applies: kind != 'composite'
    unit: MPa
    require: tau_keel <= tau_all
    examples:
      - {given: {tau_keel: 89.11 MPa, tau_all: 177 MPa, kind: aluminium}, expect: pass, utilisation: 0.503446, source: model-computed}
      - {given: {tau_keel: 89.11 MPa, tau_all: 87.97 MPa}, expect: fail, utilisation: 1.01296, source: model-computed}
  - review: keel-stress-concentration
    clause: Sec.8 [2.1.1]
    title: The stress concentration is assessed
    over: []
    applies: kind != 'composite' and concentration
    text: The tables limit nominal stresses. Show that the local peak at this place is acceptable too.
    examples:
      - {given: {kind: stainless steel, concentration: yes}, expect: review, source: model-computed}
  - value: k_keel
    clause: Sec.8 [2.1.2]
    title: Material factor k of a steel or an aluminium alloy
    over: []
    applies: kind != 'composite'
    valid: kind in ('forged steel', 'rolled steel', 'cast steel', 'stainless steel', 'aluminium')
    cases:
      - when: R_y > 235 [MPa]
        formula: (235 [MPa] / R_y)**0.75
      - formula: 235 [MPa] / R_y
    errata:
      - printed: R_eH in the formulas, R_y in their conditions; the first has no "k ="
        applied: R_y throughout; both give k
        reason: Only R_y is defined, aluminium has no R_eH, and the two branches then meet at k = 1.
        unsafe: no
    examples:
      - {given: {R_y: 239.4 MPa, kind: aluminium}, expect: 0.986184, source: model-computed}
      - {given: {R_y: 127 MPa, kind: aluminium}, expect: 1.85039, source: model-computed}
  - value: epsilon_keel
    clause: Sec.8 [2.1.4]
    title: Strain of the laminate in this load case, from the analysis
    applies: kind == 'composite'
    unit: "%"
    table: {keys: [keel_case], rows: {LC1: epsilon_1, LC2: epsilon_2, LC3: epsilon_3}}
    examples:
      - {given: {keel_case: LC1, epsilon_1: 0.2168 %, kind: composite}, expect: 0.216800 %, source: model-computed}
      - {given: {keel_case: LC2, epsilon_2: 0.1778 %}, expect: 0.177800 %, source: model-computed}
      - {given: {keel_case: LC3, epsilon_3: 0.2808 %}, expect: 0.280800 %, source: model-computed}
  - value: S_keel
    clause: Sec.8 [2.1.4]
    title: Safety factor of the laminate in this load case, from the analysis
    applies: kind == 'composite'
    table: {keys: [keel_case], rows: {LC1: S_1, LC2: S_2, LC3: S_3}}
    examples:
      - {given: {keel_case: LC2, S_2: 3.785, kind: composite}, expect: 3.78500, source: model-computed}
      - {given: {keel_case: LC1, S_1: 2.981}, expect: 2.98100, source: model-computed}
      - {given: {keel_case: LC3, S_3: 2.226}, expect: 2.22600, source: model-computed}
  - check: keel-laminate-strain
    clause: Sec.8 [2.1.4]
    title: Strain of the laminate, with the allowance for grounding
    applies: kind == 'composite'
    unit: "%"
    cases:
      - when: keel_case == 'LC3'
        require: epsilon_keel <= 1.4 * epsilon_perm
      - require: epsilon_keel <= epsilon_perm
    examples:
      - {given: {keel_case: LC3, epsilon_keel: 0.3326 %, epsilon_perm: 0.2662 %, kind: composite}, expect: pass, utilisation: 0.892455, source: model-computed}
      - {given: {keel_case: LC2, epsilon_keel: 137.5 %, epsilon_perm: 0.249 %}, expect: fail, utilisation: 552.209, source: model-computed}
      - {given: {keel_case: LC1, epsilon_keel: 0.3436 %, epsilon_perm: 0.2605 %}, expect: fail, utilisation: 1.31900, source: model-computed}
      - {given: {keel_case: LC3, epsilon_keel: 0.1775 %, epsilon_perm: 0.1252 %}, expect: fail, utilisation: 1.01267, source: model-computed}
  - check: keel-laminate-safety-factor
    clause: Sec.8 [2.1.4]
    title: Safety factor of the laminate, with the allowance for grounding but never below 1
    applies: kind == 'composite'
    cases:
      - when: keel_case == 'LC3'
        require: S_keel >= max(S_required / 1.4, 1)
      - require: S_keel >= S_required
    doubts:
      - Dividing a small safety factor by 1.4 would accept a laminate that breaks. The result is held at 1 or more.
    examples:
      - {given: {keel_case: LC3, S_keel: 1.013, S_required: 1.39, kind: composite}, expect: pass, utilisation: 0.987167, source: model-computed}
      - {given: {keel_case: LC1, S_keel: 2.746, S_required: 2.825}, expect: fail, utilisation: 1.02877, source: model-computed}
      - {given: {keel_case: LC2, S_keel: 4.749, S_required: 2.316}, expect: pass, utilisation: 0.487682, source: model-computed}
      - {given: {keel_case: LC3, S_keel: 1.748, S_required: 2.549}, expect: fail, utilisation: 1.04160, source: model-computed}
