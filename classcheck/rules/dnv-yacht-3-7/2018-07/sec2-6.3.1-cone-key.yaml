id: cone-key
title: Key of a cone coupling
for_each: rudders.*.coupling.cone.key
applies: steered_by_rudder and metal_rules and coupling_type == 'keyed cone'
inputs:
  coupling_type: {use: type_of_coupling}
  d_k: {from: cone_diameter, unit: mm}
  a_s_actual: {from: shear_area, unit: mm2}
  a_k_actual: {from: bearing_area, unit: mm2}
  R_eH1: {from: material.yield_strength, unit: MPa}
  R_eH_stock: {from: rudders.*.stock.material.yield_strength, unit: MPa}
  R_eH_gudgeon: {from: rudders.*.coupling.cone.gudgeon_material.yield_strength, unit: MPa}
rules:
  - value: a_s
    clause: Sec.2 [6.3.1]
    title: Shear area needed in the key
    unit: mm2
    formula: 1.6 * Q_F / (d_k * R_eH1)
    errata:
      - printed: factor 160
        applied: factor 1.6·10⁶
        reason: The key takes half of Q_F, which in shear needs √3·10⁶ with these units. The print asks for a fraction of a mm².
        unsafe: yes
        as_printed: 160 * Q_F / (d_k * R_eH1)
    doubts:
      - >-
        The printed digits are kept. First principles give 1.73·10⁶ and IACS UR S10 has 1.755·10⁶, up to a tenth more area.
        A key between the two readings gets a review row.
    examples:
      - {given: {Q_F: 30 kNm, d_k: 150 mm, R_eH1: 355 MPa}, expect: 901.4 mm2, source: model-computed}
  - check: key-shear-area
    clause: Sec.2 [6.3.1]
    title: Shear area of the key
    unit: mm2
    require: a_s_actual >= a_s
    examples:
      - {given: {a_s_actual: 3562 mm2, a_s: 622.6 mm2}, expect: pass, utilisation: 0.174789, source: model-computed}
      - {given: {a_s_actual: 3562 mm2, a_s: 3608 mm2}, expect: fail, utilisation: 1.01291, source: model-computed}
  - check: key-shear-area-strict
    clause: Sec.2 [6.3.1]
    title: Shear area of the key, with the factor 1.755 of IACS UR S10 in place of 1.6
    unit: mm2
    require: a_s_actual >= 1.755 / 1.6 * a_s
    on_failure: review
    caution: The printed factor is garbled, and may be too low. Enlarge the key, or agree the factor with class.
    examples:
      - {given: {a_s_actual: 1033 mm2, a_s: 953.8 mm2}, expect: review, utilisation: 1.01278, source: model-computed}
      - {given: {a_s_actual: 1060 mm2, a_s: 953.8 mm2}, expect: pass, utilisation: 0.986981, source: model-computed}
  - value: R_eH2
    clause: Sec.2 [6.3.1]
    title: Least yield strength of key, stock and gudgeon
    unit: MPa
    formula: min(R_eH1, R_eH_stock, R_eH_gudgeon)
    examples:
      - {given: {R_eH1: 342.1 MPa, R_eH_stock: 448.8 MPa, R_eH_gudgeon: 322.1 MPa}, expect: 322.100 MPa, source: model-computed}
  - value: a_k
    clause: Sec.2 [6.3.1]
    title: Bearing area needed on the key's flank
    unit: mm2
    formula: 0.5 * Q_F / (d_k * R_eH2)
    errata:
      - printed: factor 50
        applied: factor 5·10⁵
        reason: The same 10⁴ is lost as in the shear area, and IACS UR S10 has this factor.
        unsafe: yes
        as_printed: 50 * Q_F / (d_k * R_eH2)
    examples:
      - {given: {Q_F: 30 kNm, d_k: 150 mm, R_eH2: 235 MPa}, expect: 425.5 mm2, source: model-computed}
  - check: key-bearing-area
    clause: Sec.2 [6.3.1]
    title: Bearing area of the key
    unit: mm2
    require: a_k_actual >= a_k
    examples:
      - {given: {a_k_actual: 840.7 mm2, a_k: 212.6 mm2}, expect: pass, utilisation: 0.252885, source: model-computed}
      - {given: {a_k_actual: 209.9 mm2, a_k: 212.6 mm2}, expect: fail, utilisation: 1.01286, source: model-computed}
