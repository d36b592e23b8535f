import json
import os
import re
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from dataclasses import asdict, replace
from pathlib import Path

from kin_node.calibrating import calibrate_model
from kin_node.calibration.problem import FITS
from kin_node.calibration.report import Errors, Report, in_shop_units
from kin_node.core.errors import RobotError, at, shown
from kin_node.core.model import Model
from kin_node.files.access import located
from kin_node.options import Options
from kin_node.robot_file.calibration import with_calibration
from kin_node.robot_file.writer import write_robot_file
from kin_node.urdf.writer import to_urdf
from kin_node.values.quantities import Scope

from .common import TOOL_DEFAULT, add_robot, options_of, robot_of, tip_of, warn, write_output

MOST_SUSPECTS = 20  # that are printed; --json has all


def arguments(parser: ArgumentParser) -> None:
    add_robot(parser)
    add = parser.add_argument
    add(
        "data",
        metavar="DATA.csv",
        help=(
            "joint values, and beside them x, y, z and perhaps an orientation, or a distance, or "
            "a point's label"
        ),
    )
    add("-o", "--output", metavar="OUT", required=True, help="a new .urdf or .yaml file")
    add("--frame", help=f"the frame that the marker is fixed to ({TOOL_DEFAULT})")
    add(
        "--fit",
        choices=FITS,
        default="geometry",
        help="only the instrument and the marker; also the joints' zeros; or all (default)",
    )
    add("--test", metavar="FILE", help="other measurements, on which to judge the result")
    add(
        "--distance",
        action="append",
        default=[],
        metavar="A,B=50mm",
        help="how far apart two touched points are (may be repeated)",
    )
    add("--plot", metavar="FILE", help="draw the errors before and after, as .png or .svg")
    add("--json", action="store_true", help="print the report as JSON, in SI units")


def run(args: Namespace) -> int:
    model = robot_of(args)
    _check_outputs(args, model)
    frame, gaps = tip_of(model, args.frame, "--frame"), dict(map(_gap, args.distance))
    result, report = calibrate_model(model, args.data, frame, args.fit, args.test, gaps)
    files: dict[str, str | bytes] = {args.output: _text(result, args)}
    if args.plot:
        from kin_node.view.charts import errors_figure

        before, after = report.row_errors
        files[args.plot] = errors_figure(model.name, before, after, _kind(args.plot))
    sources = replace(model, files=(*model.files, *filter(None, (args.data, args.test))))
    for path, content in files.items():
        write_output(path, content, sources)
    if args.json:
        print(json.dumps({k: v for k, v in asdict(report).items() if k != "row_errors"}, indent=2))
    else:
        print(*_lines(report, frame), f"\nwrote {args.output}", sep="\n", flush=True)
    for warning in (*report.warnings, *_lost_meshes(model, args.output)):
        warn(warning)
    return 0


def _kind(path: str) -> str:
    return Path(path).suffix.lower()[1:]


def _check_outputs(args: Namespace, model: Model) -> None:
    if _kind(args.output) not in ("urdf", "yaml", "yml"):
        raise at(args.output, "the result is a .urdf or a .yaml file")
    if model.description and _kind(args.output) != "urdf":
        raise at(
            args.output, "a robot file cannot keep a URDF's frames and meshes; write a .urdf file"
        )
    if args.plot and _kind(args.plot) not in ("png", "svg"):
        raise at(args.plot, "a plot is a .png or an .svg file")


def _gap(text: str) -> tuple[tuple[str, str], float]:
    if not (match := re.fullmatch(r"([^,]+),(.+)=(.+)", text)):
        raise RobotError(f"--distance: {shown(text)} is not like A,B=50mm")
    with located("--distance"):
        return (match[1].strip(), match[2].strip()), float(Scope("m", "rad", {}).length(match[3]))


def _text(model: Model, args: Namespace) -> str:
    if _kind(args.output) == "urdf":
        return to_urdf(model)
    assert model.table
    folder = Path(args.output).parent
    if model.robot_file:
        return with_calibration(model.robot_file, model, options_of(args), folder)
    in_degrees = replace(model, table=replace(model.table, angle_unit="deg"))
    return with_calibration(write_robot_file(model.table), in_degrees, Options(), folder)


def _lost_meshes(model: Model, output: str) -> Iterator[str]:
    meshes = (shape.mesh for body in model.bodies.values() for shape in body.shapes + body.solids)
    folders = {os.path.dirname(os.path.abspath(path)) for path in (model.files[0], output)}
    if len(folders) > 1 and any(
        mesh and "://" not in mesh and not os.path.isabs(mesh) for mesh in meshes
    ):
        yield f"{output} names its meshes by relative paths, so keep it beside {model.files[0]}"


def _lines(report: Report, frame: str) -> Iterator[str]:
    yield f"{report.rows} {report.kind} measurements, of a point fixed to {shown(frame)}"
    yield f"\nError on {report.tested_on}:"
    yield f"  before  {_errors(report.before)}\n  after   {_errors(report.after)}"
    if report.changes:
        yield "\nChanges, with their 95% uncertainty:"
    width = max((len(change.joint) for change in report.changes), default=0)
    for change in report.changes:
        value, doubt = (in_shop_units(v, change.unit) for v in (change.value, change.uncertainty))
        yield f"  {change.joint:{width}}  {change.what:14} {value:>11} ± {doubt}"
    poses = [
        "measure at --q=" + ",".join(f"{value:g}" for value in q) for q in report.helpful_poses
    ]
    more = len(report.suspects) - MOST_SUSPECTS
    for title, items in (
        ("Not determined, and so kept at or near the drawn value:", report.undetermined),
        ("To learn more (check first that the robot can go there safely):", report.advice + poses),
        (
            "Suspect rows, which had little say:",
            report.suspects[:MOST_SUSPECTS] + [f"and {more} more"] * (more > 0),
        ),
    ):
        if items:
            yield "\n  ".join([f"\n{title}", *items])


def _errors(errors: Errors) -> str:
    figures = {"mean": errors.mean, "rms": errors.rms, "max": errors.max}
    parts = [f"{name} {in_shop_units(value, 'm')}" for name, value in figures.items()]
    if errors.mean_angle is not None:
        parts.append(f"mean angle {in_shop_units(errors.mean_angle, 'rad')}")
    return ", ".join(parts)
