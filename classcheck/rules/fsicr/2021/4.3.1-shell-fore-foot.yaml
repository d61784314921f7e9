id: fore-foot
title: Fore foot
for_each: hull.fore_foot
applies: ice_class == 'IA Super'
inputs:
  length: {from: length, unit: m}
  s_main: {from: main_frame_spacing, unit: m}
rules:
  - check: fore-foot-length
    clause: 4.3.1
    title: Reach of the fore foot abaft the point where the bow profile leaves the keel line
    unit: m
    require: length >= 5 * s_main
    examples:
      - {given: {length: 4.138 m, s_main: 0.7793 m}, expect: pass, utilisation: 0.941638, source: model-computed}
      - {given: {length: 3.944 m, s_main: 0.9215 m}, expect: fail, utilisation: 1.16823, source: model-computed}
