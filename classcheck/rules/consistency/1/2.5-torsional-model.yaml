id: torsional-model
title: The torsional model and the shaft line
for_each: shaft_lines.*
if_absent: not-applicable
applies: given(model)
clauses:
  "2.5": The torsional model and the shaft line
inputs:
  model: {from: torsional_model}
  prime_mover: {from: prime_mover}
  I_t: {from: total_inertia, unit: kg m2}
  D: {from: propeller.diameter, unit: m}
rules:
  - value: modelled_inertia
    clause: "2.5"
    title: Inertia of the whole torsional model, reduced to the propeller's speed
    applies: given(I_t)
    unit: kg m2
    method: {call: torsion.inertia, output: total, arguments: {model: model}}

  - check: total-inertia-agrees
    clause: "2.5"
    title: The total inertia agrees with the torsional model
    unit: kg m2
    applies: given(I_t)
    require: 0.95 * modelled_inertia <= I_t <= 1.05 * modelled_inertia
    on_failure: review
    caution: The rules take the figure of the model, {modelled_inertia}. Check both.
    examples:
      - {given: {modelled_inertia: 6.218 kg m2, I_t: 5479000 kg m2, model: given}, expect: review, source: model-computed}
      - {given: {model: given, I_t: 25170 kg m2, modelled_inertia: 26730 kg m2}, expect: review, source: model-computed}
      - {given: {model: given, I_t: 25610 kg m2, modelled_inertia: 26730 kg m2}, expect: pass, source: model-computed}
      - {given: {model: given, I_t: 27890 kg m2, modelled_inertia: 26730 kg m2}, expect: pass, source: model-computed}
      - {given: {model: given, I_t: 28270 kg m2, modelled_inertia: 26730 kg m2}, expect: review, source: model-computed}

  - value: modelled_propeller_inertia
    clause: "2.5"
    title: Inertia of the propeller's mass in the torsional model
    unit: kg m2
    method: {call: torsion_parts.propeller, output: inertia, arguments: {model: model}}

  - check: propeller-inertia-plausible
    clause: "2.5"
    title: The propeller has no more inertia than a solid steel disc of its diameter, a twentieth as thick
    unit: kg m2
    require: modelled_propeller_inertia <= pi/32 * 7850 [kg/m3] * D**5 / 20
    on_failure: review
    caution: >-
      Too great an inertia takes the ice torque off the shafts. Check the figure, and which mass the model names as the
      propeller.
    examples:
      - {given: {modelled_propeller_inertia: 80.57 kg m2, D: 1.162 m, model: given}, expect: pass, utilisation: 0.986968, source: model-computed}
      - {given: {modelled_propeller_inertia: 82.69 kg m2, D: 1.162 m, model: given}, expect: review, utilisation: 1.01294, source: model-computed}

  - value: links_named_twice
    clause: "2.5"
    title: Number of springs that both a shaft and an elastic coupling name
    method:
      call: torsion_parts.shared_links
      output: count
      arguments: {links: each(link_of_shaft), others: each(link_of_coupling)}

  - check: spring-is-one-part
    clause: "2.5"
    title: No spring stands for both a shaft and an elastic coupling
    require: links_named_twice == 0
    on_failure: review
    caution: Correct the model_link of one of them, or show that the two carry the same torque.
    examples:
      - {given: {links_named_twice: 6.33, model: given}, expect: review, source: model-computed}
      - {given: {links_named_twice: 0, model: given}, expect: pass, source: model-computed}

  - value: drive_is_prime_mover
    clause: "2.5"
    title: The drive is of the line's kind of prime mover
    for_each: shaft_lines.*.torsional_model.drives.*
    inputs:
      drive_kind: {from: kind}
    type: flag
    formula: not given(drive_kind) or drive_kind == prime_mover
    examples:
      - {given: {drive_kind: electric, prime_mover: electric, model: given}, expect: yes, source: model-computed}
      - {given: {drive_kind: diesel, prime_mover: turbine, model: given}, expect: no, source: model-computed}
      - {given: {drive_kind: turbine, prime_mover: diesel, model: given}, expect: no, source: model-computed}

  - check: prime-mover-in-model
    clause: "2.5"
    title: One drive of the torsional model is of the line's kind of prime mover
    inputs:
      drives: {from: torsional_model.drives}
    applies: given(drives)
    require: any_of(drive_is_prime_mover)
    on_failure: error
    caution: Every drive is of another kind. Correct prime_mover, or the kind of a drive.
    examples:
      - {given: {drive_is_prime_mover: [no, no, yes], model: given, drives: given}, expect: pass, source: model-computed}
      - {given: {drive_is_prime_mover: [no, no, no], model: given, drives: given}, expect: error, source: model-computed}

  - check: magnifier-plausible
    clause: "2.5"
    title: A spring is damped by no more than a quarter of critical damping
    for_each: shaft_lines.*.torsional_model.springs.*
    inputs:
      M: {from: magnifier}
    applies: given(M)
    require: M >= 2
    on_failure: review
    caution: So much damping hides a resonance. Check the figure against the maker's data.
    examples:
      - {given: {M: 64.33, model: given}, expect: pass, utilisation: 0.0310897, source: model-computed}
      - {given: {M: 2.008, model: given}, expect: pass, utilisation: 0.996016, source: model-computed}
      - {given: {M: 1.974, model: given}, expect: review, utilisation: 1.01317, source: model-computed}
