id: rudder-coupling-fit
title: The coupling and the pintle
for_each: rudders.*
if_absent: not-applicable
clauses:
  "4.7": The coupling and the pintle
inputs:
  coupling_type: {from: coupling.type}
  flange: {from: coupling.flange}
  cone: {from: coupling.cone}
  key: {from: coupling.cone.key}
  fitting: {from: pintle.fitting}
  pintle_cone: {from: pintle.cone}
  A: {from: area, unit: m2}
  b: {from: height, unit: m}
  n: {from: coupling.flange.bolts.count}
  d_bolt: {from: coupling.flange.bolts.shank_diameter, unit: mm}
  e: {from: coupling.flange.bolts.mean_radius, unit: mm}
  D_circle: {from: coupling.flange.bolts.pitch_circle, unit: mm}
  l_cone: {from: coupling.cone.length, unit: mm}
  d_key: {from: coupling.cone.key.cone_diameter, unit: mm}
  a_shear: {from: coupling.cone.key.shear_area, unit: mm2}
  a_flank: {from: coupling.cone.key.bearing_area, unit: mm2}
rules:
  - check: flange-denied
    clause: "4.7"
    title: A coupling with a flange is of that type
    applies: given(flange)
    require: coupling_type == 'flange'
    on_failure: error
    caution: A flange is described, but the coupling's `type` is another. Correct one of the two.
    examples:
      - {given: {coupling_type: flange, flange: given}, expect: pass, source: model-computed}
      - {given: {coupling_type: keyed cone, flange: given}, expect: error, source: model-computed}
      - {given: {coupling_type: hydraulic cone, flange: given}, expect: error, source: model-computed}
      - {given: {coupling_type: none, flange: given}, expect: error, source: model-computed}
  - check: cone-denied
    clause: "4.7"
    title: A coupling with a cone is of that type
    applies: given(cone)
    require: coupling_type in ('keyed cone', 'hydraulic cone')
    on_failure: error
    caution: A cone is described, but the coupling's `type` is another. Correct one of the two.
    examples:
      - {given: {coupling_type: hydraulic cone, cone: given}, expect: pass, source: model-computed}
      - {given: {coupling_type: flange, cone: given}, expect: error, source: model-computed}
      - {given: {coupling_type: keyed cone, cone: given}, expect: pass, source: model-computed}
      - {given: {coupling_type: none, cone: given}, expect: error, source: model-computed}
  - check: key-denied
    clause: "4.7"
    title: A cone with a key is a keyed cone
    applies: given(key)
    require: coupling_type == 'keyed cone'
    on_failure: review
    caution: The key is checked only in a keyed cone. Correct the `type`, or show that the key carries no torque.
    examples:
      - {given: {coupling_type: keyed cone, key: given}, expect: pass, source: model-computed}
      - {given: {coupling_type: hydraulic cone, key: given}, expect: review, source: model-computed}
      - {given: {coupling_type: none, key: given}, expect: review, source: model-computed}
      - {given: {coupling_type: flange, key: given}, expect: review, source: model-computed}
  - check: pintle-cone-denied
    clause: "4.7"
    title: A pintle with a cone is not cylindrical
    applies: given(pintle_cone)
    require: fitting != 'cylindrical'
    on_failure: error
    caution: A cone is described, but the pintle's `fitting` is cylindrical. Correct one of the two.
    examples:
      - {given: {fitting: keyed cone, pintle_cone: given}, expect: pass, source: model-computed}
      - {given: {fitting: cylindrical, pintle_cone: given}, expect: error, source: model-computed}
      - {given: {fitting: hydraulic cone, pintle_cone: given}, expect: pass, source: model-computed}
  - check: flange-radius-against-circle
    clause: "4.7"
    title: The mean radius of the bolts agrees with their circle
    unit: mm
    require: e <= 1.02 * D_circle / 2
    on_failure: error
    caution: "`mean_radius` is more than half of `pitch_circle`. Correct one of them."
    examples:
      - {given: {e: 536.5 mm, D_circle: 1066 mm}, expect: pass, utilisation: 0.98683, source: model-computed}
      - {given: {e: 550.6 mm, D_circle: 1066 mm}, expect: error, utilisation: 1.01277, source: model-computed}
  - check: flange-against-blade
    clause: "4.7"
    title: The bolts lie within the breadth of the blade
    unit: mm
    require: 2 * e <= A / b
    on_failure: review
    caution: The bolt group is wider than the mean chord of the blade. Check `mean_radius`.
    examples:
      - {given: {e: 129 mm, A: 0.4088 m2, b: 1.564 m}, expect: pass, utilisation: 0.987065, source: model-computed}
      - {given: {e: 129 mm, A: 0.3983 m2, b: 1.564 m}, expect: review, utilisation: 1.01309, source: model-computed}
  - check: flange-bolts-have-room
    clause: "4.7"
    title: The bolts have room beside each other
    unit: mm
    require: 1.5 * n * d_bolt <= 2 * pi * e
    on_failure: review
    caution: So many bolts leave no room for their nuts at this radius. Check the count.
    examples:
      - {given: {n: 5, d_bolt: 20.58 mm, e: 24.25 mm}, expect: review, utilisation: 1.01301, source: model-computed}
      - {given: {n: 5, d_bolt: 20.58 mm, e: 24.89 mm}, expect: pass, utilisation: 0.986965, source: model-computed}
  - check: key-shear-area-against-cone
    clause: "4.7"
    title: The key's shear area fits on the cone
    unit: mm2
    require: a_shear <= l_cone * d_key / 2
    on_failure: review
    caution: The key would be longer than the cone, or wider than half its diameter. Check the area.
    examples:
      - {given: {a_shear: 7195 mm2, l_cone: 100.1 mm, d_key: 145.7 mm}, expect: pass, utilisation: 0.986659, source: model-computed}
      - {given: {a_shear: 7195 mm2, l_cone: 97.52 mm, d_key: 145.7 mm}, expect: review, utilisation: 1.01276, source: model-computed}
  - check: key-flank-against-cone
    clause: "4.7"
    title: The key's flank fits in the cone
    unit: mm2
    require: a_flank <= l_cone * d_key / 4
    on_failure: review
    caution: The key would be longer than the cone, or cut a quarter of its diameter. Check the area.
    examples:
      - {given: {a_flank: 9748 mm2, l_cone: 268.3 mm, d_key: 147.3 mm}, expect: pass, utilisation: 0.986625, source: model-computed}
      - {given: {a_flank: 10010 mm2, l_cone: 268.3 mm, d_key: 147.3 mm}, expect: review, utilisation: 1.01314, source: model-computed}
