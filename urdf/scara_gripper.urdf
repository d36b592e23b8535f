<?xml version="1.0"?>
<robot name="scara_gripper">
  <!-- Written by kin_node. Edit the robot file, not this. -->
  <material name="blue">
    <color rgba="0.15 0.45 0.8 1" />
  </material>
  <material name="orange">
    <color rgba="0.95 0.5 0.1 1" />
  </material>
  <material name="red">
    <color rgba="0.85 0.2 0.2 1" />
  </material>
  <material name="silver">
    <color rgba="0.78 0.8 0.82 1" />
  </material>
  <material name="teal">
    <color rgba="0.1 0.6 0.55 1" />
  </material>
  <material name="white">
    <color rgba="0.95 0.95 0.95 1" />
  </material>
  <material name="yellow">
    <color rgba="0.95 0.75 0.15 1" />
  </material>
  <link name="base_link">
    <visual>
      <origin xyz="0 0 -0.040273968" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.060032" length="0.012864" />
      </geometry>
      <material name="silver" />
    </visual>
    <collision>
      <origin xyz="0 0 -0.040273968" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.060032" length="0.012864" />
      </geometry>
    </collision>
  </link>
  <joint name="frame_0_mount" type="fixed">
    <parent link="base_link" />
    <child link="frame_0" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_0">
    <inertial>
      <origin xyz="0 0 -0.040273968" rpy="0 0 0" />
      <mass value="0.17477237" />
      <inertia ixx="0.000159873106" ixy="0" ixz="0" iyy="0.000159873106" iyz="0" izz="0.000314925918" />
    </inertial>
  </link>
  <joint name="shoulder" type="revolute">
    <parent link="frame_0" />
    <child link="link_1" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="0 0 1" />
    <limit lower="-2.6179938779914944" upper="2.6179938779914944" effort="100" velocity="1" />
  </joint>
  <link name="link_1">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.030855912" length="0.067683936" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0 0 0.2" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.01990704" length="0.4" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0 0 0.4" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.01990704" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0.2125 0 0.4" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.01990704" length="0.425" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0.425 0 0.4" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.01990704" />
      </geometry>
      <material name="orange" />
    </visual>
    <collision>
      <origin xyz="0 0 0.001410082" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.030855912" length="0.064863772" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.2" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.01990704" length="0.4" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.4" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.01990704" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0.2125 0 0.4" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.01990704" length="0.425" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0.425 0 0.4" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.01990704" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0.097620387 0 0.260627648" rpy="0 0 0" />
      <mass value="1.55477613" />
      <inertia ixx="0.0408885876" ixy="0" ixz="-0.0211536628" iyy="0.0714003472" iyz="0" izz="0.0308842002" />
    </inertial>
  </link>
  <joint name="frame_1_mount" type="fixed">
    <parent link="link_1" />
    <child link="frame_1" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_1">
    <inertial>
      <origin xyz="0.097620387 0 0.260627648" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
  <joint name="elbow" type="revolute">
    <parent link="frame_1" />
    <child link="link_2" />
    <origin xyz="0.425 0 0.4" rpy="0 0 0" />
    <axis xyz="0 0 1" />
    <limit lower="-2.6179938779914944" upper="2.6179938779914944" effort="100" velocity="1" />
  </joint>
  <link name="link_2">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.028788715" length="0.06314944" />
      </geometry>
      <material name="blue" />
    </visual>
    <visual>
      <origin xyz="0.1875 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.018573365" length="0.375" />
      </geometry>
      <material name="blue" />
    </visual>
    <visual>
      <origin xyz="0.375 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.018573365" />
      </geometry>
      <material name="blue" />
    </visual>
    <visual>
      <origin xyz="0.375 0 0" rpy="3.14159265 0 0" />
      <geometry>
        <box size="0.055720094 0.055720094 0.059434767" />
      </geometry>
      <material name="blue" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.028788715" length="0.06314944" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0.171875 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.018573365" length="0.34375" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0.198752878 0 0" rpy="0 0 0" />
      <mass value="0.938636875" />
      <inertia ixx="0.000317490518" ixy="0" ixz="0" iyy="0.0217253698" iyz="0" izz="0.0216927885" />
    </inertial>
  </link>
  <joint name="frame_2_mount" type="fixed">
    <parent link="link_2" />
    <child link="frame_2" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_2">
    <inertial>
      <origin xyz="0.198752878 0 0" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
  <joint name="quill" type="prismatic">
    <parent link="frame_2" />
    <child link="link_3" />
    <origin xyz="0.375 0 0" rpy="0 0 0" />
    <axis xyz="0 0 -1" />
    <limit lower="0" upper="0.2" effort="100" velocity="1" />
  </joint>
  <link name="link_3">
    <visual>
      <origin xyz="0 0 0.113930024" rpy="0 0 0" />
      <geometry>
        <box size="0.022288038 0.022288038 0.246433412" />
      </geometry>
      <material name="yellow" />
    </visual>
    <collision>
      <origin xyz="0 0 0.113930024" rpy="0 0 0" />
      <geometry>
        <box size="0.022288038 0.022288038 0.246433412" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0.113930024" rpy="0 0 0" />
      <mass value="0.146898917" />
      <inertia ixx="0.000749515203" ixy="0" ixz="0" iyy="0.000749515203" iyz="0" izz="1.2162334e-05" />
    </inertial>
  </link>
  <joint name="frame_3_mount" type="fixed">
    <parent link="link_3" />
    <child link="frame_3" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_3">
    <inertial>
      <origin xyz="0 0 0.113930024" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
  <joint name="wrist" type="continuous">
    <parent link="frame_3" />
    <child link="link_4" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="0 0 1" />
    <limit effort="100" velocity="1" />
  </joint>
  <link name="link_4">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.025425593" length="0.055772269" />
      </geometry>
      <material name="teal" />
    </visual>
    <visual>
      <origin xyz="0 0 -0.05" rpy="3.14159265 0 0" />
      <geometry>
        <cylinder radius="0.016403609" length="0.1" />
      </geometry>
      <material name="teal" />
    </visual>
    <visual>
      <origin xyz="0 0 -0.1" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.016403609" />
      </geometry>
      <material name="teal" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.025425593" length="0.055772269" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 -0.05" rpy="3.14159265 0 0" />
      <geometry>
        <cylinder radius="0.016403609" length="0.1" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 -0.1" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.016403609" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 -0.02808968" rpy="0 0 0" />
      <mass value="0.259547206" />
      <inertia ixx="0.000421618081" ixy="0" ixz="0" iyy="0.000421618081" iyz="0" izz="5.99699469e-05" />
    </inertial>
  </link>
  <joint name="frame_4_mount" type="fixed">
    <parent link="link_4" />
    <child link="frame_4" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_4">
    <inertial>
      <origin xyz="0 0 -0.02808968" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
  <joint name="finger" type="prismatic">
    <parent link="frame_7" />
    <child link="link_5" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="0 1 0" />
    <limit lower="0" upper="0.04" effort="100" velocity="1" />
  </joint>
  <link name="link_5">
    <visual>
      <origin xyz="0 0.006 0.035" rpy="0 0 0" />
      <geometry>
        <box size="0.03 0.012 0.07" />
      </geometry>
      <material name="red" />
    </visual>
    <collision>
      <origin xyz="0 0.006 0.035" rpy="0 0 0" />
      <geometry>
        <box size="0.03 0.012 0.07" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0.006 0.035" rpy="0 0 0" />
      <mass value="0.03024" />
      <inertia ixx="1.271088e-05" ixy="0" ixz="0" iyy="1.4616e-05" iyz="0" izz="2.63088002e-06" />
    </inertial>
  </link>
  <joint name="frame_5_mount" type="fixed">
    <parent link="link_5" />
    <child link="frame_5" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_5" />
  <joint name="opposite_finger" type="prismatic">
    <parent link="frame_7" />
    <child link="link_6" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="0 1 0" />
    <!-- The robot file gives no range; this one is a default. -->
    <limit lower="-0.04" upper="0" effort="100" velocity="1" />
    <mimic joint="finger" multiplier="-1" offset="0" />
  </joint>
  <link name="link_6">
    <visual>
      <origin xyz="0 -0.006 0.035" rpy="0 0 0" />
      <geometry>
        <box size="0.03 0.012 0.07" />
      </geometry>
      <material name="red" />
    </visual>
    <collision>
      <origin xyz="0 -0.006 0.035" rpy="0 0 0" />
      <geometry>
        <box size="0.03 0.012 0.07" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 -0.006 0.035" rpy="0 0 0" />
      <mass value="0.03024" />
      <inertia ixx="1.271088e-05" ixy="0" ixz="0" iyy="1.4616e-05" iyz="0" izz="2.63088002e-06" />
    </inertial>
  </link>
  <joint name="frame_6_mount" type="fixed">
    <parent link="link_6" />
    <child link="frame_6" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_6" />
  <joint name="palm" type="fixed">
    <parent link="frame_4" />
    <child link="link_7" />
    <origin xyz="0 0 -0.1" rpy="3.141592653589793 0 0" />
  </joint>
  <link name="link_7">
    <visual>
      <origin xyz="0 0 -0.014" rpy="0 0 0" />
      <geometry>
        <box size="0.07 0.12 0.03" />
      </geometry>
      <material name="silver" />
    </visual>
    <collision>
      <origin xyz="0 0 -0.014" rpy="0 0 0" />
      <geometry>
        <box size="0.07 0.12 0.03" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 -0.014" rpy="0 0 0" />
      <mass value="0.302398" />
      <inertia ixx="0.00038556" ixy="0" ixz="0" iyy="0.00014616" iyz="0" izz="0.00048636" />
    </inertial>
  </link>
  <joint name="frame_7_mount" type="fixed">
    <parent link="link_7" />
    <child link="frame_7" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_7">
    <inertial>
      <origin xyz="0 0 -0.014" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
  <joint name="tool0_mount" type="fixed">
    <parent link="frame_7" />
    <child link="tool0" />
    <origin xyz="0 0 0.035" rpy="0 0 0" />
  </joint>
  <link name="tool0">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.0236912" length="0.0083616" />
      </geometry>
      <material name="white" />
    </visual>
    <visual>
      <origin xyz="0 0 0.01742" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.0055744" length="0.03484" />
      </geometry>
      <material name="white" />
    </visual>
  </link>
</robot>
