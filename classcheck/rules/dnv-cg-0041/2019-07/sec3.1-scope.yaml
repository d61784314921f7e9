id: hub-scope
title: Parts of the hub that are assessed
for_each: shaft_lines.*.propeller
clauses:
  Sec.3 [1]: Scope and general remarks
  Sec.3 [1.1]: {title: Scope, status: informative}
  Sec.3 [1.2]: Parts considered
inputs:
  propeller_type: {from: type}
  mechanism_type: {from: mechanism.type}
  servo_location: {from: mechanism.servo_location}
  rod: {from: mechanism.rod}
rules:
  - value: controllable
    clause: Sec.3 [1.2]
    title: The propeller has controllable pitch
    type: flag
    formula: propeller_type == 'controllable pitch'
    examples:
      - {given: {propeller_type: fixed pitch}, expect: no, source: model-computed}
      - {given: {propeller_type: controllable pitch}, expect: yes, source: model-computed}
  - value: bolted
    clause: Sec.3 [1.2]
    title: The blades are bolted on, by iacs-i3 if polar, else fsicr
    type: flag
    inputs:
      bolted_blades_polar: {use: iacs-i3/bolted_blades}
      bolted_blades_baltic: {use: fsicr/bolted_blades}
    formula: bolted_blades_polar if polar else bolted_blades_baltic
    examples:
      - {given: {polar: no, bolted_blades_polar: yes, bolted_blades_baltic: no}, expect: no, source: model-computed}
  - value: crank_driven
    clause: Sec.3 [1.2]
    title: The pitch is controllable, by a mechanism of the crosshead type
    type: flag
    formula: controllable and mechanism_type == 'crosshead'
    examples:
      - {given: {controllable: yes, mechanism_type: other}, expect: no, source: model-computed}
      - {given: {controllable: no, mechanism_type: crosshead}, expect: no, source: model-computed}
  - value: rod_driven
    clause: Sec.3 [1.2]
    title: A crosshead mechanism has a push-pull rod, as one is described or the piston is not integral with the crosshead
    type: flag
    formula: crank_driven and (given(rod) or servo_location != 'integral')
    examples:
      - {given: {crank_driven: yes, servo_location: inboard}, expect: yes, source: model-computed}
      - {given: {crank_driven: no, servo_location: hub}, expect: no, source: model-computed}
      - {given: {crank_driven: no, servo_location: integral}, expect: no, source: model-computed}
  - review: equivalent-mechanism
    clause: Sec.3 [1.2]
    title: A mechanism of another type is as strong
    applies: controllable and not crank_driven
    text: >-
      The formulas for the crank, servo and rod hold for a crosshead only. Show equal margins for this mechanism under
      blade failure, the largest ice loads and fatigue.
