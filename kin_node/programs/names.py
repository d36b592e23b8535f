"""All that is concluded from a name. It only proposes: the poses decide whether it was right."""

import math
import re
from collections.abc import Collection, Iterable, Iterator, Mapping
from functools import lru_cache
from typing import TypeVar

from .terms import Term

T = TypeVar("T")
# q, theta2, th_1, joint_angles, q[3], theta1_deg, joint1_angle, elbow_angle
JOINT_NAME = re.compile(
    r"(?i)_?(q|th?|th?e+th?a|θ|φ|phi|psi|j|jnt|joint|ang|angle|angulo|(joint|theta|q|jnt)_?(angle"
    r"|value|val|pos|position|list|vect?|vector|arr|array|var|state|config)"
    r"|(j|joint_?|link)\d_(angle|theta|q)|(waist|shoulder|elbow|wrist|hip|knee|ankle)_?angle)"
    r"s?(_(list|vec|array))?(_?(deg|rad))?_?\d*(_?(deg|rad|val))?_?(\[\d+\])?"
)
# NUM_JOINTS, n_dof, linkCount
JOINT_COUNT = re.compile(
    r"(?i)m?_?(\w+_)?((n|nb|no|num|number)_?(of)?_?(joint|link|dof|ax[ei])s?"
    r"|(joint|link|dof|ax[ei])s?_?(num|number|count|cnt)|dofs?)_?"
)
# REVOLUTE, kPrismatic, JOINT_FIXED, P
JOINT_TYPE = re.compile(
    r"[RP]|(?i:k?(joint_?)?(type_?)?(revolute|rotary|rotational|hinge|continuous|prismatic|linear"
    r"|slide|slider|translational|fixed|static)(_?joint)?)|(JOINT_)?(ROT|ROTATION|TRANS|TRANSLATION)"
)
COUNTER = re.compile(r"[ijkn]+|idx|index|count\w*|step|frame|time|t")
OFFSET = re.compile(r"(?i)off|bias|zero|home")
# theta[2] and a link's theta_b, unlike q[2] and theta2
MAY_BE_AN_OFFSET = re.compile(r"(?i)(?!q|j|ang|\w*joint)\w+(\[|_[a-z]$)")
SETTINGS_FILE = re.compile(r"(?i)param|conf|setting|const|dimension|length|calib|(?<![a-z])dh")
TWIST = re.compile(r"(?i)(\w+_)?al[pf]|α|β|beta|twist|al?_?\d*$")
# Names for the arm's own numbers, from the surest to the vaguest.
SURELY_A_TABLE = re.compile(r"(?i)^al(ph|f)as?$|(?<![a-z])dh(?!cp|t\d)")
PERHAPS_A_TABLE = re.compile(r"(?i)dh|param|table")
TABLE_OR_LENGTH = re.compile(rf"{PERHAPS_A_TABLE.pattern}|len|link|^[lad]_?\d*$")
SLIDE = re.compile(
    r"(?i)(dz?|s|z|ρ|rho|lambda|slide|ext|extension|disp|lift|stroke|prismatic|[jq]_?z)_?\d?"
    r"_?(mm|cm|pos)?"
)
SURELY_A_SLIDE = re.compile(r"(?i)slide|lift|extension|prismatic")  # even without a number
TOOL = re.compile(r"(?i)effector|tool|tcp|grip|(?<![a-z])(tip|ee)(?![a-z])")
NO_TOOL = re.compile(r"(?i)camera|sensor|cent(er|re) of mass|(?<![a-z])(cam|com)(?![a-z ])")
# A centre of mass, as pc2, P06c and r_cm2 are, or a part of a drawing.
NO_TIP = re.compile(
    r"(?i)^(t?p|[rx])?\d{0,2}_?\d?(c|g|cm|cg|cog|m)\d*(_\w+)?$|ax[ei]s|arrow|finger"
)
_FORWARD = re.compile(
    r"(?i)forw|fwd|direct(?!ion|ory)|direkt|mgd|cinematica|dir_?cin|cin_?dir|(?<![a-z])(fk|dk|dgm)|fk(?![a-z])|fkin|f_?kine"
)
_OTHER_TASK = re.compile(
    r"(?i)inv|differential|ik(?![a-z])|jac|veloc|accel|dynamic|torque|grav|mass|gradient|error"
    r"|cost|traj|plot|draw|anim|workspace"
    r"|(?<![a-z])(i_?k|test|(com|vel|acc|dyn|grad|err|main)(?![a-z]))"
)
LIKE_A_SCRIPT = re.compile(r"^main$|(?i:workspace)")  # whose positions are the arm's own
FORWARD, NEUTRAL, OTHER_TASK = range(3)


def is_joint(symbol: Term) -> bool:
    """By its name, or because a trial call has passed it for one and so given it a value."""
    return not math.isnan(symbol.value) or bool(JOINT_NAME.fullmatch(symbol.name))


@lru_cache(maxsize=4096)
def is_for_angles(name: str) -> bool:
    """Unlike a time, a pose or a counter."""
    return bool(JOINT_NAME.fullmatch(name)) and name not in ("t", "ts", "T", "j")


@lru_cache(maxsize=1024)
def rank_of(name: str) -> int:
    """What a function's name says that it does: forward_kinematics, update, jacobian."""
    if _OTHER_TASK.search(re.sub("(?i)inemati[ck]", "", name)):
        return OTHER_TASK
    return FORWARD if _FORWARD.search(name) else NEUTRAL


def takes_joints(function: str, arguments: Iterable[str]) -> bool:
    """Forward kinematics does, and so does whatever makes a table from q1, q2 and q3."""
    numbered = (name for name in arguments if name[-1].isdigit() and JOINT_NAME.fullmatch(name))
    rank = rank_of(function)
    return rank == FORWARD or (rank == NEUTRAL and len(list(numbered)) > 2)


def are_no_twists(names: Collection[str]) -> bool:
    """As a rule alpha and a are a link's, but not in such runs as alpha, beta, gamma or a1, a2."""
    is_greek = {"beta", "β"} & {*names} and all(number_in(name) == math.inf for name in names)
    return bool(is_greek) or all(re.fullmatch(r"(?i)[a-e]|a_?\d", name) for name in names)


def stem_of(name: str) -> str:
    """The theta of theta3 and of theta[2]."""
    return re.sub(r"[\W\d_]", "", name)


def odd_ones(names: list[str]) -> set[str]:
    """Those of a kind that most are not: a phi among thetas, or the thetas beside as many qs."""
    stems = list(map(stem_of, names))
    are_qs = [stem.startswith(("q", "j")) for stem in stems]
    standings = zip((2 * stems.count(stem) for stem in stems), are_qs, strict=True)
    return {name for name in names if next(standings) < (len(names), any(are_qs))}


def number_in(name: str) -> float:
    """The 3 of theta3, and infinite for a name without a number."""
    digits = re.findall(r"\d{1,3}", name)
    return int(digits[-1]) if digits else math.inf


def by_coordinate(named: Mapping[str, T]) -> Iterator[dict[str, T]]:
    """Those whose names differ in an x, a y or a z alone, by that letter."""
    groups: dict[tuple[str, str], dict[str, T]] = {}
    for name, value in named.items():
        for letter in re.finditer("[xyzXYZ]", name[:60]):
            rest = name[: letter.start()], name[letter.end() :]
            groups.setdefault(rest, {})[letter[0].lower()] = value
    return (group for group in groups.values() if "x" in group and len(group) > 1)
