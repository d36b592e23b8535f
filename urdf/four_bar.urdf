<?xml version="1.0"?>
<robot name="four_bar">
  <!-- Written by kin_node. Edit the robot file, not this. -->
  <!-- A spanning tree: kin_node's state_publisher closes its loops. -->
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
  <link name="base_link">
    <visual>
      <origin xyz="0 0 -0.00714" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.06664" length="0.01428" />
      </geometry>
      <material name="grey" />
    </visual>
    <collision>
      <origin xyz="0 0 -0.00714" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.06664" length="0.01428" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 -0.00714" rpy="0 0 0" />
      <mass value="0.239072324" />
      <inertia ixx="0.0002694861" ixy="0" ixz="0" iyy="0.0002694861" iyz="0" izz="0.0005308469" />
    </inertial>
  </link>
  <joint name="frame_0_mount" type="fixed">
    <parent link="base_link" />
    <child link="frame_0" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_0" />
  <joint name="crank" type="continuous">
    <parent link="frame_0" />
    <child link="link_1" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="0 0 1" />
    <limit effort="100" velocity="1" />
  </joint>
  <link name="link_1">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.017615502" length="0.038640456" />
      </geometry>
      <material name="black" />
    </visual>
    <visual>
      <origin xyz="0.06 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.01136484" length="0.12" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0.12 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.01136484" />
      </geometry>
      <material name="orange" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.017615502" length="0.038640456" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0.06 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.01136484" length="0.12" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0.12 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.01136484" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0.039556561 0 0" rpy="0 0 0" />
      <mass value="0.11101138" />
      <inertia ixx="1.328555e-05" ixy="0" ixz="0" iyy="0.0002244113" iyz="0" izz="0.0002222937" />
    </inertial>
  </link>
  <joint name="frame_1_mount" type="fixed">
    <parent link="link_1" />
    <child link="frame_1" />
    <origin xyz="0.12 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_1" />
  <joint name="coupler" type="revolute">
    <parent link="frame_1" />
    <child link="link_2" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="0 0 1" />
    <!-- The robot file gives no range; this one is a default. -->
    <limit lower="-3.141592653589793" upper="3.141592653589793" effort="100" velocity="1" />
  </joint>
  <link name="link_2">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.016435349" length="0.036051733" />
      </geometry>
      <material name="black" />
    </visual>
    <visual>
      <origin xyz="0.19 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.010603451" length="0.38" />
      </geometry>
      <material name="blue" />
    </visual>
    <visual>
      <origin xyz="0.38 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.010603451" />
      </geometry>
      <material name="blue" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.016435349" length="0.036051733" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0.19 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.010603451" length="0.38" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0.38 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.010603451" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0.161356332 0 0" rpy="0 0 0" />
      <mass value="0.203773108" />
      <inertia ixx="1.577977e-05" ixy="0" ixz="0" iyy="0.003323905" iyz="0" izz="0.003322408" />
    </inertial>
  </link>
  <joint name="frame_2_mount" type="fixed">
    <parent link="link_2" />
    <child link="frame_2" />
    <origin xyz="0.38 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_2" />
  <joint name="ground" type="fixed">
    <parent link="frame_0" />
    <child link="link_3" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="link_3">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.0124848" />
      </geometry>
      <material name="grey" />
    </visual>
    <visual>
      <origin xyz="0.2 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.01224" length="0.4" />
      </geometry>
      <material name="grey" />
    </visual>
    <visual>
      <origin xyz="0.4 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.01224" />
      </geometry>
      <material name="grey" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.0124848" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0.2 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.01224" length="0.4" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0.4 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.01224" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0.199539287 0 0" rpy="0 0 0" />
      <mass value="0.244918845" />
      <inertia ixx="1.808562e-05" ixy="0" ixz="0" iyy="0.003781803" iyz="0" izz="0.003781803" />
    </inertial>
  </link>
  <joint name="frame_3_mount" type="fixed">
    <parent link="link_3" />
    <child link="frame_3" />
    <origin xyz="0.4 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_3" />
  <joint name="rocker" type="revolute">
    <parent link="frame_3" />
    <child link="link_4" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="0 0 1" />
    <!-- The robot file gives no range; this one is a default. -->
    <limit lower="-3.141592653589793" upper="3.141592653589793" effort="100" velocity="1" />
  </joint>
  <link name="link_4">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.017615502" length="0.038640456" />
      </geometry>
      <material name="black" />
    </visual>
    <visual>
      <origin xyz="0.14 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.01136484" length="0.28" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0.28 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.01136484" />
      </geometry>
      <material name="orange" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.017615502" length="0.038640456" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0.14 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.01136484" length="0.28" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0.28 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.01136484" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0.111969974 0 0" rpy="0 0 0" />
      <mass value="0.188918609" />
      <inertia ixx="1.831679e-05" ixy="0" ixz="0" iyy="0.001786811" iyz="0" izz="0.001784693" />
    </inertial>
  </link>
  <joint name="frame_4_mount" type="fixed">
    <parent link="link_4" />
    <child link="frame_4" />
    <origin xyz="0.28 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_4" />
  <joint name="tool0_mount" type="fixed">
    <parent link="frame_4" />
    <child link="tool0" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="tool0">
    <visual>
      <origin xyz="0.0272 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.0034" length="0.0544" />
      </geometry>
      <material name="red" />
    </visual>
    <visual>
      <origin xyz="0 0.0272 0" rpy="-1.57079633 0 0" />
      <geometry>
        <cylinder radius="0.0034" length="0.0544" />
      </geometry>
      <material name="green" />
    </visual>
    <visual>
      <origin xyz="0 0 0.0272" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.0034" length="0.0544" />
      </geometry>
      <material name="blue" />
    </visual>
  </link>
</robot>
