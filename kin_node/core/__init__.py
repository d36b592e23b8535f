"""Transforms, the robot model and its kinematics. Depends on numpy alone; everything is SI."""
