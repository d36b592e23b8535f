"""What the commands that write for a simulator share."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from kin_node.core.model import Model
from kin_node.export.physical import effort_warnings
from kin_node.shapes.masses import mass_warnings

from .common import warn, warn_of_meshes, write_output


def add_output(parser: ArgumentParser) -> None:
    parser.add_argument(
        "-o", "--output", metavar="FILE", help="default: stdout; meshes go into a folder beside it"
    )


def mesh_folder(args: Namespace) -> str | None:
    """Its name beside the output file; None when writing to stdout."""
    return f"{Path(args.output).stem}_meshes" if args.output and args.output != "-" else None


def write_with_meshes(args: Namespace, text: str, meshes: dict[str, bytes], model: Model) -> None:
    for name, content in meshes.items():
        path = Path(args.output).parent / name
        path.parent.mkdir(parents=True, exist_ok=True)
        write_output(str(path), content, model)
    write_output(args.output, text, model)


def warn_of_physics(model: Model, obeys_efforts: bool = True) -> None:
    """Tell of each stand-in that the simulation rests on, and of motors that are too weak."""
    warn_of_meshes(model)
    for warning in (*mass_warnings(model), *(effort_warnings(model) if obeys_efforts else ())):
        warn(warning)
