id: hub-strength
title: Blade bolts, pitch mechanism, hub and its fitting
for_each: shaft_lines.*.propeller
clauses:
  "6.6.3": Hub and pitch mechanism
load_cases:
  hub_part: [blade bolts, mechanism, hub, fitting]
over: hub_part
inputs:
  type: {from: type}
rules:
  - value: has_part
    clause: 6.6.3
    title: The propeller has this part
    type: flag
    cases:
      - when: hub_part == 'blade bolts'
        formula: bolted_blades
      - formula: hub_part != 'mechanism' or type == 'controllable pitch'
    examples:
      - {given: {hub_part: mechanism, type: fixed pitch}, expect: no, source: model-computed}
      - {given: {hub_part: fitting, type: controllable pitch}, expect: yes, source: model-computed}
      - {given: {hub_part: blade bolts, bolted_blades: no}, expect: no, source: model-computed}
      - {given: {hub_part: hub, type: fixed pitch}, expect: yes, source: model-computed}

  - value: S_hub_extreme
    clause: 6.6.3
    title: Safety factor of the part against yield under the largest ice loads, as stated or by DNVGL-CG-0041
    applies: has_part
    inputs:
      S_bolts: {use: dnv-cg-0041/S_bolts_extreme}
      S_mechanism: {use: dnv-cg-0041/S_mechanism_extreme}
      S_hub: {use: dnv-cg-0041/S_body_extreme}
      S_fitting: {from: ice_safety.fitting.extreme_load}
    table: {name: Analysis, keys: [hub_part], rows: {blade bolts: S_bolts, mechanism: S_mechanism, hub: S_hub, fitting: S_fitting}}
    examples:
      - {given: {hub_part: hub, S_hub: 2.121}, expect: 2.12100, source: model-computed}
      - {given: {hub_part: mechanism, S_mechanism: 1.923}, expect: 1.92300, source: model-computed}
      - {given: {hub_part: blade bolts, S_bolts: 1.762}, expect: 1.76200, source: model-computed}
      - {given: {hub_part: fitting, S_fitting: 1.662}, expect: 1.66200, source: model-computed}

  - value: S_hub_fatigue
    clause: 6.6.3
    title: Safety factor of the part against fatigue, as stated or by DNVGL-CG-0041
    applies: has_part
    inputs:
      S_bolts: {from: ice_safety.blade_bolts.fatigue}
      S_mechanism: {use: dnv-cg-0041/S_mechanism_fatigue}
      S_hub: {use: dnv-cg-0041/S_body_fatigue}
      S_fitting: {from: ice_safety.fitting.fatigue}
    table: {name: Analysis, keys: [hub_part], rows: {blade bolts: S_bolts, mechanism: S_mechanism, hub: S_hub, fitting: S_fitting}}
    examples:
      - {given: {hub_part: mechanism, S_mechanism: 1.51}, expect: 1.51000, source: model-computed}
      - {given: {hub_part: fitting, S_fitting: 2.016}, expect: 2.01600, source: model-computed}
      - {given: {hub_part: blade bolts, S_bolts: 1.883}, expect: 1.88300, source: model-computed}
      - {given: {hub_part: hub, S_hub: 1.733}, expect: 1.73300, source: model-computed}

  - value: S_hub_failure
    clause: 6.6.3
    title: Safety factor of the part against yield under the blade failure load, as stated or by DNVGL-CG-0041
    applies: has_part
    inputs:
      S_bolts: {use: dnv-cg-0041/S_bolts_failure}
      S_mechanism: {use: dnv-cg-0041/S_mechanism_failure}
      S_hub: {use: dnv-cg-0041/S_body_failure}
      S_fitting: {from: ice_safety.fitting.blade_failure}
    table: {name: Analysis, keys: [hub_part], rows: {blade bolts: S_bolts, mechanism: S_mechanism, hub: S_hub, fitting: S_fitting}}
    examples:
      - {given: {hub_part: mechanism, S_mechanism: 1.278}, expect: 1.27800, source: model-computed}
      - {given: {hub_part: blade bolts, S_bolts: 1.152}, expect: 1.15200, source: model-computed}
      - {given: {hub_part: fitting, S_fitting: 1.222}, expect: 1.22200, source: model-computed}
      - {given: {hub_part: hub, S_hub: 1.097}, expect: 1.09700, source: model-computed}

  - check: hub-extreme-load
    clause: 6.6.3
    title: Safety against yield under the largest ice loads
    applies: has_part
    require: S_hub_extreme > 1.3
    examples:
      - {given: {S_hub_extreme: 1.414}, expect: pass, utilisation: 0.919378, source: model-computed}
      - {given: {S_hub_extreme: 1.297}, expect: fail, utilisation: 1.00231, source: model-computed}

  - check: hub-fatigue
    clause: 6.6.3
    title: Safety against fatigue
    applies: has_part
    require: S_hub_fatigue > 1.5
    examples:
      - {given: {S_hub_fatigue: 1.529}, expect: pass, utilisation: 0.981033, source: model-computed}
      - {given: {S_hub_fatigue: 1.491}, expect: fail, utilisation: 1.00604, source: model-computed}

  - check: hub-blade-failure
    clause: 6.6.3
    title: Safety against yield when a blade fails
    applies: has_part
    require: S_hub_failure > 1.0
    examples:
      - {given: {S_hub_failure: 1.04}, expect: pass, utilisation: 0.961538, source: model-computed}
      - {given: {S_hub_failure: 0.938}, expect: fail, utilisation: 1.06610, source: model-computed}

  - check: blade-bolt-limit
    clause: 6.6.3
    title: The blade bolts could carry the blade failure moment if all of them yielded
    over: []
    inputs:
      bolt_count: {from: blade_bolts.count}
      bolt_circle: {from: blade_bolts.pitch_circle}
      bolt_diameter: {from: blade_bolts.core_diameter, otherwise: blade_bolts.shank_diameter}
      M_plastic: {use: dnv-cg-0041/M_bolts_plastic}
      M_least: {use: dnv-cg-0041/M_bolts_least}
    applies: given(bolt_count) and given(bolt_circle) and given(bolt_diameter)
    unit: kNm
    require: M_plastic >= M_least
    on_failure: review
    caution: By statics these bolts cannot carry the moment, whatever is stated. Correct them, or show what else carries it.
    examples:
      - {given: {M_plastic: 17770 kNm, M_least: 6722 kNm, bolt_count: given, bolt_circle: given, bolt_diameter: given}, expect: pass, utilisation: 0.378278, source: model-computed}
      - {given: {M_plastic: 19830 kNm, M_least: 20090 kNm, bolt_count: given, bolt_circle: given, bolt_diameter: given}, expect: review, utilisation: 1.01311, source: model-computed}

  - check: blade-bolt-capacity
    clause: 6.6.3
    title: A moment capacity that the design states for the blade bolts covers the moment at blade failure
    over: []
    inputs:
      M_stated: {from: blade_bolts.moment_capacity, unit: kNm, only_stricter: yes}
      M_least: {use: dnv-cg-0041/M_bolts_least}
    applies: given(M_stated)
    require: M_stated >= M_least
    on_failure: review
    caution: By this figure a bolt yields before the blade fails. Correct it, or show what else carries the moment.
    examples:
      - {given: {M_stated: 2064 kNm, M_least: 2039 kNm}, expect: pass, utilisation: 0.987888, source: model-computed}
      - {given: {M_stated: 2013 kNm, M_least: 2039 kNm}, expect: review, utilisation: 1.01292, source: model-computed}
  - review: hub-analysis-loads
    clause: 6.6.3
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
      - {given: {Q_smax: 237.4 kNm, Q_sex: 590.4 kNm, bolted_blades: yes}, expect: review, source: model-computed}

  - check: hub-preload-scatter
    clause: 6.6.3
    title: A calculated factor of a bolted joint holds whatever the scatter of its preload
    inputs:
      S_bolts_stated: {from: ice_safety.blade_bolts.blade_failure}
      S_mechanism_stated: {from: ice_safety.mechanism.blade_failure}
      blade_joint_holds: {use: dnv-cg-0041/blade_joint_holds}
      mechanism_joints_hold: {use: dnv-cg-0041/mechanism_joints_hold}
    applies: >-
      has_part and ((hub_part == 'blade bolts' and not given(S_bolts_stated))
      or (hub_part == 'mechanism' and not given(S_mechanism_stated)))
    require: blade_joint_holds if hub_part == 'blade bolts' else mechanism_joints_hold
    on_failure: review
    caution: >-
      The bolts yield at the greatest preload, or the joint opens or slips at the least. Give the bolts' tightening_factor,
      or show the real range of the preload.
    examples:
      - {given: {hub_part: mechanism, blade_joint_holds: no, mechanism_joints_hold: yes}, expect: pass, source: model-computed}
      - {given: {hub_part: blade bolts, blade_joint_holds: yes, mechanism_joints_hold: yes}, expect: pass, source: model-computed}
      - {given: {hub_part: blade bolts, blade_joint_holds: no, mechanism_joints_hold: yes}, expect: review, source: model-computed}

  - review: other-blade-joint
    clause: 6.6.3
    title: A blade joint that is neither cast nor bolted is strong enough
    over: []
    inputs:
      attachment: {from: blade_attachment}
    applies: given(attachment) and attachment == 'other'
    text: Show that the joint has the safety factors that this clause asks of blade bolts.
    examples:
      - {given: {attachment: other}, expect: review, source: model-computed}

  - check: hub-parts-whole
    clause: 6.6.3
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
