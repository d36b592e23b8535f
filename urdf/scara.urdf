<?xml version="1.0"?>
<robot name="scara">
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
  <joint name="shoulder" type="revolute">
    <parent link="frame_0" />
    <child link="link_1" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="0 0 1" />
    <limit lower="-2.6179938779914944" upper="2.6179938779914944" effort="270" velocity="1" />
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
      <origin xyz="0 0 0.2" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.0362115" length="0.4" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0 0 0.4" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.0362115" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0.2125 0 0.4" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.0362115" length="0.425" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0.425 0 0.4" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.0362115" />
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
      <origin xyz="0 0 0.2" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.0362115" length="0.4" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.4" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.0362115" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0.2125 0 0.4" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.0362115" length="0.425" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0.425 0 0.4" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.0362115" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0.091043377 0 0.237091871" rpy="0 0 0" />
      <mass value="6.01786152" />
      <inertia ixx="0.184980444" ixy="0" ixz="-0.0892551834" iyy="0.304015117" iyz="0" izz="0.124262166" />
    </inertial>
  </link>
  <joint name="frame_1_mount" type="fixed">
    <parent link="link_1" />
    <child link="frame_1" />
    <origin xyz="0.425 0 0.4" rpy="0 0 0" />
  </joint>
  <link name="frame_1">
    <inertial>
      <origin xyz="-0.333956623 0 -0.162908129" rpy="0 0 0" />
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
        <cylinder radius="0.052367533" length="0.114870717" />
      </geometry>
      <material name="blue" />
    </visual>
    <visual>
      <origin xyz="0.1875 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.033785505" length="0.375" />
      </geometry>
      <material name="blue" />
    </visual>
    <visual>
      <origin xyz="0.375 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.033785505" />
      </geometry>
      <material name="blue" />
    </visual>
    <visual>
      <origin xyz="0.375 0 0" rpy="3.14159265 0 0" />
      <geometry>
        <box size="0.101356515 0.101356515 0.108113616" />
      </geometry>
      <material name="blue" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.052367533" length="0.114870717" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0.15625 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.033785505" length="0.3125" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0.202189295 0 0" rpy="0 0 0" />
      <mass value="4.32793236" />
      <inertia ixx="0.00556878086" ixy="0" ixz="0" iyy="0.118507237" iyz="0" izz="0.117858352" />
    </inertial>
  </link>
  <joint name="frame_2_mount" type="fixed">
    <parent link="link_2" />
    <child link="frame_2" />
    <origin xyz="0.375 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_2">
    <inertial>
      <origin xyz="-0.172810705 0 0" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
  <joint name="quill" type="prismatic">
    <parent link="frame_2" />
    <child link="link_3" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="0 0 -1" />
    <limit lower="0" upper="0.2" effort="100" velocity="1" />
  </joint>
  <link name="link_3">
    <visual>
      <origin xyz="0 0 0.125339129" rpy="0 0 0" />
      <geometry>
        <box size="0.040542606 0.040542606 0.284463762" />
      </geometry>
      <material name="yellow" />
    </visual>
    <collision>
      <origin xyz="0 0 0.125339129" rpy="0 0 0" />
      <geometry>
        <box size="0.040542606 0.040542606 0.284463762" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0.125339129" rpy="0 0 0" />
      <mass value="0.561086694" />
      <inertia ixx="0.00386044615" ixy="0" ixz="0" iyy="0.00386044615" iyz="0" izz="0.000153710519" />
    </inertial>
  </link>
  <joint name="frame_3_mount" type="fixed">
    <parent link="link_3" />
    <child link="frame_3" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_3">
    <inertial>
      <origin xyz="0 0 0.125339129" rpy="0 0 0" />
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
        <cylinder radius="0.046249913" length="0.101451423" />
      </geometry>
      <material name="teal" />
    </visual>
    <visual>
      <origin xyz="0 0 -0.05" rpy="3.14159265 0 0" />
      <geometry>
        <cylinder radius="0.029838654" length="0.1" />
      </geometry>
      <material name="teal" />
    </visual>
    <visual>
      <origin xyz="0 0 -0.1" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.029838654" />
      </geometry>
      <material name="teal" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.046249913" length="0.101451423" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 -0.05" rpy="3.14159265 0 0" />
      <geometry>
        <cylinder radius="0.029838654" length="0.1" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 -0.1" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.029838654" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 -0.023410624" rpy="0 0 0" />
      <mass value="1.28729995" />
      <inertia ixx="0.00301017101" ixy="0" ixz="0" iyy="0.00301017101" iyz="0" izz="0.00107197119" />
    </inertial>
  </link>
  <joint name="frame_4_mount" type="fixed">
    <parent link="link_4" />
    <child link="frame_4" />
    <origin xyz="0 0 -0.1" rpy="3.141592653589793 0 0" />
  </joint>
  <link name="frame_4" />
  <joint name="tool0_mount" type="fixed">
    <parent link="frame_4" />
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
