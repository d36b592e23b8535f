<?xml version="1.0"?>
<robot name="cylindrical">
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
  <material name="silver">
    <color rgba="0.78 0.8 0.82 1" />
  </material>
  <material name="yellow">
    <color rgba="0.95 0.75 0.15 1" />
  </material>
  <link name="base_link">
    <visual>
      <origin xyz="0 0 -0.01365" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.1274" length="0.0273" />
      </geometry>
      <material name="grey" />
    </visual>
    <collision>
      <origin xyz="0 0 -0.01365" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.1274" length="0.0273" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 -0.01365" rpy="0 0 0" />
      <mass value="1.6704467" />
      <inertia ixx="0.006881902" ixy="0" ixz="0" iyy="0.006881902" iyz="0" izz="0.01355631" />
    </inertial>
  </link>
  <joint name="frame_0_mount" type="fixed">
    <parent link="base_link" />
    <child link="frame_0" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_0" />
  <joint name="waist" type="revolute">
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
        <cylinder radius="0.065482463" length="0.14363895" />
      </geometry>
      <material name="black" />
    </visual>
    <visual>
      <origin xyz="0 0 0.35" rpy="0 0 0" />
      <geometry>
        <box size="0.051241349 0.051241349 0.778832845" />
      </geometry>
      <material name="silver" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.065482463" length="0.14363895" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.35" rpy="0 0 0" />
      <geometry>
        <box size="0.051241349 0.051241349 0.778832845" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0.17983687" rpy="0 0 0" />
      <mass value="4.77590771" />
      <inertia ixx="0.2772122" ixy="0" ixz="0" iyy="0.2772122" iyz="0" izz="0.006052093" />
    </inertial>
  </link>
  <joint name="frame_1_mount" type="fixed">
    <parent link="link_1" />
    <child link="frame_1" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_1" />
  <joint name="lift" type="prismatic">
    <parent link="frame_1" />
    <child link="link_2" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="0 0 1" />
    <limit lower="0.2" upper="0.7" effort="100" velocity="1" />
  </joint>
  <link name="link_2">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <box size="0.114307625 0.114307625 0.118249268" />
      </geometry>
      <material name="blue" />
    </visual>
    <visual>
      <origin xyz="0 0.3 0" rpy="-1.57079633 0 0" />
      <geometry>
        <box size="0.048040249 0.048040249 0.673908075" />
      </geometry>
      <material name="silver" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <box size="0.114307625 0.114307625 0.118249268" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0.3 0" rpy="-1.57079633 0 0" />
      <geometry>
        <box size="0.048040249 0.048040249 0.673908075" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0.150494299 0" rpy="0 0 0" />
      <mass value="3.72043405" />
      <inertia ixx="0.1588809" ixy="0" ixz="0" iyy="0.004897165" iyz="0" izz="0.1587392" />
    </inertial>
  </link>
  <joint name="frame_2_mount" type="fixed">
    <parent link="link_2" />
    <child link="frame_2" />
    <origin xyz="0 0 0" rpy="-1.5707963267948966 0 0" />
  </joint>
  <link name="frame_2" />
  <joint name="reach" type="prismatic">
    <parent link="frame_2" />
    <child link="link_3" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="0 0 1" />
    <limit lower="0.2" upper="0.6" effort="100" velocity="1" />
  </joint>
  <link name="link_3">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <box size="0.107166709 0.107166709 0.110862113" />
      </geometry>
      <material name="yellow" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <box size="0.107166709 0.107166709 0.110862113" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="1.52786219" />
      <inertia ixx="0.003027091" ixy="0" ixz="0" iyy="0.003027091" iyz="0" izz="0.002924507" />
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
      <origin xyz="0.052 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.0065" length="0.104" />
      </geometry>
      <material name="red" />
    </visual>
    <visual>
      <origin xyz="0 0.052 0" rpy="-1.57079633 0 0" />
      <geometry>
        <cylinder radius="0.0065" length="0.104" />
      </geometry>
      <material name="green" />
    </visual>
    <visual>
      <origin xyz="0 0 0.052" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.0065" length="0.104" />
      </geometry>
      <material name="blue" />
    </visual>
  </link>
</robot>
