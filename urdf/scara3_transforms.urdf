<?xml version="1.0"?>
<robot name="scara3_transforms">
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
      <origin xyz="0 0 -0.01125" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.105" length="0.0225" />
      </geometry>
      <material name="silver" />
    </visual>
    <visual>
      <origin xyz="0 0 0.2" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.0375" length="0.4" />
      </geometry>
      <material name="silver" />
    </visual>
    <visual>
      <origin xyz="0 0 0.4" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.0375" />
      </geometry>
      <material name="silver" />
    </visual>
    <collision>
      <origin xyz="0 0 -0.01125" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.105" length="0.0225" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.166666667" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.0375" length="0.333333333" />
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
      <origin xyz="0 0 0.156474298" rpy="0 0 0" />
      <mass value="3.32082051" />
      <inertia ixx="0.0778311838" ixy="0" ixz="0" iyy="0.0778311838" iyz="0" izz="0.00679527669" />
    </inertial>
  </link>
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
        <cylinder radius="0.053969063" length="0.11838375" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0 0.175 0" rpy="-1.57079633 0 0" />
      <geometry>
        <cylinder radius="0.03481875" length="0.35" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0 0.35 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.03481875" />
      </geometry>
      <material name="orange" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.053969063" length="0.11838375" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0.175 0" rpy="-1.57079633 0 0" />
      <geometry>
        <cylinder radius="0.03481875" length="0.35" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0.35 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.03481875" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0.113827811 0" rpy="0 0 0" />
      <mass value="3.11174144" />
      <inertia ixx="0.0540457535" ixy="0" ixz="0" iyy="0.00353726309" iyz="0" izz="0.0534741474" />
    </inertial>
  </link>
  <joint name="frame_1_mount" type="fixed">
    <parent link="link_1" />
    <child link="frame_1" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_1">
    <inertial>
      <origin xyz="0 0.113827811 0" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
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
        <cylinder radius="0.050353397" length="0.110452613" />
      </geometry>
      <material name="blue" />
    </visual>
    <visual>
      <origin xyz="0 0.125 0" rpy="-1.57079633 0 0" />
      <geometry>
        <cylinder radius="0.032486063" length="0.25" />
      </geometry>
      <material name="blue" />
    </visual>
    <visual>
      <origin xyz="0 0.25 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.032486063" />
      </geometry>
      <material name="blue" />
    </visual>
    <visual>
      <origin xyz="0 0.25 0" rpy="3.14159265 0 0" />
      <geometry>
        <box size="0.097458188 0.097458188 0.1039554" />
      </geometry>
      <material name="blue" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.050353397" length="0.110452613" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0.125 0" rpy="-1.57079633 0 0" />
      <geometry>
        <cylinder radius="0.032486063" length="0.25" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0.25 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.032486063" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0.25 0" rpy="3.14159265 0 0" />
      <geometry>
        <box size="0.097458188 0.097458188 0.1039554" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0.136057172 0" rpy="0 0 0" />
      <mass value="3.40757961" />
      <inertia ixx="0.0465485985" ixy="0" ixz="0" iyy="0.00434498983" iyz="0" izz="0.0460152619" />
    </inertial>
  </link>
  <joint name="frame_2_mount" type="fixed">
    <parent link="link_2" />
    <child link="frame_2" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_2">
    <inertial>
      <origin xyz="0 0.136057172 0" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
  <joint name="quill" type="prismatic">
    <parent link="frame_2" />
    <child link="link_3" />
    <origin xyz="0 0.25 0" rpy="0 0 0" />
    <axis xyz="0 0 -1" />
    <limit lower="0" upper="0.25" effort="100" velocity="1" />
  </joint>
  <link name="link_3">
    <visual>
      <origin xyz="0 0 0.149364547" rpy="0 0 0" />
      <geometry>
        <box size="0.038983275 0.038983275 0.331215156" />
      </geometry>
      <material name="yellow" />
    </visual>
    <collision>
      <origin xyz="0 0 0.149364547" rpy="0 0 0" />
      <geometry>
        <box size="0.038983275 0.038983275 0.331215156" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0.149364547" rpy="0 0 0" />
      <mass value="0.60401551" />
      <inertia ixx="0.00559837692" ixy="0" ixz="0" iyy="0.00559837692" iyz="0" izz="0.000152986632" />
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
        <cylinder radius="0.0414375" length="0.014625" />
      </geometry>
      <material name="white" />
    </visual>
    <visual>
      <origin xyz="0 0 0.03046875" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.00975" length="0.0609375" />
      </geometry>
      <material name="white" />
    </visual>
  </link>
</robot>
