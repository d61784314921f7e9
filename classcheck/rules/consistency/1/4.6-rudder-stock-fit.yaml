id: rudder-stock-fit
title: The stock, its bearings and its trunk
for_each: rudders.*
if_absent: not-applicable
clauses:
  "4.6": The stock, its bearings and its trunk
inputs:
  l_neck: {from: neck_distance, unit: mm}
  l_span: {from: bearing_span, unit: mm}
  D_neck: {from: stock.neck_diameter, unit: mm}
  D_tiller: {from: stock.tiller_diameter, unit: mm}
  D_span: {from: stock.span_diameter, unit: mm}
  d_neck: {from: neck_bearing.diameter, unit: mm}
  h_neck: {from: neck_bearing.height, unit: mm}
  t_neck_liner: {from: neck_bearing.liner_thickness, unit: mm}
  d_upper: {from: upper_bearing.diameter, unit: mm}
  h_upper: {from: upper_bearing.height, unit: mm}
  D_pintle: {from: pintle.diameter, unit: mm}
  d_pintle: {from: pintle.bearing.diameter, unit: mm}
  t_pintle_liner: {from: pintle.bearing.liner_thickness, unit: mm}
  trunk_type: {from: trunk.type}
  submerged: {from: trunk.top_submerged}
  D_trunk: {from: trunk.outer_diameter, unit: mm}
  t_trunk: {from: trunk.thickness, unit: mm}
  l_trunk: {from: trunk.overhang, unit: mm}
  sigma_trunk: {from: trunk.equivalent_stress, unit: MPa}
rules:
  - check: loaded-trunk-denied
    clause: "4.6"
    title: A trunk that carries the neck bearing is load-bearing
    applies: given(sigma_trunk) or l_trunk > 0 [mm]
    require: trunk_type == 'load-bearing'
    on_failure: error
    caution: "The trunk has an overhang to the neck bearing, or a stress. Say `type: load-bearing`, or remove these."
  - check: trunk-denied
    clause: "4.6"
    title: A trunk that is described exists
    applies: given(D_trunk) or given(t_trunk) or submerged
    require: trunk_type != 'none'
    on_failure: error
    caution: "The design says `type: none`, but describes the trunk. Correct one of the two."
  - check: stock-inside-trunk
    clause: "4.6"
    title: The stock fits inside its trunk
    unit: mm
    require: D_trunk - 2 * t_trunk >= min(D_neck, D_tiller if given(D_tiller) else D_neck)
    on_failure: error
    caution: The bore of the trunk is narrower than the stock.
  - check: span-diameter-against-stock
    clause: "4.6"
    title: The stock between its bearings is as stiff as its diameters allow
    unit: mm
    require: min(D_tiller, D_neck) <= D_span <= 1.2 * max(D_tiller, D_neck)
    on_failure: review
    caution: "`span_diameter` shares the load between the supports. It lies outside the range of the stock's other diameters."
  - check: neck-bearing-against-stock
    clause: "4.6"
    title: The neck bearing is not much wider than the stock
    unit: mm
    require: d_neck <= 1.5 * D_neck
    on_failure: review
    caution: The running diameter needs a very thick liner. Check it against the drawing.
  - check: neck-liner-against-bearing
    clause: "4.6"
    title: Stock and liner fit inside the neck bearing
    unit: mm
    require: D_neck + 2 * t_neck_liner <= d_neck + 1 [mm]
    on_failure: error
    caution: The stock with its liner is wider than the running diameter.
  - check: upper-bearing-against-stock
    clause: "4.6"
    title: The upper bearing suits the stock
    unit: mm
    require: D_tiller <= d_upper <= 1.5 * max(D_tiller, D_neck)
    on_failure: review
    caution: >-
      The upper bearing is narrower than the least diameter given for the stock, or much wider than the stock. Check both.
  - check: pintle-liner-against-bearing
    clause: "4.6"
    title: Pintle and liner make up the running diameter
    unit: mm
    require: abs(D_pintle + 2 * t_pintle_liner - d_pintle) <= 0.02 * d_pintle
    on_failure: review
    caution: The pintle, its liner and the bearing's running diameter do not add up. Correct one of them.
  - check: neck-bearing-above-blade
    clause: "4.6"
    title: The neck bearing lies above the blade
    unit: mm
    require: l_neck >= h_neck / 2
    on_failure: review
    caution: The bearing would reach into the blade. Check `neck_distance`, which sets the bending moment.
  - check: stock-bearings-apart
    clause: "4.6"
    title: The two bearings of the stock do not overlap
    unit: mm
    require: l_span >= (h_neck + h_upper) / 2
    on_failure: error
    caution: The bearings are higher than the span between them allows.
