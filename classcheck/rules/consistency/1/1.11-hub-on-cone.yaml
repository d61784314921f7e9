id: hub-on-cone
title: The hub under the pressure of its keyless fit
for_each: shaft_lines.*.shafts.*.propeller_fit
if_absent: not-applicable
clauses:
  "1.11": The hub under the pressure of its keyless fit
load_cases:
  cone_pressure: [as stated, from push-up]
over: cone_pressure
inputs:
  p_stated: {from: pressure, unit: MPa}
  push_up: {from: push_up, unit: mm}
  taper: {from: taper}
  L: {from: length, unit: mm}
  D_given: {from: diameter, unit: mm}
  d_o: {from: shaft_lines.*.shafts.*.outer_diameter, unit: mm}
  d_i: {from: shaft_lines.*.shafts.*.bore, unit: mm}
  E_1: {from: shaft_lines.*.shafts.*.material.elastic_modulus, unit: GPa}
  nu_1: {from: shaft_lines.*.shafts.*.material.poisson_ratio}
  d_hub: {from: shaft_lines.*.propeller.hub.diameter, unit: mm}
  E_2: {from: shaft_lines.*.propeller.hub.material.elastic_modulus, unit: GPa}
  nu_2: {from: shaft_lines.*.propeller.hub.material.poisson_ratio}
  hub_kind: {from: shaft_lines.*.propeller.hub.material.kind}
  sigma_y: {from: shaft_lines.*.propeller.hub.material.yield_strength, unit: MPa}
  sigma_u: {from: shaft_lines.*.propeller.hub.material.tensile_strength, unit: MPa}
rules:
  - value: D_cone
    clause: "1.11"
    title: Diameter of the cone at its mid-length, as given or else from the shaft and the taper
    over: []
    unit: mm
    formula: D_given if given(D_given) else d_o - taper * L/2
    examples:
      - {given: {d_o: 720 mm, taper: 0.05, L: 1930 mm}, expect: 671.75 mm, source: model-computed}
      - {given: {d_o: 720 mm, taper: 0.05, L: 1930 mm, D_given: 668 mm}, expect: 668 mm, source: model-computed}
  - value: p_cone
    clause: "1.11"
    title: Pressure in the cone, as stated or by Lamé from the push-up
    applies: d_i < D_cone < d_hub if cone_pressure == 'from push-up' else D_cone < d_hub
    unit: MPa
    cases:
      - when: cone_pressure == 'as stated'
        formula: p_stated
      - formula: >-
          push_up * taper / D_cone / (((d_hub**2 + D_cone**2) / (d_hub**2 - D_cone**2) + nu_2) / E_2
          + ((D_cone**2 + d_i**2) / (D_cone**2 - d_i**2) - nu_1) / E_1)
    examples:
      - {given: {D_cone: 671 mm, d_hub: 1490 mm, d_i: 180 mm, cone_pressure: as stated, p_stated: 73.5 MPa}, expect: 73.5 MPa, source: model-computed}
      - {given: {D_cone: 671 mm, d_hub: 1490 mm, d_i: 180 mm, cone_pressure: from push-up, push_up: 11.4 mm, taper: 0.05, E_1: 206 GPa, nu_1: 0.29, E_2: 125 GPa, nu_2: 0.33}, expect: 44.9228 MPa, source: model-computed}
  - value: sigma_hub_bore
    clause: "1.11"
    title: Von Mises stress at the bore of the hub, as a plain thick cylinder under that pressure
    applies: applies(p_cone)
    unit: MPa
    formula: p_cone * sqrt(3 * d_hub**4 + D_cone**4) / (d_hub**2 - D_cone**2)
    examples:
      - {given: {D_cone: 671 mm, d_hub: 1190 mm, p_cone: 47.3 MPa}, expect: 122.123 MPa, source: model-computed}
  - check: hub-holds-fit
    clause: "1.11"
    title: The fit does not make the hub yield
    applies: applies(p_cone)
    require: sigma_hub_bore <= sigma_y
    on_failure: error
    caution: The hub yields, so the fit cannot have this pressure. Lower the push-up or the pressure, or strengthen the hub.
    examples:
      - {given: {p_cone: 120 MPa, sigma_y: 270 MPa, sigma_hub_bore: 263 MPa}, expect: pass, utilisation: 0.974074, source: model-computed}
      - {given: {p_cone: 120 MPa, sigma_y: 270 MPa, sigma_hub_bore: 278 MPa}, expect: error, utilisation: 1.02963, source: model-computed}
  - check: hub-fit-stress-usual
    clause: "1.11"
    title: The hub's stress from the fit is within the limit of IACS UR K3
    note: That is 70 % of the yield strength, or 30 % of the tensile strength of cast iron.
    applies: applies(p_cone)
    unit: MPa
    cases:
      - when: given(hub_kind) and hub_kind in ('nodular cast iron', 'grey cast iron')
        require: sigma_hub_bore <= 0.3 * sigma_u
      - require: sigma_hub_bore <= 0.7 * sigma_y
    on_failure: review
    caution: Even the least push-up stresses the hub more than is usual. Lower it, or show that the society accepts it.
    examples:
      - {given: {p_cone: 70 MPa, sigma_y: 270 MPa, sigma_u: 420 MPa, hub_kind: bronze, sigma_hub_bore: 184 MPa}, expect: pass, utilisation: 0.973545, source: model-computed}
      - {given: {p_cone: 70 MPa, sigma_y: 270 MPa, sigma_u: 420 MPa, hub_kind: bronze, sigma_hub_bore: 195 MPa}, expect: review, utilisation: 1.03175, source: model-computed}
      - {given: {p_cone: 70 MPa, sigma_y: 270 MPa, sigma_u: 420 MPa, hub_kind: nodular cast iron, sigma_hub_bore: 122 MPa}, expect: pass, utilisation: 0.968254, source: model-computed}
      - {given: {p_cone: 70 MPa, sigma_y: 270 MPa, sigma_u: 420 MPa, hub_kind: grey cast iron, sigma_hub_bore: 131 MPa}, expect: review, utilisation: 1.03968, source: model-computed}
