id: rod-feature-fit
title: The features of the push-pull rod against the rod
for_each:
  thread: shaft_lines.*.propeller.mechanism.rod.threads.*
  notch: shaft_lines.*.propeller.mechanism.rod.notches.*
  weld: shaft_lines.*.propeller.mechanism.rod.welds.*
  shrink fit: shaft_lines.*.propeller.mechanism.rod.shrink_fit
if_absent: not-applicable
clauses:
  "1.8": The features of the push-pull rod against the rod
inputs:
  d: {from: diameter, unit: mm}
  bore: {from: bore, unit: mm}
  d_rod: {from: shaft_lines.*.propeller.mechanism.rod.diameter, unit: mm}
  bore_rod: {from: shaft_lines.*.propeller.mechanism.rod.bore, unit: mm}
rules:
  - check: feature-suits-rod
    clause: "1.8"
    title: A feature of the rod is about as wide as the rod
    require: d <= 1.5 * d_rod
    on_failure: review
    caution: The feature is much wider than the rod, which lowers its stress. Correct its diameter, or confirm it.
    examples:
      - {given: {d: 143.2 mm, d_rod: 94.23 mm}, expect: review, utilisation: 1.01312, source: model-computed}
      - {given: {d: 94.81 mm, d_rod: 94.23 mm}, expect: pass, utilisation: 0.67077, source: model-computed}
  - check: feature-has-bore
    clause: "1.8"
    title: A feature of a hollow rod has its bore
    require: bore >= bore_rod
    on_failure: review
    caution: The bore is less than the rod's, which lowers the stress. Correct it, or confirm it.
    examples:
      - {given: {bore: 45.99 mm, bore_rod: 34.14 mm}, expect: pass, utilisation: 0.742335, source: model-computed}
      - {given: {bore: 36.94 mm, bore_rod: 42.63 mm}, expect: review, utilisation: 1.15403, source: model-computed}
  - check: weld-suits-rod
    clause: "1.8"
    title: The rod is about as thick at a weld as it is taken for buckling
    applies: part == 'weld'
    require: d >= 0.9 * d_rod
    on_failure: review
    caution: The rod's `diameter` is greater than this section, which raises its buckling load. Correct it, or confirm it.
    examples:
      - {given: {part: weld, d_rod: 151 mm, d: 139 mm}, expect: pass, utilisation: 0.977698, source: model-computed}
      - {given: {part: weld, d_rod: 151 mm, d: 133 mm}, expect: review, utilisation: 1.0218, source: model-computed}
  - value: d_rod_thread
    clause: "1.8"
    title: Root diameter of a thread that is cut in the rod; zero for one in a sleeve
    for_each: shaft_lines.*.propeller.mechanism.rod.threads.*
    inputs:
      member: {from: member}
      d_thread: {from: diameter, unit: mm}
    unit: mm
    formula: d_thread if member == 'rod' else 0 [mm]
    examples:
      - {given: {d_thread: 114.3 mm, member: rod}, expect: 114.3 mm, source: model-computed}
      - {given: {d_thread: 114.3 mm, member: sleeve}, expect: 0 mm, source: model-computed}
  - check: threads-mate
    clause: "1.8"
    title: No sleeve's thread is much wider than the widest thread of the rod
    for_each: shaft_lines.*.propeller.mechanism.rod
    inputs:
      d_threads: {from: threads.*.diameter, unit: mm}
    applies: max_of(d_rod_thread) > 0 [mm]
    require: max_of(d_threads) <= 1.15 * max_of(d_rod_thread)
    on_failure: review
    caution: The sleeve's thread cannot engage any thread that is listed for the rod. Correct the diameters, or add that thread.
    examples:
      - {given: {d_rod_thread: [114 mm, 0 mm], d_threads: [114 mm, 128 mm]}, expect: pass, utilisation: 0.976354, source: model-computed}
      - {given: {d_rod_thread: [114 mm, 0 mm], d_threads: [114 mm, 134 mm]}, expect: review, utilisation: 1.02212, source: model-computed}
