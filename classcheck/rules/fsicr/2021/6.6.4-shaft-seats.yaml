id: shaft-seats
title: Strength of a shaft at the seat of a shrink fit coupling
for_each: shaft_lines.*.shafts.*.couplings.*
if_absent: not-applicable
inputs:
  kind: {from: kind}
  D_S: {from: shrink_fit.diameter, unit: mm}
  x_seat: {from: shrink_fit.bearing_position}
  d: {from: shaft_lines.*.shafts.*.outer_diameter, unit: mm}
  d_i: {from: shaft_lines.*.shafts.*.bore, unit: mm}
  sigma_y: {from: shaft_lines.*.shafts.*.material.yield_strength, unit: MPa}
  D: {from: shaft_lines.*.propeller.diameter, unit: m}
rules:
  - value: M_ex_seat
    clause: 6.6.4.1
    title: Bending moment from the blade failure load at a seat that is thinner than its shaft
    note: >-
      It is the shaft's moment, unless the seat's place is given. Then the moment of F_ex at 0.8R falls in a straight line to
      25 % at the second bearing. It is never taken below 25 %, or below the shaft's moment if that is less.
    applies: kind == 'shrink fit' and D_S < d
    unit: kNm
    cases:
      - when: given(x_seat)
        formula: max(F_ex * 0.8 * D/2 * (1 - 0.75 * (x_seat - 1)), min(0.25 * F_ex * 0.8 * D/2, M_ex))
      - formula: M_ex
    examples:
      - {given: {kind: shrink fit, D_S: 450 mm, d: 520 mm, F_ex: 1800 kN, D: 4 m, M_ex: 2880 kNm, x_seat: 1.6}, expect: 1584 kNm, source: model-computed}
      - {given: {kind: shrink fit, D_S: 450 mm, d: 520 mm, F_ex: 1800 kN, D: 4 m, M_ex: 2880 kNm, x_seat: 2.5}, expect: 720 kNm, source: model-computed}
      - {given: {kind: shrink fit, D_S: 450 mm, d: 520 mm, F_ex: 1800 kN, D: 4 m, M_ex: 400 kNm, x_seat: 2.5}, expect: 400 kNm, source: model-computed}
      - {given: {kind: shrink fit, D_S: 450 mm, d: 520 mm, F_ex: 1800 kN, D: 4 m, M_ex: 2880 kNm}, expect: 2880 kNm, source: model-computed}

  - value: A_seat
    like: fsicr@2021/A_shaft
    with: {d_o: D_S}
    clause: 6.6.4
    title: Area of the shaft's section at the seat
    applies: applies(M_ex_seat)
    examples:
      - {given: {D_S: 447.2 mm, d_i: 107 mm}, expect: 148078 mm2, source: model-computed}

  - value: W_seat
    like: fsicr@2021/W_shaft
    with: {d_o: D_S}
    clause: 6.6.4
    title: Section modulus of the seat in bending; that in torsion is twice as much
    applies: applies(M_ex_seat)
    examples:
      - {given: {D_S: 366.7 mm, d_i: 127.9 mm}, expect: 4769.33 cm3, source: model-computed}

  - check: seat-extreme-load
    clause: 6.6.4
    title: Nominal von Mises stress in the seat under the largest ice loads, with a safety factor of 1.3
    applies: applies(M_ex_seat)
    unit: MPa
    require: >-
      sqrt((M_ex_seat * F_max/F_ex / W_seat + (0 [kN] if beyond_gear else T_r) / A_seat)**2 + 3 * (Q_peak / (2*W_seat))**2)
      <= sigma_y / 1.3
    on_failure: review
    caution: >-
      The seat is too thin for the shaft's loads. Enlarge the seat, give the fit's
      bearing_position if it lies farther forward, or show its strength.
    examples:
      - {given: {M_ex_seat: 2900 kNm, F_max: 700 kN, F_ex: 2100 kN, W_seat: 7800 cm3, A_seat: 140000 mm2, T_r: 2000 kN, Q_peak: 1500 kNm, beyond_gear: no, sigma_y: 290 MPa}, expect: pass, utilisation: 0.970191, source: model-computed}
      - {given: {M_ex_seat: 2900 kNm, F_max: 700 kN, F_ex: 2100 kN, W_seat: 7800 cm3, A_seat: 140000 mm2, T_r: 2000 kN, Q_peak: 1500 kNm, beyond_gear: no, sigma_y: 275 MPa}, expect: review, utilisation: 1.02311, source: model-computed}
      - {given: {M_ex_seat: 2900 kNm, F_max: 700 kN, F_ex: 2100 kN, W_seat: 7800 cm3, A_seat: 140000 mm2, T_r: 2000 kN, Q_peak: 1500 kNm, beyond_gear: yes, sigma_y: 275 MPa}, expect: pass, utilisation: 0.981359, source: model-computed}

  - check: seat-blade-failure
    clause: 6.6.4.1
    also: [6.6.4]
    title: Nominal stress in the seat when a blade fails, against yield
    applies: applies(M_ex_seat)
    unit: MPa
    require: M_ex_seat / W_seat + (0 [kN] if beyond_gear else F_ex) / A_seat <= sigma_y
    on_failure: review
    caution: >-
      The seat is too thin for the shaft's loads. Enlarge the seat, give the fit's
      bearing_position if it lies farther forward, or show its strength.
    examples:
      - {given: {M_ex_seat: 2900 kNm, F_ex: 2100 kN, W_seat: 7800 cm3, A_seat: 140000 mm2, beyond_gear: no, sigma_y: 395 MPa}, expect: pass, utilisation: 0.979228, source: model-computed}
      - {given: {M_ex_seat: 2900 kNm, F_ex: 2100 kN, W_seat: 7800 cm3, A_seat: 140000 mm2, beyond_gear: no, sigma_y: 380 MPa}, expect: review, utilisation: 1.01788, source: model-computed}
      - {given: {M_ex_seat: 2900 kNm, F_ex: 2100 kN, W_seat: 7800 cm3, A_seat: 140000 mm2, beyond_gear: yes, sigma_y: 380 MPa}, expect: pass, utilisation: 0.978408, source: model-computed}
