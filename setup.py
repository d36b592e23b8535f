from glob import glob
from pathlib import Path
from xml.etree import ElementTree

from setuptools import find_packages, setup

HERE = Path(__file__).resolve().parent  # colcon may run a link to this file
EXTRAS = {
    "view": ["viser>=1.1", "trimesh", "pycollada"],
    "plot": ["matplotlib>=3.5", "tqdm"],
    "explain": ["sympy"],
    "xlsx": ["openpyxl"],
}


def ros_wheels():
    """Every ros- wheel is pinned, as pip would otherwise mix Jazzy's with a later release's."""
    folder = HERE / "requirements"
    pins = [
        line for line in (folder / "pins.txt").read_text().split("\n") if line.startswith("ros-")
    ]
    wanted = [line for line in (folder / "ros.txt").read_text().split("\n") if line[:1].isalpha()]
    return [*wanted, *pins]


setup(
    name="kin_node",
    version=ElementTree.parse(HERE / "package.xml").findtext("version"),
    description="From a Denavit-Hartenberg table to a moving robot in ROS 2",
    license="Apache-2.0",
    python_requires=">=3.10",
    packages=find_packages(include=["kin_node", "kin_node.*"]),
    package_data={
        "kin_node": ["py.typed"],
        "kin_node.bootstrap": ["tf2_msgs/*.in", "tf2_msgs/msg/*"],
    },
    data_files=[
        ("share/ament_index/resource_index/packages", ["resource/kin_node"]),
        ("share/kin_node", ["package.xml", "resource/kin_path.dsv"]),
        ("share/kin_node/config", [*glob("config/*.yaml"), "config/display.rviz"]),
        ("share/kin_node/config/limbs", glob("config/limbs/*.yaml")),
        ("share/kin_node/launch", glob("launch/*.launch.py")),
        ("share/kin_node/urdf", glob("urdf/*.urdf")),
    ],
    install_requires=[
        "numpy>=1.21",
        "PyYAML>=5.4",
        "xacro",
        "docutils",
        "pylatexenc>=2.10,<3",
        "argcomplete",
    ],
    extras_require={
        **EXTRAS,
        "all": [name for names in EXTRAS.values() for name in names],
        "ros": ros_wheels(),
        "test": ["pytest"],  # by this, colcon knows to run pytest
    },
    entry_points={
        "console_scripts": [
            "kin = kin_node.cli:main",
            "state_publisher = kin_node.ros.executables:state_publisher",
            "joint_sweep = kin_node.ros.executables:joint_sweep",
            "joint_player = kin_node.ros.executables:joint_player",
            "pose_follower = kin_node.ros.executables:pose_follower",
        ]
    },
)
