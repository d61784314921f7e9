id: hull-regions
title: Members of a hull region
for_each:
  bow: hull.bow
  midbody: hull.midbody
  stern: hull.stern
if_absent: not-applicable
clauses:
  "3.7": Members of a hull region
inputs:
  has_stringers: {from: has_stringers}
  has_web_frames: {from: has_web_frames}
  stringers: {from: stringers}
  web_frames: {from: web_frames}
  panels: {from: panels}
rules:
  - value: longitudinal_panel
    clause: "3.7"
    title: The panel is framed longitudinally
    for_each:
      bow: hull.bow.panels.*
      midbody: hull.midbody.panels.*
      stern: hull.stern.panels.*
    inputs:
      framing: {from: framing}
    type: flag
    formula: framing == 'longitudinal'
    examples:
      - {given: {framing: longitudinal}, expect: yes, source: model-computed}
      - {given: {framing: transverse}, expect: no, source: model-computed}
  - value: stringer_share
    clause: "3.7"
    title: >-
      Share of the ice load that reaches the stringer: all of it in the belt, else 1 less its distance to the belt over
      that to the next stringer
    for_each:
      bow: hull.bow.stringers.*
      midbody: hull.midbody.stringers.*
      stern: hull.stern.stringers.*
    inputs:
      in_belt: {from: in_belt}
      h_s: {from: belt_distance, unit: m}
      l_s: {from: stringer_distance, unit: m}
    formula: 1 if in_belt else 1 - h_s/l_s
    examples:
      - {given: {in_belt: no, h_s: 0.3624 m, l_s: 2.638 m}, expect: 0.862623, source: model-computed}
      - {given: {in_belt: yes, h_s: 0.9243 m, l_s: 2.525 m}, expect: 1, source: model-computed}
  - value: web_frame_share
    clause: "3.7"
    title: >-
      Share of the ice load that reaches the web frame: all of it in the belt, else 1 less the stringer's distance to
      the belt over that to the next stringer
    for_each:
      bow: hull.bow.web_frames.*
      midbody: hull.midbody.web_frames.*
      stern: hull.stern.web_frames.*
    inputs:
      in_belt: {from: in_belt}
      h_s: {from: belt_distance, unit: m}
      l_s: {from: stringer_distance, unit: m}
    formula: 1 if in_belt else 1 - h_s/l_s
    examples:
      - {given: {in_belt: yes, h_s: 0.9728 m, l_s: 2.378 m}, expect: 1, source: model-computed}
      - {given: {in_belt: no, h_s: 1.029 m, l_s: 2.211 m}, expect: 0.5346, source: model-computed}
  - check: stringers-denied
    clause: "3.7"
    title: A region that describes a stringer has stringers
    applies: given(stringers)
    require: has_stringers
    on_failure: error
    caution: The design says that the region has no stringers, yet describes one.
    examples:
      - {given: {has_stringers: no, stringers: given}, expect: error, source: model-computed}
      - {given: {has_stringers: yes, stringers: given}, expect: pass, source: model-computed}
  - check: web-frames-denied
    clause: "3.7"
    title: A region that describes a web frame has web frames
    applies: given(web_frames)
    require: has_web_frames
    on_failure: error
    caution: The design says that the region has no web frames, yet describes one.
    examples:
      - {given: {has_web_frames: yes, web_frames: given}, expect: pass, source: model-computed}
      - {given: {has_web_frames: no, web_frames: given}, expect: error, source: model-computed}
  - check: web-frames-implied
    clause: "3.7"
    title: >-
      A region that describes a stringer or a longitudinally framed panel, but no web frame, does not deny having web
      frames
    applies: not given(web_frames) and (given(stringers) or (given(panels) and any_of(longitudinal_panel)))
    require: has_web_frames
    on_failure: review
    caution: Something must carry these members. Describe the web frames, or show that bulkheads alone do so.
    examples:
      - {given: {has_web_frames: no, stringers: given, longitudinal_panel: [yes, yes, yes]}, expect: review, source: model-computed}
      - {given: {has_web_frames: yes, stringers: given, longitudinal_panel: [yes, no, no]}, expect: pass, source: model-computed}
  - check: web-frame-under-longitudinals
    clause: "3.7"
    title: Where a panel is framed longitudinally, the greatest share of the ice load on a web frame is 1
    applies: given(web_frames) and given(panels) and any_of(longitudinal_panel)
    require: max_of(web_frame_share) >= 1
    on_failure: review
    caution: >-
      The longitudinals lie in the ice belt, but no web frame described is loaded there. Add the one that carries them.
    examples:
      - {given: {web_frame_share: [1.07, 1.074, 0.9863], web_frames: given, panels: given, longitudinal_panel: [yes, yes, no]}, expect: pass, source: model-computed}
      - {given: {web_frame_share: [0.764, 0.9616, 0.925], web_frames: given, panels: given, longitudinal_panel: [yes, yes, yes]}, expect: review, source: model-computed}
  - check: web-frame-under-stringers
    clause: "3.7"
    title: The greatest share of the ice load on a web frame is at least the greatest on a stringer
    applies: given(web_frames) and given(stringers)
    require: max_of(web_frame_share) >= max_of(stringer_share)
    on_failure: review
    caution: No web frame described takes the load of the most loaded stringer. Add the one that carries it.
    examples:
      - {given: {web_frame_share: [0.9643, 1.133, 1.023], stringer_share: [1.012, 0.8886, 0.9588], web_frames: given, stringers: given}, expect: pass, source: model-computed}
      - {given: {web_frame_share: [0.7745, 0.9813, 0.8304], stringer_share: [0.9463, 0.8908, 1.015], web_frames: given, stringers: given}, expect: review, source: model-computed}
  - check: stringer-under-frames
    clause: "3.7"
    title: >-
      Where no panel is framed longitudinally, the greatest share of the ice load on a stringer is at least a half, and at
      least the greatest on a web frame
    applies: given(stringers) and given(panels) and not any_of(longitudinal_panel)
    require: max_of(stringer_share) >= (max(0.5, max_of(web_frame_share)) if given(web_frames) else 0.5)
    on_failure: review
    caution: >-
      No stringer described takes the main ice load from the frames. Add the one in or nearest to the belt, or show that a
      deck takes it.
    examples:
      - {given: {stringer_share: [5.887, 5.888, 5.339], web_frame_share: [6.37, 5.846, 6.819], stringers: given, panels: given, longitudinal_panel: [no, no, no]}, expect: pass, source: model-computed}
      - {given: {stringer_share: [5.753, 6.078, 5.546], web_frames: given, web_frame_share: [5.473, 5.87, 7.243], stringers: given, panels: given, longitudinal_panel: [no, no, no]}, expect: review, source: model-computed}
