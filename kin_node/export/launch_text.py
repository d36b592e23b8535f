"""The launch files of a description package. Only the package's own plain names enter them."""

_IMPORTS = """\
{modules}from pathlib import Path

from ament_index_python.packages import get_package_share_directory
from launch import LaunchDescription
from launch.actions import {actions}
from launch.conditions import {conditions}
from launch.substitutions import LaunchConfiguration
from launch_ros.actions import Node
from launch_ros.parameter_descriptions import ParameterValue


def generate_launch_description():
    share = Path(get_package_share_directory("{package}"))
"""
_RVIZ = """\
            DeclareLaunchArgument("rviz", default_value="true", description="Start RViz."),
            Node(
                package="rviz2",
                executable="rviz2",
                arguments=["-d", str(share / "rviz" / "display.rviz")],{rviz_time}
                condition=IfCondition(LaunchConfiguration("rviz")),
                on_exit=[Shutdown(reason="RViz was closed")],
            ),
        ]
    )
"""
_URDF = """\
    urdf = (share / "urdf" / "{urdf}").read_text(encoding="utf-8")
"""
_STOCK = """\
    return LaunchDescription(
        [
            Node(
                package="robot_state_publisher",
                executable="robot_state_publisher",
                parameters=[{{"robot_description": ParameterValue(urdf, value_type=str){time}}}],
            ),
"""
_OURS = """\
    # URDF cannot state this machine, so kin_node's node reads its robot file.
    robot = share / (share / "config" / "robot_file.txt").read_text(encoding="utf-8").strip()
    return LaunchDescription(
        [
            Node(
                package="kin_node",
                executable="state_publisher",
                parameters=[
                    str(share / "config" / "state_publisher.yaml"),
                    {{"robot": ParameterValue(str(robot), value_type=str)}},
                ],
            ),
"""
_SLIDERS = """\
            DeclareLaunchArgument("gui", default_value="true", description="Start the sliders."),
            Node(
                package="joint_state_publisher_gui",
                executable="joint_state_publisher_gui",
                arguments=[str(share / "config" / "sliders.urdf")],
                parameters=[str(share / "config" / "sliders.yaml")],
                remappings=[("robot_description", "~/robot_description")],  # keep to the file
                condition=IfCondition(LaunchConfiguration("gui")),
            ),
"""
_CONTROLLERS = """\
    controllers = str(share / "config" / "controllers.yaml")
    if "robot_description" in controllers:  # ros2_control drops any argument that holds this word
        controllers = shutil.copy(controllers, tempfile.mkdtemp())
"""
_MANAGER = """\
            Node(
                package="controller_manager",
                executable="ros2_control_node",
                parameters=[controllers],
                remappings=[("~/robot_description", "/robot_description")],
                output="screen",
            ),
"""
_GAZEBO_URDF = """\
    urdf = urdf.replace("package://{package}/", f"file://{{share}}/")
    urdf = urdf.replace("$(find {package})/config/controllers.yaml", controllers)
    urdf = urdf.replace("$(find {package})", str(share))
    gazebo = Path(get_package_share_directory("ros_gz_sim")) / "launch" / "gz_sim.launch.py"
    world = shlex.quote(str(share / "config" / "world.sdf"))
"""
_GAZEBO = """\
            DeclareLaunchArgument(
                "headless", default_value="false", description="Run Gazebo without its window."
            ),
            IncludeLaunchDescription(
                str(gazebo),
                launch_arguments=[("gz_args", f"-r {{world}}"), ("on_exit_shutdown", "true")],
                condition=UnlessCondition(LaunchConfiguration("headless")),
            ),
            IncludeLaunchDescription(
                str(gazebo),
                launch_arguments=[("gz_args", f"-r -s {{world}}"), ("on_exit_shutdown", "true")],
                condition=IfCondition(LaunchConfiguration("headless")),
            ),
            Node(
                package="ros_gz_sim",
                executable="create",
                arguments=["-topic", "robot_description", "-name", "{package}"],
            ),
            Node(
                package="ros_gz_bridge",
                executable="parameter_bridge",
                arguments=["/clock@rosgraph_msgs/msg/Clock[gz.msgs.Clock"],
            ),
"""
_SPAWNER = """\
            Node(
                package="controller_manager",
                executable="spawner",
                arguments=[
                    "joint_state_broadcaster",
                    "joint_trajectory_controller",
                    "--param-file",
                    controllers,
                ],
            ),
"""
_MOVEIT = """\
\"\"\"Plan with MoveIt, and run the plans on ros2_control.\"\"\"

from launch import LaunchDescription
from launch.actions import DeclareLaunchArgument, GroupAction, IncludeLaunchDescription
from launch.conditions import IfCondition
from launch.substitutions import LaunchConfiguration
from launch_ros.actions import Node
from moveit_configs_utils import MoveItConfigsBuilder


def generate_launch_description():
    config = (
        MoveItConfigsBuilder("{name}", package_name="{package}")
        .planning_pipelines(pipelines=["ompl", "pilz_industrial_motion_planner"])
        .to_moveit_configs()
    )
    share = config.package_path
    parameters = [config.to_dict(), {{"use_sim_time": {simulated}}}]
    control = IncludeLaunchDescription(
        str(share / "launch" / "control.launch.py"), launch_arguments=[("rviz", "false")]
    )
    return LaunchDescription(
        [
            DeclareLaunchArgument("rviz", default_value="true", description="Start RViz."),
            GroupAction([control]),  # keeps its rviz:=false to itself
            Node(
                package="moveit_ros_move_group",
                executable="move_group",
                parameters=parameters,
                output="screen",
            ),
            Node(
                package="rviz2",
                executable="rviz2",
                arguments=["-d", str(share / "rviz" / "moveit.rviz")],
                parameters=parameters,
                condition=IfCondition(LaunchConfiguration("rviz")),
            ),
        ]
    )
"""
_PLAIN = {
    "modules": "",
    "actions": "DeclareLaunchArgument, Shutdown",
    "conditions": "IfCondition",
    "time": "",
    "rviz_time": "",
}
_MOCK = _PLAIN | {"modules": "import shutil\nimport tempfile\n"}
_SIMULATED = {
    "modules": "import shlex\nimport shutil\nimport tempfile\n",
    "actions": "DeclareLaunchArgument, IncludeLaunchDescription, Shutdown",
    "conditions": "IfCondition, UnlessCondition",
    "time": ', "use_sim_time": True',
    "rviz_time": '\n                parameters=[{"use_sim_time": True}],',
}


def display_launch(package: str, urdf: str, needs_kin_node: bool) -> str:
    publisher = _OURS if needs_kin_node else _URDF + _STOCK
    text = (_IMPORTS + publisher + _SLIDERS + _RVIZ).format(package=package, urdf=urdf, **_PLAIN)
    return f'"""Show the robot in RViz, with a slider for each independent joint."""\n\n{text}'


def control_launch(package: str, urdf: str, simulated: bool) -> str:
    middle = _GAZEBO_URDF + _STOCK + _GAZEBO if simulated else _STOCK + _MANAGER
    text = (_IMPORTS + _URDF + _CONTROLLERS + middle + _SPAWNER + _RVIZ).format(
        package=package, urdf=urdf, **(_SIMULATED if simulated else _MOCK)
    )
    where = "in Gazebo" if simulated else "on mock hardware"
    return f'"""Drive the robot with ros2_control, {where}."""\n\n{text}'


def moveit_launch(package: str, name: str, simulated: bool) -> str:
    return _MOVEIT.format(package=package, name=name, simulated=simulated)
