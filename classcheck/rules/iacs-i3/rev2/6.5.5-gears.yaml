id: gears
title: Gear transmissions
for_each: shaft_lines.*.gears.*
if_absent: not-applicable
clauses:
  "6.5.5": Gear transmissions
  "6.5.5.1": Gear shafts
  "6.5.5.2": {title: Gearing, needs: "ISO 6336, ISO/TR 13989 and IACS UR M56"}
  "6.5.5.3": Gear bearings
  "6.5.5.4": Connection of a wheel to its shaft
inputs:
  Z: {from: shaft_lines.*.propeller.blades}
  pinions: {from: pinions}
  ratio: {from: ratio}
  S_F: {from: tooth_root_safety}
  S_H: {from: pitting_safety}
  S_S: {from: scuffing_safety}
  Q_fit: {from: wheel_fit_torque, unit: kNm}
  sigma_hub: {from: wheel_hub_stress, unit: MPa}
  sigma_02: {from: wheel_material.yield_strength, unit: MPa}
rules:
  - review: gear-shafts
    clause: 6.5.5.1
    title: Shafts of the gear
    text: >-
      Show that they are as safe as an intermediate shaft with bending and torsion combined, and stiff enough to keep the
      teeth in proper contact.

  - value: N_wheel
    clause: 6.5.5.2
    title: Ice load cycles on a tooth of the wheel, from N_ice_all = Z·N_ice and the wheel's speed over the propeller's
    formula: N_ice_all * pinions / Z * u
    examples:
      - {given: {N_ice_all: 9.614e8, pinions: 1, Z: 5, u: 0.8969}, expect: 1.72456e+08, source: model-computed}

  - value: N_pinion
    clause: 6.5.5.2
    title: Ice load cycles on a tooth of a pinion, those of the wheel times the gear ratio
    formula: N_wheel * ratio
    examples:
      - {given: {N_wheel: 2.233e8, ratio: 3.975}, expect: 8.87618e+08, source: model-computed}

  - check: gear-tooth-root
    clause: 6.5.5.2
    title: Safety of the tooth roots, by analysis
    require: S_F >= 1.5
    examples:
      - {given: {S_F: 1.584}, expect: pass, utilisation: 0.946970, source: model-computed}
      - {given: {S_F: 1.457}, expect: fail, utilisation: 1.02951, source: model-computed}

  - check: gear-pitting
    clause: 6.5.5.2
    title: Safety of the flanks against pitting, by analysis
    require: S_H >= 1.2
    examples:
      - {given: {S_H: 1.205}, expect: pass, utilisation: 0.995851, source: model-computed}
      - {given: {S_H: 1.044}, expect: fail, utilisation: 1.14943, source: model-computed}

  - check: gear-scuffing
    clause: 6.5.5.2
    title: Safety of the flanks against scuffing, by analysis
    require: S_S >= 1.2
    examples:
      - {given: {S_S: 1.269}, expect: pass, utilisation: 0.945626, source: model-computed}
      - {given: {S_S: 1.115}, expect: fail, utilisation: 1.07623, source: model-computed}

  - review: gear-analysis
    clause: 6.5.5.2
    title: Basis of the gear's safety factors
    documents: [gear-calculation]
    text: >-
      Confirm that they follow method B of ISO 6336 or a method that the society accepts, with the true spread of load
      across the face. For hardened flanks, agree with the society how fatigue under the surface is covered.

  - check: gear-wheel-fit
    clause: 6.5.5.4
    title: Torque capacity of the wheel's connection to its shaft
    require: Q_fit >= 1.8 * Q_wheel
    examples:
      - {given: {Q_fit: 2057 kNm, Q_wheel: 1077 kNm}, expect: pass, utilisation: 0.94244, source: model-computed}
      - {given: {Q_fit: 2220 kNm, Q_wheel: 1348 kNm}, expect: fail, utilisation: 1.09297, source: model-computed}

  - check: gear-wheel-hub
    clause: 6.5.5.4
    title: Stress in the wheel's hub from that connection
    require: sigma_hub <= 0.8 * sigma_02
    examples:
      - {given: {sigma_hub: 342.6 MPa, sigma_02: 422.8 MPa}, expect: fail, utilisation: 1.01289, source: model-computed}
      - {given: {sigma_hub: 331.8 MPa, sigma_02: 422.8 MPa}, expect: pass, utilisation: 0.980960, source: model-computed}
