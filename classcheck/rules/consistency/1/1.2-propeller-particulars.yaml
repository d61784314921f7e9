id: propeller-particulars
title: The main particulars of the propeller
for_each: shaft_lines.*.propeller
if_absent: not-applicable
clauses:
  "1.2": The main particulars of the propeller
inputs:
  D: {from: diameter, unit: m}
  Z: {from: blades}
  EAR: {from: area_ratio}
  P_07: {from: pitch, unit: m}
  P_bollard: {from: bollard_pitch, unit: m}
  T_n: {from: thrust, otherwise: bollard_thrust, unit: kN}
  power: {from: shaft_lines.*.power, unit: kW}
  c_07: {from: blade.chord_07, unit: m}
  C_LE: {from: blade.leading_edge_08, unit: m}
  C_TE: {from: blade.trailing_edge_08, unit: m}
  position: {from: position}
  M_bollard: {from: blade.bollard_moment, unit: kNm}
  d_hub: {from: hub.diameter, unit: m}
  cap_in_ice: {from: hub_cap.exposed_to_ice}
  ice_class: {from: vessel.ice_class}
rules:
  - check: usual-pitch-ratio
    clause: "1.2"
    title: The pitch suits the diameter
    require: 0.4 <= P_07 / D <= 2.2
    on_failure: review
    caution: The pitch ratio is unusual, and the ice torque rests on it. Correct the pitch, or confirm it.
    examples:
      - {given: {P_07: 1.391 m, D: 0.9361 m}, expect: pass, source: model-computed}
      - {given: {P_07: 1.391 m, D: 0.6241 m}, expect: review, source: model-computed}
      - {given: {P_07: 1.175 m, D: 2.899 m}, expect: pass, source: model-computed}
  - check: bollard-pitch-within-pitch
    clause: "1.2"
    title: The pitch in bollard condition suits that in free running
    require: 0.5 * P_07 <= P_bollard <= P_07
    on_failure: review
    caution: >-
      The bollard pitch is above the pitch in free running, or less than half of it. Correct one of the two, or confirm
      them.
    examples:
      - {given: {P_07: 1.392 m, P_bollard: 1.308 m}, expect: pass, source: model-computed}
      - {given: {P_07: 1.408 m, P_bollard: 1.615 m}, expect: review, source: model-computed}
      - {given: {P_07: 2.586 m, P_bollard: 1.31 m}, expect: pass, source: model-computed}
  - value: T_ideal
    clause: "1.2"
    title: Thrust of an ideal open propeller in bollard condition, by momentum theory in sea water
    unit: kN
    formula: cbrt(2 * 1025 [kg/m3] * pi/4 * D**2 * power**2)
    examples:
      - {given: {D: 1.155 m, power: 7327 kW}, expect: 486.728 kN, source: model-computed}
  - check: thrust-suits-power
    clause: "1.2"
    title: The thrust suits the power and the diameter
    require: T_n >= 0.25 * T_ideal
    on_failure: review
    caution: The thrust is very low for this power, and the design thrust rests on it. Correct it, or confirm it.
    examples:
      - {given: {T_n: 563 kN, T_ideal: 1119 kN}, expect: pass, utilisation: 0.496892, source: model-computed}
      - {given: {T_n: 268 kN, T_ideal: 1119 kN}, expect: review, utilisation: 1.04384, source: model-computed}
  - check: chord-suits-area-ratio
    clause: "1.2"
    title: The chord at 0.7R suits the area ratio
    require: 1.7 <= c_07 * Z / (EAR * D) <= 3.0
    on_failure: review
    caution: >-
      The chord at 0.7R is usually a little over twice the diameter times the area ratio of one blade. The ice loads
      rest on both. Correct one of the two, or confirm the outline.
    examples:
      - {given: {c_07: 0.4636 m, Z: 2, EAR: 0.4248, D: 1.227 m}, expect: pass, source: model-computed}
      - {given: {c_07: 0.4935 m, Z: 4, EAR: 0.5064, D: 1.295 m}, expect: review, source: model-computed}
  - check: edges-suit-chord
    clause: "1.2"
    title: The distances to the two edges at 0.8R add up to about a chord
    require: C_LE + C_TE >= 0.7 * c_07
    on_failure: review
    caution: >-
      The blade is much narrower at 0.8R than at 0.7R, which lowers the spindle torque. Correct the figures, or confirm
      the outline.
    examples:
      - {given: {C_LE: 0.09241 m, C_TE: 0.2828 m, c_07: 0.5343 m}, expect: pass, utilisation: 0.996802, source: model-computed}
      - {given: {C_LE: 0.09004 m, C_TE: 0.2828 m, c_07: 0.5343 m}, expect: review, utilisation: 1.00314, source: model-computed}
  - value: on_centreline
    clause: "1.2"
    title: The propeller is a centre propeller, as 1 or 0
    formula: 1 if position == 'centre' else 0
    examples:
      - {given: {position: centre}, expect: 1, source: model-computed}
      - {given: {position: wing}, expect: 0, source: model-computed}
      - {given: {position: bow}, expect: 0, source: model-computed}
  - check: one-centre-propeller
    clause: "1.2"
    title: Only one propeller is a centre propeller
    for_each: vessel
    require: sum_of(on_centreline) <= 1
    on_failure: review
    caution: >-
      Several propellers have `position: centre`, which halves their number of ice loads. Say `wing` for those off the
      centreline, or confirm the arrangement.
    examples:
      - {given: {on_centreline: [1, 0, 0]}, expect: pass, utilisation: 1, source: model-computed}
      - {given: {on_centreline: [1, 1]}, expect: review, utilisation: 2, source: model-computed}
  - check: bollard-moment-suits-power
    clause: "1.2"
    title: The blade's moment in bollard condition suits the power
    note: The floor is one blade's share of a quarter of the ideal thrust, at 0.6R, about the hub's surface.
    unit: kNm
    require: M_bollard >= 0.25 * T_ideal / Z * (0.6 * D/2 - d_hub/2)
    on_failure: review
    caution: The moment is very low for this power, and the mean stresses rest on it. Correct it, or confirm it.
    examples:
      - {given: {T_ideal: 531 kN, Z: 4, D: 3.1 m, d_hub: 1.03 m, M_bollard: 14.2 kNm}, expect: pass, utilisation: 0.969916, source: model-computed}
      - {given: {T_ideal: 531 kN, Z: 4, D: 3.1 m, d_hub: 1.03 m, M_bollard: 13.3 kNm}, expect: review, utilisation: 1.03555, source: model-computed}
  - check: cap-ice-denied
    clause: "1.2"
    title: The hub cap of a ship with an ice class may meet ice
    applies: given(ice_class) and ice_class != 'none'
    require: cap_in_ice
    on_failure: review
    caution: "`exposed_to_ice: no` leaves the ice load off the cap. Correct it, or show what shields the cap."
    examples:
      - {given: {ice_class: IA, cap_in_ice: yes}, expect: pass, source: model-computed}
      - {given: {ice_class: IA, cap_in_ice: no}, expect: review, source: model-computed}
