<?xml version="1.0"?>
<robot name="stanford">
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
      <origin xyz="0 0 -0.104609002" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.1559292" length="0.0334134" />
      </geometry>
      <material name="silver" />
    </visual>
    <collision>
      <origin xyz="0 0 -0.104609002" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.1559292" length="0.0334134" />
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
      <origin xyz="0 0 -0.104609002" rpy="0 0 0" />
      <mass value="3.06271574" />
      <inertia ixx="0.0189016016" ixy="0" ixz="0" iyy="0.0189016016" iyz="0" izz="0.0372333057" />
    </inertial>
  </link>
  <joint name="joint_1" type="revolute">
    <parent link="frame_0" />
    <child link="link_1" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="0 0 1" />
    <limit lower="-2.9670597283903604" upper="2.9670597283903604" effort="1900" velocity="1" />
  </joint>
  <link name="link_1">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.080146217" length="0.175804604" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0 0 0.206" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.051707237" length="0.412" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0 0 0.412" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.051707237" />
      </geometry>
      <material name="orange" />
    </visual>
    <collision>
      <origin xyz="0 0 0.003662596" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.080146217" length="0.168479412" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.206" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.051707237" length="0.412" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.412" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.051707237" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0.125401096" rpy="0 0 0" />
      <mass value="9.10483752" />
      <inertia ixx="0.231063814" ixy="0" ixz="0" iyy="0.231063814" iyz="0" izz="0.0199675707" />
    </inertial>
  </link>
  <joint name="frame_1_mount" type="fixed">
    <parent link="link_1" />
    <child link="frame_1" />
    <origin xyz="0 0 0.412" rpy="-1.5707963267948966 0 0" />
  </joint>
  <link name="frame_1">
    <inertial>
      <origin xyz="0 0.286598904 0" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
  <joint name="joint_2" type="revolute">
    <parent link="frame_1" />
    <child link="link_2" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="0 0 1" />
    <limit lower="-2.9670597283903604" upper="2.9670597283903604" effort="1300" velocity="1" />
  </joint>
  <link name="link_2">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.074776808" length="0.164026548" />
      </geometry>
      <material name="blue" />
    </visual>
    <visual>
      <origin xyz="0 0 0.077" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.048243102" length="0.154" />
      </geometry>
      <material name="blue" />
    </visual>
    <visual>
      <origin xyz="0 0 0.154" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.048243102" />
      </geometry>
      <material name="blue" />
    </visual>
    <visual>
      <origin xyz="0 0 0.154" rpy="1.57079633 1.57079633 0" />
      <geometry>
        <box size="0.144729307 0.144729307 0.154377927" />
      </geometry>
      <material name="blue" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.074776808" length="0.164026548" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.077" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.048243102" length="0.154" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.154" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.048243102" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.154" rpy="1.57079633 1.57079633 0" />
      <geometry>
        <box size="0.144729307 0.144729307 0.154377927" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0.085214332" rpy="0 0 0" />
      <mass value="9.25365219" />
      <inertia ixx="0.0772770608" ixy="0" ixz="0" iyy="0.0763438273" iyz="0" izz="0.0262447945" />
    </inertial>
  </link>
  <joint name="frame_2_mount" type="fixed">
    <parent link="link_2" />
    <child link="frame_2" />
    <origin xyz="0 0 0.154" rpy="1.5707963267948966 0 0" />
  </joint>
  <link name="frame_2">
    <inertial>
      <origin xyz="0 -0.068785668 0" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
  <joint name="joint_3" type="prismatic">
    <parent link="frame_2" />
    <child link="link_3" />
    <origin xyz="0 0 0" rpy="0 0 -1.5707963267948966" />
    <axis xyz="0 0 1" />
    <limit lower="0.3048" upper="1.27" effort="490" velocity="1" />
  </joint>
  <link name="link_3">
    <visual>
      <origin xyz="0 0 -0.671182327" rpy="3.14159265 0 0" />
      <geometry>
        <box size="0.057891723 0.057891723 1.39060776" />
      </geometry>
      <material name="yellow" />
    </visual>
    <visual>
      <origin xyz="0.01015 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.045229305" length="0.0203" />
      </geometry>
      <material name="yellow" />
    </visual>
    <visual>
      <origin xyz="0.0203 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.045229305" />
      </geometry>
      <material name="yellow" />
    </visual>
    <collision>
      <origin xyz="0 0 -0.729124317" rpy="3.14159265 0 0" />
      <geometry>
        <box size="0.057891723 0.057891723 1.27472378" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0.00177497 0 -0.604041753" rpy="0 0 0" />
      <mass value="6.21430054" />
      <inertia ixx="1.15538145" ixy="0" ixz="-0.00666270121" iyy="1.15549497" iyz="0" izz="0.00377813816" />
    </inertial>
  </link>
  <joint name="frame_3_mount" type="fixed">
    <parent link="link_3" />
    <child link="frame_3" />
    <origin xyz="0.0203 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_3">
    <inertial>
      <origin xyz="-0.01852503 0 -0.604041753" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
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
        <cylinder radius="0.066041318" length="0.144864828" />
      </geometry>
      <material name="teal" />
    </visual>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="2.38190907" />
      <inertia ixx="0.00676267935" ixy="0" ixz="0" iyy="0.00676267935" iyz="0" izz="0.00519429987" />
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
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="0 0 1" />
    <limit lower="-1.5707963267948966" upper="1.5707963267948966" effort="100" velocity="1" />
  </joint>
  <link name="link_5">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.062505547" length="0.137108942" />
      </geometry>
      <material name="purple" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.062505547" length="0.137108942" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="2.01945226" />
      <inertia ixx="0.00513609356" ixy="0" ixz="0" iyy="0.00513609356" iyz="0" izz="0.00394494678" />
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
    <limit lower="-2.9670597283903604" upper="2.9670597283903604" effort="100" velocity="1" />
  </joint>
  <link name="link_6">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.059429426" length="0.130361322" />
      </geometry>
      <material name="orange" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.059429426" length="0.130361322" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="1.73573311" />
      <inertia ixx="0.00399068825" ixy="0" ixz="0" iyy="0.00399068825" iyz="0" izz="0.00306518029" />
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
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.061536345" length="0.02171871" />
      </geometry>
      <material name="white" />
    </visual>
    <visual>
      <origin xyz="0 0 0.045247312" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.01447914" length="0.090494625" />
      </geometry>
      <material name="white" />
    </visual>
  </link>
</robot>
