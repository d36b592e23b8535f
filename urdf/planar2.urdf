<?xml version="1.0"?>
<robot name="planar2">
  <!-- Written by kin_node. Edit the robot file, not this. -->
  <material name="blue">
    <color rgba="0.15 0.45 0.8 1" />
  </material>
  <material name="orange">
    <color rgba="0.95 0.5 0.1 1" />
  </material>
  <material name="silver">
    <color rgba="0.78 0.8 0.82 1" />
  </material>
  <material name="white">
    <color rgba="0.95 0.95 0.95 1" />
  </material>
  <link name="base_link">
    <visual>
      <origin xyz="0 0 -0.03944745" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.0588" length="0.0126" />
      </geometry>
      <material name="silver" />
    </visual>
    <collision>
      <origin xyz="0 0 -0.03944745" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.0588" length="0.0126" />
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
      <origin xyz="0 0 -0.03944745" rpy="0 0 0" />
      <mass value="0.164231446" />
      <inertia ixx="0.000144127874" ixy="0" ixz="0" iyy="0.000144127874" iyz="0" izz="0.000283910185" />
    </inertial>
  </link>
  <joint name="shoulder" type="revolute">
    <parent link="frame_0" />
    <child link="link_1" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="0 0 1" />
    <limit lower="-3.141592653589793" upper="3.141592653589793" effort="100" velocity="1" />
  </joint>
  <link name="link_1">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.030222675" length="0.0662949" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0.2 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.0194985" length="0.4" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0.4 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.0194985" />
      </geometry>
      <material name="orange" />
    </visual>
    <collision>
      <origin xyz="0 0 0.001381144" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.030222675" length="0.063532612" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0.2 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.0194985" length="0.4" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0.4 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.0194985" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0.154456864 0 0" rpy="0 0 0" />
      <mass value="0.838860729" />
      <inertia ixx="0.000250390566" ixy="0" ixz="0" iyy="0.0167220499" iyz="0" izz="0.0166905697" />
    </inertial>
  </link>
  <joint name="frame_1_mount" type="fixed">
    <parent link="link_1" />
    <child link="frame_1" />
    <origin xyz="0.4 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_1">
    <inertial>
      <origin xyz="-0.245543136 0 0" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
  <joint name="elbow" type="revolute">
    <parent link="frame_1" />
    <child link="link_2" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="0 0 1" />
    <limit lower="-2.6179938779914944" upper="2.6179938779914944" effort="100" velocity="1" />
  </joint>
  <link name="link_2">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.028197902" length="0.061853463" />
      </geometry>
      <material name="blue" />
    </visual>
    <visual>
      <origin xyz="0.15 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.018192195" length="0.3" />
      </geometry>
      <material name="blue" />
    </visual>
    <visual>
      <origin xyz="0.3 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.018192195" />
      </geometry>
      <material name="blue" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.028197902" length="0.061853463" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0.15 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.018192195" length="0.3" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0.3 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.018192195" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0.110554849 0 0" rpy="0 0 0" />
      <mass value="0.589974406" />
      <inertia ixx="0.000161912697" ixy="0" ixz="0" iyy="0.00687287891" iyz="0" izz="0.00685062243" />
    </inertial>
  </link>
  <joint name="frame_2_mount" type="fixed">
    <parent link="link_2" />
    <child link="frame_2" />
    <origin xyz="0.3 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_2" />
  <joint name="tool0_mount" type="fixed">
    <parent link="frame_2" />
    <child link="tool0" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="tool0">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.023205" length="0.00819" />
      </geometry>
      <material name="white" />
    </visual>
    <visual>
      <origin xyz="0 0 0.0170625" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.00546" length="0.034125" />
      </geometry>
      <material name="white" />
    </visual>
  </link>
</robot>
