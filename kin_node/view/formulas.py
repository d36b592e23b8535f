"""Each link's transform and their product, in the textbook's shorthand.

No trigonometric simplifier is needed to get c124. The rotation so far is kept as
closed · Rot(u, angle) · constant, and a joint whose axis turns out parallel to u adds to the angle.
"""

import re
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import sympy

from kin_node.analysis.link_types import link_type
from kin_node.core import transforms as tf
from kin_node.core.errors import RobotError, shown
from kin_node.core.joints import Joint, labels_of
from kin_node.core.model import Model
from kin_node.kinematics.chain import Chain

from .symbols import Symbols, exact, rotation

MAX_FORMULA_JOINTS = 60
MAX_TERMS = 250  # a product that would be longer is cut into factors; nobody reads more
_NO_JACOBIAN = "The Jacobian is too long to read as formulas; kin fk --jacobian gives its numbers."
Angle = tuple[tuple[int, str], ...]  # a sum of signed joint labels


@dataclass(frozen=True)
class Transform:
    start: str
    end: str
    matrix: Any  # 4x4
    note: str = ""


@dataclass(frozen=True)
class Derivation:
    name: str
    length_unit: str
    variables: dict[Any, Joint]
    shorthands: dict[Any, Any]  # c12: cos(θ1 + θ2)
    parameters: dict[Any, float]
    links: list[Transform]
    factors: list[Transform]  # of the product; one unless it is too long
    notes: list[str]
    jacobian: Any = None  # 6 x the variables; None if it is too long


def derive(model: Model, frame: str) -> Derivation:
    path = model.tree.path(frame)
    chain = Chain.of(model, tip=frame)
    if len(chain.axes) > MAX_FORMULA_JOINTS or len(path) > 4 * MAX_FORMULA_JOINTS:
        raise RobotError(
            f"more than {MAX_FORMULA_JOINTS} joints lead to {shown(frame)} (the limit for "
            "formulas); choose a nearer one with --frame"
        )
    unit = model.table.length_unit if model.table else "m"
    writer = _Writer(path, Symbols(unit, model.unvalued))
    types = {a.joint.name: link_type(a, b) for a, b in pairwise(chain.axes)}
    links, factors = [], []
    product, start = _Product(writer), model.tree.root
    for joints in _links(path, by_frames=model.description is None):
        matrix = _Product(writer).times(joints).matrix()
        moving = [joint for joint in joints if joint.moves]
        if moving or matrix != sympy.eye(4) or re.search(r"frame_[1-9]\d*$", joints[-1].child):
            ending = "no link type: it does not lie between two moving joints"
            note = types.get(moving[-1].name, ending) if moving else "fixed"
            links.append(Transform(joints[0].parent, joints[-1].child, matrix, note))
        before = product.matrix()
        hopeless = _terms(before) * _terms(matrix) > 16 * MAX_TERMS  # not worth multiplying out
        if hopeless or _terms(product.times(joints).matrix()) > MAX_TERMS:
            factors.append(Transform(start, joints[0].parent, before))
            product, start = _Product(writer).times(joints), joints[0].parent
    factors.append(Transform(start, frame, product.matrix()))

    jacobian = _jacobian(writer, path, factors[0].matrix) if len(factors) == 1 else None
    used = set().union(*(part.matrix.free_symbols for part in links + factors))
    used |= jacobian.free_symbols if jacobian is not None else set()
    return Derivation(
        model.name,
        unit,
        {writer.variable(joint): joint for joint in path if joint.moves},
        {name: meaning for name, meaning in writer.shorthands.items() if name in used},
        {
            name: value
            for name, value in writer.symbols.values.items()
            if name in used and name.name not in model.unvalued
        },
        links,
        [Transform(f.start, f.end, _gathered(f.matrix, writer)) for f in factors],
        _notes(model, path) + [_NO_JACOBIAN] * (jacobian is None and bool(chain.axes)),
        jacobian,
    )


def _jacobian(writer: "_Writer", path: list[Joint], pose: Any) -> Any:
    """The derivatives of the position, over the joints' axes. Shorthands differentiate as such."""
    product, columns = _Product(writer), []
    for joint in path:
        rotation = product.times([joint]).matrix()[:3, :3]
        if not joint.moves:
            continue
        axis = _cleaned(rotation * sympy.Matrix([exact(part) for part in joint.axis]))
        if not joint.turns:
            columns.append([*axis, 0, 0, 0])
            continue
        speed, angle = sympy.zeros(3, 1), sympy.Symbol(f"θ{writer.labels[joint.name]}")
        for cos, sin, total in writer.pairs:
            speed += total.diff(angle) * (cos * pose[:3, 3].diff(sin) - sin * pose[:3, 3].diff(cos))
        # A joint's own turn leaves its axis alone, though the product may not show it.
        before = (
            _Product(writer).times(path[: path.index(joint)]).matrix()[:3, :3]
            * writer.origins[joint.name][0]
        )
        columns.append(
            [
                *_cleaned(speed),
                *_cleaned(before * sympy.Matrix([exact(part) for part in joint.axis])),
            ]
        )
    matrix = sympy.Matrix(columns).T
    return _gathered(matrix, writer) if columns and _terms(matrix) <= 2 * MAX_TERMS else None


def _notes(model: Model, path: list[Joint]) -> list[str]:
    if not any(joint.passive for joint in path):
        return []
    return [
        f"The passive joints have no formula here: closing the {len(model.loops)} loop(s) "
        "fixes them, and kin fk solves for them numerically."
    ]


def _links(path: list[Joint], by_frames: bool) -> list[list[Joint]]:
    """Cut the way at each frame_i of a table, or at each joint of a URDF."""
    links: list[list[Joint]] = [[]]
    for joint in path:
        links[-1].append(joint)
        if not by_frames or not re.search(r"link_\d+(_\w+)?$", joint.child):
            links.append([])
    return [joints for joints in links if joints]


def _terms(matrix: Any) -> int:
    return sum(len(sympy.Add.make_args(entry)) for entry in matrix)


def _gathered(matrix: Any, writer: "_Writer") -> Any:
    """Write a1·c1 + a2·c1 as c1·(a1 + a2) wherever that makes an entry shorter."""

    def shortest(entry: Any) -> Any:
        terms = sympy.Add.make_args(entry)
        counts = {
            name: sum(name in sympy.Mul.make_args(term) for term in terms)
            for name in writer.shorthands
        }
        name = max(counts, key=lambda name: counts[name], default=None)
        if name is None or counts[name] < 2 or len(terms) < 4:
            return entry
        inside = [term / name for term in terms if name in sympy.Mul.make_args(term)]
        rest = [term for term in terms if name not in sympy.Mul.make_args(term)]
        return name * shortest(sympy.Add(*inside)) + shortest(sympy.Add(*rest))

    return matrix.applyfunc(shortest)


class _Writer:
    """Names for the joint variables and for the sines and cosines of their sums."""

    def __init__(self, path: list[Joint], symbols: Symbols) -> None:
        self.symbols = symbols
        self.origins = {joint.name: self._origin(joint) for joint in path}
        self.shorthands: dict[Any, Any] = {}
        moving = [joint for joint in path if joint.moves]
        labels = labels_of(moving)
        self.pairs: set[tuple[Any, Any, Any]] = set()  # each cosine and sine, and their angle
        self.labels = {joint.name: label for joint, label in zip(moving, labels, strict=True)}
        self._glue = "," if any(len(label) > 1 for label in labels) else ""

    def _origin(self, joint: Joint) -> tuple[Any, Any]:
        turn, shift = sympy.eye(3), sympy.zeros(3, 1)
        for next_turn, next_shift in map(self.symbols.step, joint.pose):
            turn, shift = turn * next_turn, shift + turn * next_shift
        return _cleaned(turn), _cleaned(shift)

    def _fresh(self, name: str) -> Any:
        while sympy.Symbol(name) in self.symbols.values:
            name += "'"
        return sympy.Symbol(name)

    def variable(self, joint: Joint) -> Any:
        return self._fresh(("θ" if joint.turns else "d") + self.labels[joint.name])

    def cos_sin(self, angle: Angle) -> tuple[Any, Any]:
        if not angle:
            return 1, 0
        if all(sign > 0 for sign, _ in angle):
            index = self._glue.join(label for _, label in angle)
        else:
            signed = "".join(("+" if sign > 0 else "-") + label for sign, label in angle)
            index = f"({signed[1:]})"
        total = sum(sign * sympy.Symbol(f"θ{label}") for sign, label in angle)
        cos, sin = self._fresh(f"c{index}"), self._fresh(f"s{index}")
        self.shorthands[cos] = sympy.cos(total, evaluate=False)
        self.shorthands[sin] = sympy.sin(total, evaluate=False)
        self.pairs.add((cos, sin, total))
        return cos, sin


class _Product:
    def __init__(self, writer: _Writer) -> None:
        self._writer = writer
        self._closed, self._constant = sympy.eye(3), sympy.eye(3)
        self._axis: tf.Vector = tf.Z
        self._angle: Angle = ()
        self._position = sympy.zeros(3, 1)
        self._known: Any = None  # the whole rotation, which is slow to multiply out

    def times(self, joints: list[Joint]) -> "_Product":
        for joint in joints:
            turn, shift = self._writer.origins[joint.name]
            self._shift(shift)
            if turn != sympy.eye(3):
                self._constant, self._known = _cleaned(self._constant * turn), None
            if joint.turns:
                self._turn(joint)
                self._known = None
            elif joint.moves:
                direction = sympy.Matrix([exact(part) for part in joint.axis])
                self._shift(direction * self._writer.variable(joint))
        return self

    def matrix(self) -> Any:
        top = self._rotation().row_join(self._position)
        return top.col_join(sympy.Matrix([[0, 0, 0, 1]]))

    def _rotation(self) -> Any:
        if self._known is None:
            turn = rotation(self._axis, *self._writer.cos_sin(self._angle))
            self._known = _cleaned(self._closed * _cleaned(turn * self._constant))
        return self._known

    def _shift(self, shift: Any) -> None:
        if any(shift):
            self._position = _cleaned(self._position + self._rotation() * shift)

    def _turn(self, joint: Joint) -> None:
        label = self._writer.labels[joint.name]
        if self._angle and not self._constant.free_symbols:
            seen = [float(part) for part in self._constant * sympy.Matrix(joint.axis)]
            for sign in (1, -1):
                if tf.norm([a - sign * b for a, b in zip(seen, self._axis, strict=True)]) < 1e-9:
                    self._angle += ((sign, label),)
                    return
        self._closed, self._constant = self._rotation(), sympy.eye(3)
        self._axis, self._angle = joint.axis, ((1, label),)


def _cleaned(matrix: Any) -> Any:
    """Multiplied out, without the crumbs that rounded numbers leave."""

    def clean(term: Any) -> Any:
        factor, rest = term.as_coeff_Mul()
        whole = round(float(factor))
        return whole * rest if factor.is_Float and abs(float(factor) - whole) < 1e-9 else term

    return matrix.applyfunc(
        lambda entry: sympy.Add(*map(clean, sympy.Add.make_args(sympy.expand_mul(entry))))
    )
