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
  - check: cone-denied
    clause: "4.7"
    title: A coupling with a cone is of that type
    applies: given(cone)
    require: coupling_type in ('keyed cone', 'hydraulic cone')
    on_failure: error
    caution: A cone is described, but the coupling's `type` is another. Correct one of the two.
  - check: key-denied
    clause: "4.7"
    title: A cone with a key is a keyed cone
    applies: given(key)
    require: coupling_type == 'keyed cone'
    on_failure: review
    caution: The key is checked only in a keyed cone. Correct the `type`, or show that the key carries no torque.
  - check: pintle-cone-denied
    clause: "4.7"
    title: A pintle with a cone is not cylindrical
    applies: given(pintle_cone)
    require: fitting != 'cylindrical'
    on_failure: error
    caution: A cone is described, but the pintle's `fitting` is cylindrical. Correct one of the two.
  - check: flange-radius-against-circle
    clause: "4.7"
    title: The mean radius of the bolts agrees with their circle
    unit: mm
    require: e <= 1.02 * D_circle / 2
    on_failure: error
    caution: "`mean_radius` is more than half of `pitch_circle`. Correct one of them."
  - check: flange-against-blade
    clause: "4.7"
    title: The bolts lie within the breadth of the blade
    unit: mm
    require: 2 * e <= A / b
    on_failure: review
    caution: The bolt group is wider than the mean chord of the blade. Check `mean_radius`.
  - check: flange-bolts-have-room
    clause: "4.7"
    title: The bolts have room beside each other
    unit: mm
    require: 1.5 * n * d_bolt <= 2 * pi * e
    on_failure: review
    caution: So many bolts leave no room for their nuts at this radius. Check the count.
  - check: key-shear-area-against-cone
    clause: "4.7"
    title: The key's shear area fits on the cone
    unit: mm2
    require: a_shear <= l_cone * d_key / 2
    on_failure: review
    caution: The key would be longer than the cone, or wider than half its diameter. Check the area.
  - check: key-flank-against-cone
    clause: "4.7"
    title: The key's flank fits in the cone
    unit: mm2
    require: a_flank <= l_cone * d_key / 4
    on_failure: review
    caution: The key would be longer than the cone, or cut a quarter of its diameter. Check the area.
