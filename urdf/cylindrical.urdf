<?xml version="1.0"?>
<robot name="cylindrical">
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
      <origin xyz="0 0 -0.07325955" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.1092" length="0.0234" />
      </geometry>
      <material name="silver" />
    </visual>
    <collision>
      <origin xyz="0 0 -0.07325955" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.1092" length="0.0234" />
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
      <origin xyz="0 0 -0.07325955" rpy="0 0 0" />
      <mass value="1.05194311" />
      <inertia ixx="0.00318401088" ixy="0" ixz="0" iyy="0.00318401088" iyz="0" izz="0.00627202144" />
    </inertial>
  </link>
  <joint name="waist" type="revolute">
    <parent link="frame_0" />
    <child link="link_1" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="0 0 1" />
    <limit lower="-3.141592653589793" upper="3.141592653589793" effort="210" velocity="1" />
  </joint>
  <link name="link_1">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.056127825" length="0.1231191" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0 0 0.377158625" rpy="0 0 0" />
      <geometry>
        <box size="0.0434538 0.0434538 0.79052875" />
      </geometry>
      <material name="orange" />
    </visual>
    <collision>
      <origin xyz="0 0 0.002564981" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.056127825" length="0.117989137" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.080710344" rpy="0 0 0" />
      <geometry>
        <box size="0.0434538 0.0434538 0.197632188" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0.207650285" rpy="0 0 0" />
      <mass value="3.25346158" />
      <inertia ixx="0.21108173" ixy="0" ixz="0" iyy="0.21108173" iyz="0" izz="0.00286695499" />
    </inertial>
  </link>
  <joint name="frame_1_mount" type="fixed">
    <parent link="link_1" />
    <child link="frame_1" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_1">
    <inertial>
      <origin xyz="0 0 0.207650285" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
  <joint name="lift" type="prismatic">
    <parent link="frame_1" />
    <child link="link_2" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="0 0 1" />
    <limit lower="0.2" upper="0.7" effort="180" velocity="1" />
  </joint>
  <link name="link_2">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <box size="0.1086345 0.1086345 0.1158768" />
      </geometry>
      <material name="blue" />
    </visual>
    <visual>
      <origin xyz="0 0 0" rpy="-1.57079633 0 0" />
      <geometry>
        <box size="0.101356515 0.101356515 0.108113616" />
      </geometry>
      <material name="blue" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <box size="0.1086345 0.1086345 0.1158768" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0" rpy="-1.57079633 0 0" />
      <geometry>
        <box size="0.101356515 0.101356515 0.108113616" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="2.97381573" />
      <inertia ixx="0.00588930013" ixy="0" ixz="0" iyy="0.00573209517" iyz="0" izz="0.00566694521" />
    </inertial>
  </link>
  <joint name="frame_2_mount" type="fixed">
    <parent link="link_2" />
    <child link="frame_2" />
    <origin xyz="0 0 0" rpy="-1.5707963267948966 0 0" />
  </joint>
  <link name="frame_2">
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
  <joint name="reach" type="prismatic">
    <parent link="frame_2" />
    <child link="link_3" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="0 0 1" />
    <limit lower="0.2" upper="0.6" effort="100" velocity="1" />
  </joint>
  <link name="link_3">
    <visual>
      <origin xyz="0 0 -0.325339129" rpy="3.14159265 0 0" />
      <geometry>
        <box size="0.040542606 0.040542606 0.684463762" />
      </geometry>
      <material name="yellow" />
    </visual>
    <collision>
      <origin xyz="0 0 -0.325339129" rpy="3.14159265 0 0" />
      <geometry>
        <box size="0.040542606 0.040542606 0.684463762" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 -0.325339129" rpy="0 0 0" />
      <mass value="1.35006609" />
      <inertia ixx="0.052892703" ixy="0" ixz="0" iyy="0.052892703" iyz="0" izz="0.000369851257" />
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
        <cylinder radius="0.043095" length="0.01521" />
      </geometry>
      <material name="white" />
    </visual>
    <visual>
      <origin xyz="0 0 0.0316875" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.01014" length="0.063375" />
      </geometry>
      <material name="white" />
    </visual>
  </link>
</robot>
