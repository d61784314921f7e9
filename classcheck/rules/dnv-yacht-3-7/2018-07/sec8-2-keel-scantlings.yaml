id: keel-scantlings
title: Stresses and strains in the keel and its attachment
for_each: keels.*.locations.*
applies: given(keels) or (has_ballast_keel if given(has_ballast_keel) else yacht_type == 'sailing yacht')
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
  keels: {from: keels}
  has_ballast_keel: {from: vessel.has_ballast_keel}
  yacht_type: {from: vessel.type}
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
  - value: tau_keel
    clause: Sec.8 [2.1.1]
    title: Nominal shear stress in this load case, from the analysis
    applies: kind != 'composite'
    unit: MPa
    table: {keys: [keel_case], rows: {LC1: tau_1, LC2: tau_2, LC3: tau_3}}
  - value: sigma_v_keel
    clause: Sec.8 [2.1.1]
    title: Von Mises stress in this load case
    applies: kind != 'composite'
    unit: MPa
    formula: sqrt(sigma_keel**2 + 3 * tau_keel**2)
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
  - check: keel-equivalent-stress
    clause: Sec.8 [2.1.1]
    title: Von Mises stress
    applies: kind != 'composite'
    unit: MPa
    require: sigma_v_keel <= sigma_v_all
  - check: keel-normal-stress
    clause: Sec.8 [2.1.1]
    title: Normal stress
    applies: kind != 'composite'
    unit: MPa
    require: sigma_keel <= sigma_all
  - check: keel-shear-stress
    clause: Sec.8 [2.1.1]
    title: Shear stress
    applies: kind != 'composite'
    unit: MPa
    require: tau_keel <= tau_all
  - review: keel-stress-concentration
    clause: Sec.8 [2.1.1]
    title: The stress concentration is assessed
    over: []
    applies: kind != 'composite' and concentration
    text: The tables limit nominal stresses. Show that the local peak at this place is acceptable too.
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
  - value: epsilon_keel
    clause: Sec.8 [2.1.4]
    title: Strain of the laminate in this load case, from the analysis
    applies: kind == 'composite'
    unit: "%"
    table: {keys: [keel_case], rows: {LC1: epsilon_1, LC2: epsilon_2, LC3: epsilon_3}}
  - value: S_keel
    clause: Sec.8 [2.1.4]
    title: Safety factor of the laminate in this load case, from the analysis
    applies: kind == 'composite'
    table: {keys: [keel_case], rows: {LC1: S_1, LC2: S_2, LC3: S_3}}
  - check: keel-laminate-strain
    clause: Sec.8 [2.1.4]
    title: Strain of the laminate, with the allowance for grounding
    applies: kind == 'composite'
    unit: "%"
    cases:
      - when: keel_case == 'LC3'
        require: epsilon_keel <= 1.4 * epsilon_perm
      - require: epsilon_keel <= epsilon_perm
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
