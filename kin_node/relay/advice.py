"""The words of the node's warnings that need some thought: the likely cause, and the fix."""

import math
from collections.abc import Collection, Sequence

from kin_node.core.errors import listed, nearest, shown
from kin_node.core.joints import Joint
from kin_node.core.model import Model

WALL_CLOCK = 1e9  # seconds; a simulation does not run for thirty years


def unknown_names(names: Sequence[str], model: Model) -> str:
    moving = [joint.name for joint in model.joints if joint.moves]
    hints = [hint for name in names[:3] if (hint := _hint(name, moving, model))]
    return (
        f"joint states name {listed(names)}, which no moving joint of {model.name} is called: "
        f"{'; '.join(hints) or f'its joints are {listed(moving)}'}. "
        "Make the names agree in the publisher and the robot"
    )


def _hint(name: str, joints: Collection[str], model: Model) -> str | None:
    if name in model.tree.by_name:
        return f"{shown(name)} is {model.tree.by_name[name].kind} here and takes no value"
    for joint in joints:
        if joint.lower() == name.lower():
            return f"{shown(name)} differs from {shown(joint)} only in letter case"
    for joint in sorted(joints, key=len, reverse=True):
        if name.endswith(joint):
            return f"{shown(name)} is {shown(joint)} with the prefix {shown(name[: -len(joint)])}"
        if name and joint.endswith(name):
            return f"{shown(name)} lacks the prefix {shown(joint[: -len(name)])} of {shown(joint)}"
    match = nearest(name, joints)
    return f"did you mean {shown(match)} for {shown(name)}?" if match else None


def plausible_range(joint: Joint, model: Model) -> tuple[float, float]:
    """Real joints overshoot a little; a wrong unit overshoots a lot."""
    if joint.limits.span:
        lower, upper = joint.limits.span
        margin = (upper - lower) / 4 + (0.1 if joint.turns else 0.005)
        return lower - margin, upper + margin
    if joint.kind == "continuous" or joint.follows:
        return -math.inf, math.inf
    reach = 4 * math.pi if joint.turns else 10 * model.size
    return -reach, reach


def implausible_value(joint: Joint, value: float, model: Model) -> str:
    lower, upper = plausible_range(joint, model)
    unit, other, scale = (
        ("rad", "degrees", math.pi / 180) if joint.turns else ("m", "millimetres", 1e-3)
    )
    limits = "its limits ({:.4g} to {:.4g})".format(*model.travel(joint))
    cause = (
        f"Is it in {other}? Joint states are in radians and metres"
        if lower <= value * scale <= upper
        else "Check the publisher, or the limits"
    )
    return f"joint {shown(joint.name)} is at {value:.6g} {unit}, far outside {limits}. {cause}"


def stopped_clock(has_clock: bool) -> str:
    if has_clock:
        return "/clock has a publisher, but the time is still 0; is the simulator paused?"
    return "This node has use_sim_time, but nothing publishes /clock"


def far_stamp(stamp: float, now: float, simulated: bool, has_clock: bool) -> str:
    if simulated and stamp > WALL_CLOCK > now:
        cause = "They carry wall time, and this node has use_sim_time; set it alike on both nodes"
    elif simulated and now == 0:
        cause = stopped_clock(has_clock)
    elif not simulated and stamp < WALL_CLOCK:
        cause = "They look like simulated time; set use_sim_time:=true on this node"
    else:
        cause = (
            "Synchronise the machines' clocks; for a bag, play with --clock and set use_sim_time"
        )
    side = "ahead of" if stamp > now else "behind"
    return (
        f"joint state stamps are {abs(stamp - now):.1f} s {side} this node's clock, so tf lookups "
        f"will fail. {cause}"
    )
