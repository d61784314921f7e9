id: keel-loads
title: Design loads on the keel
for_each: keels.*
applies: keel_expected
clauses:
  "Sec.8 [1]": General
  "Sec.8 [1.1]": Design loads
  "Sec.8 [1.1.1]": Load case 1, heeling
  "Sec.8 [1.1.2]": Load case 2, pounding
  "Sec.8 [1.1.3]": {title: "Load case 3, grounding", needs: "the factor c_c of the yacht rules, Pt.3 Ch.3 Sec.2 [1.1]"}
  "Sec.8 [2.1.3]": {title: Fatigue, needs: "the yacht rules, Pt.3 Ch.4 App.D"}
inputs:
  keel_type: {from: type}
  sails_raised: {from: sails_raised}
  mk_1: {from: mass, unit: t}
  mk_2: {from: bulb_mass, unit: t}
  Delta_F: {from: vessel.displacement, unit: t}
  c_c: {from: side_load_factor}
  F_1_analysed: {from: analysed.heeling_force, unit: kN}
  heel: {from: analysed.heel_angle, unit: deg}
  heel_raised: {from: analysed.raised_heel_angle, unit: deg}
  F_2z_analysed: {from: analysed.pounding_force, unit: kN}
  F_3x_analysed: {from: analysed.grounding_force, unit: kN}
  F_3y_analysed: {from: analysed.grounding_side_force, unit: kN}
rules:
  - review: keel-analysis
    clause: Sec.8 [1]
    also: ["Sec.8 [1.1.1]", "Sec.8 [1.1.2]", "Sec.8 [1.1.3]"]
    title: The analysis covers keel, attachment and bottom structure
    documents: [keel-strength]
    text: >-
      Show that the places listed govern fin, bulb joint, bolts, bearings, keel box and floors. Heeling acts to either side,
      along gravity, at the centre of the mass that loads each place. Pounding pushes up under the bulb, below the keel's
      centre of gravity. Grounding acts on the bulb's nose, in the yacht's axes. The yacht is upright in the last two.
  - review: lifting-keel-operation
    clause: Sec.8 [1.1]
    title: Positions and handling of a lifting keel
    applies: keel_type == 'lifting'
    text: >-
      Assess the keel locked fully up and fully down, and show that it stands moderate motions while it travels. The manual
      must confine lifting and lowering to fairly calm water and, in the shallows, to a yacht at rest over the ground.
    examples:
      - {given: {keel_type: lifting}, expect: review, source: model-computed}
  - review: canting-keel-positions
    clause: Sec.8 [1.1]
    title: Positions of a canting keel
    applies: keel_type == 'canting'
    text: Assess several angles of cant, among them full cant for heeling, none for pounding, and both for grounding.
    examples:
      - {given: {keel_type: canting}, expect: review, source: model-computed}
  - value: c_d
    clause: Sec.8 [1.1.1]
    title: Dynamic factor for heeling
    table:
      keys: [keel_type]
      rows: {fixed | lifting: 1.0, canting: 1.4}
    examples:
      - {given: {keel_type: canting}, expect: 1.40000, source: model-computed}
      - {given: {keel_type: fixed}, expect: 1.00000, source: model-computed}
      - {given: {keel_type: lifting}, expect: 1.00000, source: model-computed}
  - value: F_1
    clause: Sec.8 [1.1.1]
    title: Magnitude of the heeling force on the whole keel
    load: yes
    unit: kN
    formula: 1.0 * mk_1 * 9.81 [m/s2] * c_d
    examples:
      - {given: {mk_1: 18.71 t, c_d: 1.081}, expect: 198.412 kN, source: model-computed}
  - check: keel-heeling-load
    clause: Sec.8 [1.1.1]
    title: The keel is analysed for the heeling force
    unit: kN
    require: F_1_analysed >= F_1
    examples:
      - {given: {F_1_analysed: 218.3 kN, F_1: 225.2 kN}, expect: fail, utilisation: 1.03161, source: model-computed}
      - {given: {F_1_analysed: 202.3 kN, F_1: 172.1 kN}, expect: pass, utilisation: 0.850717, source: model-computed}
  - check: keel-heel-angle
    clause: Sec.8 [1.1.1]
    title: Heel in the analysis, with the keel down
    unit: deg
    cases:
      - when: keel_type == 'canting'
        require: heel == 30 [deg]
      - require: heel >= 90 [deg]
    examples:
      - {given: {keel_type: canting, heel: 86.16 deg}, expect: fail, source: model-computed}
      - {given: {keel_type: lifting, heel: 82.33 deg}, expect: fail, utilisation: 1.09316, source: model-computed}
      - {given: {keel_type: fixed, heel: 77.43 deg}, expect: fail, utilisation: 1.16234, source: model-computed}
      - {given: {keel_type: lifting, heel: 30 deg}, expect: fail, utilisation: 3.00000, source: model-computed}
      - {given: {keel_type: lifting, heel: 90 deg}, expect: pass, utilisation: 1.00000, source: model-computed}
      - {given: {keel_type: canting, heel: 30 deg}, expect: pass, source: model-computed}
  - check: keel-raised-heel-angle
    clause: Sec.8 [1.1.1]
    title: Heel in the analysis, with a lifting keel fully up
    applies: keel_type == 'lifting'
    unit: deg
    cases:
      - when: sails_raised
        require: heel_raised >= 90 [deg]
      - require: heel_raised >= 30 [deg]
    examples:
      - {given: {sails_raised: no, heel_raised: 30.75 deg, keel_type: lifting}, expect: pass, utilisation: 0.975610, source: model-computed}
      - {given: {sails_raised: yes, heel_raised: 30.33 deg}, expect: fail, utilisation: 2.96736, source: model-computed}
      - {given: {sails_raised: yes, heel_raised: 90 deg}, expect: pass, utilisation: 1.00000, source: model-computed}
  - value: F_2z
    clause: Sec.8 [1.1.2]
    title: Magnitude of the upward pounding force
    load: yes
    unit: kN
    valid: mk_1 < Delta_F
    formula: 1.1 * 9.81 [m/s2] * (Delta_F - mk_1)
    examples:
      - {given: {Delta_F: 60.17 t, mk_1: 24.2 t}, expect: 388.152 kN, source: model-computed}
  - check: keel-pounding-load
    clause: Sec.8 [1.1.2]
    title: The keel is analysed for the pounding force
    unit: kN
    require: F_2z_analysed >= F_2z
    examples:
      - {given: {F_2z_analysed: 237.4 kN, F_2z: 197.9 kN}, expect: pass, utilisation: 0.833614, source: model-computed}
      - {given: {F_2z_analysed: 435.9 kN, F_2z: 479.4 kN}, expect: fail, utilisation: 1.09979, source: model-computed}
  - value: F_3x
    clause: Sec.8 [1.1.3]
    title: Magnitude of the longitudinal grounding force
    load: yes
    unit: kN
    valid: mk_2 < Delta_F
    formula: 1.5 * 9.81 [m/s2] * (Delta_F - mk_2)
    examples:
      - {given: {Delta_F: 67.85 t, mk_2: 12.46 t}, expect: 815.064 kN, source: model-computed}
  - value: F_3y
    clause: Sec.8 [1.1.3]
    title: Magnitude of the transverse grounding force
    load: yes
    unit: kN
    formula: 0.2 * c_c * F_3x
    examples:
      - {given: {c_c: 0.9802, F_3x: 680.8 kN}, expect: 133.464 kN, source: model-computed}
  - check: keel-grounding-load
    clause: Sec.8 [1.1.3]
    title: The keel is analysed for the longitudinal grounding force
    unit: kN
    require: F_3x_analysed >= F_3x
    examples:
      - {given: {F_3x_analysed: 364.2 kN, F_3x: 379.4 kN}, expect: fail, utilisation: 1.04174, source: model-computed}
      - {given: {F_3x_analysed: 733.4 kN, F_3x: 725.9 kN}, expect: pass, utilisation: 0.989774, source: model-computed}
  - check: keel-grounding-side-load
    clause: Sec.8 [1.1.3]
    title: The keel is analysed for the transverse grounding force
    unit: kN
    require: F_3y_analysed >= F_3y
    examples:
      - {given: {F_3y_analysed: 156.1 kN, F_3y: 161.2 kN}, expect: fail, utilisation: 1.03267, source: model-computed}
      - {given: {F_3y_analysed: 158.1 kN, F_3y: 140.7 kN}, expect: pass, utilisation: 0.889943, source: model-computed}
  - review: keel-fatigue
    clause: Sec.8 [2.1.3]
    title: Fatigue of the keel
    text: Assess fatigue separately by Pt.3 Ch.4 App.D, above all at welds.
