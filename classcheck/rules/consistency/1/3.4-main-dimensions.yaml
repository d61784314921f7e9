id: main-dimensions
title: Main dimensions and the ice waterlines
for_each: hull
if_absent: not-applicable
clauses:
  "3.4": Main dimensions and the ice waterlines
inputs:
  L_rule: {from: vessel.length, unit: m}
  B_vessel: {from: vessel.breadth, unit: m}
  T_vessel: {from: vessel.draught, unit: m}
  Delta_vessel: {from: vessel.displacement, unit: t}
  L: {from: upper_waterline.length, unit: m}
  B: {from: upper_waterline.breadth, unit: m}
  T: {from: upper_waterline.draught, unit: m}
  Delta: {from: upper_waterline.displacement, unit: t}
  T_fresh: {from: fresh_water_draught, unit: m}
  T_fore: {from: lower_waterline.forward_draught, unit: m}
  v_max: {from: vessel.speed_ahead, unit: kn}
  v_service: {from: vessel.service_speed, unit: kn}
  form_unknown: {from: form_unknown}
  A_wf: {from: upper_waterline.bow_area, unit: m2}
  alpha: {from: upper_waterline.waterline_angle, unit: deg}
  blunt: {from: blunt}
  blunt_bow: {from: blunt_bow}
rules:
  - check: ice-waterline-length
    clause: "3.4"
    title: The length at the upper ice waterline is 90 to 110 % of the rule length
    unit: m
    require: 0.9 * L_rule <= L <= 1.1 * L_rule
    on_failure: review
    caution: Confirm both lengths.
    examples:
      - {given: {L_rule: 182 m, L: 175.7 m}, expect: pass, source: model-computed}
      - {given: {L_rule: 159.1 m, L: 185.4 m}, expect: review, source: model-computed}
  - check: ice-waterline-breadth
    clause: "3.4"
    title: The breadth at the upper ice waterline is 85 to 101 % of the greatest breadth
    unit: m
    require: 0.85 * B_vessel <= B <= 1.01 * B_vessel
    on_failure: review
    caution: Confirm both breadths. The required engine output depends on the first.
    examples:
      - {given: {B_vessel: 30.56 m, B: 26.82 m}, expect: pass, source: model-computed}
      - {given: {B_vessel: 27.69 m, B: 29.04 m}, expect: review, source: model-computed}
  - check: ice-waterline-draught
    clause: "3.4"
    title: The draught at the upper ice waterline is 80 to 110 % of the fully loaded draught
    unit: m
    require: 0.8 * T_vessel <= T <= 1.1 * T_vessel
    on_failure: review
    caution: Confirm both draughts.
    examples:
      - {given: {T_vessel: 2.371 m, T: 1.992 m}, expect: pass, source: model-computed}
      - {given: {T_vessel: 7.427 m, T: 8.761 m}, expect: review, source: model-computed}
  - check: ice-displacement
    clause: "3.4"
    title: The displacement at the upper ice waterline is 80 to 110 % of the fully loaded one
    unit: t
    require: 0.8 * Delta_vessel <= Delta <= 1.1 * Delta_vessel
    on_failure: review
    caution: Confirm both displacements. The ice pressure depends on the first, and the accelerations on the second.
    examples:
      - {given: {Delta_vessel: 7064 t, Delta: 27010 t}, expect: review, source: model-computed}
      - {given: {Delta_vessel: 30560 t, Delta: 33190 t}, expect: pass, source: model-computed}
      - {given: {Delta_vessel: 29780 t, Delta: 33190 t}, expect: review, source: model-computed}
      - {given: {Delta_vessel: 13570 t, Delta: 11000 t}, expect: pass, source: model-computed}
  - check: ice-block-coefficient
    clause: "3.4"
    title: The block coefficient at the upper ice waterline is 0.4 to 1, in water of 1.025 t/m3
    require: 0.4 <= Delta / (1.025 [t/m3] * L * B * T) <= 1
    on_failure: review
    caution: Length, breadth, draught and displacement do not fit an ordinary hull. Confirm them.
    examples:
      - {given: {Delta: 22180 t, L: 199.9 m, B: 28.01 m, T: 9.538 m}, expect: pass, source: model-computed}
      - {given: {Delta: 31840 t, L: 150.4 m, B: 26.41 m, T: 7.636 m}, expect: review, source: model-computed}
  - check: block-coefficient
    clause: "3.4"
    title: The vessel's block coefficient on its rule length is at most 1.05, in water of 1.025 t/m3
    note: A dimension that the vessel does not give is taken from the upper ice waterline.
    for_each: vessel
    inputs:
      L_rule: {from: vessel.length, otherwise: hull.upper_waterline.length, unit: m}
      B_vessel: {from: vessel.breadth, otherwise: hull.upper_waterline.breadth, unit: m}
      T_vessel: {from: vessel.draught, otherwise: hull.upper_waterline.draught, unit: m}
    require: Delta_vessel / (1.025 [t/m3] * L_rule * B_vessel * T_vessel) <= 1.05
    on_failure: review
    caution: A box of these dimensions displaces less. Confirm them.
    examples:
      - {given: {Delta_vessel: 7899 t, L_rule: 92.06 m, B_vessel: 22.2 m, T_vessel: 3.545 m}, expect: review, source: model-computed}
      - {given: {Delta_vessel: 7899 t, L_rule: 92.06 m, B_vessel: 22.2 m, T_vessel: 6.67 m}, expect: pass, source: model-computed}
  - check: fresh-water-draught
    clause: "3.4"
    title: The summer draught in fresh water is at least the fully loaded draught
    unit: m
    require: T_fresh >= T_vessel
    on_failure: review
    caution: Confirm both draughts. The first decides whether the ship needs the ice draught mark.
    examples:
      - {given: {T_fresh: 9.603 m, T_vessel: 2.495 m}, expect: pass, source: model-computed}
      - {given: {T_fresh: 7.605 m, T_vessel: 7.787 m}, expect: review, source: model-computed}
  - check: forward-draught
    clause: "3.4"
    title: The forward draught of the lower ice waterline is at most the draught amidships of the upper one
    unit: m
    require: T_fore <= T
    on_failure: review
    caution: Confirm both draughts.
    examples:
      - {given: {T_fore: 5.039 m, T: 8 m}, expect: pass, source: model-computed}
      - {given: {T_fore: 8.104 m, T: 8 m}, expect: review, source: model-computed}
  - check: service-speed
    clause: "3.4"
    title: >-
      Where the service speed is below 18 knots and the greatest speed is not, the first is at least 85 % of the second
    applies: v_service < 18 [kn] <= v_max
    unit: kn
    require: v_service >= 0.85 * v_max
    on_failure: review
    caution: >-
      From a service speed of 18 knots, a ship of class IA Super or IA needs an upper bow ice belt. Confirm both speeds.
    examples:
      - {given: {v_service: 17.51 kn, v_max: 18.91 kn}, expect: pass, source: model-computed}
      - {given: {v_service: 17.29 kn, v_max: 21.83 kn}, expect: review, source: model-computed}
  - check: bow-form-denied
    clause: "3.4"
    title: A bow whose waterplane area and waterline angle are both given is not of unknown form
    applies: given(A_wf) and given(alpha)
    require: not form_unknown
    on_failure: error
    caution: The design says that the bow form is hard to obtain, yet gives it. Take out one of the two.
    examples:
      - {given: {form_unknown: no, A_wf: given, alpha: given}, expect: pass, source: model-computed}
      - {given: {form_unknown: yes, A_wf: given, alpha: given}, expect: error, source: model-computed}
  - check: blunt-bow-denied
    clause: "3.4"
    title: A hull that describes a blunt part of the bow is blunt
    applies: given(blunt_bow)
    require: blunt
    on_failure: error
    caution: The design says that the bow is not blunt, yet describes a blunt part.
    examples:
      - {given: {blunt: yes, blunt_bow: given}, expect: pass, source: model-computed}
      - {given: {blunt: no, blunt_bow: given}, expect: error, source: model-computed}
  - check: lower-waterline-trim
    clause: "3.4"
    title: At the lower ice waterline, the draught amidships is at least 80 % of the forward draught
    inputs:
      T_lower: {from: lower_waterline.draught, unit: m}
    unit: m
    require: T_lower >= 0.8 * T_fore
    on_failure: review
    caution: The ship would trim far by the head. Confirm both draughts.
    examples:
      - {given: {T_lower: 4.89 m, T_fore: 5.62 m}, expect: pass, source: model-computed}
      - {given: {T_lower: 6.823 m, T_fore: 8.639 m}, expect: review, source: model-computed}
  - check: displacement-suits-length
    clause: "3.4"
    title: The displaced volume, in water of 1.025 t/m3, is at most 2.5 % of the length cubed, or 6 % below a length of 50 m
    for_each: vessel
    inputs:
      L_rule: {from: vessel.length, otherwise: hull.upper_waterline.length, unit: m}
    require: Delta_vessel / (1.025 [t/m3] * L_rule**3) <= (0.025 if L_rule >= 50 [m] else 0.06)
    on_failure: review
    caution: The ship is unusually heavy for its length, which lowers its accelerations in ice. Confirm both.
    examples:
      - {given: {Delta_vessel: 41490 t, L_rule: 115.9 m}, expect: review, source: model-computed}
      - {given: {Delta_vessel: 41490 t, L_rule: 118.9 m}, expect: pass, source: model-computed}
      - {given: {Delta_vessel: 3662 t, L_rule: 38.88 m}, expect: review, source: model-computed}
      - {given: {Delta_vessel: 3677 t, L_rule: 52.12 m}, expect: review, source: model-computed}
  - check: ice-impact-plausible
    clause: "3.4"
    title: Each of the hull's two ice forces is at least 1 MN times the square root of the displacement in thousands of tonnes
    note: This bound is classcheck's own, and only catches a gross slip. IACS UR I2, which gives the forces, is not on file.
    for_each: vessel.ice_impact
    inputs:
      F_IB: {from: vertical_force, unit: MN}
      F_i: {from: bow_force, unit: MN}
    unit: MN
    require: min(F_IB, F_i) >= 1 [MN] * sqrt(Delta_vessel / 1000 [t])
    on_failure: review
    caution: The force is very low for a Polar Class ship of this size, and the accelerations rest on it. Confirm it.
    examples:
      - {given: {F_IB: 54.35 MN, F_i: 6.497 MN, Delta_vessel: 43280 t}, expect: review, source: model-computed}
      - {given: {F_IB: 54.35 MN, F_i: 6.668 MN, Delta_vessel: 43280 t}, expect: pass, source: model-computed}
  - check: framing-reaches-tank-top
    clause: "3.4"
    title: Bow framing that reaches the tank top goes down at least half the forward draught of the lower ice waterline
    inputs:
      to_tank_top: {from: bow.framing_to_tank_top}
      below: {from: bow.framing_below, unit: m}
    applies: to_tank_top
    unit: m
    require: below >= T_fore / 2
    on_failure: review
    caution: The tank top would lie unusually high. Confirm framing_below and framing_to_tank_top.
    examples:
      - {given: {below: 0.9283 m, T_fore: 1.881 m}, expect: review, source: model-computed}
      - {given: {below: 1.249 m, T_fore: 1.881 m}, expect: pass, source: model-computed}
