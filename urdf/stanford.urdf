<?xml version="1.0"?>
<robot name="stanford">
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
  <material name="yellow">
    <color rgba="0.95 0.75 0.15 1" />
  </material>
  <link name="base_link">
    <visual>
      <origin xyz="0 0 -0.01949115" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.1819174" length="0.0389823" />
      </geometry>
      <material name="grey" />
    </visual>
    <collision>
      <origin xyz="0 0 -0.01949115" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.1819174" length="0.0389823" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 -0.01949115" rpy="0 0 0" />
      <mass value="4.86347916" />
      <inertia ixx="0.04085381" ixy="0" ixz="0" iyy="0.04085381" iyz="0" izz="0.08047584" />
    </inertial>
  </link>
  <joint name="frame_0_mount" type="fixed">
    <parent link="base_link" />
    <child link="frame_0" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_0" />
  <joint name="joint_1" type="revolute">
    <parent link="frame_0" />
    <child link="link_1" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="0 0 1" />
    <limit lower="-2.9670597283903604" upper="2.9670597283903604" effort="100" velocity="1" />
  </joint>
  <link name="link_1">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.093503919" length="0.205105371" />
      </geometry>
      <material name="black" />
    </visual>
    <visual>
      <origin xyz="0 0 0.206" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.060325109" length="0.412" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0 0 0.412" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.060325109" />
      </geometry>
      <material name="orange" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.093503919" length="0.205105371" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.206" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.060325109" length="0.412" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.412" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.060325109" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0.119783493" rpy="0 0 0" />
      <mass value="13.5160993" />
      <inertia ixx="0.3584176" ixy="0" ixz="0" iyy="0.3584176" iyz="0" izz="0.04144367" />
    </inertial>
  </link>
  <joint name="frame_1_mount" type="fixed">
    <parent link="link_1" />
    <child link="frame_1" />
    <origin xyz="0 0 0.412" rpy="-1.5707963267948966 0 0" />
  </joint>
  <link name="frame_1" />
  <joint name="joint_2" type="revolute">
    <parent link="frame_1" />
    <child link="link_2" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="0 0 1" />
    <limit lower="-2.9670597283903604" upper="2.9670597283903604" effort="100" velocity="1" />
  </joint>
  <link name="link_2">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.08723961" length="0.191364306" />
      </geometry>
      <material name="black" />
    </visual>
    <visual>
      <origin xyz="0 0 0.077" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.056283619" length="0.154" />
      </geometry>
      <material name="blue" />
    </visual>
    <visual>
      <origin xyz="0 0 0.154" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.056283619" />
      </geometry>
      <material name="blue" />
    </visual>
    <visual>
      <origin xyz="0 -0.635 0.154" rpy="1.57079633 1.57079633 0" />
      <geometry>
        <box size="0.06859778 0.06859778 1.37553505" />
      </geometry>
      <material name="silver" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.08723961" length="0.191364306" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.077" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.056283619" length="0.154" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.154" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.056283619" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 -0.635 0.154" rpy="1.57079633 1.57079633 0" />
      <geometry>
        <box size="0.06859778 0.06859778 1.37553505" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 -0.308395646 0.092276345" rpy="0 0 0" />
      <mass value="15.9933159" />
      <inertia ixx="2.952279" ixy="0" ixz="0" iyy="0.1197089" iyz="0.3044377" izz="2.863604" />
    </inertial>
  </link>
  <joint name="frame_2_mount" type="fixed">
    <parent link="link_2" />
    <child link="frame_2" />
    <origin xyz="0 0 0.154" rpy="1.5707963267948966 0 0" />
  </joint>
  <link name="frame_2" />
  <joint name="joint_3" type="prismatic">
    <parent link="frame_2" />
    <child link="link_3" />
    <origin xyz="0 0 0" rpy="0 0 -1.5707963267948966" />
    <axis xyz="0 0 1" />
    <limit lower="0.3048" upper="1.27" effort="100" velocity="1" />
  </joint>
  <link name="link_3">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <box size="0.153025817 0.153025817 0.158302569" />
      </geometry>
      <material name="yellow" />
    </visual>
    <visual>
      <origin xyz="0.01015 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.052767523" length="0.0203" />
      </geometry>
      <material name="yellow" />
    </visual>
    <visual>
      <origin xyz="0.0203 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.052767523" />
      </geometry>
      <material name="yellow" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <box size="0.153025817 0.153025817 0.158302569" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0.01015 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.052767523" length="0.0203" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0.0203 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.052767523" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0.003176884 0 0" rpy="0 0 0" />
      <mass value="5.39996854" />
      <inertia ixx="0.01908928" ixy="0" ixz="0" iyy="0.01922006" iyz="0" izz="0.01861108" />
    </inertial>
  </link>
  <joint name="frame_3_mount" type="fixed">
    <parent link="link_3" />
    <child link="frame_3" />
    <origin xyz="0.0203 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_3" />
  <joint name="joint_4" type="revolute">
    <parent link="frame_3" />
    <child link="link_4" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="0 0 1" />
    <limit lower="-2.9670597283903604" upper="2.9670597283903604" effort="100" velocity="1" />
  </joint>
  <link name="link_4">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.077048205" length="0.169008966" />
      </geometry>
      <material name="black" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.077048205" length="0.169008966" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="3.78238656" />
      <inertia ixx="0.01461681" ixy="0" ixz="0" iyy="0.01461681" iyz="0" izz="0.01122693" />
    </inertial>
  </link>
  <joint name="frame_4_mount" type="fixed">
    <parent link="link_4" />
    <child link="frame_4" />
    <origin xyz="0 0 0" rpy="-1.5707963267948966 0 0" />
  </joint>
  <link name="frame_4" />
  <joint name="joint_5" type="revolute">
    <parent link="frame_4" />
    <child link="link_5" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="0 0 1" />
    <limit lower="-1.5707963267948966" upper="1.5707963267948966" effort="100" velocity="1" />
  </joint>
  <link name="link_5">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.072923138" length="0.159960433" />
      </geometry>
      <material name="black" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.072923138" length="0.159960433" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="3.20681857" />
      <inertia ixx="0.01110112" ixy="0" ixz="0" iyy="0.01110112" iyz="0" izz="0.008526584" />
    </inertial>
  </link>
  <joint name="frame_5_mount" type="fixed">
    <parent link="link_5" />
    <child link="frame_5" />
    <origin xyz="0 0 0" rpy="1.5707963267948966 0 0" />
  </joint>
  <link name="frame_5" />
  <joint name="joint_6" type="revolute">
    <parent link="frame_5" />
    <child link="link_6" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="0 0 1" />
    <limit lower="-2.9670597283903604" upper="2.9670597283903604" effort="100" velocity="1" />
  </joint>
  <link name="link_6">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.06933433" length="0.152088209" />
      </geometry>
      <material name="black" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.06933433" length="0.152088209" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="2.75627989" />
      <inertia ixx="0.00862545" ixy="0" ixz="0" iyy="0.00862545" iyz="0" izz="0.006625062" />
    </inertial>
  </link>
  <joint name="frame_6_mount" type="fixed">
    <parent link="link_6" />
    <child link="frame_6" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_6" />
  <joint name="tool0_mount" type="fixed">
    <parent link="frame_6" />
    <child link="tool0" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="tool0">
    <visual>
      <origin xyz="0.074252 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.0092815" length="0.148504" />
      </geometry>
      <material name="red" />
    </visual>
    <visual>
      <origin xyz="0 0.074252 0" rpy="-1.57079633 0 0" />
      <geometry>
        <cylinder radius="0.0092815" length="0.148504" />
      </geometry>
      <material name="green" />
    </visual>
    <visual>
      <origin xyz="0 0 0.074252" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.0092815" length="0.148504" />
      </geometry>
      <material name="blue" />
    </visual>
  </link>
</robot>
