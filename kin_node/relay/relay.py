"""Joint state bytes in, tf bytes out, and a report of everything that is amiss.

Only the checks that keep a false pose out of tf come before publishing; the rest come after.
"""

from collections.abc import Callable, Mapping
from itertools import compress
from typing import Any

import numpy as np

from kin_node.core.errors import LoopError, listed
from kin_node.core.model import Model
from kin_node.core.problems import Problems

from . import advice
from .joint_state_bytes import AFTER_STAMP, MalformedMessageError
from .layouts import FINITE, FINITE_FIRST_BYTES, Group, Layout, Layouts
from .pacing import SECOND
from .plans import Mechanism
from .rivals import Rivals
from .tf_bytes import TfTemplate, Values

SolvedSender = Callable[[list[str], Values, int, int], object]
_SEQUENCE = "publication_sequence_number"
_STAMP_THEM = "Set header.stamp in the publisher"
FAR_STAMP = 2.0  # seconds between a stamp and the node's clock
PATIENCE, SILENCE = 2.0, 5.0  # seconds to wait for the first values, and for the next


class Relay:
    def __init__(
        self,
        model: Model,
        prefix: str,
        send: Callable[[bytes], object],
        now: Callable[[], int],
        problems: Problems,
    ) -> None:
        """`now` is the node's time in nanoseconds."""
        self.robot, self.prefix = model, prefix
        self.period = 0.0  # nanoseconds between messages out; 0 publishes all
        self.simulated = False
        self.has_clock: Callable[[], object] = bool  # whether anything publishes /clock
        self.send_solved: SolvedSender | None = None  # set only while somebody listens
        self.received = self.published = 0
        self._send, self._now, self._problems = send, now, problems
        self._layouts = Layouts(model, prefix)
        self._mechanism = Mechanism(model, prefix) if model.exceeds_urdf else None
        self._rivals = Rivals(len(model.joints))
        self._started = self._first_heard = self._last_heard = problems.clock()
        self._reviewed = 0
        self._clock_awaited_since: float | None = None
        self._quick: tuple[Any, ...] | None = None
        self._last_stamp = b""

    def static_message(self) -> bytes:
        """As in robot_state_publisher, a planar joint is fixed and a floating one is left out."""
        joints = [joint for joint in self.robot.joints if joint.kind in ("fixed", "planar")]
        return TfTemplate(joints, self.prefix).filled((), *divmod(self._now(), SECOND))

    def receive(self, data: bytes, info: Mapping[str, Any]) -> None:
        self.received += 1
        if self._quick:
            length, head, key, first_bytes, read, pack, group, read_stamp = self._quick
            if (
                len(data) == length
                and data.startswith(key, AFTER_STAMP)
                and data.startswith(head)
                and data[4:AFTER_STAMP] != self._last_stamp
                and not data[first_bytes].translate(None, FINITE_FIRST_BYTES)
            ):
                # The same shape and second as the last good message, so little is left to check.
                values, self._last_stamp = read(data), data[4:AFTER_STAMP]
                self._send(pack(values, self._last_stamp))
                self.published += 1
                group.stamp = read_stamp(data, 4)
                if (index := group.implausible(values)) is not None:
                    self._report_value(group.names[index], float(values[index]))
                return
        try:
            layout = self._layouts.find(data)
        except MalformedMessageError as error:
            self._problems.report(
                "malformed message", f"dropped a joint state: {error}. Check its publisher"
            )
            return
        if layout.group:
            suspect = data[layout.first_bytes].translate(None, FINITE_FIRST_BYTES)
            relay = self._relay_finite if suspect else self._relay
            relay(layout.group, layout.read_values(data), layout.read_stamp(data, 4), info)
        self._quick = None
        if layout.is_faulty:
            self._report_layout(layout)
        elif layout.group and not (self.period or self._mechanism or self._rivals.watching):
            self._prepare_quick(data, layout, layout.group)

    def reconsider(self) -> None:
        """After a change of settings, the next message takes the whole way."""
        self._quick = None

    def _prepare_quick(self, data: bytes, layout: Layout, group: Group) -> None:
        pack = group.plan.template.compiled
        is_timely = group.checked_second == group.stamp[0] > 0
        if pack and group.plan.is_direct and layout.encoding == 1 and is_timely:
            self._last_stamp = data[4:AFTER_STAMP]
            key = data[AFTER_STAMP : AFTER_STAMP + len(layout.key)]
            self._quick = (
                len(data),
                data[:8],
                key,
                layout.first_bytes,
                layout.read_values,
                pack,
                group,
                layout.read_stamp,
            )

    def review(self, topic: str, publishers: list[str]) -> None:
        """Once a second: the problems that no single message shows."""
        now = self._problems.clock()
        if self.received > self._reviewed:
            self._last_heard, self._reviewed = now, self.received
        if not self.received:
            self._first_heard = now
        self._review_silence(topic, publishers, now)
        self.reconsider()
        if joints := self._rivals.review(len(publishers)):
            self._problems.report(
                "two publishers for one joint",
                f"more than one publisher sends {listed(joints)}, so the robot jumps between "
                f"their values. Stop or remap all but one of {listed(publishers)}",
            )

    def _review_silence(self, topic: str, publishers: list[str], now: float) -> None:
        if not self.robot.driven or now - self._started < PATIENCE:
            return
        unheard = [name for name in self.robot.joint_names if name not in self._layouts.heard]
        cause = (
            f"{listed(publishers)} should send them"
            if publishers
            else "Nothing publishes there: start the driver or joint_state_publisher_gui, and "
            "check the namespace, remapping and ROS_DOMAIN_ID"
        )
        if not self.received:
            self._problems.report(
                "no joint states",
                f"no joint states yet on {topic}, so the moving links have no transform. {cause}",
            )
        elif now - self._last_heard > SILENCE:
            silence = f"{now - self._last_heard:.0f} s"
            self._problems.report(
                "joint states stopped", f"no joint states on {topic} for {silence}. {cause}"
            )
        elif unheard and now - self._first_heard > PATIENCE:
            self._problems.report(
                "joints never heard of",
                f"no position has come for {listed(unheard)}, so the links beyond have no "
                f"transform. Publish them on {topic}, or make them fixed",
            )

    def _relay(
        self, group: Group, values: Values, stamp: tuple[int, ...], info: Mapping[str, Any]
    ) -> None:
        second, nanosecond = stamp
        if second <= 0 and (second or not nanosecond):
            second, nanosecond = self._replace_stamp(second)
        if self._mechanism:
            self._mechanism.remember(group.names, values)
        if not self.period or group.pacer.admits(second * SECOND + nanosecond, self.period):
            if self._mechanism:
                self._send_solved(self._mechanism, group.names, second, nanosecond)
            else:
                self._send(group.plan.message(values, second, nanosecond))
                self.published += 1
                if self.send_solved:
                    self.send_solved(
                        group.plan.names, group.plan.resolved(values), second, nanosecond
                    )

        if stamp == group.stamp == (second, nanosecond) != (0, 0):
            self._report_repeat()
            group.checked_second = None
        group.stamp = stamp
        if second != group.checked_second:
            self._check_clock(group, second + nanosecond / SECOND)
        if (index := group.implausible(values)) is not None:
            self._report_value(group.names[index], float(values[index]))
        if self._rivals.watching:
            self._rivals.samples.append((group.names, info.get(_SEQUENCE), values))

    def _send_solved(
        self, mechanism: Mechanism, names: tuple[str, ...], second: int, nanosecond: int
    ) -> None:
        try:
            message = mechanism.message(names, second, nanosecond)
        except LoopError as error:
            self._problems.report(
                "loop cannot close",
                f"{error}. Its links are not published until the joint values fit again; check "
                "their units and zeros",
            )
            message = mechanism.message_outside_loops(names, second, nanosecond)
        if message:
            self._send(message)
            self.published += 1
            if self.send_solved and mechanism.last:
                plan, values = mechanism.last
                self.send_solved(plan.names, plan.resolved(values), second, nanosecond)

    def _relay_finite(
        self, group: Group, values: Values, stamp: tuple[int, ...], info: Mapping[str, Any]
    ) -> None:
        finite = np.abs(values) < FINITE
        if finite.all():  # it was the value of a joint that is not ours
            self._relay(group, values, stamp, info)
            return
        bad = list(compress(group.names, ~finite))
        self._problems.report(
            "non-finite position",
            f"the position of {listed(bad)} is not finite (NaN, infinite or absurdly large), so "
            "it is left out of tf. Check the driver or the encoder",
        )
        if self._mechanism:
            self._mechanism.forget(bad)
        if finite.any():
            rest = self._layouts.group(list(compress(group.names, finite)))
            rest.pacer = group.pacer
            self._relay(rest, np.asarray(values)[finite], stamp, info)

    def _report_repeat(self) -> None:
        self._problems.report(
            "repeated stamp",
            "joint states repeat a stamp. tf2 then holds several poses for one time, and a lookup "
            "gets the one that came last, so no motion lies between them. Set header.stamp to the "
            "current time in every message" + "; is the simulator paused?" * self.simulated,
        )

    def _replace_stamp(self, second: int) -> tuple[int, int]:
        now = self._now()

        def text() -> str:
            is_stopped = self.simulated and not now
            return (
                f"joint states have a {'negative' if second else 'zero'} stamp, so they go out "
                "with this node's time. "
            ) + (advice.stopped_clock(bool(self.has_clock())) if is_stopped else _STAMP_THEM)

        if not self._awaits_first_tick(now):
            self._problems.report("zero stamp", text)
        return divmod(now, SECOND)

    def _awaits_first_tick(self, now: float) -> bool:
        """Joint states may well be discovered before /clock is, which is no fault for a while."""
        if now or not self.simulated:
            return False
        if self._clock_awaited_since is None:
            self._clock_awaited_since = self._problems.clock()
        return self._problems.clock() - self._clock_awaited_since < SILENCE

    def _check_clock(self, group: Group, stamp: float) -> None:
        group.checked_second = int(stamp)
        now = self._now() / SECOND
        if stamp < advice.WALL_CLOCK and self._awaits_first_tick(now):
            group.checked_second = None
        elif abs(stamp - now) > FAR_STAMP:
            self._problems.report(
                "far-off stamp",
                advice.far_stamp(stamp, now, self.simulated, bool(self.has_clock())),
            )

    def _report_value(self, name: str, value: float) -> None:
        joint = self.robot.tree.by_name[name]
        self._problems.report(
            "value far outside limits", lambda: advice.implausible_value(joint, value, self.robot)
        )

    def _report_layout(self, layout: Layout) -> None:
        if layout.unknown:
            self._problems.report(
                "unknown joint names", lambda: advice.unknown_names(layout.unknown, self.robot)
            )
        if layout.repeated:
            self._problems.report(
                "repeated joint name",
                f"a joint state names {listed(layout.repeated)} twice, and the first value counts. "
                "Name each joint once",
            )
        if not layout.count and layout.has_rates:
            self._problems.report(
                "no positions",
                "a joint state has velocities or efforts only, as some drivers send for wheels. tf "
                "needs positions, so it is passed over; have the driver send them, if no other "
                "does",
            )
        elif layout.count != layout.name_count or not layout.count:
            self._problems.report(
                "lengths differ",
                f"dropped a joint state with {layout.name_count} names and {layout.count} "
                "positions. Give each joint one name and one position",
            )
