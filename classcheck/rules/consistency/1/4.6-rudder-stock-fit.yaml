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
  gear_type: {from: steering_gear.type}
  M_gear: {from: steering_gear.bending_moment, unit: kNm}
rules:
  - check: loaded-trunk-denied
    clause: "4.6"
    title: A trunk that carries the neck bearing is load-bearing
    applies: given(sigma_trunk) or l_trunk > 0 [mm]
    require: trunk_type == 'load-bearing'
    on_failure: error
    caution: "The trunk has an overhang to the neck bearing, or a stress. Say `type: load-bearing`, or remove these."
    examples:
      - {given: {trunk_type: none, l_trunk: 161 mm}, expect: error, source: model-computed}
      - {given: {trunk_type: load-bearing}, expect: pass, source: model-computed}
      - {given: {trunk_type: unloaded}, expect: error, source: model-computed}
  - check: trunk-denied
    clause: "4.6"
    title: A trunk that is described exists
    applies: given(D_trunk) or given(t_trunk) or submerged
    require: trunk_type != 'none'
    on_failure: error
    caution: "The design says `type: none`, but describes the trunk. Correct one of the two."
    examples:
      - {given: {trunk_type: none}, expect: error, source: model-computed}
      - {given: {trunk_type: load-bearing}, expect: pass, source: model-computed}
      - {given: {trunk_type: unloaded}, expect: pass, source: model-computed}
  - check: stock-inside-trunk
    clause: "4.6"
    title: The stock fits inside its trunk
    unit: mm
    require: D_trunk - 2 * t_trunk >= D_neck
    on_failure: review
    caution: The bore of the trunk is narrower than the neck of the stock. Check the sizes.
    examples:
      - {given: {D_trunk: 340.7 mm, t_trunk: 22.76 mm, D_neck: 291.3 mm}, expect: pass, utilisation: 0.986855, source: model-computed}
      - {given: {D_trunk: 171.5 mm, t_trunk: 17.51 mm, D_neck: 141.1 mm}, expect: review, utilisation: 1.03385, source: model-computed}
  - check: span-diameter-against-stock
    clause: "4.6"
    title: The stock between its bearings is as stiff as its diameters allow
    unit: mm
    require: min(D_tiller, D_neck) <= D_span <= 1.2 * max(D_tiller, D_neck)
    on_failure: review
    caution: "`span_diameter` shares the load between the supports. It lies outside the range of the stock's other diameters."
    examples:
      - {given: {D_tiller: 72.54 mm, D_neck: 82.54 mm, D_span: 92.25 mm}, expect: pass, source: model-computed}
      - {given: {D_tiller: 93.86 mm, D_neck: 92.04 mm, D_span: 79.6 mm}, expect: review, source: model-computed}
      - {given: {D_tiller: 179.2 mm, D_neck: 154.4 mm, D_span: 233.7 mm}, expect: review, source: model-computed}
  - check: neck-bearing-against-stock
    clause: "4.6"
    title: The neck bearing is not much wider than the stock
    unit: mm
    require: d_neck <= 1.5 * D_neck
    on_failure: review
    caution: The running diameter needs a very thick liner. Check it against the drawing.
    examples:
      - {given: {d_neck: 123.2 mm, D_neck: 81.07 mm}, expect: review, utilisation: 1.01312, source: model-computed}
      - {given: {d_neck: 123.2 mm, D_neck: 116 mm}, expect: pass, utilisation: 0.708046, source: model-computed}
  - check: neck-liner-against-bearing
    clause: "4.6"
    title: Stock and liner fit inside the neck bearing
    unit: mm
    require: D_neck + 2 * t_neck_liner <= d_neck + 1 [mm]
    on_failure: error
    caution: The stock with its liner is wider than the running diameter.
    examples:
      - {given: {D_neck: 185 mm, t_neck_liner: 10.11 mm, d_neck: 204.6 mm}, expect: pass, utilisation: 0.998152, source: model-computed}
      - {given: {D_neck: 88.43 mm, t_neck_liner: 3.718 mm, d_neck: 94.77 mm}, expect: error, utilisation: 1.001, source: model-computed}
  - check: upper-bearing-against-stock
    clause: "4.6"
    title: The upper bearing suits the stock
    unit: mm
    require: D_tiller <= d_upper <= 1.5 * max(D_tiller, D_neck)
    on_failure: review
    caution: >-
      The upper bearing is narrower than the least diameter given for the stock, or much wider than the stock. Check both.
    examples:
      - {given: {D_tiller: 97.52 mm, d_upper: 137.4 mm, D_neck: 148 mm}, expect: pass, source: model-computed}
      - {given: {D_tiller: 88.8 mm, d_upper: 141.1 mm, D_neck: 92.85 mm}, expect: review, source: model-computed}
  - check: pintle-liner-against-bearing
    clause: "4.6"
    title: Pintle and liner make up the running diameter
    unit: mm
    require: abs(D_pintle + 2 * t_pintle_liner - d_pintle) <= 0.02 * d_pintle
    on_failure: review
    caution: The pintle, its liner and the bearing's running diameter do not add up. Correct one of them.
    examples:
      - {given: {D_pintle: 60.25 mm, t_pintle_liner: 9.558 mm, d_pintle: 81.06 mm}, expect: review, utilisation: 1.04491, source: model-computed}
      - {given: {D_pintle: 71.19 mm, t_pintle_liner: 8.786 mm, d_pintle: 89.78 mm}, expect: pass, utilisation: 0.566941, source: model-computed}
  - check: neck-bearing-above-blade
    clause: "4.6"
    title: The neck bearing lies above the blade
    unit: mm
    require: l_neck >= h_neck / 2
    on_failure: review
    caution: The bearing would reach into the blade. Check `neck_distance`, which sets the bending moment.
    examples:
      - {given: {l_neck: 83.72 mm, h_neck: 169.6 mm}, expect: review, utilisation: 1.0129, source: model-computed}
      - {given: {l_neck: 192.6 mm, h_neck: 169.6 mm}, expect: pass, utilisation: 0.440291, source: model-computed}
  - check: stock-bearings-apart
    clause: "4.6"
    title: The two bearings of the stock do not overlap
    unit: mm
    require: l_span >= (h_neck + h_upper) / 2
    on_failure: error
    caution: The bearings are higher than the span between them allows.
    examples:
      - {given: {l_span: 196.2 mm, h_neck: 215 mm, h_upper: 182.5 mm}, expect: error, utilisation: 1.013, source: model-computed}
      - {given: {l_span: 1776 mm, h_neck: 215 mm, h_upper: 182.5 mm}, expect: pass, utilisation: 0.111909, source: model-computed}
  - check: tested-pressure-suits-lining
    clause: "4.6"
    title: A tested pressure is given only for a lining that may use it
    for_each: {neck: rudders.*.neck_bearing, upper: rudders.*.upper_bearing, pintle: rudders.*.pintle.bearing}
    inputs:
      lining: {from: lining}
      q_tested: {from: tested_pressure, unit: MPa}
    applies: given(q_tested)
    require: lining in ('synthetic', 'steel')
    on_failure: review
    caution: A tested pressure counts only for a synthetic or a steel bearing. Check the lining.
    examples:
      - {given: {lining: synthetic, q_tested: given}, expect: pass, source: model-computed}
      - {given: {lining: lignum vitae, q_tested: given}, expect: review, source: model-computed}
      - {given: {lining: bronze-graphite, q_tested: given}, expect: review, source: model-computed}
      - {given: {lining: steel, q_tested: given}, expect: pass, source: model-computed}
      - {given: {lining: bronze, q_tested: given}, expect: review, source: model-computed}
      - {given: {lining: other, q_tested: given}, expect: review, source: model-computed}
      - {given: {lining: white metal, q_tested: given}, expect: review, source: model-computed}
  - check: double-piston-bends-stock
    clause: "4.6"
    title: A double-piston gear puts some bending into the stock
    applies: gear_type == 'double piston'
    unit: kNm
    require: M_gear > 0 [kNm]
    on_failure: review
    caution: The moment is given as zero. Check it, or show that the gear takes up its own side force.
    examples:
      - {given: {M_gear: 719.2 kNm, gear_type: double piston}, expect: pass, source: model-computed}
      - {given: {M_gear: 0 kNm}, expect: review, source: model-computed}
