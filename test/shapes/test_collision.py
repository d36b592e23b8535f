"""The collision shapes of the plain URDF, with coal as the judge."""

from itertools import combinations

import numpy as np
import pytest
from hypothesis import given, settings
from strategies import robot_files
from support import SHIPPED, all_values, close, oracle, parsed, pinocchio_q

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
        """Clear wherever MuJoCo looks for contact: not between a moving parent and its child."""
        parents = self.model.parents
        pairs = [
            (a, b)
            for a, b in combinations(self.solids, 2)
            if (ends := sorted((a.parentJoint, b.parentJoint)))[0] != ends[1]
            if not 0 != ends[0] == parents[ends[1]]
        ]
        assert self.overlaps(self.home, pairs) == []
        for number, joint in enumerate(self.model.joints.tolist()[1:], 1):
            at_base = [(a, b) for a, b in pairs if {a.parentJoint, b.parentJoint} == {0, number}]
            at, q = joint.idx_q, self.home.copy()
            span = self.model.lowerPositionLimit[at], self.model.upperPositionLimit[at]
            is_endless = joint.nq == 2
            for value in np.linspace(*((-np.pi, np.pi) if is_endless else span), steps):
                q[at : at + joint.nq] = (np.cos(value), np.sin(value)) if is_endless else value
                assert parents[number] or self.overlaps(q, at_base) == []
        for inertia in self.model.inertias.tolist()[1:]:
            least, middle, most = np.linalg.eigvalsh(inertia.inertia)
            assert inertia.mass > 0 and least > 0 and least + middle >= most * 0.99999

    def covered(self):
        """The share of each body's volume that its own shapes hold, and of all that any hold."""
        pinocchio.forwardKinematics(self.model, self.data, self.home)
        random, (total, own, anyone) = np.random.default_rng(0), np.zeros((3, self.model.njoints))
        for look in (look for look in self.looks if "tool0" not in look.name):
            half, place = _half_sides(look.geometry), self._placement(look)
            points = random.uniform(-half, half, (400, 3))
            points = points[_holds(look.geometry, points)] @ place.rotation.T + place.translation
            held = np.zeros((self.model.njoints, len(points)), dtype=bool)
            for solid in self.solids:
                pose = self._placement(solid)
                held[solid.parentJoint] |= _holds(
                    solid.geometry, (points - pose.translation) @ pose.rotation
                )
            total[look.parentJoint] += half.prod() * len(points)
            own[look.parentJoint] += half.prod() * held[look.parentJoint].sum()
            anyone[look.parentJoint] += half.prod() * held.any(axis=0).sum()
        return own[total > 0] / total[total > 0], anyone.sum() / total.sum()

    def _placement(self, part):
        return self.data.oMi[part.parentJoint] * part.placement


def _half_sides(shape):
    if isinstance(shape, coal.Box):
        return np.array(shape.halfSide)
    return np.array([shape.radius, shape.radius, getattr(shape, "halfLength", shape.radius)])


def _holds(shape, points):
    scaled = np.abs(points) / _half_sides(shape)
    round_axes = {coal.Box: 1, coal.Cylinder: 2, coal.Sphere: 3}[type(shape)]
    return (scaled.max(axis=1) <= 1 + 1e-6) & (
        np.linalg.norm(scaled[:, :round_axes], axis=1) <= 1 + 1e-6
    )


@pytest.mark.parametrize("name", SHIPPED)
def test_a_shipped_robot_is_clear_of_itself_and_covered(name):
    judge = Judge(kin_node.load(name))
    judge.check(steps=47)
    assert judge.covered()[1] > 0.75


@pytest.mark.parametrize("name", ["ur5", "planar2"])
def test_links_that_meet_only_their_neighbours_are_covered(name):
    assert (Judge(kin_node.load(name)).covered()[0] > 0.95).all()


@pytest.mark.parametrize("key", ["visual", "collision"])
def test_a_users_shape_is_never_cut(key):
    link = f"{{{key}: {{box: [0.4, 0.3, 0.2], pose: {{xyz: [-0.2, 0, 0]}}}}}}"
    judge = Judge(parsed("convention: dh\njoints:\n" + f"- {{a: 0.1, link: {link}}}\n" * 3))
    boxes = [solid.geometry.halfSide for solid in judge.solids if solid.parentJoint]
    close(boxes, [[0.2, 0.15, 0.1]] * 3)


@settings(max_examples=settings().max_examples // 2)
@given(robot_files())
def test_a_random_robot_is_clear_of_itself(text):
    Judge(parsed(text)).check(steps=13)
