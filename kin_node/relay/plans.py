"""Which transforms follow from a set of joint values."""

from collections.abc import Collection, Sequence

import numpy as np

from kin_node.core.model import Model
from kin_node.core.transforms import Array
from kin_node.kinematics.loops import solver_of

from .gearing import LinearMap
from .tf_bytes import TfTemplate, Values


class Plan:
    """The `given` joints, their followers and, if `solved`, the passive joints.

    A follower of several joints may need `held` ones, whose values came in earlier messages.
    """

    def __init__(
        self, model: Model, prefix: str, given: Sequence[str], held: Collection[str], solved: bool
    ) -> None:
        fresh = [*given, *(joint.name for joint in model.passive if solved)]
        news = set(fresh)
        couplings = model.tree.couplings([*fresh, *(name for name in held if name not in news)])
        sent = {
            name: coupling
            for name, coupling in couplings.items()
            if any(source in news for source, _ in coupling.ratios)
        }
        sources = {source for coupling in sent.values() for source, _ in coupling.ratios}
        self.held = sorted(sources - news)
        self.names = list(sent)
        self.template = TfTemplate([model.tree.by_name[name] for name in sent], prefix)
        needs_map = len(sent) > len(fresh)
        self._map = LinearMap(list(sent.values()), fresh + self.held) if needs_map else None

        self.is_direct = not needs_map

    def resolved(self, values: Values) -> Values:
        """The values of `names`, from those of the given joints, the passive and the held."""
        return self._map(np.asarray(values)) if self._map else values

    def message(self, values: Values, second: int, nanosecond: int) -> bytes:
        return self.template.filled(self.resolved(values), second, nanosecond)


class Mechanism:
    """The memory that loops and followers of several joints need between messages."""

    def __init__(self, model: Model, prefix: str) -> None:
        self._model, self._prefix = model, prefix
        self._values: dict[str, float] = {}
        self.last: tuple[Plan, Values] | None = None  # what the last message was made from
        self._plans: dict[tuple[tuple[str, ...], bool], Plan] = {}
        self._inputs = (
            [joint.name for joint in solver_of(model).closure.driven] if model.loops else []
        )
        self._assembly = solver_of(model).home if model.loops else None

    def remember(self, names: tuple[str, ...], values: Values) -> None:
        count = len(self._values)
        self._values.update(zip(names, values, strict=True))
        if len(self._values) != count:
            self._plans.clear()

    def forget(self, names: Collection[str]) -> None:
        """A joint whose last value was not finite must not lend its older one to a pose."""
        for name in names:
            if self._values.pop(name, None) is not None:
                self._plans.clear()

    def message(self, names: tuple[str, ...], second: int, nanosecond: int) -> bytes | None:
        """Raises LoopError where the loops cannot close."""
        touched = not set(names).isdisjoint(self._inputs)
        if not touched or any(name not in self._values for name in self._inputs):
            return self.message_outside_loops(names, second, nanosecond)
        solver = solver_of(self._model)
        driven = np.array([self._values[name] for name in self._inputs])
        self._assembly = solver.solve(driven, self._assembly)
        names = tuple(dict.fromkeys((*self._inputs, *names)))  # a solved pose goes out whole
        return self._filled(names, solver.passive_values(self._assembly), second, nanosecond)

    def message_outside_loops(
        self, names: tuple[str, ...], second: int, nanosecond: int
    ) -> bytes | None:
        names = tuple(name for name in names if name not in self._inputs)
        return self._filled(names, None, second, nanosecond) if names else None

    def _filled(
        self, names: tuple[str, ...], passive: Array | None, second: int, nanosecond: int
    ) -> bytes:
        key = names, passive is not None
        if key not in self._plans:
            if len(self._plans) >= 64:
                self._plans.clear()
            held = [name for name in self._model.joint_names if name in self._values]
            self._plans[key] = Plan(self._model, self._prefix, names, held, passive is not None)
        plan = self._plans[key]
        given, held_values = ([self._values[name] for name in part] for part in (names, plan.held))
        values = np.concatenate((given, () if passive is None else passive, held_values))
        self.last = plan, values
        return plan.message(values, second, nanosecond)
