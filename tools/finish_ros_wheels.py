"""Turn the ROS 2 wheels of this virtual environment into an installation with tf2_msgs."""

import os
import re
import shutil
import subprocess
import sys
import sysconfig
import tempfile
from pathlib import Path

import numpy

PREFIX = Path(sys.prefix)


def repoint_cmake_files() -> None:
    """The wheels' CMake files still name folders of the machine that built them."""
    replacements = {
        r"/opt/python/[^/]+/lib/[^/]+/site-packages/numpy/_?core/include": numpy.get_include(),
        r"/opt/python/[^/]+/include/python[0-9.]+": sysconfig.get_path("include"),
    }
    for path in [*PREFIX.glob("share/**/*.cmake"), *PREFIX.glob("lib/**/*.cmake")]:
        text = original = path.read_text(errors="surrogateescape")
        for pattern, folder in replacements.items():
            text = re.sub(pattern, folder, text)
        if text != original:
            path.write_text(text, errors="surrogateescape")


def announce_prefix() -> None:
    """Let ament find the environment's packages without activation."""
    line = "import os, sys; os.environ.setdefault('AMENT_PREFIX_PATH', sys.prefix)\n"
    Path(sysconfig.get_path("purelib"), "ament_prefix.pth").write_text(line)


def generate_tf2_msgs() -> None:
    environment = {
        **os.environ,
        "AMENT_PREFIX_PATH": str(PREFIX),
        "CMAKE_PREFIX_PATH": str(PREFIX),
        "PATH": f"{PREFIX / 'bin'}{os.pathsep}{os.environ['PATH']}",
    }
    with tempfile.TemporaryDirectory() as scratch:
        source, build = Path(scratch, "source"), Path(scratch, "build")
        shutil.copytree(Path(__file__).with_name("tf2_msgs"), source)
        # Under its real name, colcon and rosdep would take it for the official package.
        (source / "package.xml.in").rename(source / "package.xml")
        options = [
            f"-DCMAKE_INSTALL_PREFIX={PREFIX}",
            f"-DPython3_EXECUTABLE={sys.executable}",
            "-DCMAKE_BUILD_TYPE=Release",
            "-DBUILD_TESTING=OFF",
        ]
        for command in (
            ["cmake", "-S", str(source), "-B", str(build), *options],
            ["cmake", "--build", str(build), "--parallel", "4", "--target", "install"],
        ):
            done = subprocess.run(command, env=environment, capture_output=True, text=True)
            if done.returncode:
                sys.exit(f"{done.stdout}{done.stderr}\ndev: generating tf2_msgs failed; see above")


if __name__ == "__main__":
    repoint_cmake_files()
    announce_prefix()
    generate_tf2_msgs()
