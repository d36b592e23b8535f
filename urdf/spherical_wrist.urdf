<?xml version="1.0"?>
<robot name="spherical_wrist">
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
  <material name="yellow">
    <color rgba="0.95 0.75 0.15 1" />
  </material>
  <link name="base_link">
    <visual>
      <origin xyz="0 0 -0.00676242" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.01008" length="0.00216" />
      </geometry>
      <material name="silver" />
    </visual>
    <collision>
      <origin xyz="0 0 -0.00676242" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.01008" length="0.00216" />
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
      <origin xyz="0 0 -0.00676242" rpy="0 0 0" />
      <mass value="0.000827381744" />
      <inertia ixx="2.13385261e-08" ixy="0" ixz="0" iyy="2.13385261e-08" iyz="0" izz="4.20336602e-08" />
    </inertial>
  </link>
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
        <cylinder radius="0.00518103" length="0.01136484" />
      </geometry>
      <material name="orange" />
    </visual>
    <collision>
      <origin xyz="0 0 0.000236768" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.00518103" length="0.010891305" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="0.00114807631" />
      <inertia ixx="2.00965305e-08" ixy="0" ixz="0" iyy="2.00965305e-08" iyz="0" izz="1.54358106e-08" />
    </inertial>
  </link>
  <joint name="frame_1_mount" type="fixed">
    <parent link="link_1" />
    <child link="frame_1" />
    <origin xyz="0 0 0" rpy="-1.5707963267948966 0 0" />
  </joint>
  <link name="frame_1">
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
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
        <cylinder radius="0.004833926" length="0.010603451" />
      </geometry>
      <material name="blue" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.004833926" length="0.010603451" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="0.000932067707" />
      <inertia ixx="1.42082557e-08" ixy="0" ixz="0" iyy="1.42082557e-08" iyz="0" izz="1.09131261e-08" />
    </inertial>
  </link>
  <joint name="frame_2_mount" type="fixed">
    <parent link="link_2" />
    <child link="frame_2" />
    <origin xyz="0 0 0" rpy="1.5707963267948966 0 0" />
  </joint>
  <link name="frame_2">
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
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
        <cylinder radius="0.004531946" length="0.009941042" />
      </geometry>
      <material name="yellow" />
    </visual>
    <visual>
      <origin xyz="0 0 0.06" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.002923836" length="0.12" />
      </geometry>
      <material name="yellow" />
    </visual>
    <visual>
      <origin xyz="0 0 0.12" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.002923836" />
      </geometry>
      <material name="yellow" />
    </visual>
    <collision>
      <origin xyz="0 0 0.0675" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.002923836" length="0.105" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.12" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.002923836" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0.051886049" rpy="0 0 0" />
      <mass value="0.00476275319" />
      <inertia ixx="7.56959163e-06" ixy="0" ixz="0" iyy="7.56959163e-06" iyz="0" izz="2.48649224e-08" />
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
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.003978" length="0.001404" />
      </geometry>
      <material name="white" />
    </visual>
    <visual>
      <origin xyz="0 0 0.002925" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.000936" length="0.00585" />
      </geometry>
      <material name="white" />
    </visual>
  </link>
</robot>
