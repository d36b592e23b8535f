"""Copies of a robot's meshes under one folder, so that what is exported works elsewhere."""

import os
from pathlib import Path

from kin_node.core.errors import RobotError
from kin_node.urdf.meshes import companions, load_mesh


class MeshCopies:
    def __init__(self, folder: str) -> None:
        self._folder = folder
        self._places: dict[Path, str] = {}
        self.files: dict[str, bytes] = {}

    def add(self, mesh: Path) -> str:
        """Its place. Materials and textures keep theirs beside it, so that its references hold."""
        mesh = Path(os.path.abspath(mesh))
        if mesh not in self._places:
            paths = [mesh, *(Path(os.path.abspath(path)) for path in companions(mesh))]
            top = os.path.commonpath([path.parent for path in paths])
            contents = {path.relative_to(top).as_posix(): path.read_bytes() for path in paths}
            self._places[mesh] = f"{self.store(contents)}/{mesh.relative_to(top).as_posix()}"
        return self._places[mesh]

    def store(self, contents: dict[str, bytes]) -> str:
        """The first folder in which none of these would take the place of another file."""
        folder, number = self._folder, 1
        while any(
            self.files.get(f"{folder}/{name}", data) != data for name, data in contents.items()
        ):
            number += 1
            folder = f"{self._folder}/{number}"
        self.files.update({f"{folder}/{name}": data for name, data in contents.items()})
        return folder


def obj_text(mesh: Path) -> str:
    """Any mesh as an OBJ of one part, without materials."""
    try:
        return str(
            load_mesh(mesh).export(file_type="obj", include_texture=False, include_normals=False)
        )
    except RobotError:
        raise
    except Exception as error:  # each mesh format's loader fails in its own way
        raise RobotError(f"the mesh {mesh} cannot be read: {error}") from None
