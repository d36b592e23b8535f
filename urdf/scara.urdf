<?xml version="1.0"?>
<robot name="scara">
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
        <cylinder radius="0.065482463" length="0.14363895" />
      </geometry>
      <material name="black" />
    </visual>
    <visual>
      <origin xyz="0 0 0.2" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.04224675" length="0.4" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0 0 0.4" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.04224675" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0.2125 0 0.4" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.04224675" length="0.425" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0.425 0 0.4" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.04224675" />
      </geometry>
      <material name="orange" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.065482463" length="0.14363895" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.2" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.04224675" length="0.4" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.4" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.04224675" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0.2125 0 0.4" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.04224675" length="0.425" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0.425 0 0.4" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.04224675" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0.089068231 0 0.230023829" rpy="0 0 0" />
      <mass value="8.63097676" />
      <inertia ixx="0.2764636" ixy="0" ixz="-0.1306685" iyy="0.4473476" iyz="0" izz="0.1813571" />
    </inertial>
  </link>
  <joint name="frame_1_mount" type="fixed">
    <parent link="link_1" />
    <child link="frame_1" />
    <origin xyz="0.425 0 0.4" rpy="0 0 0" />
  </joint>
  <link name="frame_1" />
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
        <cylinder radius="0.061095455" length="0.134015837" />
      </geometry>
      <material name="black" />
    </visual>
    <visual>
      <origin xyz="0.1875 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.039416423" length="0.375" />
      </geometry>
      <material name="blue" />
    </visual>
    <visual>
      <origin xyz="0.375 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.039416423" />
      </geometry>
      <material name="blue" />
    </visual>
    <visual>
      <origin xyz="0.375 0 -0.1" rpy="3.14159265 0 0" />
      <geometry>
        <box size="0.048040249 0.048040249 0.273908075" />
      </geometry>
      <material name="silver" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.061095455" length="0.134015837" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0.1875 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.039416423" length="0.375" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0.375 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.039416423" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0.375 0 -0.1" rpy="3.14159265 0 0" />
      <geometry>
        <box size="0.048040249 0.048040249 0.273908075" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0.157658053 0 -0.014733371" rpy="0 0 0" />
      <mass value="5.14866287" />
      <inertia ixx="0.01783652" ixy="0" ixz="0.01648694" iyy="0.1419272" iyz="0" izz="0.1297996" />
    </inertial>
  </link>
  <joint name="frame_2_mount" type="fixed">
    <parent link="link_2" />
    <child link="frame_2" />
    <origin xyz="0.375 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_2" />
  <joint name="quill" type="prismatic">
    <parent link="frame_2" />
    <child link="link_3" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="0 0 -1" />
    <limit lower="0" upper="0.2" effort="100" velocity="1" />
  </joint>
  <link name="link_3">
    <visual>
      <origin xyz="0 0 0" rpy="3.14159265 0 0" />
      <geometry>
        <box size="0.107166709 0.107166709 0.110862113" />
      </geometry>
      <material name="yellow" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="3.14159265 0 0" />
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
        <cylinder radius="0.053958232" length="0.118359993" />
      </geometry>
      <material name="black" />
    </visual>
    <visual>
      <origin xyz="0 0 -0.05" rpy="3.14159265 0 0" />
      <geometry>
        <cylinder radius="0.034811763" length="0.1" />
      </geometry>
      <material name="teal" />
    </visual>
    <visual>
      <origin xyz="0 0 -0.1" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.034811763" />
      </geometry>
      <material name="teal" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.053958232" length="0.118359993" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 -0.05" rpy="3.14159265 0 0" />
      <geometry>
        <cylinder radius="0.034811763" length="0.1" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 -0.1" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.034811763" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 -0.022381883" rpy="0 0 0" />
      <mass value="1.96804131" />
      <inertia ixx="0.005360961" ixy="0" ixz="0" iyy="0.005360961" iyz="0" izz="0.002270815" />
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
