<?xml version="1.0"?>
<robot name="block_assembly">
  <!-- Written by kin_node. Edit the robot file, not this. -->
  <material name="blue">
    <color rgba="0.15 0.45 0.8 1" />
  </material>
  <material name="grey">
    <color rgba="0.5 0.52 0.55 1" />
  </material>
  <material name="orange">
    <color rgba="0.95 0.5 0.1 1" />
  </material>
  <material name="white">
    <color rgba="0.95 0.95 0.95 1" />
  </material>
  <material name="yellow">
    <color rgba="0.95 0.75 0.15 1" />
  </material>
  <link name="base_link">
    <visual>
      <origin xyz="2.5 2 5" rpy="0 0 0" />
      <geometry>
        <box size="5 4 10" />
      </geometry>
      <material name="grey" />
    </visual>
    <collision>
      <origin xyz="2.5 2 5" rpy="0 0 0" />
      <geometry>
        <box size="5 4 10" />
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
      <origin xyz="2.5 2 5" rpy="0 0 0" />
      <mass value="240000" />
      <inertia ixx="2320000" ixy="0" ixz="0" iyy="2500000" iyz="0" izz="820000" />
    </inertial>
  </link>
  <joint name="joint_1" type="fixed">
    <parent link="frame_0" />
    <child link="link_1" />
    <origin xyz="0 6 11" rpy="-1.5707963267948966 0 -1.5707963267948966" />
  </joint>
  <link name="link_1">
    <visual>
      <origin xyz="7.5 0.5 2.5" rpy="0 0 0" />
      <geometry>
        <box size="15 1 5" />
      </geometry>
      <material name="orange" />
    </visual>
    <collision>
      <origin xyz="7.5 0.5 2.5" rpy="0 0 0" />
      <geometry>
        <box size="15 1 5" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="7.5 0.5 2.5" rpy="0 0 0" />
      <mass value="90000" />
      <inertia ixx="195000" ixy="0" ixz="0" iyy="1875000" iyz="0" izz="1695000" />
    </inertial>
  </link>
  <joint name="frame_1_mount" type="fixed">
    <parent link="link_1" />
    <child link="frame_1" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_1" />
  <joint name="joint_2" type="fixed">
    <parent link="frame_1" />
    <child link="link_2" />
    <origin xyz="11 -1 8" rpy="-1.5707963267948966 0 0" />
  </joint>
  <link name="link_2">
    <visual>
      <origin xyz="2 4 0.5" rpy="0 0 0" />
      <geometry>
        <box size="4 8 1" />
      </geometry>
      <material name="blue" />
    </visual>
    <collision>
      <origin xyz="2 4 0.5" rpy="0 0 0" />
      <geometry>
        <box size="4 8 1" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="2 4 0.5" rpy="0 0 0" />
      <mass value="38400" />
      <inertia ixx="208000" ixy="0" ixz="0" iyy="54400" iyz="0" izz="256000" />
    </inertial>
  </link>
  <joint name="frame_2_mount" type="fixed">
    <parent link="link_2" />
    <child link="frame_2" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_2" />
  <joint name="joint_3" type="fixed">
    <parent link="frame_2" />
    <child link="link_3" />
    <origin xyz="3 1 6" rpy="3.141592653589793 0 0" />
  </joint>
  <link name="link_3">
    <visual>
      <origin xyz="0.5 0.5 2.5" rpy="0 0 0" />
      <geometry>
        <box size="1 1 5" />
      </geometry>
      <material name="yellow" />
    </visual>
    <collision>
      <origin xyz="0.5 0.5 2.5" rpy="0 0 0" />
      <geometry>
        <box size="1 1 5" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0.5 0.5 2.5" rpy="0 0 0" />
      <mass value="6000" />
      <inertia ixx="13000" ixy="0" ixz="0" iyy="13000" iyz="0" izz="1000" />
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
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="tool0">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.404647319" length="0.142816701" />
      </geometry>
      <material name="white" />
    </visual>
    <visual>
      <origin xyz="0 0 0.297534793" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.095211134" length="0.595069586" />
      </geometry>
      <material name="white" />
    </visual>
  </link>
</robot>
