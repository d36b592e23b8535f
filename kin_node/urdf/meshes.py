"""Where a mesh's file is, which files go with it, and how large it is."""

import io
import logging
import re
from collections.abc import Iterator
from contextlib import redirect_stderr, redirect_stdout, suppress
from functools import lru_cache
from pathlib import Path
from typing import Any
from urllib.parse import unquote

import numpy as np

from kin_node.core.bodies import Shape
from kin_node.core.errors import RobotError, shown
from kin_node.core.extras import require
from kin_node.core.model import Model
from kin_node.core.transforms import Array

from .packages import find_package

TOO_LARGE = 30  # times the robot; a mesh in millimetres is 1000 times its link
_TEXTURE = (
    r"(?mi)^\s*(?:map_\w+|bump|disp|decal|norm|refl)\s+(?:-\w+(?:\s+(?:[-\d.]+|on"
    r"|off)(?=\s))+\s+)*(.+?)\s*$"
)
_COLLADA_MATERIALS = re.compile(  # <bind_material> ... </bind_material>
    rb"<(library_(?:effects|materials|images)|bind_material)\b[^>/]*>.*?</\1>", re.DOTALL
)
_REFERENCES = {
    ".obj": r"(?m)^\s*mtllib\s+(.+?)\s*$",
    ".mtl": _TEXTURE,
    ".dae": r"<init_from>\s*(?:<ref>)?([^<]+?\.\w+)\s*<",
    ".gltf": r'"uri"\s*:\s*"(?!data:)([^"]+)"',
}


def mesh_file(address: str, model: Model) -> Path:
    folders = [Path(file).resolve().parent for file in model.files] or [Path()]
    if address.startswith("package://"):
        package, _, inside = address.removeprefix("package://").lstrip("/").partition("/")
        try:
            paths = [find_package(package, model.files, model.package_paths) / inside.lstrip("/")]
        except RobotError:
            # A package that was renamed or copied in part still holds its meshes.
            paths = [above / inside for above in (folders[0], *folders[0].parents[:3])]
            if not any(path.is_file() for path in paths):
                raise
    else:
        # file:///$(find pkg) gives four slashes, and a path that starts with two has another root.
        paths = [folder / re.sub(r"^(file://)?(/*(?=/))?", "", address) for folder in folders]
    for path in (*paths, *(Path(unquote(str(path))) for path in paths)):
        if path.is_file():
            return path
    raise RobotError(f"the mesh {shown(address, 200)} is missing")


def companions(mesh: Path) -> Iterator[Path]:
    """Materials and textures that it names and that exist."""
    pattern = _REFERENCES.get(mesh.suffix.lower())
    for name in (
        dict.fromkeys(re.findall(pattern, mesh.read_text(errors="replace"))) if pattern else ()
    ):
        for part in dict.fromkeys((name, unquote(name), *name.split())):
            path = mesh.parent / part.removeprefix("file://").replace("\\", "/")
            # Only what a renderer would load: a mesh must not be able to name any other file.
            if (
                re.search(r"(?i)\.(mtl|png|jpe?g|tga|bmp|tiff?|dds|gif|bin)$", part)
                and path.is_file()
            ):
                yield path
                if mesh.suffix.lower() == ".obj":
                    yield from companions(path)


def mesh_vertices(shape: Shape, model: Model) -> Array | None:
    """Scaled, as (n, 3); None if the file cannot be read here."""
    with suppress(Exception):  # each mesh format's loader fails in its own way
        path = mesh_file(shape.mesh, model)
        points = _vertices(path, path.stat().st_mtime_ns) * shape.size
        if len(points) and np.isfinite(points).all():
            return points
    return None


def is_binary_stl(data: bytes) -> bool:
    return len(data) == 84 + 50 * int.from_bytes(data[80:84], "little")


@lru_cache(maxsize=128)
def _vertices(path: Path, _saved_at: int) -> Array:
    """STL and OBJ need no library, which keeps the warning below from depending on an extra."""
    if path.suffix.lower() not in (".stl", ".obj"):
        return np.asarray(load_mesh(path).vertices)
    data = path.read_bytes()
    if path.suffix.lower() == ".stl" and is_binary_stl(data):
        triangles = np.frombuffer(data, np.dtype("3<f4, (3, 3)<f4, <u2"), offset=84)
        return triangles["f1"].reshape(-1, 3).astype(float)
    return np.array(re.findall(rb"(?m)^\s*v(?:ertex)?\s+(\S+)\s+(\S+)\s+(\S+)", data)).astype(float)


def load_mesh(path: Path) -> Any:
    """A trimesh in metres."""
    trimesh = require("trimesh", "view")
    # It logs a traceback for each part of a material that it cannot use, such as a bump map.
    for name in ("trimesh", "collada"):
        logging.getLogger(name).setLevel(logging.CRITICAL)
    with redirect_stderr(io.StringIO()), redirect_stdout(io.StringIO()):
        mesh = trimesh.load(path, force="mesh")
        if mesh.is_empty and path.suffix.lower() == ".dae":  # a broken material drops its faces
            bare = io.BytesIO(_COLLADA_MATERIALS.sub(b"", path.read_bytes()))
            mesh = trimesh.load(bare, file_type="dae", force="mesh")
    if mesh.is_empty:
        raise RobotError(f"the mesh {path} has no faces")
    if (mesh.units or "meters") != "meters":
        mesh.convert_units("meters")
    return mesh


def oversized_meshes(model: Model) -> Iterator[str]:
    seen = set()
    for link, body in model.bodies.items():
        for shape in body.shapes:
            if shape.kind == "mesh" and (shape.mesh, shape.size) not in seen:
                seen.add((shape.mesh, shape.size))
                points = mesh_vertices(shape, model)
                length = 0.0 if points is None else float(np.ptp(points, axis=0).max())
                if length > max(TOO_LARGE * model.size, 5):
                    yield (
                        f"the mesh {shown(Path(shape.mesh).name)} of {shown(link)} is "
                        f"{length:.4g} m long, on a "
                        f"robot of {model.size:.2g} m; if it is in millimetres, give it a scale "
                        "of 0.001"
                    )
