id: stated-stresses
title: Stresses under a design load
for_each:
  keel: keels.*.locations.*
  rudder part: rudders.*.composite.metal_parts.*
  trunk: rudders.*.trunk
  seat: shaft_lines.*.thruster.foundation
  member: chainplates.*.members.*
  deck foundation: deck_foundations.*
  waterjet: waterjets.*
if_absent: not-applicable
clauses:
  "4.23": Stresses under a design load
inputs:
  R: {from: material.yield_strength, unit: MPa}
  R_part: {from: ultimate_strength, otherwise: material.yield_strength, unit: MPa}
  sigma_heeling: {from: heeling.normal_stress, unit: MPa}
  sigma_grounding: {from: grounding.normal_stress, unit: MPa}
  tau_heeling: {from: heeling.shear_stress, unit: MPa}
  tau_grounding: {from: grounding.shear_stress, unit: MPa}
  sigma_b: {from: bending_stress, unit: MPa}
  tau: {from: shear_stress, unit: MPa}
  sigma_v: {from: equivalent_stress, unit: MPa}
  sigma_member: {from: analysed_stress, unit: MPa}
  sigma_deck: {from: stress, unit: MPa}
  sigma_crash: {from: crash_stop_stress, unit: MPa}
  sigma_allowed: {from: permissible_stress, unit: MPa}
rules:
  - check: loaded-part-is-stressed
    clause: "4.23"
    title: The governing stress is at least 2 % of the strength
    unit: MPa
    cases:
      - {when: part == 'keel', require: "max(sigma_heeling, sigma_grounding, tau_heeling, tau_grounding) >= 0.02 * R"}
      - {when: part == 'rudder part', require: "max(sigma_b, tau) >= 0.02 * R"}
      - {when: "part in ('trunk', 'seat')", require: sigma_v >= 0.02 * R}
      - {when: part == 'member', require: sigma_member >= 0.02 * R_part}
      - {when: part == 'deck foundation', require: sigma_deck >= 0.02 * R_part}
      - {require: sigma_crash >= 0.02 * sigma_allowed}
    on_failure: review
    caution: This is next to no stress under the design load. Check the figure and its unit.
    examples:
      - {given: {part: member, sigma_member: 218.6 MPa, R_part: 273 MPa}, expect: pass, utilisation: 0.0249771, source: model-computed}
      - {given: {part: rudder part, R: 164.8 MPa, sigma_b: 190.4 MPa, tau: 172.7 MPa}, expect: pass, utilisation: 0.0173109, source: model-computed}
      - {given: {part: keel, sigma_heeling: 151.4 MPa, sigma_grounding: 181.2 MPa, tau_heeling: 151.6 MPa, tau_grounding: 152.8 MPa, R: 125.5 MPa}, expect: pass, utilisation: 0.0138521, source: model-computed}
      - {given: {part: deck foundation, R_part: 239.1 MPa, sigma_deck: 183.6 MPa}, expect: pass, utilisation: 0.0260458, source: model-computed}
      - {given: {part: seat, R: 124.3 MPa, sigma_v: 80.49 MPa}, expect: pass, utilisation: 0.0308858, source: model-computed}
      - {given: {part: waterjet, sigma_crash: 181.4 MPa, sigma_allowed: 91.79 MPa}, expect: pass, utilisation: 0.0101202, source: model-computed}
      - {given: {part: trunk, R: 183.3 MPa, sigma_v: 101 MPa}, expect: pass, utilisation: 0.036297, source: model-computed}
      - {given: {part: member, sigma_member: 5.1 MPa, R_part: 273 MPa}, expect: review, utilisation: 1.07059, source: model-computed}
      - {given: {part: rudder part, R: 310 MPa, sigma_b: 3.2 MPa, tau: 5.7 MPa}, expect: review, utilisation: 1.08772, source: model-computed}
      - {given: {part: keel, sigma_heeling: 4.1 MPa, sigma_grounding: 8.3 MPa, tau_heeling: 1.2 MPa, tau_grounding: 2.6 MPa, R: 455 MPa}, expect: review, utilisation: 1.09639, source: model-computed}
      - {given: {part: deck foundation, R_part: 239 MPa, sigma_deck: 4.4 MPa}, expect: review, utilisation: 1.08636, source: model-computed}
      - {given: {part: trunk, R: 245 MPa, sigma_v: 4.6 MPa}, expect: review, utilisation: 1.06522, source: model-computed}
      - {given: {part: waterjet, sigma_crash: 1.7 MPa, sigma_allowed: 92 MPa}, expect: review, utilisation: 1.08235, source: model-computed}
