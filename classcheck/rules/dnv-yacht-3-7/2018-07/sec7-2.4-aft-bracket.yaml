# An intermediate bracket carries less than the one next to the propeller, so a line cannot have intermediate ones alone.
id: aft-bracket
title: The bracket next to the propeller
for_each: shaft_lines.*
if_absent: not-applicable
inputs:
  brackets: {from: brackets}
  intermediate_each: {from: brackets.*.intermediate}
rules:
  - value: has_aft_bracket
    clause: Sec.7 [2.4]
    title: One of the line's brackets is not an intermediate one
    type: flag
    formula: given(brackets) and not all_of(intermediate_each)
    examples:
      - {given: {brackets: given, intermediate_each: [no, no, no]}, expect: yes, source: model-computed}
  - check: aft-bracket-described
    clause: Sec.7 [2.4]
    also: ["Sec.7 [2.2]", "Sec.7 [2.3]", "Sec.7 [2.4.1]", "Sec.7 [2.4.2]", "Sec.7 [2.5]", "Sec.7 [3]"]
    title: A line with an intermediate bracket has one next to the propeller
    applies: given(brackets)
    require: has_aft_bracket
    on_failure: incomplete
    needs: brackets
    caution: "Describe the bracket next to the propeller, with `intermediate: no`. Until then a metal bracket is sized as that one."
    examples:
      - {given: {has_aft_bracket: yes, brackets: given}, expect: pass, source: model-computed}
      - {given: {has_aft_bracket: no, brackets: given}, expect: incomplete, source: model-computed}
  - value: L_1_aft
    clause: Sec.7 [2.4]
    title: Least span from a bracket next to the propeller to the next bearing
    unit: m
    applies: has_aft_bracket
    formula: min_of(L_1_of_aft_bracket)
    examples:
      - {given: {L_1_of_aft_bracket: [1.386 m, 1.425 m, 1.536 m], has_aft_bracket: yes}, expect: 1.386 m, source: model-computed}
