id: part-speeds
title: The speed of each part of a shaft line
for_each:
  shaft: shaft_lines.*.shafts.*
  gear: shaft_lines.*.gears.*
  clutch: shaft_lines.*.clutches.*
  elastic coupling: shaft_lines.*.elastic_couplings.*
if_absent: not-applicable
clauses:
  "2.2": The speed of each part of a shaft line
inputs:
  model: {from: shaft_lines.*.torsional_model}
  link: {from: model_link}
  kind: {from: kind}
  u_given: {from: speed_ratio}
  share_given: {from: power_share, unit: ""}
  ratio: {from: ratio}
  gears: {from: shaft_lines.*.gears}
  no_gears: {is_none: shaft_lines.*.gears}
  P: {from: shaft_lines.*.power, unit: kW}
  n_n: {from: shaft_lines.*.speed, unit: rpm}
rules:
  - value: wheel_speed_ratio
    clause: "2.2"
    title: Speed of a gear's wheel over the propeller's; 1 where it is not given
    for_each: shaft_lines.*.gears.*
    formula: u_given if given(u_given) else 1
    examples:
      - {given: {}, expect: 1, source: model-computed}
      - {given: {u_given: 2.73}, expect: 2.73, source: model-computed}

  - value: pinion_speed_ratio
    clause: "2.2"
    title: Speed of a gear's pinion over the propeller's
    for_each: shaft_lines.*.gears.*
    formula: wheel_speed_ratio * ratio
    examples:
      - {given: {wheel_speed_ratio: 4.933, ratio: 3.634}, expect: 17.9265, source: model-computed}

  - value: slowest_wheel
    clause: "2.2"
    title: Speed of the line's slowest gear wheel over the propeller's
    for_each: shaft_lines.*
    applies: given(gears)
    formula: min_of(wheel_speed_ratio)
    examples:
      - {given: {wheel_speed_ratio: [6.166, 5.554, 5.403], gears: given}, expect: 5.403, source: model-computed}

  - value: fastest_pinion
    clause: "2.2"
    title: Speed of the line's fastest pinion over the propeller's
    for_each: shaft_lines.*
    applies: given(gears)
    formula: max_of(pinion_speed_ratio)
    examples:
      - {given: {pinion_speed_ratio: [6.366, 4.753, 4.785], gears: given}, expect: 6.366, source: model-computed}

  - check: wheel-turns-with-propeller
    clause: "2.2"
    title: The wheel of one gear turns at the propeller's speed
    applies: part == 'gear' and given(u_given) and u_given <= slowest_wheel
    require: u_given <= 1.02
    on_failure: error
    caution: >-
      A gear's speed_ratio is that of its wheel, not of its pinion. It is 1 for the gear next to the propeller. Correct
      it, or describe that gear too.
    examples:
      - {given: {u_given: 6.832, part: gear, slowest_wheel: 6.922}, expect: error, utilisation: 6.69804, source: model-computed}
      - {given: {u_given: 1.02, part: gear, slowest_wheel: 4.751}, expect: pass, utilisation: 1, source: model-computed}
      - {given: {u_given: 1.106, part: gear, slowest_wheel: 6.756}, expect: error, utilisation: 1.08431, source: model-computed}

  - check: propeller-shaft-speed
    clause: "2.2"
    title: The propeller shaft turns at the propeller's speed
    applies: part == 'shaft' and given(u_given) and kind == 'propeller shaft'
    require: 0.98 <= u_given <= 1.02
    on_failure: error
    caution: Correct speed_ratio, or the kind of the shaft.
    examples:
      - {given: {u_given: 16.9, part: shaft, kind: propeller shaft}, expect: error, source: model-computed}
      - {given: {u_given: 1.007, part: shaft, kind: propeller shaft}, expect: pass, source: model-computed}
      - {given: {u_given: 1.033, part: shaft, kind: propeller shaft}, expect: error, source: model-computed}

  - check: speed-without-gear
    clause: "2.2"
    title: Each part of a line with no gears turns at the propeller's speed
    applies: no_gears and given(u_given)
    require: 0.98 <= u_given <= 1.02
    on_failure: error
    caution: "The line says `gears: none`. Correct that, or speed_ratio."
    examples:
      - {given: {u_given: 1.007, no_gears: yes}, expect: pass, source: model-computed}
      - {given: {u_given: 1.033, no_gears: yes}, expect: error, source: model-computed}

  - check: speed-within-gears
    clause: "2.2"
    title: No part turns faster than the gears can drive it
    applies: given(gears) and given(u_given) and not given(model)
    require: u_given <= 1.02 * max(fastest_pinion, 1)
    on_failure: review
    caution: The gears give a speed ratio of {fastest_pinion} at most. Correct speed_ratio, or describe the further gear.
    examples:
      - {given: {u_given: 17.7, fastest_pinion: 1.058, gears: given}, expect: review, utilisation: 16.4016, source: model-computed}
      - {given: {u_given: 1.073, fastest_pinion: 6.788, gears: given}, expect: pass, utilisation: 0.154974, source: model-computed}
      - {given: {u_given: 20.01, fastest_pinion: 19.36, gears: given}, expect: review, utilisation: 1.01331, source: model-computed}
      - {given: {u_given: 1.121, fastest_pinion: 1.085, gears: given}, expect: review, utilisation: 1.01292, source: model-computed}

  - value: part_is_fast
    clause: "2.2"
    title: The part is said to turn faster than the propeller
    type: flag
    formula: given(u_given) and u_given > 1.02
    examples:
      - {given: {u_given: 1.034}, expect: yes, source: model-computed}

  - value: line_has_fast_part
    clause: "2.2"
    title: A part of the line is said to turn faster than the propeller
    for_each: shaft_lines.*
    type: flag
    formula: any_of(part_is_fast)
    examples:
      - {given: {part_is_fast: [yes, no, yes]}, expect: yes, source: model-computed}

  - check: gear-ratio-given
    clause: "2.2"
    title: A gear gives its ratio where a part's speed rests on it
    for_each: shaft_lines.*.gears.*
    applies: not given(model) and line_has_fast_part
    require: given(ratio)
    on_failure: incomplete
    needs: ratio
    caution: A higher speed lowers a part's torque. Give the gear's ratio, so that the speeds can be checked.
    examples:
      - {given: {line_has_fast_part: yes}, expect: incomplete, source: model-computed}
      - {given: {ratio: given, line_has_fast_part: yes}, expect: pass, source: model-computed}

  - value: modelled_speed_ratio
    clause: "2.2"
    title: Speed of the part over the propeller's, in the torsional model
    applies: given(model) and given(link)
    method: {call: torsion.link, output: ratio, arguments: &link {model: model, link: link, power: P, speed: n_n}}

  - check: speed-agrees-with-model
    clause: "2.2"
    title: The part's speed agrees with the torsional model
    applies: given(model) and given(link) and given(u_given)
    require: 0.98 * modelled_speed_ratio <= u_given <= 1.02 * modelled_speed_ratio
    on_failure: error
    caution: The model gives {modelled_speed_ratio}. Correct speed_ratio, model_link or the meshes.
    examples:
      - {given: {modelled_speed_ratio: 6.139, u_given: 16.87, model: given, link: given}, expect: error, source: model-computed}
      - {given: {modelled_speed_ratio: 6.758, u_given: 1.052, model: given, link: given}, expect: error, source: model-computed}
      - {given: {modelled_speed_ratio: 32.73, u_given: 32.96, model: given, link: given}, expect: pass, source: model-computed}
      - {given: {modelled_speed_ratio: 31.89, u_given: 32.96, model: given, link: given}, expect: error, source: model-computed}

  - value: part_speed_ratio
    clause: "2.2"
    title: Speed of the part over the propeller's
    cases:
      - when: given(model) and given(link)
        formula: modelled_speed_ratio
      - when: no_gears or (part == 'shaft' and kind == 'propeller shaft')
        formula: 1
      - formula: u_given
    examples:
      - {given: {no_gears: no, part: shaft, kind: propeller shaft}, expect: 1, source: model-computed}
      - {given: {link: given, no_gears: no, part: elastic coupling, kind: intermediate shaft, u_given: 16.03}, expect: 16.03, source: model-computed}
      - {given: {no_gears: yes, part: gear, kind: thrust shaft}, expect: 1, source: model-computed}
      - {given: {model: given, link: given, modelled_speed_ratio: 4.262}, expect: 4.262, source: model-computed}
      - {given: {link: given, no_gears: yes, part: clutch, kind: intermediate shaft}, expect: 1, source: model-computed}
      - {given: {model: given, no_gears: yes, part: shaft, kind: intermediate shaft}, expect: 1, source: model-computed}

  - value: part_power_share
    clause: "2.2"
    title: Power through the part over the propeller's; from the model, or as given, or else all of it
    cases:
      - when: given(model) and given(link)
        method: {call: torsion.link, output: power_share, arguments: *link}
      - when: given(share_given)
        formula: share_given
      - formula: 1
    examples:
      - {given: {}, expect: 1, source: model-computed}
      - {given: {model: given, share_given: 0.09144}, expect: 0.09144, source: model-computed}

  - check: fast-shaft-clear-of-propeller
    clause: "2.2"
    title: A shaft that turns faster than the propeller takes no bending from it
    inputs:
      x: {from: bearing_position}
      M_blade: {from: blade_failure_moment, unit: kNm}
    applies: part == 'shaft' and kind != 'propeller shaft' and part_speed_ratio > 1.02
    require: not (given(x) and x < 3) and not (given(M_blade) and M_blade > 0 [kNm])
    on_failure: review
    caution: >-
      Its bearing_position or blade_failure_moment puts it on the propeller's side of the gear, where the torque is higher.
      Correct that, or its speed.
    examples:
      - {given: {part: shaft, kind: intermediate shaft, part_speed_ratio: 4}, expect: pass, source: model-computed}
      - {given: {part: shaft, kind: intermediate shaft, part_speed_ratio: 4, x: 2.9}, expect: review, source: model-computed}
      - {given: {part: shaft, kind: intermediate shaft, part_speed_ratio: 4, x: 3}, expect: pass, source: model-computed}
      - {given: {part: shaft, kind: intermediate shaft, part_speed_ratio: 4, M_blade: 50 kNm}, expect: review, source: model-computed}
      - {given: {part: shaft, kind: intermediate shaft, part_speed_ratio: 4, M_blade: 0 kNm}, expect: pass, source: model-computed}

  - value: gear_pinions
    clause: "2.2"
    title: Number of pinions of a gear; 1 where it is not given
    for_each: shaft_lines.*.gears.*
    inputs:
      pinions: {from: pinions}
    formula: pinions if given(pinions) else 1
    examples:
      - {given: {pinions: 2}, expect: 2, source: model-computed}
      - {given: {}, expect: 1, source: model-computed}

  - value: clutch_branch_share
    clause: "2.2"
    title: Share of the power that a clutch on the fast side says it carries; 0 for any other clutch
    for_each: shaft_lines.*.clutches.*
    formula: share_given if given(share_given) and given(u_given) and u_given > 1.02 else 0
    examples:
      - {given: {share_given: 0.5, u_given: 4}, expect: 0.5, source: model-computed}
      - {given: {share_given: 0.5, u_given: 1.01}, expect: 0, source: model-computed}
      - {given: {u_given: 4}, expect: 0, source: model-computed}
      - {given: {share_given: 0.5}, expect: 0, source: model-computed}

  - value: coupling_branch_share
    like: consistency@1/clutch_branch_share
    clause: "2.2"
    title: Share of the power that an elastic coupling on the fast side says it carries; 0 for any other coupling
    for_each: shaft_lines.*.elastic_couplings.*
    examples:
      - {given: {share_given: 0.5, u_given: 4}, expect: 0.5, source: model-computed}
      - {given: {share_given: 0.5, u_given: 1.01}, expect: 0, source: model-computed}
      - {given: {u_given: 4}, expect: 0, source: model-computed}

  - value: power_paths
    clause: "2.2"
    title: Number of paths that the design shows the power to take
    note: >-
      It is the greatest number of pinions on a gear, if the shares of the fast clutches, or of the fast elastic couplings,
      add up to the whole power. Otherwise it is 1.
    for_each: shaft_lines.*
    inputs:
      clutches: {from: clutches}
      couplings: {from: elastic_couplings}
    cases:
      - when: >-
          given(gears) and ((given(clutches) and max_of(clutch_branch_share) < 0.99 <= sum_of(clutch_branch_share))
          or (given(couplings) and max_of(coupling_branch_share) < 0.99 <= sum_of(coupling_branch_share)))
        formula: max_of(gear_pinions)
      - formula: 1
    examples:
      - {given: {gears: given, gear_pinions: [1, 2], clutches: given, clutch_branch_share: [0.5, 0.5]}, expect: 2, source: model-computed}
      - {given: {gears: given, gear_pinions: [1, 2], clutches: given, clutch_branch_share: [0.5, 0.4]}, expect: 1, source: model-computed}
      - {given: {gears: given, gear_pinions: [1, 2], clutches: given, clutch_branch_share: [0.5, 1]}, expect: 1, source: model-computed}
      - {given: {gears: given, gear_pinions: [1, 2], couplings: given, coupling_branch_share: [0.5, 0.5]}, expect: 2, source: model-computed}

  - check: part-of-the-power
    clause: "2.2"
    title: A part carries the whole power of its line, or on the fast side an equal share for each path shown
    applies: given(share_given) and not given(model)
    require: share_given >= (0.99 / power_paths if part_is_fast and power_paths > 1 else 1)
    on_failure: review
    caution: >-
      Its torque is lowered in proportion. Show that the rest of the power takes another path, as from a second engine.
    examples:
      - {given: {share_given: 0.5, part_is_fast: yes, power_paths: 2}, expect: pass, utilisation: 0.99, source: model-computed}
      - {given: {share_given: 0.45, part_is_fast: yes, power_paths: 2}, expect: review, utilisation: 1.1, source: model-computed}
      - {given: {share_given: 0.5, part_is_fast: no, power_paths: 2}, expect: review, utilisation: 2, source: model-computed}
      - {given: {share_given: 0.5, part_is_fast: yes, power_paths: 1}, expect: review, utilisation: 2, source: model-computed}
      - {given: {share_given: 1, part_is_fast: yes, power_paths: 1}, expect: pass, utilisation: 1, source: model-computed}
