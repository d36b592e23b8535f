<?xml version="1.0"?>
<robot name="four_bar">
  <!-- Written by kin_node. Edit the robot file, not this. -->
  <!-- A spanning tree: kin_node's state_publisher closes its loops. -->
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
  <link name="base_link">
    <visual>
      <origin xyz="0 0 -0.020437536" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.030464" length="0.006528" />
      </geometry>
      <material name="silver" />
    </visual>
    <collision>
      <origin xyz="0 0 -0.020845536" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.030464" length="0.005712" />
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
      <origin xyz="0 0 -0.020437536" rpy="0 0 0" />
      <mass value="0.0228394225" />
      <inertia ixx="5.38016985e-06" ixy="0" ixz="0" iyy="5.38016985e-06" iyz="0" izz="1.05981235e-05" />
    </inertial>
  </link>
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
        <cylinder radius="0.015658224" length="0.034347072" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0.06 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.01010208" length="0.12" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0.12 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.01010208" />
      </geometry>
      <material name="orange" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.015658224" length="0.034347072" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0.06 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.01010208" length="0.12" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0.12 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.01010208" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0.04081857 0 0" rpy="0 0 0" />
      <mass value="0.0830945346" />
      <inertia ixx="7.6342863e-06" ixy="0" ixz="0" iyy="0.000164229075" iyz="0" izz="0.000163053948" />
    </inertial>
  </link>
  <joint name="frame_1_mount" type="fixed">
    <parent link="link_1" />
    <child link="frame_1" />
    <origin xyz="0.12 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_1">
    <inertial>
      <origin xyz="-0.07918143 0 0" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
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
        <cylinder radius="0.014609199" length="0.032045985" />
      </geometry>
      <material name="blue" />
    </visual>
    <visual>
      <origin xyz="0.19 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.00942529" length="0.38" />
      </geometry>
      <material name="blue" />
    </visual>
    <visual>
      <origin xyz="0.38 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.00942529" />
      </geometry>
      <material name="blue" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.014609199" length="0.032045985" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0.182083333 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.00942529" length="0.364166667" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0.163931947 0 0" rpy="0 0 0" />
      <mass value="0.157256764" />
      <inertia ixx="9.38473863e-06" ixy="0" ixz="0" iyy="0.00251385467" iyz="0" izz="0.00251302386" />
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
        <sphere radius="0.0110976" />
      </geometry>
      <material name="silver" />
    </visual>
    <visual>
      <origin xyz="0.2 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.01088" length="0.4" />
      </geometry>
      <material name="silver" />
    </visual>
    <visual>
      <origin xyz="0.4 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.01088" />
      </geometry>
      <material name="silver" />
    </visual>
    <inertial>
      <origin xyz="0.199586917 0 0" rpy="0 0 0" />
      <mass value="0.191846154" />
      <inertia ixx="1.12101409e-05" ixy="0" ixz="0" iyy="0.00291970392" iyz="0" izz="0.00291970392" />
    </inertial>
  </link>
  <joint name="frame_3_mount" type="fixed">
    <parent link="link_3" />
    <child link="frame_3" />
    <origin xyz="0.4 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_3">
    <inertial>
      <origin xyz="-0.200413083 0 0" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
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
        <cylinder radius="0.015658224" length="0.034347072" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0.14 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.01010208" length="0.28" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0.28 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.01010208" />
      </geometry>
      <material name="orange" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.015658224" length="0.034347072" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0.128333333 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.01010208" length="0.256666667" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0.28 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.01010208" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0.114289315 0 0" rpy="0 0 0" />
      <mass value="0.144652863" />
      <inertia ixx="1.07752601e-05" ixy="0" ixz="0" iyy="0.00134001375" iyz="0" izz="0.00133883863" />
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
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.0120224" length="0.0042432" />
      </geometry>
      <material name="white" />
    </visual>
    <visual>
      <origin xyz="0 0 0.00884" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.0028288" length="0.01768" />
      </geometry>
      <material name="white" />
    </visual>
  </link>
</robot>
