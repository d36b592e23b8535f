<?xml version="1.0"?>
<robot name="humanoid">
  <!-- Written by kin_node. Edit the robot file, not this. -->
  <material name="blue">
    <color rgba="0.15 0.45 0.8 1" />
  </material>
  <material name="orange">
    <color rgba="0.95 0.5 0.1 1" />
  </material>
  <material name="purple">
    <color rgba="0.55 0.4 0.75 1" />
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
      <origin xyz="0 0 0.95" rpy="0 0 0" />
      <geometry>
        <box size="0.14 0.29 0.1" />
      </geometry>
      <material name="silver" />
    </visual>
    <collision>
      <origin xyz="0 0 0.95" rpy="0 0 0" />
      <geometry>
        <box size="0.14 0.29 0.1" />
      </geometry>
    </collision>
  </link>
  <joint name="frame_0_mount" type="fixed">
    <parent link="base_link" />
    <child link="frame_0" />
    <origin xyz="0 0 0.95" rpy="0 0 0" />
  </joint>
  <link name="frame_0">
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="4.872" />
      <inertia ixx="0.0382046" ixy="0" ixz="0" iyy="0.0120176" iyz="0" izz="0.0421022" />
    </inertial>
  </link>
  <joint name="torso" type="revolute">
    <parent link="frame_0" />
    <child link="link_1" />
    <origin xyz="0 0 0.05" rpy="0 0 0" />
    <axis xyz="0 0 1" />
    <limit lower="-1.0471975511965976" upper="1.0471975511965976" effort="560" velocity="1" />
  </joint>
  <link name="link_1">
    <visual>
      <origin xyz="0 0 0.05" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.065" length="0.1" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0 0 0.265" rpy="0 0 0" />
      <geometry>
        <box size="0.16 0.33 0.37" />
      </geometry>
      <material name="orange" />
    </visual>
    <collision>
      <origin xyz="0 0 0.05" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.065" length="0.1" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.265" rpy="0 0 0" />
      <geometry>
        <box size="0.16 0.33 0.37" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0.251321718" rpy="0 0 0" />
      <mass value="25.0359855" />
      <inertia ixx="0.552147067" ixy="0" ixz="0" iyy="0.389412187" iyz="0" izz="0.266123964" />
    </inertial>
  </link>
  <joint name="frame_1_mount" type="fixed">
    <parent link="link_1" />
    <child link="frame_1" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_1">
    <inertial>
      <origin xyz="0 0 0.251321718" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
  <joint name="neck" type="revolute">
    <parent link="frame_1" />
    <child link="link_2" />
    <origin xyz="0 0 0.47" rpy="0 0 0" />
    <axis xyz="0 0 1" />
    <limit lower="-1.3962634015954636" upper="1.3962634015954636" effort="100" velocity="1" />
  </joint>
  <link name="link_2">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.048016999" length="0.105327611" />
      </geometry>
      <material name="blue" />
    </visual>
    <visual>
      <origin xyz="0 0 0.035" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.030978709" length="0.07" />
      </geometry>
      <material name="blue" />
    </visual>
    <visual>
      <origin xyz="0 0 0.07" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.030978709" />
      </geometry>
      <material name="blue" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.048016999" length="0.105327611" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.035" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.030978709" length="0.07" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.07" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.030978709" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0.01465975" rpy="0 0 0" />
      <mass value="1.31819989" />
      <inertia ixx="0.00235481499" ixy="0" ixz="0" iyy="0.00235481499" iyz="0" izz="0.00123430162" />
    </inertial>
  </link>
  <joint name="frame_2_mount" type="fixed">
    <parent link="link_2" />
    <child link="frame_2" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_2">
    <inertial>
      <origin xyz="0 0 0.01465975" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
  <joint name="head" type="revolute">
    <parent link="frame_2" />
    <child link="link_3" />
    <origin xyz="0 0 0.07" rpy="0 0 0" />
    <axis xyz="0 1 0" />
    <limit lower="-0.6981317007977318" upper="0.8726646259971648" effort="100" velocity="1" />
  </joint>
  <link name="link_3">
    <visual>
      <origin xyz="0 0 0.08" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.105" />
      </geometry>
      <material name="silver" />
    </visual>
    <visual>
      <origin xyz="0.08 0 0.095" rpy="0 0 0" />
      <geometry>
        <box size="0.05 0.13 0.045" />
      </geometry>
      <material name="silver" />
    </visual>
    <collision>
      <origin xyz="0 0 0.08" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.105" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0.08 0 0.095" rpy="0 0 0" />
      <geometry>
        <box size="0.05 0.13 0.045" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0.004551158 0 0.080853342" rpy="0 0 0" />
      <mass value="6.16985791" />
      <inertia ixx="0.0262892018" ixy="0" ixz="-0.000397238152" iyy="0.0279866053" iyz="0" izz="0.0283472169" />
    </inertial>
  </link>
  <joint name="frame_3_mount" type="fixed">
    <parent link="link_3" />
    <child link="frame_3" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_3" />
  <joint name="tool0_mount" type="fixed">
    <parent link="frame_3" />
    <child link="tool0" />
    <origin xyz="0.105 0 0.095" rpy="0 0 0" />
  </joint>
  <link name="tool0">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.0395148" length="0.0139464" />
      </geometry>
      <material name="white" />
    </visual>
    <visual>
      <origin xyz="0 0 0.029055" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.0092976" length="0.05811" />
      </geometry>
      <material name="white" />
    </visual>
  </link>
  <joint name="left_arm_base_link_mount" type="fixed">
    <parent link="frame_1" />
    <child link="left_arm_base_link" />
    <origin xyz="0 0.215 0.4" rpy="0 0 0" />
  </joint>
  <link name="left_arm_base_link">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.033867223" />
      </geometry>
      <material name="orange" />
    </visual>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="0.195255905" />
      <inertia ixx="8.95834526e-05" ixy="0" ixz="0" iyy="8.95834526e-05" iyz="0" izz="8.95834526e-05" />
    </inertial>
  </link>
  <joint name="left_arm_frame_0_mount" type="fixed">
    <parent link="left_arm_base_link" />
    <child link="left_arm_frame_0" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="left_arm_frame_0">
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
  <joint name="left_arm_shoulder_pitch" type="revolute">
    <parent link="left_arm_frame_0" />
    <child link="left_arm_link_1" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="0 1 0" />
    <limit lower="-2.9670597283903604" upper="0.8726646259971648" effort="100" velocity="1" />
  </joint>
  <link name="left_arm_link_1">
    <visual>
      <origin xyz="0 0 0" rpy="-1.57079633 0 0" />
      <geometry>
        <cylinder radius="0.048016999" length="0.105327611" />
      </geometry>
      <material name="blue" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="-1.57079633 0 0" />
      <geometry>
        <cylinder radius="0.048016999" length="0.105327611" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="0.915508619" />
      <inertia ixx="0.00137409007" ixy="0" ixz="0" iyy="0.00105541539" iyz="0" izz="0.00137409007" />
    </inertial>
  </link>
  <joint name="left_arm_frame_1_mount" type="fixed">
    <parent link="left_arm_link_1" />
    <child link="left_arm_frame_1" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="left_arm_frame_1">
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
  <joint name="left_arm_shoulder_roll" type="revolute">
    <parent link="left_arm_frame_1" />
    <child link="left_arm_link_2" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="1 0 0" />
    <limit lower="0" upper="2.6179938779914944" effort="100" velocity="1" />
  </joint>
  <link name="left_arm_link_2">
    <visual>
      <origin xyz="0 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.045017327" length="0.098747686" />
      </geometry>
      <material name="yellow" />
    </visual>
    <visual>
      <origin xyz="0 0 -0.07" rpy="3.14159265 0 0" />
      <geometry>
        <cylinder radius="0.029043437" length="0.14" />
      </geometry>
      <material name="yellow" />
    </visual>
    <visual>
      <origin xyz="0 0 -0.14" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.029043437" />
      </geometry>
      <material name="yellow" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.045017327" length="0.098747686" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 -0.07" rpy="3.14159265 0 0" />
      <geometry>
        <cylinder radius="0.029043437" length="0.14" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 -0.14" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.029043437" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 -0.036593004" rpy="0 0 0" />
      <mass value="1.32276961" />
      <inertia ixx="0.00445089138" ixy="0" ixz="0" iyy="0.00468171009" iyz="0" izz="0.00122458256" />
    </inertial>
  </link>
  <joint name="left_arm_frame_2_mount" type="fixed">
    <parent link="left_arm_link_2" />
    <child link="left_arm_frame_2" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="left_arm_frame_2">
    <inertial>
      <origin xyz="0 0 -0.036593004" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
  <joint name="left_arm_shoulder_yaw" type="revolute">
    <parent link="left_arm_frame_2" />
    <child link="left_arm_link_3" />
    <origin xyz="0 0 -0.14" rpy="0 0 0" />
    <axis xyz="0 0 1" />
    <limit lower="-1.3962634015954636" upper="1.3962634015954636" effort="100" velocity="1" />
  </joint>
  <link name="left_arm_link_3">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.042407613" length="0.093023151" />
      </geometry>
      <material name="teal" />
    </visual>
    <visual>
      <origin xyz="0 0 -0.07" rpy="3.14159265 0 0" />
      <geometry>
        <cylinder radius="0.02735975" length="0.14" />
      </geometry>
      <material name="teal" />
    </visual>
    <visual>
      <origin xyz="0 0 -0.14" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.02735975" />
      </geometry>
      <material name="teal" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.042407613" length="0.093023151" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 -0.07" rpy="3.14159265 0 0" />
      <geometry>
        <cylinder radius="0.02735975" length="0.14" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 -0.14" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.02735975" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 -0.037270885" rpy="0 0 0" />
      <mass value="1.12870284" />
      <inertia ixx="0.00387410452" ixy="0" ixz="0" iyy="0.00387410452" iyz="0" izz="0.000745803505" />
    </inertial>
  </link>
  <joint name="left_arm_frame_3_mount" type="fixed">
    <parent link="left_arm_link_3" />
    <child link="left_arm_frame_3" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="left_arm_frame_3">
    <inertial>
      <origin xyz="0 0 -0.037270885" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
  <joint name="left_arm_elbow" type="revolute">
    <parent link="left_arm_frame_3" />
    <child link="left_arm_link_4" />
    <origin xyz="0 0 -0.14" rpy="0 0 0" />
    <axis xyz="0 -1 0" />
    <limit lower="0" upper="2.443460952792061" effort="100" velocity="1" />
  </joint>
  <link name="left_arm_link_4">
    <visual>
      <origin xyz="0 0 0" rpy="1.57079633 0 0" />
      <geometry>
        <cylinder radius="0.040137161" length="0.088042805" />
      </geometry>
      <material name="purple" />
    </visual>
    <visual>
      <origin xyz="0 0 -0.125" rpy="3.14159265 0 0" />
      <geometry>
        <cylinder radius="0.025894943" length="0.25" />
      </geometry>
      <material name="purple" />
    </visual>
    <visual>
      <origin xyz="0 0 -0.25" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.025894943" />
      </geometry>
      <material name="purple" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="1.57079633 0 0" />
      <geometry>
        <cylinder radius="0.040137161" length="0.088042805" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 -0.125" rpy="3.14159265 0 0" />
      <geometry>
        <cylinder radius="0.025894943" length="0.25" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 -0.25" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.025894943" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 -0.080398535" rpy="0 0 0" />
      <mass value="1.25396463" />
      <inertia ixx="0.0112057425" ixy="0" ixz="0" iyy="0.0110756939" iyz="0" izz="0.000796050821" />
    </inertial>
  </link>
  <joint name="left_arm_frame_4_mount" type="fixed">
    <parent link="left_arm_link_4" />
    <child link="left_arm_frame_4" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="left_arm_frame_4">
    <inertial>
      <origin xyz="0 0 -0.080398535" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
  <joint name="left_arm_wrist" type="revolute">
    <parent link="left_arm_frame_4" />
    <child link="left_arm_link_5" />
    <origin xyz="0 0 -0.25" rpy="0 0 0" />
    <axis xyz="0 0 1" />
    <limit lower="-1.5707963267948966" upper="1.5707963267948966" effort="100" velocity="1" />
  </joint>
  <link name="left_arm_link_5">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.038161868" length="0.083709904" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0 0 -0.045" rpy="3.14159265 0 0" />
      <geometry>
        <cylinder radius="0.02462056" length="0.09" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0 0 -0.09" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.02462056" />
      </geometry>
      <material name="orange" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.038161868" length="0.083709904" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 -0.045" rpy="3.14159265 0 0" />
      <geometry>
        <cylinder radius="0.02462056" length="0.09" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 -0.09" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.02462056" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 -0.0216227" rpy="0 0 0" />
      <mass value="0.740273443" />
      <inertia ixx="0.00130189996" ixy="0" ixz="0" iyy="0.00130189996" iyz="0" izz="0.000415179285" />
    </inertial>
  </link>
  <joint name="left_arm_frame_5_mount" type="fixed">
    <parent link="left_arm_link_5" />
    <child link="left_arm_frame_5" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="left_arm_frame_5" />
  <joint name="left_arm_tool0_mount" type="fixed">
    <parent link="left_arm_frame_5" />
    <child link="left_arm_tool0" />
    <origin xyz="0 0 -0.09" rpy="0 0 0" />
  </joint>
  <link name="left_arm_tool0" />
  <joint name="right_arm_base_link_mount" type="fixed">
    <parent link="frame_1" />
    <child link="right_arm_base_link" />
    <origin xyz="0 -0.215 0.4" rpy="0 0 0" />
  </joint>
  <link name="right_arm_base_link">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.033867223" />
      </geometry>
      <material name="orange" />
    </visual>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="0.195255905" />
      <inertia ixx="8.95834526e-05" ixy="0" ixz="0" iyy="8.95834526e-05" iyz="0" izz="8.95834526e-05" />
    </inertial>
  </link>
  <joint name="right_arm_frame_0_mount" type="fixed">
    <parent link="right_arm_base_link" />
    <child link="right_arm_frame_0" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="right_arm_frame_0">
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
  <joint name="right_arm_shoulder_pitch" type="revolute">
    <parent link="right_arm_frame_0" />
    <child link="right_arm_link_1" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="0 1 0" />
    <limit lower="-2.9670597283903604" upper="0.8726646259971648" effort="100" velocity="1" />
  </joint>
  <link name="right_arm_link_1">
    <visual>
      <origin xyz="0 0 0" rpy="-1.57079633 0 0" />
      <geometry>
        <cylinder radius="0.048016999" length="0.105327611" />
      </geometry>
      <material name="blue" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="-1.57079633 0 0" />
      <geometry>
        <cylinder radius="0.048016999" length="0.105327611" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="0.915508619" />
      <inertia ixx="0.00137409007" ixy="0" ixz="0" iyy="0.00105541539" iyz="0" izz="0.00137409007" />
    </inertial>
  </link>
  <joint name="right_arm_frame_1_mount" type="fixed">
    <parent link="right_arm_link_1" />
    <child link="right_arm_frame_1" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="right_arm_frame_1">
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
  <joint name="right_arm_shoulder_roll" type="revolute">
    <parent link="right_arm_frame_1" />
    <child link="right_arm_link_2" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="-1 0 0" />
    <limit lower="0" upper="2.6179938779914944" effort="100" velocity="1" />
  </joint>
  <link name="right_arm_link_2">
    <visual>
      <origin xyz="0 0 0" rpy="-1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.045017327" length="0.098747686" />
      </geometry>
      <material name="yellow" />
    </visual>
    <visual>
      <origin xyz="0 0 -0.07" rpy="3.14159265 0 0" />
      <geometry>
        <cylinder radius="0.029043437" length="0.14" />
      </geometry>
      <material name="yellow" />
    </visual>
    <visual>
      <origin xyz="0 0 -0.14" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.029043437" />
      </geometry>
      <material name="yellow" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="-1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.045017327" length="0.098747686" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 -0.07" rpy="3.14159265 0 0" />
      <geometry>
        <cylinder radius="0.029043437" length="0.14" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 -0.14" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.029043437" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 -0.036593004" rpy="0 0 0" />
      <mass value="1.32276961" />
      <inertia ixx="0.00445089138" ixy="0" ixz="0" iyy="0.00468171009" iyz="0" izz="0.00122458256" />
    </inertial>
  </link>
  <joint name="right_arm_frame_2_mount" type="fixed">
    <parent link="right_arm_link_2" />
    <child link="right_arm_frame_2" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="right_arm_frame_2">
    <inertial>
      <origin xyz="0 0 -0.036593004" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
  <joint name="right_arm_shoulder_yaw" type="revolute">
    <parent link="right_arm_frame_2" />
    <child link="right_arm_link_3" />
    <origin xyz="0 0 -0.14" rpy="0 0 0" />
    <axis xyz="0 0 -1" />
    <limit lower="-1.3962634015954636" upper="1.3962634015954636" effort="100" velocity="1" />
  </joint>
  <link name="right_arm_link_3">
    <visual>
      <origin xyz="0 0 0" rpy="3.14159265 0 0" />
      <geometry>
        <cylinder radius="0.042407613" length="0.093023151" />
      </geometry>
      <material name="teal" />
    </visual>
    <visual>
      <origin xyz="0 0 -0.07" rpy="3.14159265 0 0" />
      <geometry>
        <cylinder radius="0.02735975" length="0.14" />
      </geometry>
      <material name="teal" />
    </visual>
    <visual>
      <origin xyz="0 0 -0.14" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.02735975" />
      </geometry>
      <material name="teal" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="3.14159265 0 0" />
      <geometry>
        <cylinder radius="0.042407613" length="0.093023151" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 -0.07" rpy="3.14159265 0 0" />
      <geometry>
        <cylinder radius="0.02735975" length="0.14" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 -0.14" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.02735975" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 -0.037270885" rpy="0 0 0" />
      <mass value="1.12870284" />
      <inertia ixx="0.00387410452" ixy="0" ixz="0" iyy="0.00387410452" iyz="0" izz="0.000745803505" />
    </inertial>
  </link>
  <joint name="right_arm_frame_3_mount" type="fixed">
    <parent link="right_arm_link_3" />
    <child link="right_arm_frame_3" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="right_arm_frame_3">
    <inertial>
      <origin xyz="0 0 -0.037270885" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
  <joint name="right_arm_elbow" type="revolute">
    <parent link="right_arm_frame_3" />
    <child link="right_arm_link_4" />
    <origin xyz="0 0 -0.14" rpy="0 0 0" />
    <axis xyz="0 -1 0" />
    <limit lower="0" upper="2.443460952792061" effort="100" velocity="1" />
  </joint>
  <link name="right_arm_link_4">
    <visual>
      <origin xyz="0 0 0" rpy="1.57079633 0 0" />
      <geometry>
        <cylinder radius="0.040137161" length="0.088042805" />
      </geometry>
      <material name="purple" />
    </visual>
    <visual>
      <origin xyz="0 0 -0.125" rpy="3.14159265 0 0" />
      <geometry>
        <cylinder radius="0.025894943" length="0.25" />
      </geometry>
      <material name="purple" />
    </visual>
    <visual>
      <origin xyz="0 0 -0.25" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.025894943" />
      </geometry>
      <material name="purple" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="1.57079633 0 0" />
      <geometry>
        <cylinder radius="0.040137161" length="0.088042805" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 -0.125" rpy="3.14159265 0 0" />
      <geometry>
        <cylinder radius="0.025894943" length="0.25" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 -0.25" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.025894943" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 -0.080398535" rpy="0 0 0" />
      <mass value="1.25396463" />
      <inertia ixx="0.0112057425" ixy="0" ixz="0" iyy="0.0110756939" iyz="0" izz="0.000796050821" />
    </inertial>
  </link>
  <joint name="right_arm_frame_4_mount" type="fixed">
    <parent link="right_arm_link_4" />
    <child link="right_arm_frame_4" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="right_arm_frame_4">
    <inertial>
      <origin xyz="0 0 -0.080398535" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
  <joint name="right_arm_wrist" type="revolute">
    <parent link="right_arm_frame_4" />
    <child link="right_arm_link_5" />
    <origin xyz="0 0 -0.25" rpy="0 0 0" />
    <axis xyz="0 0 -1" />
    <limit lower="-1.5707963267948966" upper="1.5707963267948966" effort="100" velocity="1" />
  </joint>
  <link name="right_arm_link_5">
    <visual>
      <origin xyz="0 0 0" rpy="3.14159265 0 0" />
      <geometry>
        <cylinder radius="0.038161868" length="0.083709904" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0 0 -0.045" rpy="3.14159265 0 0" />
      <geometry>
        <cylinder radius="0.02462056" length="0.09" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0 0 -0.09" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.02462056" />
      </geometry>
      <material name="orange" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="3.14159265 0 0" />
      <geometry>
        <cylinder radius="0.038161868" length="0.083709904" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 -0.045" rpy="3.14159265 0 0" />
      <geometry>
        <cylinder radius="0.02462056" length="0.09" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 -0.09" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.02462056" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 -0.0216227" rpy="0 0 0" />
      <mass value="0.740273443" />
      <inertia ixx="0.00130189996" ixy="0" ixz="0" iyy="0.00130189996" iyz="0" izz="0.000415179285" />
    </inertial>
  </link>
  <joint name="right_arm_frame_5_mount" type="fixed">
    <parent link="right_arm_link_5" />
    <child link="right_arm_frame_5" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="right_arm_frame_5" />
  <joint name="right_arm_tool0_mount" type="fixed">
    <parent link="right_arm_frame_5" />
    <child link="right_arm_tool0" />
    <origin xyz="0 0 -0.09" rpy="0 0 0" />
  </joint>
  <link name="right_arm_tool0" />
  <joint name="left_leg_base_link_mount" type="fixed">
    <parent link="frame_0" />
    <child link="left_leg_base_link" />
    <origin xyz="0 0.095 -0.05" rpy="0 0 0" />
  </joint>
  <link name="left_leg_base_link">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.0364752" />
      </geometry>
      <material name="silver" />
    </visual>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="0.2439267" />
      <inertia ixx="0.000129813021" ixy="0" ixz="0" iyy="0.000129813021" iyz="0" izz="0.000129813021" />
    </inertial>
  </link>
  <joint name="left_leg_frame_0_mount" type="fixed">
    <parent link="left_leg_base_link" />
    <child link="left_leg_frame_0" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="left_leg_frame_0">
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
  <joint name="left_leg_hip_yaw" type="revolute">
    <parent link="left_leg_frame_0" />
    <child link="left_leg_link_1" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="0 0 1" />
    <limit lower="-0.5235987755982988" upper="0.7853981633974483" effort="100" velocity="1" />
  </joint>
  <link name="left_leg_link_1">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.051464898" length="0.112890744" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0 0 -0.035" rpy="3.14159265 0 0" />
      <geometry>
        <cylinder radius="0.03320316" length="0.07" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0 0 -0.07" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.03320316" />
      </geometry>
      <material name="orange" />
    </visual>
    <inertial>
      <origin xyz="0 0 -0.014394534" rpy="0 0 0" />
      <mass value="1.60215133" />
      <inertia ixx="0.00314966687" ixy="0" ixz="0" iyy="0.00314966687" iyz="0" izz="0.00173431407" />
    </inertial>
  </link>
  <joint name="left_leg_frame_1_mount" type="fixed">
    <parent link="left_leg_link_1" />
    <child link="left_leg_frame_1" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="left_leg_frame_1">
    <inertial>
      <origin xyz="0 0 -0.014394534" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
  <joint name="left_leg_hip_roll" type="revolute">
    <parent link="left_leg_frame_1" />
    <child link="left_leg_link_2" />
    <origin xyz="0 0 -0.07" rpy="0 0 0" />
    <axis xyz="1 0 0" />
    <limit lower="-0.17453292519943295" upper="0.6981317007977318" effort="100" velocity="1" />
  </joint>
  <link name="left_leg_link_2">
    <visual>
      <origin xyz="0 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.048016999" length="0.105327611" />
      </geometry>
      <material name="blue" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.048016999" length="0.105327611" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="0.915508619" />
      <inertia ixx="0.00105541539" ixy="0" ixz="0" iyy="0.00137409007" iyz="0" izz="0.00137409007" />
    </inertial>
  </link>
  <joint name="left_leg_frame_2_mount" type="fixed">
    <parent link="left_leg_link_2" />
    <child link="left_leg_frame_2" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="left_leg_frame_2">
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
  <joint name="left_leg_hip_pitch" type="revolute">
    <parent link="left_leg_frame_2" />
    <child link="left_leg_link_3" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="0 1 0" />
    <limit lower="-1.7453292519943295" upper="0.5235987755982988" effort="100" velocity="1" />
  </joint>
  <link name="left_leg_link_3">
    <visual>
      <origin xyz="0 0 0" rpy="-1.57079633 0 0" />
      <geometry>
        <cylinder radius="0.045017327" length="0.098747686" />
      </geometry>
      <material name="yellow" />
    </visual>
    <visual>
      <origin xyz="0 0 -0.19" rpy="3.14159265 0 0" />
      <geometry>
        <cylinder radius="0.029043437" length="0.38" />
      </geometry>
      <material name="yellow" />
    </visual>
    <visual>
      <origin xyz="0 0 -0.38" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.029043437" />
      </geometry>
      <material name="yellow" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="-1.57079633 0 0" />
      <geometry>
        <cylinder radius="0.045017327" length="0.098747686" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 -0.19" rpy="3.14159265 0 0" />
      <geometry>
        <cylinder radius="0.029043437" length="0.38" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 -0.38" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.029043437" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 -0.132499787" rpy="0 0 0" />
      <mass value="2.08596964" />
      <inertia ixx="0.0406162626" ixy="0" ixz="0" iyy="0.0403854439" iyz="0" izz="0.00154647027" />
    </inertial>
  </link>
  <joint name="left_leg_frame_3_mount" type="fixed">
    <parent link="left_leg_link_3" />
    <child link="left_leg_frame_3" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="left_leg_frame_3">
    <inertial>
      <origin xyz="0 0 -0.132499787" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
  <joint name="left_leg_knee" type="revolute">
    <parent link="left_leg_frame_3" />
    <child link="left_leg_link_4" />
    <origin xyz="0 0 -0.38" rpy="0 0 0" />
    <axis xyz="0 1 0" />
    <limit lower="0" upper="2.2689280275926285" effort="100" velocity="1" />
  </joint>
  <link name="left_leg_link_4">
    <visual>
      <origin xyz="0 0 0" rpy="-1.57079633 0 0" />
      <geometry>
        <cylinder radius="0.042407613" length="0.093023151" />
      </geometry>
      <material name="teal" />
    </visual>
    <visual>
      <origin xyz="0 0 -0.19" rpy="3.14159265 0 0" />
      <geometry>
        <cylinder radius="0.02735975" length="0.38" />
      </geometry>
      <material name="teal" />
    </visual>
    <visual>
      <origin xyz="0 0 -0.38" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.02735975" />
      </geometry>
      <material name="teal" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="-1.57079633 0 0" />
      <geometry>
        <cylinder radius="0.042407613" length="0.093023151" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 -0.174166667" rpy="3.14159265 0 0" />
      <geometry>
        <cylinder radius="0.02735975" length="0.348333333" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 -0.134479071" rpy="0 0 0" />
      <mass value="1.80598029" />
      <inertia ixx="0.0347907026" ixy="0" ixz="0" iyy="0.034619468" iyz="0" izz="0.00117052816" />
    </inertial>
  </link>
  <joint name="left_leg_frame_4_mount" type="fixed">
    <parent link="left_leg_link_4" />
    <child link="left_leg_frame_4" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="left_leg_frame_4">
    <inertial>
      <origin xyz="0 0 -0.134479071" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
  <joint name="left_leg_ankle_pitch" type="revolute">
    <parent link="left_leg_frame_4" />
    <child link="left_leg_link_5" />
    <origin xyz="0 0 -0.38" rpy="0 0 0" />
    <axis xyz="0 1 0" />
    <limit lower="-0.6981317007977318" upper="0.6981317007977318" effort="100" velocity="1" />
  </joint>
  <link name="left_leg_link_5">
    <visual>
      <origin xyz="0 0 0" rpy="-1.57079633 0 0" />
      <geometry>
        <cylinder radius="0.040137161" length="0.088042805" />
      </geometry>
      <material name="purple" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="-1.57079633 0 0" />
      <geometry>
        <cylinder radius="0.040137161" length="0.088042805" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="0.534707984" />
      <inertia ixx="0.000560755291" ixy="0" ixz="0" iyy="0.000430706675" iyz="0" izz="0.000560755291" />
    </inertial>
  </link>
  <joint name="left_leg_frame_5_mount" type="fixed">
    <parent link="left_leg_link_5" />
    <child link="left_leg_frame_5" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="left_leg_frame_5">
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
  <joint name="left_leg_ankle_roll" type="revolute">
    <parent link="left_leg_frame_5" />
    <child link="left_leg_link_6" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="1 0 0" />
    <limit lower="-0.4363323129985824" upper="0.4363323129985824" effort="100" velocity="1" />
  </joint>
  <link name="left_leg_link_6">
    <visual>
      <origin xyz="0 0 -0.03" rpy="0 0 0" />
      <geometry>
        <box size="0.05 0.05 0.07" />
      </geometry>
      <material name="silver" />
    </visual>
    <visual>
      <origin xyz="0.045 0 -0.055" rpy="0 0 0" />
      <geometry>
        <box size="0.23 0.095 0.03" />
      </geometry>
      <material name="silver" />
    </visual>
    <collision>
      <origin xyz="0 0 -0.03" rpy="0 0 0" />
      <geometry>
        <box size="0.05 0.05 0.07" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0.045 0 -0.055" rpy="0 0 0" />
      <geometry>
        <box size="0.23 0.095 0.03" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0.03551776 0 -0.049732089" rpy="0 0 0" />
      <mass value="0.9966" />
      <inertia ixx="0.000883677218" ixy="0" ixz="0.000186468242" iyy="0.0040953263" iyz="0" izz="0.00448232659" />
    </inertial>
  </link>
  <joint name="left_leg_frame_6_mount" type="fixed">
    <parent link="left_leg_link_6" />
    <child link="left_leg_frame_6" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="left_leg_frame_6" />
  <joint name="left_leg_tool0_mount" type="fixed">
    <parent link="left_leg_frame_6" />
    <child link="left_leg_tool0" />
    <origin xyz="0 0 -0.07" rpy="0 0 0" />
  </joint>
  <link name="left_leg_tool0" />
  <joint name="right_leg_base_link_mount" type="fixed">
    <parent link="frame_0" />
    <child link="right_leg_base_link" />
    <origin xyz="0 -0.095 -0.05" rpy="0 0 0" />
  </joint>
  <link name="right_leg_base_link">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.0364752" />
      </geometry>
      <material name="silver" />
    </visual>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="0.2439267" />
      <inertia ixx="0.000129813021" ixy="0" ixz="0" iyy="0.000129813021" iyz="0" izz="0.000129813021" />
    </inertial>
  </link>
  <joint name="right_leg_frame_0_mount" type="fixed">
    <parent link="right_leg_base_link" />
    <child link="right_leg_frame_0" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="right_leg_frame_0">
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
  <joint name="right_leg_hip_yaw" type="revolute">
    <parent link="right_leg_frame_0" />
    <child link="right_leg_link_1" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="0 0 -1" />
    <limit lower="-0.5235987755982988" upper="0.7853981633974483" effort="100" velocity="1" />
  </joint>
  <link name="right_leg_link_1">
    <visual>
      <origin xyz="0 0 0" rpy="3.14159265 0 0" />
      <geometry>
        <cylinder radius="0.051464898" length="0.112890744" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0 0 -0.035" rpy="3.14159265 0 0" />
      <geometry>
        <cylinder radius="0.03320316" length="0.07" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0 0 -0.07" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.03320316" />
      </geometry>
      <material name="orange" />
    </visual>
    <inertial>
      <origin xyz="0 0 -0.014394534" rpy="0 0 0" />
      <mass value="1.60215133" />
      <inertia ixx="0.00314966687" ixy="0" ixz="0" iyy="0.00314966687" iyz="0" izz="0.00173431407" />
    </inertial>
  </link>
  <joint name="right_leg_frame_1_mount" type="fixed">
    <parent link="right_leg_link_1" />
    <child link="right_leg_frame_1" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="right_leg_frame_1">
    <inertial>
      <origin xyz="0 0 -0.014394534" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
  <joint name="right_leg_hip_roll" type="revolute">
    <parent link="right_leg_frame_1" />
    <child link="right_leg_link_2" />
    <origin xyz="0 0 -0.07" rpy="0 0 0" />
    <axis xyz="-1 0 0" />
    <limit lower="-0.17453292519943295" upper="0.6981317007977318" effort="100" velocity="1" />
  </joint>
  <link name="right_leg_link_2">
    <visual>
      <origin xyz="0 0 0" rpy="-1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.048016999" length="0.105327611" />
      </geometry>
      <material name="blue" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="-1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.048016999" length="0.105327611" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="0.915508619" />
      <inertia ixx="0.00105541539" ixy="0" ixz="0" iyy="0.00137409007" iyz="0" izz="0.00137409007" />
    </inertial>
  </link>
  <joint name="right_leg_frame_2_mount" type="fixed">
    <parent link="right_leg_link_2" />
    <child link="right_leg_frame_2" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="right_leg_frame_2">
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
  <joint name="right_leg_hip_pitch" type="revolute">
    <parent link="right_leg_frame_2" />
    <child link="right_leg_link_3" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="0 1 0" />
    <limit lower="-1.7453292519943295" upper="0.5235987755982988" effort="100" velocity="1" />
  </joint>
  <link name="right_leg_link_3">
    <visual>
      <origin xyz="0 0 0" rpy="-1.57079633 0 0" />
      <geometry>
        <cylinder radius="0.045017327" length="0.098747686" />
      </geometry>
      <material name="yellow" />
    </visual>
    <visual>
      <origin xyz="0 0 -0.19" rpy="3.14159265 0 0" />
      <geometry>
        <cylinder radius="0.029043437" length="0.38" />
      </geometry>
      <material name="yellow" />
    </visual>
    <visual>
      <origin xyz="0 0 -0.38" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.029043437" />
      </geometry>
      <material name="yellow" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="-1.57079633 0 0" />
      <geometry>
        <cylinder radius="0.045017327" length="0.098747686" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 -0.19" rpy="3.14159265 0 0" />
      <geometry>
        <cylinder radius="0.029043437" length="0.38" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 -0.38" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.029043437" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 -0.132499787" rpy="0 0 0" />
      <mass value="2.08596964" />
      <inertia ixx="0.0406162626" ixy="0" ixz="0" iyy="0.0403854439" iyz="0" izz="0.00154647027" />
    </inertial>
  </link>
  <joint name="right_leg_frame_3_mount" type="fixed">
    <parent link="right_leg_link_3" />
    <child link="right_leg_frame_3" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="right_leg_frame_3">
    <inertial>
      <origin xyz="0 0 -0.132499787" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
  <joint name="right_leg_knee" type="revolute">
    <parent link="right_leg_frame_3" />
    <child link="right_leg_link_4" />
    <origin xyz="0 0 -0.38" rpy="0 0 0" />
    <axis xyz="0 1 0" />
    <limit lower="0" upper="2.2689280275926285" effort="100" velocity="1" />
  </joint>
  <link name="right_leg_link_4">
    <visual>
      <origin xyz="0 0 0" rpy="-1.57079633 0 0" />
      <geometry>
        <cylinder radius="0.042407613" length="0.093023151" />
      </geometry>
      <material name="teal" />
    </visual>
    <visual>
      <origin xyz="0 0 -0.19" rpy="3.14159265 0 0" />
      <geometry>
        <cylinder radius="0.02735975" length="0.38" />
      </geometry>
      <material name="teal" />
    </visual>
    <visual>
      <origin xyz="0 0 -0.38" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.02735975" />
      </geometry>
      <material name="teal" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="-1.57079633 0 0" />
      <geometry>
        <cylinder radius="0.042407613" length="0.093023151" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 -0.174166667" rpy="3.14159265 0 0" />
      <geometry>
        <cylinder radius="0.02735975" length="0.348333333" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 -0.134479071" rpy="0 0 0" />
      <mass value="1.80598029" />
      <inertia ixx="0.0347907026" ixy="0" ixz="0" iyy="0.034619468" iyz="0" izz="0.00117052816" />
    </inertial>
  </link>
  <joint name="right_leg_frame_4_mount" type="fixed">
    <parent link="right_leg_link_4" />
    <child link="right_leg_frame_4" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="right_leg_frame_4">
    <inertial>
      <origin xyz="0 0 -0.134479071" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
  <joint name="right_leg_ankle_pitch" type="revolute">
    <parent link="right_leg_frame_4" />
    <child link="right_leg_link_5" />
    <origin xyz="0 0 -0.38" rpy="0 0 0" />
    <axis xyz="0 1 0" />
    <limit lower="-0.6981317007977318" upper="0.6981317007977318" effort="100" velocity="1" />
  </joint>
  <link name="right_leg_link_5">
    <visual>
      <origin xyz="0 0 0" rpy="-1.57079633 0 0" />
      <geometry>
        <cylinder radius="0.040137161" length="0.088042805" />
      </geometry>
      <material name="purple" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="-1.57079633 0 0" />
      <geometry>
        <cylinder radius="0.040137161" length="0.088042805" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="0.534707984" />
      <inertia ixx="0.000560755291" ixy="0" ixz="0" iyy="0.000430706675" iyz="0" izz="0.000560755291" />
    </inertial>
  </link>
  <joint name="right_leg_frame_5_mount" type="fixed">
    <parent link="right_leg_link_5" />
    <child link="right_leg_frame_5" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="right_leg_frame_5">
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
  <joint name="right_leg_ankle_roll" type="revolute">
    <parent link="right_leg_frame_5" />
    <child link="right_leg_link_6" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="-1 0 0" />
    <limit lower="-0.4363323129985824" upper="0.4363323129985824" effort="100" velocity="1" />
  </joint>
  <link name="right_leg_link_6">
    <visual>
      <origin xyz="0 0 -0.03" rpy="0 0 0" />
      <geometry>
        <box size="0.05 0.05 0.07" />
      </geometry>
      <material name="silver" />
    </visual>
    <visual>
      <origin xyz="0.045 0 -0.055" rpy="0 0 0" />
      <geometry>
        <box size="0.23 0.095 0.03" />
      </geometry>
      <material name="silver" />
    </visual>
    <collision>
      <origin xyz="0 0 -0.03" rpy="0 0 0" />
      <geometry>
        <box size="0.05 0.05 0.07" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0.045 0 -0.055" rpy="0 0 0" />
      <geometry>
        <box size="0.23 0.095 0.03" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0.03551776 0 -0.049732089" rpy="0 0 0" />
      <mass value="0.9966" />
      <inertia ixx="0.000883677218" ixy="0" ixz="0.000186468242" iyy="0.0040953263" iyz="0" izz="0.00448232659" />
    </inertial>
  </link>
  <joint name="right_leg_frame_6_mount" type="fixed">
    <parent link="right_leg_link_6" />
    <child link="right_leg_frame_6" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="right_leg_frame_6" />
  <joint name="right_leg_tool0_mount" type="fixed">
    <parent link="right_leg_frame_6" />
    <child link="right_leg_tool0" />
    <origin xyz="0 0 -0.07" rpy="0 0 0" />
  </joint>
  <link name="right_leg_tool0" />
</robot>
