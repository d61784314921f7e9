id: round-parts
title: Discs and cylinders that cannot hold together
if_absent: not-applicable
clauses:
  "1.12": Discs and cylinders that cannot hold together
rules:
  - check: disc-holds-together
    clause: "1.12"
    title: The mean hoop stress of a rotating disc is within its tensile strength, or its yield strength if only that is given
    note: By the balance of half the disc.
    for_each: rotating_discs.*
    inputs:
      d: {from: bore, unit: mm}
      D: {from: outer_diameter, unit: mm}
      omega: {from: speed, unit: rad/s}
      rho: {from: material.density, unit: kg/m3}
      sigma_u: {from: material.tensile_strength, otherwise: material.yield_strength, unit: MPa}
    unit: MPa
    require: rho * omega**2 * (D**2 + D * d + d**2) / 12 <= sigma_u
    on_failure: error
    caution: The disc gives way at this speed. Correct the speed or the disc.
    examples:
      - {given: {d: 240 mm, D: 920 mm, rho: 7850 kg/m3, sigma_u: 590 MPa, omega: 884 rad/s}, expect: pass, utilisation: 0.974577, source: model-computed}
      - {given: {d: 240 mm, D: 920 mm, rho: 7850 kg/m3, sigma_u: 590 MPa, omega: 910 rad/s}, expect: error, utilisation: 1.03275, source: model-computed}
  - check: cylinder-holds-together
    clause: "1.12"
    title: The mean hoop stress of a cylinder is within its tensile strength, or its yield strength if only that is given
    note: By the balance of half the cylinder, under the difference of the two pressures.
    for_each: cylinders.*
    inputs:
      d: {from: bore, unit: mm}
      D: {from: outer_diameter, unit: mm}
      p_i: {from: internal_pressure, unit: MPa}
      p_e: {from: external_pressure, unit: MPa}
      sigma_u: {from: material.tensile_strength, otherwise: material.yield_strength, unit: MPa}
    unit: MPa
    require: abs(p_i - p_e) * d / (D - d) <= sigma_u
    on_failure: error
    caution: The wall gives way under this pressure. Correct the pressure or the wall.
    examples:
      - {given: {d: 240 mm, D: 292 mm, sigma_u: 590 MPa, p_e: 11 MPa, p_i: 135 MPa}, expect: pass, utilisation: 0.970013, source: model-computed}
      - {given: {d: 240 mm, D: 292 mm, sigma_u: 590 MPa, p_e: 11 MPa, p_i: 143 MPa}, expect: error, utilisation: 1.03259, source: model-computed}
