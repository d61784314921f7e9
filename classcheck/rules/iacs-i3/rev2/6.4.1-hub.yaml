id: hub-strength
title: Blade bolts, pitch mechanism, hub and its fitting
for_each: shaft_lines.*.propeller
clauses:
  "6.4": Blade bolts, hub and pitch mechanism
  "6.4.1": Safety factors
load_cases:
  hub_part: [blade bolts, mechanism, hub, fitting]
over: hub_part
inputs:
  type: {from: type}
rules:
  - value: has_part
    like: fsicr@2021/has_part
    clause: 6.4.1
    title: The propeller has this part
    type: flag
    examples:
      - {given: {hub_part: mechanism, type: fixed pitch}, expect: no, source: model-computed}
      - {given: {hub_part: fitting, type: controllable pitch}, expect: yes, source: model-computed}
      - {given: {hub_part: blade bolts, bolted_blades: yes}, expect: yes, source: model-computed}
      - {given: {hub_part: hub, type: fixed pitch}, expect: yes, source: model-computed}

  - value: S_hub_extreme
    clause: 6.4.1
    title: Safety factor of the part against yield under the largest ice loads, as stated or by DNVGL-CG-0041
    applies: has_part
    inputs:
      S_bolts: {use: dnv-cg-0041/S_bolts_extreme}
      S_mechanism: {use: dnv-cg-0041/S_mechanism_extreme}
      S_hub: {use: dnv-cg-0041/S_body_extreme}
      S_fitting: {from: ice_safety.fitting.extreme_load}
    like: fsicr@2021/S_hub_extreme
    examples:
      - {given: {hub_part: hub, S_hub: 2.617}, expect: 2.61700, source: model-computed}
      - {given: {hub_part: fitting, S_fitting: 1.8}, expect: 1.80000, source: model-computed}
      - {given: {hub_part: mechanism, S_mechanism: 2.09}, expect: 2.09000, source: model-computed}
      - {given: {hub_part: blade bolts, S_bolts: 1.638}, expect: 1.63800, source: model-computed}

  - value: S_hub_fatigue
    clause: 6.4.1
    title: Safety factor of the part against fatigue, as stated or by DNVGL-CG-0041
    applies: has_part and not hub_fatigue_exempt
    inputs:
      S_bolts: {from: ice_safety.blade_bolts.fatigue}
      S_mechanism: {use: dnv-cg-0041/S_mechanism_fatigue}
      S_hub: {use: dnv-cg-0041/S_body_fatigue}
      S_fitting: {from: ice_safety.fitting.fatigue}
    like: fsicr@2021/S_hub_fatigue
    examples:
      - {given: {hub_part: mechanism, S_mechanism: 1.676}, expect: 1.67600, source: model-computed}
      - {given: {hub_part: blade bolts, S_bolts: 1.916}, expect: 1.91600, source: model-computed}
      - {given: {hub_part: fitting, S_fitting: 1.991}, expect: 1.99100, source: model-computed}
      - {given: {hub_part: hub, S_hub: 2.657}, expect: 2.65700, source: model-computed}

  - value: S_hub_failure
    clause: 6.4.1
    title: Safety factor of the part against yield under the blade failure load, as stated or by DNVGL-CG-0041
    applies: has_part
    inputs:
      S_bolts: {use: dnv-cg-0041/S_bolts_failure}
      S_mechanism: {use: dnv-cg-0041/S_mechanism_failure}
      S_hub: {use: dnv-cg-0041/S_body_failure}
      S_fitting: {from: ice_safety.fitting.blade_failure}
    like: fsicr@2021/S_hub_failure
    examples:
      - {given: {hub_part: hub, S_hub: 1.263}, expect: 1.26300, source: model-computed}
      - {given: {hub_part: fitting, S_fitting: 1.368}, expect: 1.36800, source: model-computed}
      - {given: {hub_part: mechanism, S_mechanism: 1.348}, expect: 1.34800, source: model-computed}
      - {given: {hub_part: blade bolts, S_bolts: 1.116}, expect: 1.11600, source: model-computed}

  - value: hub_fatigue_exempt
    clause: 6.4.1
    title: A peak stress is given for the part, and is below both its yield strength and 70 % of its tensile strength
    applies: has_part
    type: flag
    inputs:
      sigma_bolts: {from: ice_safety.blade_bolts.peak_stress, unit: MPa}
      sigma_y_bolts: {from: ice_safety.blade_bolts.material.yield_strength, unit: MPa}
      sigma_u_bolts: {from: ice_safety.blade_bolts.material.tensile_strength, unit: MPa}
      sigma_mechanism: {from: ice_safety.mechanism.peak_stress, unit: MPa}
      sigma_y_mechanism: {from: ice_safety.mechanism.material.yield_strength, unit: MPa}
      sigma_u_mechanism: {from: ice_safety.mechanism.material.tensile_strength, unit: MPa}
      sigma_hub: {from: ice_safety.hub.peak_stress, unit: MPa}
      sigma_y_hub: {from: ice_safety.hub.material.yield_strength, unit: MPa}
      sigma_u_hub: {from: ice_safety.hub.material.tensile_strength, unit: MPa}
      sigma_fitting: {from: ice_safety.fitting.peak_stress, unit: MPa}
      sigma_y_fitting: {from: ice_safety.fitting.material.yield_strength, unit: MPa}
      sigma_u_fitting: {from: ice_safety.fitting.material.tensile_strength, unit: MPa}
      sigma_peak_mechanism: {use: dnv-cg-0041/sigma_peak_mechanism}
      sigma_peak_hub: {use: dnv-cg-0041/sigma_peak_hub}
    cases:
      - when: hub_part == 'blade bolts'
        formula: given(sigma_bolts) and sigma_bolts < min(sigma_y_bolts, 0.7 * sigma_u_bolts)
      - when: hub_part == 'mechanism'
        formula: given(sigma_mechanism) and sigma_peak_mechanism < min(sigma_y_mechanism, 0.7 * sigma_u_mechanism)
      - when: hub_part == 'hub'
        formula: given(sigma_hub) and sigma_peak_hub < min(sigma_y_hub, 0.7 * sigma_u_hub)
      - when: hub_part == 'fitting'
        formula: given(sigma_fitting) and sigma_fitting < min(sigma_y_fitting, 0.7 * sigma_u_fitting)
    examples:
      - {given: {hub_part: hub, sigma_hub: given, sigma_peak_hub: 312.6 MPa, sigma_y_hub: 487.2 MPa, sigma_u_hub: 709.2 MPa}, expect: yes, source: model-computed}
      - {given: {hub_part: fitting, sigma_fitting: 344.1 MPa, sigma_y_fitting: 738.5 MPa, sigma_u_fitting: 535.3 MPa}, expect: yes, source: model-computed}
      - {given: {hub_part: mechanism, sigma_mechanism: given, sigma_peak_mechanism: 320.7 MPa, sigma_y_mechanism: 662 MPa, sigma_u_mechanism: 969.2 MPa}, expect: yes, source: model-computed}
      - {given: {hub_part: blade bolts, sigma_bolts: 313.8 MPa, sigma_y_bolts: 483.2 MPa, sigma_u_bolts: 726 MPa}, expect: yes, source: model-computed}
      - {given: {hub_part: blade bolts, sigma_bolts: 446.9 MPa, sigma_y_bolts: 563.9 MPa, sigma_u_bolts: 630.2 MPa}, expect: no, source: model-computed}
      - {given: {hub_part: hub, sigma_hub: given, sigma_peak_hub: 452.5 MPa, sigma_y_hub: 794.4 MPa, sigma_u_hub: 604.4 MPa}, expect: no, source: model-computed}
      - {given: {hub_part: fitting, sigma_fitting: 1952 MPa, sigma_y_fitting: 2378 MPa, sigma_u_fitting: 2754 MPa}, expect: no, source: model-computed}

  - check: hub-extreme-load
    clause: 6.4.1
    title: Safety against yield under the largest ice loads
    applies: has_part
    require: S_hub_extreme > 1.5
    examples:
      - {given: {S_hub_extreme: 1.644}, expect: pass, utilisation: 0.912409, source: model-computed}
      - {given: {S_hub_extreme: 1.401}, expect: fail, utilisation: 1.07066, source: model-computed}

  - check: hub-fatigue
    like: fsicr@2021/hub-fatigue
    clause: 6.4.1
    title: Safety against fatigue
    applies: has_part and not hub_fatigue_exempt
    examples:
      - {given: {S_hub_fatigue: 1.633}, expect: pass, utilisation: 0.918555, source: model-computed}
      - {given: {S_hub_fatigue: 1.5}, expect: fail, utilisation: 1.00000, source: model-computed}

  - check: hub-blade-failure
    like: fsicr@2021/hub-blade-failure
    clause: 6.4.1
    also: [6.4.3]
    title: Safety against yield when a blade fails
    applies: has_part
    examples:
      - {given: {S_hub_failure: 1.006}, expect: pass, utilisation: 0.994036, source: model-computed}
      - {given: {S_hub_failure: 0.9872}, expect: fail, utilisation: 1.01297, source: model-computed}
  - review: hub-analysis-loads
    clause: 6.4.1
    title: The analysis of a hub with bolted blades uses the loads of this report
    documents: [hub-strength]
    note: The row stays incomplete until the design gives what those loads need.
    over: []
    applies: bolted_blades and Q_smax > 0 [kNm] and Q_sex > 0 [kNm]
    text: >-
      Confirm that the safety factors given hold for the blade forces and spindle torques found here. A calculated factor
      covers only the parts that are described, and of the hub only its blade carriers: show that the rest is as strong.
    caution: The spindle torque is {Q_smax} from ice, and {Q_sex} when a blade fails under {F_ex}.
    examples:
      - {given: {Q_smax: 269.4 kNm, Q_sex: 1820 kNm, bolted_blades: yes}, expect: review, source: model-computed}

  - check: hub-preload-scatter
    clause: 6.4.1
    title: A calculated factor of a bolted joint holds whatever the scatter of its preload
    inputs:
      S_bolts_stated: {from: ice_safety.blade_bolts.blade_failure}
      S_mechanism_stated: {from: ice_safety.mechanism.blade_failure}
      blade_joint_holds: {use: dnv-cg-0041/blade_joint_holds}
      mechanism_joints_hold: {use: dnv-cg-0041/mechanism_joints_hold}
    applies: >-
      has_part and ((hub_part == 'blade bolts' and not given(S_bolts_stated))
      or (hub_part == 'mechanism' and not given(S_mechanism_stated)))
    like: fsicr@2021/hub-preload-scatter
    on_failure: review
    caution: >-
      The bolts yield at the greatest preload, or the joint opens or slips at the least. Give the bolts' tightening_factor,
      or show the real range of the preload.
    examples:
      - {given: {hub_part: blade bolts, blade_joint_holds: yes, mechanism_joints_hold: no}, expect: pass, source: model-computed}
      - {given: {hub_part: mechanism, blade_joint_holds: no, mechanism_joints_hold: no}, expect: review, source: model-computed}

  - review: other-blade-joint
    clause: 6.4.1
    title: A blade joint that is neither cast nor bolted is strong enough
    over: []
    inputs:
      attachment: {from: blade_attachment}
    applies: given(attachment) and attachment == 'other'
    text: Show that the joint has the safety factors that this clause asks of blade bolts.
    examples:
      - {given: {attachment: other}, expect: review, source: model-computed}

  - check: hub-parts-whole
    clause: 6.4.1
    title: Each part of the hub that has a size is described fully enough to be calculated
    note: A stated factor is compared with the calculated one. So a part that has a size needs all that its calculation reads.
    over: []
    inputs:
      stated_factors: {from: ice_safety}
      S_sized: {use: dnv-cg-0041/S_hub_sized}
    applies: given(stated_factors) and S_sized < 50
    require: S_sized > 0
    on_failure: review
    caution: By calculation a part has no strength left for the ice load. Correct its sizes, or show that it holds.
    examples:
      - {given: {stated_factors: given, S_sized: 0.04}, expect: pass, source: model-computed}
      - {given: {stated_factors: given, S_sized: 49}, expect: pass, source: model-computed}
      - {given: {stated_factors: given, S_sized: 0}, expect: review, source: model-computed}
      - {given: {stated_factors: given, S_sized: 50}, expect: not-applicable, source: model-computed}

  - check: hub-fatigue-waiver
    clause: 6.4.1
    title: The peak stress that waives the fatigue check is low enough
    note: The row is also worked out with the stress that is calculated for the notches that are described.
    inputs:
      sigma_hub: {from: ice_safety.hub.peak_stress, unit: MPa}
      sigma_y_hub: {from: ice_safety.hub.material.yield_strength, unit: MPa}
      sigma_u_hub: {from: ice_safety.hub.material.tensile_strength, unit: MPa}
      sigma_mechanism: {from: ice_safety.mechanism.peak_stress, unit: MPa}
      sigma_y_mechanism: {from: ice_safety.mechanism.material.yield_strength, unit: MPa}
      sigma_u_mechanism: {from: ice_safety.mechanism.material.tensile_strength, unit: MPa}
    applies: >-
      has_part and ((hub_part == 'hub' and given(sigma_hub) and sigma_hub < min(sigma_y_hub, 0.7 * sigma_u_hub))
      or (hub_part == 'mechanism' and given(sigma_mechanism)
      and sigma_mechanism < min(sigma_y_mechanism, 0.7 * sigma_u_mechanism)))
    require: hub_fatigue_exempt
    examples:
      - {given: {has_part: yes, hub_part: hub, sigma_hub: 510 MPa, sigma_y_hub: 540 MPa, sigma_u_hub: 750 MPa, hub_fatigue_exempt: yes}, expect: pass, source: model-computed}
      - {given: {has_part: yes, hub_part: hub, sigma_hub: 510 MPa, sigma_y_hub: 540 MPa, sigma_u_hub: 750 MPa, hub_fatigue_exempt: no}, expect: fail, source: model-computed}
      - {given: {has_part: yes, hub_part: hub, sigma_hub: 533 MPa, sigma_y_hub: 540 MPa, sigma_u_hub: 750 MPa, hub_fatigue_exempt: no}, expect: not-applicable, source: model-computed}
