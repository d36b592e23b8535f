"""The collision shapes of the plain URDF, with coal as the judge."""

from itertools import combinations

import numpy as np
import pytest
from hypothesis import given, settings
from strategies import robot_files
from support import SHIPPED, all_values, oracle, parsed, pinocchio_q

import kin_node

coal = oracle("coal")
pinocchio = oracle("pinocchio")


class Judge:
    def __init__(self, robot):
        self.robot, self.text = robot, kin_node.to_urdf(robot)
        self.model = pinocchio.buildModelFromXML(self.text)
        self.data = self.model.createData()
        self._owners = [  # their objects do not keep them alive
            pinocchio.buildGeomFromUrdfString(self.model, self.text, kind)
            for kind in (pinocchio.COLLISION, pinocchio.VISUAL)
        ]
        self.solids, self.looks = (list(owner.geometryObjects) for owner in self._owners)
        self.home = pinocchio_q(self.model, self.text, all_values(robot, robot.home))

    def overlaps(self, q, pairs):
        pinocchio.forwardKinematics(self.model, self.data, q)
        found = []
        for pair in pairs:
            poses = (self.data.oMi[solid.parentJoint] * solid.placement for solid in pair)
            a, b = (coal.Transform3s(pose.rotation, pose.translation) for pose in poses)
            request, result = coal.DistanceRequest(), coal.DistanceResult()
            if coal.distance(pair[0].geometry, a, pair[1].geometry, b, request, result) < -1e-9:
                found.append([solid.name for solid in pair])
        return found

    def check(self, steps):
        pairs = [(a, b) for a, b in combinations(self.solids, 2) if a.parentJoint != b.parentJoint]
        assert self.overlaps(self.home, pairs) == []
        for number, joint in enumerate(self.model.joints.tolist()[1:], 1):
            ends = {number, self.model.parents[number]}
            neighbours = [(a, b) for a, b in pairs if {a.parentJoint, b.parentJoint} == ends]
            at, q = joint.idx_q, self.home.copy()
            span = self.model.lowerPositionLimit[at], self.model.upperPositionLimit[at]
            for value in np.linspace(*((-np.pi, np.pi) if joint.nq == 2 else span), steps):
                q[at : at + joint.nq] = (np.cos(value), np.sin(value)) if joint.nq == 2 else value
                assert self.overlaps(q, neighbours) == []
        for inertia in self.model.inertias.tolist()[1:]:
            least, middle, most = np.linalg.eigvalsh(inertia.inertia)
            assert inertia.mass > 0 and least > 0 and least + middle >= most * 0.99999

    def covered(self):
        """For each body with rods, the share of their length that lies at its collision shapes."""
        total, near = np.zeros((2, self.model.njoints))
        for look in self.looks:
            half, radius = _half_length_and_radius(look.geometry)
            if half > 2 * radius and "tool0" not in look.name:
                own = [solid for solid in self.solids if solid.parentJoint == look.parentJoint]
                for height in np.linspace(-1, 1, 20) * half:
                    spot = coal.Transform3s(np.eye(3), look.placement.act(np.array([0, 0, height])))
                    total[look.parentJoint] += half
                    near[look.parentJoint] += half * any(
                        _touches(solid, radius, spot) for solid in own
                    )
        return near[total > 0] / total[total > 0]


def _half_length_and_radius(shape):
    if isinstance(shape, coal.Box):
        return shape.halfSide[2], max(shape.halfSide[:2])
    return getattr(shape, "halfLength", 0), shape.radius


def _touches(solid, radius, spot):
    pose = coal.Transform3s(solid.placement.rotation, solid.placement.translation)
    request, result = coal.CollisionRequest(), coal.CollisionResult()
    return coal.collide(solid.geometry, pose, coal.Sphere(radius), spot, request, result) > 0


@pytest.mark.parametrize("name", SHIPPED)
def test_a_shipped_robot_is_clear_of_itself_and_mostly_covered(name):
    judge = Judge(kin_node.load(name))
    judge.check(steps=47)
    assert (judge.covered() > 0.5).all()


@settings(max_examples=settings().max_examples // 2)
@given(robot_files())
def test_a_random_robot_is_clear_of_itself(text):
    Judge(parsed(text)).check(steps=13)
