id: stopper-and-lock
title: Stoppers and locking device
for_each: rudders.*.steering_gear
applies: steered_by_rudder and metal_rules
clauses:
  Sec.2 [9]: Stopper and locking device
  Sec.2 [9.1]: Stopper
  Sec.2 [9.2]: Locking device
inputs:
  f_m: {from: rudders.*.stock.material.material_factor}
  R_eH: {from: rudders.*.stock.material.yield_strength, unit: MPa}
  D_ta: {from: rudders.*.stock.tiller_diameter, unit: mm}
  Q_stopper: {from: stopper_capacity, unit: kNm}
  Q_lock: {from: locking_capacity, unit: kNm}
  Q_R_ahead: {use: "Q_R[ahead]"}
  Q_R_astern: {use: "Q_R[astern]"}
rules:
  - check: stopper-strength
    clause: Sec.2 [9.1]
    title: Torque that the stoppers and their foundations take without yielding
    unit: kNm
    require: Q_stopper >= Q_F
    examples:
      - {given: {Q_stopper: 220.7 kNm, Q_F: 207.5 kNm}, expect: pass, utilisation: 0.940190, source: model-computed}
      - {given: {Q_stopper: 14.83 kNm, Q_F: 16.62 kNm}, expect: fail, utilisation: 1.12070, source: model-computed}
  - review: stopper-and-lock-fitted
    clause: Sec.2 [9.1]
    also: ["Sec.2 [9.2]"]
    title: Stoppers and lock are fitted
    holds_at_any_load: yes
    text: Show a stopper on each side of the tiller or quadrant, and a lock that holds the rudder at any angle.
  - value: Q_R_lock
    clause: Sec.2 [9.2]
    title: Rudder torque for the locking device
    note: Ahead at no more than 12 kn, or astern unreduced if that counts and is greater.
    unit: kNm
    cases:
      - when: astern_required
        formula: max(Q_R_ahead * (min(v_0, 12 [kn]) / v_0)**2, Q_R_astern)
      - formula: Q_R_ahead * (min(v_0, 12 [kn]) / v_0)**2
    examples:
      - {given: {astern_required: no, Q_R_ahead: 2.658 kNm, v_0: 13.73 kn}, expect: 2.03038 kNm, source: model-computed}
      - {given: {astern_required: yes, Q_R_ahead: 2.966 kNm, v_0: 13.03 kn, Q_R_astern: 1.755 kNm}, expect: 2.51562 kNm, source: model-computed}
  - value: D_t_lock
    like: D_t
    with: {Q_R: Q_R_lock}
    clause: Sec.2 [9.2]
    title: Stock diameter needed for that torque, by [3.1.1]
    examples:
      - {given: {Q_R_lock: 7.027 kNm, f_m: 0.78, R_eH: 385 MPa}, expect: 74.3667 mm, source: model-computed}
  - value: Q_F_lock
    clause: Sec.2 [9.2]
    title: Design yield moment for the locking device
    note: By [8], with D_t_lock as D_t and the same allowance for the actual diameter.
    unit: kNm
    formula: 0.1134 * f_m * R_eH * min(max(D_ta, D_t_lock), 1.145 * D_t_lock)**3
    examples:
      - {given: {f_m: 0.9551, R_eH: 506.6 MPa, D_ta: 52.74 mm, D_t_lock: 43.94 mm}, expect: 6.98753 kNm, source: model-computed}
  - check: lock-strength
    clause: Sec.2 [9.2]
    title: Torque that the locking device and its foundation take without yielding
    unit: kNm
    require: Q_lock >= Q_F_lock
    errata:
      - printed: the yield point does not exceed the design yield moment
        applied: the yield point is not exceeded at that moment
        reason: A stress cannot be compared with a moment, and [9.1] has the sentence whole.
        unsafe: yes
    examples:
      - {given: {Q_lock: 20.88 kNm, Q_F_lock: 22.28 kNm}, expect: fail, utilisation: 1.06705, source: model-computed}
      - {given: {Q_lock: 33.07 kNm, Q_F_lock: 28.58 kNm}, expect: pass, utilisation: 0.864227, source: model-computed}
