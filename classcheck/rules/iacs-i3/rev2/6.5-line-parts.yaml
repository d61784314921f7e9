id: line-parts
title: Parts that the shaft line implies
for_each: shaft_lines.*
inputs:
  model: {from: torsional_model}
  gears: {from: gears}
rules:
  - value: spring_of_part
    like: fsicr@2021/spring_of_part
    clause: "6.5"
    title: Name of the spring that stands for a shaft or an elastic coupling
    for_each:
      shaft: shaft_lines.*.shafts.*
      elastic coupling: shaft_lines.*.elastic_couplings.*
    inputs:
      link: {from: model_link}
    applies: given(link)
    type: text
    examples:
      - {given: {link: tail}, expect: tail, source: model-computed}

  - value: mesh_of_gear
    like: fsicr@2021/mesh_of_gear
    clause: "6.5"
    title: Name of the mesh that stands for a gear
    for_each: shaft_lines.*.gears.*
    inputs:
      link: {from: model_link}
    applies: given(link)
    type: text
    examples:
      - {given: {link: tail}, expect: tail, source: model-computed}

  - value: springs_left_out
    like: fsicr@2021/springs_left_out
    clause: "6.5"
    title: Number of springs between a drive and the propeller that no shaft or elastic coupling names
    applies: given(model)

  - value: meshes_left_out
    like: fsicr@2021/meshes_left_out
    clause: "6.5"
    title: Number of meshes between a drive and the propeller that no gear names
    applies: given(model)

  - check: springs-described
    like: fsicr@2021/springs-described
    clause: "6.5"
    also: [6.5.2.1, 6.5.2.2, 6.5.2.3, 6.5.2.4, 6.5.3, 6.5.7]
    title: Each spring that carries the propeller's torque is described as a shaft or an elastic coupling
    applies: given(model)
    on_failure: incomplete
    needs: shafts
    caution: Describe the part under shafts or elastic_couplings, with the spring's name as its model_link.
    examples:
      - {given: {springs_left_out: 0, model: given}, expect: pass, source: model-computed}
      - {given: {springs_left_out: 0.3113, model: given}, expect: incomplete, source: model-computed}

  - check: meshes-described
    like: fsicr@2021/meshes-described
    clause: "6.5"
    also: [6.5.5.1, 6.5.5.2, 6.5.5.4]
    title: Each mesh that carries the propeller's torque is described as a gear
    applies: given(model)
    on_failure: incomplete
    needs: gears
    caution: Describe the gear, with the mesh's name as its model_link.
    examples:
      - {given: {meshes_left_out: 0, model: given}, expect: pass, source: model-computed}
      - {given: {meshes_left_out: 0.3534, model: given}, expect: incomplete, source: model-computed}

  - check: gear-described
    like: fsicr@2021/gear-described
    clause: "6.5"
    also: [6.5.5.1, 6.5.5.2, 6.5.5.4]
    title: A line with a part that turns at another speed than the propeller describes its gear
    applies: any_of(beyond_gear)
    on_failure: incomplete
    needs: gears
    caution: A part does not turn at the propeller's speed, so the line has a gear. Describe it.
    examples:
      - {given: {gears: given, beyond_gear: [yes, no, yes]}, expect: pass, source: model-computed}
      - {given: {beyond_gear: [yes, no, no]}, expect: incomplete, source: model-computed}

  - check: thruster-gear-described
    clause: 6.5.5.2
    also: [6.5.5.1, 6.5.5.4]
    title: A thruster that an engine or a turbine drives describes its gears
    inputs:
      azimuthing: {from: azimuthing}
      prime_mover: {from: prime_mover}
    applies: azimuthing and prime_mover != 'electric'
    require: given(gears)
    on_failure: incomplete
    needs: gears
    caution: The power reaches the propeller of such a thruster through gears. Describe them.
    examples:
      - {given: {azimuthing: yes, prime_mover: diesel}, expect: incomplete, source: model-computed}
      - {given: {gears: given}, expect: pass, source: model-computed}

  - value: has_joint
    clause: 6.5.4
    title: The shaft describes a joint to another shaft
    for_each: shaft_lines.*.shafts.*
    inputs:
      joints: {from: couplings}
    type: flag
    formula: given(joints)
    examples:
      - {given: {joints: given}, expect: yes, source: model-computed}

  - value: joined_to_propeller_shaft
    clause: 6.5.4
    title: The shaft is not the propeller shaft, but turns with it
    for_each: shaft_lines.*.shafts.*
    type: flag
    formula: not carries_propeller and not beyond_gear
    examples:
      - {given: {carries_propeller: no, beyond_gear: no}, expect: yes, source: model-computed}

  - check: shaft-joint-described
    clause: 6.5.4
    also: [6.5.4.1, 6.5.4.2, 6.5.4.3, 6.5.4.4]
    title: A line of several shafts describes a joint between them
    applies: any_of(carries_propeller) and any_of(joined_to_propeller_shaft)
    require: any_of(has_joint)
    on_failure: incomplete
    needs: shafts.*.couplings
    caution: The propeller shaft is joined to another shaft. Describe the joint under the couplings of either.
    examples:
      - {given: {has_joint: [yes, yes, yes]}, expect: pass, source: model-computed}
      - {given: {has_joint: [no, no, no]}, expect: incomplete, source: model-computed}
