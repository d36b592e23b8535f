"""The textbook's results for tool0, written out, with the shipped dimensions in metres."""

import numpy as np
from numpy import cos, sin
from scipy.linalg import expm


def pose(rotation, position):
    return np.block([[np.array(rotation, float), np.array(position, float)[:, None]], [0, 0, 0, 1]])


def rx(angle):
    return np.array([[1, 0, 0], [0, cos(angle), -sin(angle)], [0, sin(angle), cos(angle)]])


def ry(angle):
    return np.array([[cos(angle), 0, sin(angle)], [0, 1, 0], [-sin(angle), 0, cos(angle)]])


def rz(angle):
    return np.array([[cos(angle), -sin(angle), 0], [sin(angle), cos(angle), 0], [0, 0, 1]])


def block_assembly():
    return pose([[0, 1, 0], [-1, 0, 0], [0, 0, 1]], [7, -8, 6])


def scara(t1, t2, d3, t4, a1=0.425, a2=0.375, d1=0.4, d4=0.1):
    c, s = cos(t1 + t2 + t4), sin(t1 + t2 + t4)
    return pose(
        [[c, s, 0], [s, -c, 0], [0, 0, -1]],
        [a1 * cos(t1) + a2 * cos(t1 + t2), a1 * sin(t1) + a2 * sin(t1 + t2), d1 - d3 - d4],
    )


def scara3(t1, t2, d3, l1=0.4, l2=0.35, l3=0.25):
    x, y = -l3 * sin(t1 + t2) - l2 * sin(t1), l3 * cos(t1 + t2) + l2 * cos(t1)
    return pose(rz(t1 + t2), [x, y, l1 - d3])


def arm4(t1, t2, d3, t4, h0=0.3, h1=0.15, h3=0.08, l1=0.1, l2=0.25, l3=0.15, l4=0.12):
    forearm = rx(t2) @ [-l4 * sin(t4), l2 + d3 + l3 + l4 * cos(t4), -h3]
    return pose(rz(t1) @ rx(t2) @ rz(t4), rz(t1) @ (forearm + np.array([0, l1, h1])) + [0, 0, h0])


def planar2(t1, t2, a1=0.4, a2=0.3):
    x, y = a1 * cos(t1) + a2 * cos(t1 + t2), a1 * sin(t1) + a2 * sin(t1 + t2)
    return pose(rz(t1 + t2), [x, y, 0])


def cylindrical(t1, d2, d3):
    c, s = cos(t1), sin(t1)
    return pose([[c, 0, -s], [s, 0, c], [0, -1, 0]], [-d3 * s, d3 * c, d2])


def spherical_wrist(t4, t5, t6, d=0.12):
    (c4, c5, c6), (s4, s5, s6) = cos([t4, t5, t6]), sin([t4, t5, t6])
    rotation = [
        [-s4 * s5 * c6 - c4 * s6, s4 * s5 * s6 - c4 * c6, s4 * c5],
        [c4 * s5 * c6 - s4 * s6, -c4 * s5 * s6 - s4 * c6, -c4 * c5],
        [c5 * c6, -c5 * s6, s5],
    ]
    return pose(rotation, [d * s4 * c5, -d * c4 * c5, d * s5])


def cylindrical_wrist(*q):
    return cylindrical(*q[:3]) @ spherical_wrist(*q[3:])


def four_bar_pin(angle, ground=0.4, crank=0.12, coupler=0.38, rocker=0.28):
    """Where two circles meet, on the left of the way from the crank's pin to the rocker's foot."""
    start = crank * np.array([cos(angle), sin(angle)])
    way = np.array([ground, 0]) - start
    span = np.linalg.norm(way)
    along = (coupler**2 - rocker**2 + span**2) / (2 * span)
    aside = np.sqrt(coupler**2 - along**2)
    return [*(start + (along * way + aside * np.array([-way[1], way[0]])) / span), 0]


def stewart_legs(platform):
    """Each leg's length less its 0.5 m at rest."""
    sides = [(120 * k, sign) for k in range(3) for sign in (-1, 1)]
    feet = [rz(np.radians(a + 12 * sign)) @ [0.35, 0, 0] for a, sign in sides]
    tops = [rz(np.radians(a + 48 * sign)) @ [0.22, 0, 0] for a, sign in sides]
    return np.linalg.norm(tops @ platform[:3, :3].T + platform[:3, 3] - feet, axis=1) - 0.5


def delta_point(*q, rod=0.6):
    """The lower meeting point of three spheres around the elbows, moved in by the platform."""
    a, b, c = (
        rz(np.radians(120 * k)) @ [0.15 - 0.06 + 0.25 * cos(t), 0, 0.9 - 0.25 * sin(t)]
        for k, t in enumerate(q)
    )
    normal = np.cross(b - a, c - a)
    center = np.linalg.solve(
        [b - a, c - a, normal], [(b @ b - a @ a) / 2, (c @ c - a @ a) / 2, normal @ a]
    )
    depth = np.sqrt(rod**2 - (center - a) @ (center - a))
    return center - depth * np.sign(normal[2]) * normal / np.linalg.norm(normal)


TEXTBOOK = {
    **{f.__name__: f for f in (block_assembly, scara, scara3, arm4, planar2, cylindrical)},
    **{f.__name__: f for f in (spherical_wrist, cylindrical_wrist)},
    "scara3_transforms": scara3,
}


def shift(x=0, y=0, z=0):
    return pose(np.eye(3), [x, y, z])


def turn(rotation):
    return pose(rotation, [0, 0, 0])


def link(d=0, a=0, alpha=0, offset=0, theta=0, flip=False, slides=False, modified=False):
    """A DH row as a function of its joint value. The keywords are Robotics Toolbox's."""

    def at(q):
        value = offset + (-q if flip else q)
        along_z = turn(rz(theta if slides else value)) @ shift(z=value if slides else d)
        along_x = shift(x=a) @ turn(rx(alpha))
        return along_x @ along_z if modified else along_z @ along_x

    at.cells = offset, d, a, alpha
    return at


def screw(axis):
    """The motion about a screw axis (w, v), as a function of its joint value."""
    x, y, z, u, v, w = axis
    twist = np.array([[0, -z, y, u], [z, 0, -x, v], [-y, x, 0, w], [0, 0, 0, 0]])
    return lambda q: expm(twist * q)


def arm(*links, base=None, tool=None):
    """The tool's pose as a function of q."""

    def fk(q):
        ends = [np.eye(4) if end is None else end for end in (base, tool)]
        middle = [row(value) for row, value in zip(links, q, strict=True)]
        return np.linalg.multi_dot([ends[0], *middle, ends[1]])

    fk.links = links
    return fk
