<?xml version="1.0"?>
<robot name="spherical_wrist">
  <!-- Written by kin_node. Edit the robot file, not this. -->
  <material name="black">
    <color rgba="0.18 0.19 0.21 1" />
  </material>
  <material name="blue">
    <color rgba="0.15 0.45 0.8 1" />
  </material>
  <material name="green">
    <color rgba="0.25 0.7 0.25 1" />
  </material>
  <material name="grey">
    <color rgba="0.5 0.52 0.55 1" />
  </material>
  <material name="red">
    <color rgba="0.85 0.2 0.2 1" />
  </material>
  <material name="yellow">
    <color rgba="0.95 0.75 0.15 1" />
  </material>
  <link name="base_link">
    <visual>
      <origin xyz="0 0 -0.00126" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.01176" length="0.00252" />
      </geometry>
      <material name="grey" />
    </visual>
    <collision>
      <origin xyz="0 0 -0.00126" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.01176" length="0.00252" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 -0.00126" rpy="0 0 0" />
      <mass value="0.00131385157" />
      <inertia ixx="4.612092e-08" ixy="0" ixz="0" iyy="4.612092e-08" iyz="0" izz="9.085126e-08" />
    </inertial>
  </link>
  <joint name="frame_0_mount" type="fixed">
    <parent link="base_link" />
    <child link="frame_0" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_0" />
  <joint name="joint_4" type="revolute">
    <parent link="frame_0" />
    <child link="link_1" />
    <origin xyz="0 0 0" rpy="0 0 1.5707963267948966" />
    <axis xyz="0 0 1" />
    <limit lower="-2.9670597283903604" upper="2.9670597283903604" effort="100" velocity="1" />
  </joint>
  <link name="link_1">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.006044535" length="0.01325898" />
      </geometry>
      <material name="black" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.006044535" length="0.01325898" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="0.00182627859" />
      <inertia ixx="4.343648e-08" ixy="0" ixz="0" iyy="4.343648e-08" iyz="0" izz="3.336283e-08" />
    </inertial>
  </link>
  <joint name="frame_1_mount" type="fixed">
    <parent link="link_1" />
    <child link="frame_1" />
    <origin xyz="0 0 0" rpy="-1.5707963267948966 0 0" />
  </joint>
  <link name="frame_1" />
  <joint name="joint_5" type="revolute">
    <parent link="frame_1" />
    <child link="link_2" />
    <origin xyz="0 0 0" rpy="0 0 -1.5707963267948966" />
    <axis xyz="0 0 1" />
    <limit lower="-0.5235987755982988" upper="3.6651914291880923" effort="100" velocity="1" />
  </joint>
  <link name="link_2">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.00563958" length="0.012370693" />
      </geometry>
      <material name="black" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.00563958" length="0.012370693" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="0.00148326492" />
      <inertia ixx="3.07096e-08" ixy="0" ixz="0" iyy="3.07096e-08" iyz="0" izz="2.358752e-08" />
    </inertial>
  </link>
  <joint name="frame_2_mount" type="fixed">
    <parent link="link_2" />
    <child link="frame_2" />
    <origin xyz="0 0 0" rpy="1.5707963267948966 0 0" />
  </joint>
  <link name="frame_2" />
  <joint name="joint_6" type="revolute">
    <parent link="frame_2" />
    <child link="link_3" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="0 0 1" />
    <limit lower="-3.141592653589793" upper="3.141592653589793" effort="100" velocity="1" />
  </joint>
  <link name="link_3">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.00528727" length="0.011597883" />
      </geometry>
      <material name="black" />
    </visual>
    <visual>
      <origin xyz="0 0 0.06" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.003411142" length="0.12" />
      </geometry>
      <material name="yellow" />
    </visual>
    <visual>
      <origin xyz="0 0 0.12" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.003411142" />
      </geometry>
      <material name="yellow" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.00528727" length="0.011597883" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.06" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.003411142" length="0.12" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.12" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.003411142" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0.05082131" rpy="0 0 0" />
      <mass value="0.00668575028" />
      <inertia ixx="1.091044e-05" ixy="0" ixz="0" iyy="1.091044e-05" iyz="0" izz="4.863862e-08" />
    </inertial>
  </link>
  <joint name="frame_3_mount" type="fixed">
    <parent link="link_3" />
    <child link="frame_3" />
    <origin xyz="0 0 0.12" rpy="0 0 0" />
  </joint>
  <link name="frame_3" />
  <joint name="tool0_mount" type="fixed">
    <parent link="frame_3" />
    <child link="tool0" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="tool0">
    <visual>
      <origin xyz="0.0048 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.0006" length="0.0096" />
      </geometry>
      <material name="red" />
    </visual>
    <visual>
      <origin xyz="0 0.0048 0" rpy="-1.57079633 0 0" />
      <geometry>
        <cylinder radius="0.0006" length="0.0096" />
      </geometry>
      <material name="green" />
    </visual>
    <visual>
      <origin xyz="0 0 0.0048" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.0006" length="0.0096" />
      </geometry>
      <material name="blue" />
    </visual>
  </link>
</robot>
