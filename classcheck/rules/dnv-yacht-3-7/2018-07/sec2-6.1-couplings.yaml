id: rudder-coupling
title: Choice of coupling
for_each: rudders.*.coupling
applies: steered_by_rudder and metal_rules and coupling_type != 'none'
clauses:
  Sec.2 [6]: Couplings
  Sec.2 [6.1]: Couplings in general
  Sec.2 [6.1.1]: Full torque
  Sec.2 [6.1.2]: Placing of the bolts
  Sec.2 [6.1.3]: Fit and securing of the bolts
  Sec.2 [6.1.4]: Couplings of spade rudders
inputs:
  coupling_type: {use: type_of_coupling}
  type: {from: rudders.*.type}
  profile: {use: profile_for_loads}
  D_neck: {from: rudders.*.stock.neck_diameter, unit: mm}
rules:
  - review: coupling-full-torque
    clause: Sec.2 [6.1.1]
    title: The coupling carries the stock's whole torque
    text: Show that every part of the joint, with its attachment to the blade, can pass on all the torque of the stock.
  - check: spade-flange-limit
    clause: Sec.2 [6.1.4]
    title: Flange thickness needed, up to which a spade rudder may have a flange
    unit: mm
    applies: type == 'spade' and coupling_type == 'flange'
    require: t_f < 50 [mm]
    examples:
      - {given: {t_f: 27.55 mm, coupling_type: flange, type: spade}, expect: pass, utilisation: 0.551000, source: model-computed}
      - {given: {t_f: 52.55 mm}, expect: fail, utilisation: 1.05100, source: model-computed}
  - check: high-lift-cone
    clause: Sec.2 [6.1.4]
    title: A high-lift spade rudder has a cone coupling
    applies: type == 'spade' and profile == 'high lift'
    require: coupling_type in ('keyed cone', 'hydraulic cone')
    examples:
      - {given: {coupling_type: hydraulic cone, type: spade, profile: high lift}, expect: pass, source: model-computed}
      - {given: {coupling_type: keyed cone}, expect: pass, source: model-computed}
      - {given: {coupling_type: flange}, expect: fail, source: model-computed}
  - check: hydraulic-fitting
    clause: Sec.2 [6.3.2]
    title: A cone that is not fitted hydraulically is for a stock up to 200 mm
    level: guidance
    unit: mm
    applies: coupling_type == 'keyed cone'
    require: D_neck <= 200 [mm]
    examples:
      - {given: {D_neck: 202.6 mm, coupling_type: keyed cone}, expect: fail, utilisation: 1.01300, source: model-computed}
      - {given: {D_neck: 96.19 mm}, expect: pass, utilisation: 0.480950, source: model-computed}
