"""The files that moveit_configs_utils looks for, under the names that it looks for."""

import math
from typing import Any

import yaml

from kin_node.core.joints import DEFAULT_RAMP
from kin_node.core.model import Model

from .control import CONTROLLER, quoted_yaml
from .launch_text import moveit_launch
from .rviz import rviz_config
from .srdf import planning_groups

_MANAGER = "moveit_simple_controller_manager/MoveItSimpleControllerManager"
MOVEIT_DEPENDENCIES = (
    "moveit_configs_utils",
    "moveit_kinematics",
    "moveit_planners_ompl",
    "moveit_ros_move_group",
    "moveit_ros_visualization",
    "moveit_simple_controller_manager",
    "pilz_industrial_motion_planner",
)


def moveit_files(model: Model, package: str, name: str, simulated: bool) -> dict[str, str]:
    """Beside those of `control_files`, whose controller MoveIt sends its plans to."""
    places = {
        "urdf": {"package": package, "relative_path": f"urdf/{name}.urdf"},
        "srdf": {"relative_path": f"srdf/{name}.srdf"},
    }
    contents = {
        ".setup_assistant": {"moveit_setup_assistant_config": places},
        "config/kinematics.yaml": _kinematics(model),
        "config/joint_limits.yaml": _joint_limits(model),
        "config/pilz_cartesian_limits.yaml": _cartesian_limits(model),
        "config/moveit_controllers.yaml": _controllers(model),
    }
    return {path: quoted_yaml(content) for path, content in contents.items()} | {
        "launch/moveit.launch.py": moveit_launch(package, name, simulated),
        "rviz/moveit.rviz": _rviz(model),
    }


def _kinematics(model: Model) -> dict[str, Any]:
    freedoms = sum(not joint.follows for joint in planning_groups(model)["arm"])
    solver = {
        "kinematics_solver": "kdl_kinematics_plugin/KDLKinematicsPlugin",
        "kinematics_solver_search_resolution": 0.005,
        "kinematics_solver_timeout": 0.05,
        "position_only_ik": freedoms < 6,  # else hardly any dragged pose has a solution
    }
    return {"arm": solver}


def _joint_limits(model: Model) -> dict[str, Any]:
    """Every number is a float, as MoveIt refuses a whole one."""
    bounds = model.bounds
    own = dict(
        zip(model.joint_names, zip(bounds.speeds, bounds.accelerations, strict=True), strict=True)
    )
    limits = {}
    for name, coupling in model.couplings.items():
        speed, acceleration = (
            float(sum(abs(ratio) * own[leader][kind] for leader, ratio in coupling.ratios)) or 1.0
            for kind in (0, 1)
        )
        limits[name] = {
            "has_velocity_limits": True,
            "max_velocity": speed,
            "has_acceleration_limits": True,
            "max_acceleration": acceleration,
        }
    return {
        "default_velocity_scaling_factor": 0.5,
        "default_acceleration_scaling_factor": 0.5,
        "joint_limits": limits,
    }


def _cartesian_limits(model: Model) -> dict[str, Any]:
    """What the slowest joint of the arm gives, at half the robot's reach."""
    arm = planning_groups(model)["arm"]
    lever = model.size / 2
    speed = min(model.bounds.speed(joint) * (lever if joint.turns else 1.0) for joint in arm)
    turning = min((model.bounds.speed(joint) for joint in arm if joint.turns), default=math.pi / 2)
    limits = {
        "max_trans_vel": speed,
        "max_trans_acc": speed / DEFAULT_RAMP,
        "max_trans_dec": -speed / DEFAULT_RAMP,
        "max_rot_vel": turning,
    }
    return {"cartesian_limits": {key: float(f"{value:.3g}") for key, value in limits.items()}}


def _controllers(model: Model) -> dict[str, Any]:
    controller = {
        "type": "FollowJointTrajectory",
        "action_ns": "follow_joint_trajectory",
        "default": True,
        "joints": model.joint_names,
    }
    return {
        "moveit_controller_manager": _MANAGER,
        "moveit_simple_controller_manager": {
            "controller_names": [CONTROLLER],
            CONTROLLER: controller,
        },
    }


def _rviz(model: Model) -> str:
    config = yaml.safe_load(rviz_config(model))
    config["Visualization Manager"]["Displays"][1:] = [
        {
            "Class": "moveit_rviz_plugin/MotionPlanning",
            "Name": "MotionPlanning",
            "Enabled": True,
            "Robot Description": "robot_description",
            "Planning Scene Topic": "monitored_planning_scene",
            "Planning Request": {"Planning Group": "arm"},
        }
    ]
    return yaml.safe_dump(config)
