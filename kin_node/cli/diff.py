from argparse import ArgumentParser, Namespace

from kin_node import loader
from kin_node.analysis.compare import compare, degrees, millimetres
from kin_node.core.model import Model
from kin_node.kinematics.chain import Chain

from .common import ROBOT_HELP, add_ends, add_reading_flags, options_of, positive, tip_of, warned


def arguments(parser: ArgumentParser) -> None:
    parser.add_argument("a", metavar="A", help=ROBOT_HELP)
    parser.add_argument("b", metavar="B", help="the same, for the other description")
    add_ends(parser)
    parser.add_argument(
        "--tolerance", type=positive, default=1e-6, help="in metres and radians (default: 1e-6)"
    )
    add_reading_flags(parser)


def run(args: Namespace) -> int:
    options = options_of(args, shared=True)
    robots = [warned(loader.load(source, options)) for source in (args.a, args.b)]
    bases = _ends(robots, args.base)
    outcomes = []
    for tips in _tips(robots, args.tip):
        a, b = map(Chain.of, robots, bases, tips)
        result = compare(a, b, args.tolerance)
        if not result.same:
            break
        outcomes.append((a, b, result))
    else:  # all agree, so show the tip that agrees least
        a, b, result = max(outcomes, key=lambda outcome: outcome[2].errors or ())
    print(f"A: {args.a}, {a.base} to {a.tip}\nB: {args.b}, {b.base} to {b.tip}")
    if result.errors:
        distance, angle = result.errors
        print(f"worst error over the joint range: {millimetres(distance)}, {degrees(angle)}")
    print("the same machine" if result.same else "different", *result.findings, sep="\n")
    return 0 if result.same else 1


def _ends(robots: list[Model], link: str | None) -> list[str | None]:
    """A link is looked for in URDFs first: a table's link_6 is not the link_6 that is meant."""
    if link is None:
        return [None, None]
    having = [robot for robot in robots if link in robot.tree.frames]
    if not having:
        next((robot for robot in robots if robot.description), robots[0]).tree.path(link)
    meant = [robot for robot in having if robot.description] or having
    return [link if robot in meant else None for robot in robots]


def _tips(robots: list[Model], link: str | None) -> list[list[str]]:
    """Without --tip, two trees are compared at every tip that they share."""
    first, second = robots
    shared = [leaf for leaf in first.tree.leaves if leaf in second.tree.leaves]
    if link is None and shared and len(shared) == len(first.tree.leaves) == len(second.tree.leaves):
        return [[leaf, leaf] for leaf in sorted(shared, key=lambda leaf: leaf != "tool0")]
    ends = zip(robots, _ends(robots, link), strict=True)
    return [[tip_of(robot, end, "--tip") for robot, end in ends]]
