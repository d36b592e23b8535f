<?xml version="1.0"?>
<robot name="cylindrical_wrist">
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
      <origin xyz="0 0 -0.08002197" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.11928" length="0.02556" />
      </geometry>
      <material name="silver" />
    </visual>
    <collision>
      <origin xyz="0 0 -0.08002197" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.11928" length="0.02556" />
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
      <origin xyz="0 0 -0.08002197" rpy="0 0 0" />
      <mass value="1.37096772" />
      <inertia ixx="0.00495107498" ixy="0" ixz="0" iyy="0.00495107498" iyz="0" izz="0.00975287132" />
    </inertial>
  </link>
  <joint name="waist" type="revolute">
    <parent link="frame_0" />
    <child link="link_1" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="0 0 1" />
    <limit lower="-3.141592653589793" upper="3.141592653589793" effort="460" velocity="1" />
  </joint>
  <link name="link_1">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.061308855" length="0.13448394" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0 0 0.379665575" rpy="0 0 0" />
      <geometry>
        <box size="0.04746492 0.04746492 0.79888525" />
      </geometry>
      <material name="orange" />
    </visual>
    <collision>
      <origin xyz="0 0 0.002801749" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.061308855" length="0.128880442" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.080083606" rpy="0 0 0" />
      <geometry>
        <box size="0.04746492 0.04746492 0.199721313" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0.201698543" rpy="0 0 0" />
      <mass value="4.06545728" />
      <inertia ixx="0.265868765" ixy="0" ixz="0" iyy="0.265868765" iyz="0" izz="0.00439246632" />
    </inertial>
  </link>
  <joint name="frame_1_mount" type="fixed">
    <parent link="link_1" />
    <child link="frame_1" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_1">
    <inertial>
      <origin xyz="0 0 0.201698543" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
  <joint name="lift" type="prismatic">
    <parent link="frame_1" />
    <child link="link_2" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="0 0 1" />
    <limit lower="0.2" upper="0.7" effort="350" velocity="1" />
  </joint>
  <link name="link_2">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <box size="0.1186623 0.1186623 0.12657312" />
      </geometry>
      <material name="blue" />
    </visual>
    <visual>
      <origin xyz="0 0 0" rpy="-1.57079633 0 0" />
      <geometry>
        <box size="0.110712501 0.110712501 0.118093334" />
      </geometry>
      <material name="blue" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <box size="0.1186623 0.1186623 0.12657312" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0" rpy="-1.57079633 0 0" />
      <geometry>
        <box size="0.110712501 0.110712501 0.118093334" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="3.8756906" />
      <inertia ixx="0.00915774714" ixy="0" ixz="0" iyy="0.00891329648" iyz="0" izz="0.00881198956" />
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
    <limit lower="0.2" upper="0.6" effort="200" velocity="1" />
  </joint>
  <link name="link_3">
    <visual>
      <origin xyz="0 0 -0.327678125" rpy="3.14159265 0 0" />
      <geometry>
        <box size="0.044285 0.044285 0.692260418" />
      </geometry>
      <material name="yellow" />
    </visual>
    <collision>
      <origin xyz="0 0 -0.370944401" rpy="3.14159265 0 0" />
      <geometry>
        <box size="0.044285 0.044285 0.605727865" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 -0.327678125" rpy="0 0 0" />
      <mass value="1.62915918" />
      <inertia ixx="0.0653274145" ixy="0" ixz="0" iyy="0.0653274145" iyz="0" izz="0.000532507964" />
    </inertial>
  </link>
  <joint name="frame_3_mount" type="fixed">
    <parent link="link_3" />
    <child link="frame_3" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_3">
    <inertial>
      <origin xyz="0 0 -0.327678125" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
  <joint name="joint_4" type="revolute">
    <parent link="frame_3" />
    <child link="link_4" />
    <origin xyz="0 0 0" rpy="0 0 1.5707963267948966" />
    <axis xyz="0 0 1" />
    <limit lower="-2.9670597283903604" upper="2.9670597283903604" effort="100" velocity="1" />
  </joint>
  <link name="link_4">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.050519136" length="0.110816169" />
      </geometry>
      <material name="teal" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.050519136" length="0.110816169" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="1.06621618" />
      <inertia ixx="0.00177141246" ixy="0" ixz="0" iyy="0.00177141246" iyz="0" izz="0.00136059201" />
    </inertial>
  </link>
  <joint name="frame_4_mount" type="fixed">
    <parent link="link_4" />
    <child link="frame_4" />
    <origin xyz="0 0 0" rpy="-1.5707963267948966 0 0" />
  </joint>
  <link name="frame_4">
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
  <joint name="joint_5" type="revolute">
    <parent link="frame_4" />
    <child link="link_5" />
    <origin xyz="0 0 0" rpy="0 0 -1.5707963267948966" />
    <axis xyz="0 0 1" />
    <limit lower="-0.5235987755982988" upper="3.6651914291880923" effort="100" velocity="1" />
  </joint>
  <link name="link_5">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.047814403" length="0.104883207" />
      </geometry>
      <material name="purple" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.047814403" length="0.104883207" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="0.90396913" />
      <inertia ixx="0.00134534548" ixy="0" ixz="0" iyy="0.00134534548" iyz="0" izz="0.00103333716" />
    </inertial>
  </link>
  <joint name="frame_5_mount" type="fixed">
    <parent link="link_5" />
    <child link="frame_5" />
    <origin xyz="0 0 0" rpy="1.5707963267948966 0 0" />
  </joint>
  <link name="frame_5">
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
  <joint name="joint_6" type="revolute">
    <parent link="frame_5" />
    <child link="link_6" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="0 0 1" />
    <limit lower="-3.141592653589793" upper="3.141592653589793" effort="100" velocity="1" />
  </joint>
  <link name="link_6">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.045461286" length="0.09972153" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0 0 0.06" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.029329862" length="0.12" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0 0 0.12" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.029329862" />
      </geometry>
      <material name="orange" />
    </visual>
    <collision>
      <origin xyz="0 0 0.1" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.029329862" length="0.04" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.12" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.029329862" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0.029829827" rpy="0 0 0" />
      <mass value="1.29295595" />
      <inertia ixx="0.00371640081" ixy="0" ixz="0" iyy="0.00371640081" iyz="0" izz="0.00101391841" />
    </inertial>
  </link>
  <joint name="frame_6_mount" type="fixed">
    <parent link="link_6" />
    <child link="frame_6" />
    <origin xyz="0 0 0.12" rpy="0 0 0" />
  </joint>
  <link name="frame_6" />
  <joint name="tool0_mount" type="fixed">
    <parent link="frame_6" />
    <child link="tool0" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="tool0">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.047073" length="0.016614" />
      </geometry>
      <material name="white" />
    </visual>
    <visual>
      <origin xyz="0 0 0.0346125" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.011076" length="0.069225" />
      </geometry>
      <material name="white" />
    </visual>
  </link>
</robot>
