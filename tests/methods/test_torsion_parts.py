"""Which springs and meshes of a torsional model carry the propeller's power."""

import pytest

from classcheck.methods import MethodError
from classcheck.methods.torsion import parts as torsion_parts

MASSES = ("big", "small", "big pinion", "small pinion", "pto pinion", "generator", "wheel", "propeller")
MODEL = {
    "propeller": "propeller",
    "masses": {name: {"inertia": 10.0} for name in MASSES},
    "springs": {
        "big": {"input": "big", "output": "big pinion", "stiffness": 100.0, "cubic_stiffness": 80.0},
        "small": {"input": "small", "output": "small pinion", "stiffness": 100.0},
        "pto": {"input": "pto pinion", "output": "generator", "stiffness": 100.0},
        "tail": {"input": "wheel", "output": "propeller", "stiffness": 100.0},
    },
    "meshes": {
        "big mesh": {"input": "big pinion", "output": "wheel", "ratio": 4.0},
        "small mesh": {"input": "small pinion", "output": "wheel", "ratio": 5.0},
        "pto mesh": {"input": "wheel", "output": "pto pinion", "ratio": 0.1},
    },
    "drives": {"big": {"mass": "big", "share": 0.75}, "small": {"mass": "small", "share": 0.25}},
}


def test_a_generators_branch_implies_no_part():
    found = torsion_parts.springs_without_part(MODEL, ["tail", "big"])
    assert (found["count"], found["note"].endswith(": small.")) == (1, True)


@pytest.mark.parametrize(("links", "count"), [([], 2), (["pto mesh"], 2), (["small mesh"], 0)])
def test_one_gear_stands_for_all_driving_pinions_on_its_wheel(links, count):
    assert torsion_parts.meshes_without_gear(MODEL, links)["count"] == count


@pytest.mark.parametrize(("link", "factor"), [("big mesh", 4 / 3), ("small mesh", 4), ("pto mesh", 1), ("big", 1)])
def test_a_wheel_carries_the_power_of_all_its_pinions(link, factor):
    assert torsion_parts.place(MODEL, link)["wheel_factor"] == pytest.approx(factor)


def test_the_limiter_engages_at_the_torque_of_the_springs_own_curve():
    spring = {**MODEL["springs"]["big"], "limiter_twist": 0.5, "limiter_stiffness": 900.0}
    model = {**MODEL, "springs": {**MODEL["springs"], "big": spring}}
    assert torsion_parts.limiter(model, "big")["torque"] == pytest.approx(50 + 10)


def test_an_unknown_link_is_refused():
    with pytest.raises(MethodError, match="no spring or mesh 'shaft'"):
        torsion_parts.place(MODEL, "shaft")
