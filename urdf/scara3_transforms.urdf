<?xml version="1.0"?>
<robot name="scara3_transforms">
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
      <origin xyz="0 0 -0.013125" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.1225" length="0.02625" />
      </geometry>
      <material name="grey" />
    </visual>
    <visual>
      <origin xyz="0 0 0.2" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.04375" length="0.4" />
      </geometry>
      <material name="grey" />
    </visual>
    <visual>
      <origin xyz="0 0 0.4" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.04375" />
      </geometry>
      <material name="grey" />
    </visual>
    <collision>
      <origin xyz="0 0 -0.013125" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.1225" length="0.02625" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.2" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.04375" length="0.4" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.4" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.04375" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0.151524104" rpy="0 0 0" />
      <mass value="4.79228361" />
      <inertia ixx="0.1188729" ixy="0" ixz="0" iyy="0.1188729" iyz="0" izz="0.01422688" />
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
    <origin xyz="0 0 0.4" rpy="0 0 0" />
    <axis xyz="0 0 1" />
    <limit lower="-2.6179938779914944" upper="2.6179938779914944" effort="100" velocity="1" />
  </joint>
  <link name="link_1">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.062963906" length="0.138114375" />
      </geometry>
      <material name="black" />
    </visual>
    <visual>
      <origin xyz="0 0.175 0" rpy="-1.57079633 0 0" />
      <geometry>
        <cylinder radius="0.040621875" length="0.35" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0 0.35 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.040621875" />
      </geometry>
      <material name="orange" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.062963906" length="0.138114375" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0.175 0" rpy="-1.57079633 0 0" />
      <geometry>
        <cylinder radius="0.040621875" length="0.35" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0.35 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.040621875" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0.108979355 0" rpy="0 0 0" />
      <mass value="4.57844932" />
      <inertia ixx="0.08225332" ixy="0" ixz="0" iyy="0.007346015" iyz="0" izz="0.08101785" />
    </inertial>
  </link>
  <joint name="frame_1_mount" type="fixed">
    <parent link="link_1" />
    <child link="frame_1" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_1" />
  <joint name="elbow" type="revolute">
    <parent link="frame_1" />
    <child link="link_2" />
    <origin xyz="0 0.35 0" rpy="0 0 0" />
    <axis xyz="0 0 1" />
    <limit lower="-2.6179938779914944" upper="2.6179938779914944" effort="100" velocity="1" />
  </joint>
  <link name="link_2">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.05874563" length="0.128861381" />
      </geometry>
      <material name="black" />
    </visual>
    <visual>
      <origin xyz="0 0.125 0" rpy="-1.57079633 0 0" />
      <geometry>
        <cylinder radius="0.037900406" length="0.25" />
      </geometry>
      <material name="blue" />
    </visual>
    <visual>
      <origin xyz="0 0.25 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.037900406" />
      </geometry>
      <material name="blue" />
    </visual>
    <visual>
      <origin xyz="0 0.25 -0.125" rpy="3.14159265 0 0" />
      <geometry>
        <box size="0.046192547 0.046192547 0.321065457" />
      </geometry>
      <material name="silver" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.05874563" length="0.128861381" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0.125 0" rpy="-1.57079633 0 0" />
      <geometry>
        <cylinder radius="0.037900406" length="0.25" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0.25 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.037900406" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0.25 -0.125" rpy="3.14159265 0 0" />
      <geometry>
        <box size="0.046192547 0.046192547 0.321065457" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0.107405642 -0.024905367" rpy="0 0 0" />
      <mass value="4.12606165" />
      <inertia ixx="0.07099391" ixy="0" ixz="0" iyy="0.02238986" iyz="0.01465315" izz="0.05291883" />
    </inertial>
  </link>
  <joint name="frame_2_mount" type="fixed">
    <parent link="link_2" />
    <child link="frame_2" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_2" />
  <joint name="quill" type="prismatic">
    <parent link="frame_2" />
    <child link="link_3" />
    <origin xyz="0 0.25 0" rpy="0 0 0" />
    <axis xyz="0 0 -1" />
    <limit lower="0" upper="0.25" effort="100" velocity="1" />
  </joint>
  <link name="link_3">
    <visual>
      <origin xyz="0 0 0" rpy="3.14159265 0 0" />
      <geometry>
        <box size="0.103044912 0.103044912 0.106598185" />
      </geometry>
      <material name="yellow" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="3.14159265 0 0" />
      <geometry>
        <box size="0.103044912 0.103044912 0.106598185" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="1.35826393" />
      <inertia ixx="0.002488048" ixy="0" ixz="0" iyy="0.002488048" iyz="0" izz="0.002403732" />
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
      <origin xyz="0.05 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.00625" length="0.1" />
      </geometry>
      <material name="red" />
    </visual>
    <visual>
      <origin xyz="0 0.05 0" rpy="-1.57079633 0 0" />
      <geometry>
        <cylinder radius="0.00625" length="0.1" />
      </geometry>
      <material name="green" />
    </visual>
    <visual>
      <origin xyz="0 0 0.05" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.00625" length="0.1" />
      </geometry>
      <material name="blue" />
    </visual>
  </link>
</robot>
