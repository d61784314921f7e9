"""The FSICR blade load and strength rules (6.5.1, 6.6.2.1, 6.6.2.2), written for zen-engine.

One expression node holds them all, so that no time goes on passing data between nodes. Lengths are in metres already.
Its language has no exp or ln, so exp(-x ln N) is written N^(-x).
"""

import json
from typing import Any

import zen

_COMMON = "($.n_b * D)^0.7 * (EAR / Z)^0.3"
_SHALLOW = "ice_class in ['IB', 'IC']"
FORMULAS = {
    "tip_depth": f"{_SHALLOW} ? h_ballast - D / 2 : null",
    "tip_depth_min": f"{_SHALLOW} ? (ice_class == 'IB' ? 0.6 : 0.4) : null",
    "design_class": f"{_SHALLOW} and $.tip_depth < $.tip_depth_min ? 'IA' : ice_class",
    "H_ice": "$.design_class == 'IA Super' ? 1.75 : $.design_class == 'IA' ? 1.5 : $.design_class == 'IB' ? 1.2 : 1",
    "n_b": "type == 'controllable pitch' ? n_n : 0.85 * n_n",
    "D_limit_b": "not ducted ? 0.85 * $.H_ice^1.4 : 4 * $.H_ice",
    "F_b": (
        f"not ducted ? (D <= $.D_limit_b ? 27 * {_COMMON} * D^2 : 23 * {_COMMON} * D * $.H_ice^1.4)"
        f" : (D <= $.D_limit_b ? 9.5 * {_COMMON} * D^2 : 66 * {_COMMON} * D^0.6 * $.H_ice^1.4)"
    ),
    "D_limit_f": "2 / (1 - d / D) * $.H_ice",
    "F_f": "D <= $.D_limit_f ? 250 * (EAR / Z) * D^2 : 500 * (EAR / Z) * D / (1 - d / D) * $.H_ice",
    "F_max": "max([$.F_b, $.F_f])",
    "F_case_1": "$.F_b",
    "F_case_2": "not ducted ? 0.5 * $.F_b : null",
    "F_case_3": "$.F_f",
    "F_case_4": "not ducted ? 0.5 * $.F_f : null",
    "F_case_5": "type == 'fixed pitch' ? 0.6 * max([$.F_b, $.F_f]) : null",
    "Q_smax_default": "0.25 * $.F_max * c_07",
    "Q_smax": "max([$.Q_smax_default, Q_sb ?? 0, Q_sf ?? 0])",
    "bolted_blades": "type == 'controllable pitch' or bolts != null or attachment == 'bolted'",
    "spindle_torque_cases": "$.bolted_blades and not (Q_sb != null and Q_sf != null)",
    "k_shape": "ducted ? 1 : 0.75",
    "N_class": (
        "$.design_class == 'IA Super' ? 9000000 : $.design_class == 'IA' ? 6000000"
        " : $.design_class == 'IB' ? 3400000 : 2100000"
    ),
    "k_1_location": "pulling or position == 'bow' or stern_first ? 3 : position == 'wing' ? 2 : 1",
    "f_immersion": "(h_0 - $.H_ice) / (D / 2) - 1",
    "k_2_submersion": (
        "$.f_immersion < 0 ? 0.8 - $.f_immersion : $.f_immersion <= 1 ? 0.8 - 0.4 * $.f_immersion"
        " : $.f_immersion <= 2.5 ? 0.6 - 0.2 * $.f_immersion : 0.1"
    ),
    "k_3_propulsor": "azimuthing ? 1.2 : 1",
    "N_ice": "$.k_1_location * $.k_2_submersion * $.k_3_propulsor * $.N_class * n_n",
    "N_ice_all": "Z * $.N_ice",
    **{f"P_exceed_{level}": f"$.N_ice^(-(({level} / 100)^$.k_shape))" for level in (25, 50, 75, 100)},
    "M_BL": "r / (D / 2) < 0.5 ? (0.75 - r / (D / 2)) * D / 2 * $.F_max : null",
    "C_1_root": "C_1 ?? 1.6",
    "sigma_st": "$.C_1_root * $.M_BL / (100 * c * t^2)",
    "sigma_ref2": "min([0.7 * sigma_u, 0.6 * sigma_02 + 0.4 * sigma_u])",
    "blade_static": "$.sigma_st > 0 ? $.sigma_ref2 / $.sigma_st >= 1.3 : null",
    "blade_principal_stress": (
        "sigma_f != null or sigma_b != null"
        " ? 3^0.5 / 2 * max([abs(sigma_f), abs(sigma_b)]) <= $.sigma_ref2 / 1.3 : null"
    ),
    "blade_stress_floor": (
        "sigma_st_FE != null ? 1000 * sigma_st_FE >= max([0.5 * (0.75 * D / 2 - r) / (0.1 * c * t^2),"
        " t_06 != null ? (0.75 - 0.6) * D / 2 / (0.1 * c_07 * t_06^2) : 0]) * max([$.F_b, $.F_f]) : null"
    ),
    "blade_principal_stress_floor": (
        "sigma_f != null and sigma_b != null"
        " ? 1000 * max([abs(sigma_f), abs(sigma_b)]) >= 0.5 * $.M_BL / (0.1 * c * t^2) : null"
    ),
    "blade_static_analysis": "$.sigma_ref2 / sigma_st_FE >= 1.3",
}
INPUTS = {
    **{"ice_class": "IA Super", "stern_first": False, "azimuthing": False, "n_n": 133 / 60, "type": "fixed pitch"},
    **{"ducted": False, "pulling": False, "position": "centre", "h_0": 5.4, "D": 6, "d": 1.5, "EAR": 0.581, "Z": 5},
    **{"bolts": True, "c_07": 1.9, "r": 0.852, "c": 0.849, "t": 0.328},
    **{"sigma_02": 270, "sigma_u": 590, "sigma_st_FE": 240},
}


def decision() -> Any:
    """Parsed and compiled once."""
    expressions = [{"id": key, "key": key, "value": formula} for key, formula in FORMULAS.items()]
    nodes = [
        {"id": "in", "name": "in", "type": "inputNode"},
        {"id": "rules", "name": "rules", "type": "expressionNode", "content": {"expressions": expressions}},
        {"id": "out", "name": "out", "type": "outputNode"},
    ]
    edges = [{"id": start, "sourceId": start, "targetId": end} for start, end in (("in", "rules"), ("rules", "out"))]
    return zen.ZenEngine().create_decision(zen.ZenDecisionContent(json.dumps({"nodes": nodes, "edges": edges})))
