id: vessel-flags
title: What the vessel is said to lack
clauses:
  "4.1": What the vessel is said to lack
inputs:
  vessel_type: {from: vessel.type}
  has_rudder: {from: vessel.has_rudder}
  has_engine: {from: vessel.has_engine}
  has_windlass: {from: vessel.has_windlass}
  has_ballast_keel: {from: vessel.has_ballast_keel}
  has_chainplates: {from: vessel.has_chainplates}
  rudders: {from: rudders}
  lines: {from: shaft_lines}
  jets: {from: waterjets}
  seatings: {from: engine_foundations}
  deck_foundations: {from: deck_foundations}
  keels: {from: keels}
  chainplates: {from: chainplates}
  azimuthing: {from: shaft_lines.*.azimuthing}
  booster: {from: waterjets.*.booster}
  no_rudders: {is_none: rudders}
rules:
  - check: rudder-denied
    clause: "4.1"
    title: The flag has_rudder agrees with what is described
    applies: given(rudders)
    require: has_rudder
    on_failure: error
    caution: "The design says `has_rudder: no`, but describes a rudder. Correct one of the two."
    examples:
      - {given: {has_rudder: no, rudders: given}, expect: error, source: model-computed}
      - {given: {has_rudder: yes, rudders: given}, expect: pass, source: model-computed}
  - check: engine-denied
    clause: "4.1"
    title: The flag has_engine agrees with what is described
    applies: given(lines) or given(jets) or given(seatings) or vessel_type == 'motor yacht'
    require: has_engine
    on_failure: error
    caution: >-
      The design says `has_engine: no`, but describes a shaft line, a waterjet, an engine foundation or a motor yacht.
      Correct one of the two.
    examples:
      - {given: {has_engine: yes}, expect: pass, source: model-computed}
      - {given: {has_engine: no}, expect: error, source: model-computed}
      - {given: {vessel_type: sailing yacht}, expect: not-applicable, source: model-computed}
  - check: windlass-denied
    clause: "4.1"
    title: The flag has_windlass agrees with what is described
    applies: given(deck_foundations)
    require: has_windlass
    on_failure: error
    caution: "The design says `has_windlass: no`, but describes a deck foundation. Correct one of the two."
    examples:
      - {given: {has_windlass: yes, deck_foundations: given}, expect: pass, source: model-computed}
      - {given: {has_windlass: no, deck_foundations: given}, expect: error, source: model-computed}
  - check: keel-denied
    clause: "4.1"
    title: The flag has_ballast_keel agrees with what is described
    applies: given(keels)
    require: has_ballast_keel
    on_failure: error
    caution: "The design says `has_ballast_keel: no`, but describes a keel. Correct one of the two."
    examples:
      - {given: {has_ballast_keel: no, keels: given}, expect: error, source: model-computed}
      - {given: {has_ballast_keel: yes, keels: given}, expect: pass, source: model-computed}
  - check: chainplates-denied
    clause: "4.1"
    title: The flag has_chainplates agrees with what is described
    applies: given(chainplates)
    require: has_chainplates
    on_failure: error
    caution: "The design says `has_chainplates: no`, but describes a chainplate. Correct one of the two."
    examples:
      - {given: {has_chainplates: yes, chainplates: given}, expect: pass, source: model-computed}
      - {given: {has_chainplates: no, chainplates: given}, expect: error, source: model-computed}
  - check: steering-without-rudder
    clause: "4.1"
    title: A yacht with no rudder has another means of steering
    applies: >-
      vessel_type in ('motor yacht', 'sailing yacht') and not given(rudders) and (no_rudders or not has_rudder) and
      (given(lines) or given(jets) or vessel_type == 'sailing yacht')
    require: (given(lines) and any_of(azimuthing)) or (given(jets) and not all_of(booster))
    on_failure: review
    caution: >-
      The design says that there is no rudder, and describes no azimuthing unit and no steering waterjet. Show how the
      yacht steers.
    examples:
      - {given: {lines: given, azimuthing: [yes, yes, yes], jets: given, booster: [no, no, yes]}, expect: pass, source: model-computed}
      - {given: {azimuthing: [yes, no, no], booster: [yes, yes, yes], vessel_type: sailing yacht, no_rudders: yes, has_rudder: yes}, expect: review, source: model-computed}
