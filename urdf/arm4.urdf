<?xml version="1.0"?>
<robot name="arm4">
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
      <origin xyz="0 0 -0.012654592" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.118109529" length="0.025309185" />
      </geometry>
      <material name="grey" />
    </visual>
    <visual>
      <origin xyz="0 0 0.15" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.042181975" length="0.3" />
      </geometry>
      <material name="grey" />
    </visual>
    <visual>
      <origin xyz="0 0 0.3" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.042181975" />
      </geometry>
      <material name="grey" />
    </visual>
    <collision>
      <origin xyz="0 0 -0.012654592" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.118109529" length="0.025309185" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.15" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.042181975" length="0.3" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.3" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.042181975" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0.107022508" rpy="0 0 0" />
      <mass value="3.72063423" />
      <inertia ixx="0.05779927" ixy="0" ixz="0" iyy="0.05779927" iyz="0" izz="0.01134249" />
    </inertial>
  </link>
  <joint name="frame_0_mount" type="fixed">
    <parent link="base_link" />
    <child link="frame_0" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_0" />
  <joint name="waist" type="revolute">
    <parent link="frame_0" />
    <child link="link_1" />
    <origin xyz="0 0 0.3" rpy="0 0 0" />
    <axis xyz="0 0 1" />
    <limit lower="-2.9670597283903604" upper="2.9670597283903604" effort="100" velocity="1" />
  </joint>
  <link name="link_1">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.060707243" length="0.133164276" />
      </geometry>
      <material name="black" />
    </visual>
    <visual>
      <origin xyz="0 0.05 0.075" rpy="-0.588002604 0 0" />
      <geometry>
        <cylinder radius="0.039165963" length="0.180277564" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0 0.1 0.15" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.039165963" />
      </geometry>
      <material name="orange" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.060707243" length="0.133164276" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0.05 0.075" rpy="-0.588002604 0 0" />
      <geometry>
        <cylinder radius="0.039165963" length="0.180277564" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0.1 0.15" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.039165963" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0.025769978 0.038654968" rpy="0 0 0" />
      <mass value="3.19464697" />
      <inertia ixx="0.01923755" ixy="0" ixz="0" iyy="0.01498707" iyz="-0.006375728" izz="0.008644582" />
    </inertial>
  </link>
  <joint name="frame_1_mount" type="fixed">
    <parent link="link_1" />
    <child link="frame_1" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_1" />
  <joint name="shoulder" type="revolute">
    <parent link="frame_1" />
    <child link="link_2" />
    <origin xyz="0 0.1 0.15" rpy="0 0 0" />
    <axis xyz="1 0 0" />
    <limit lower="-0.4363323129985824" upper="1.3962634015954636" effort="100" velocity="1" />
  </joint>
  <link name="link_2">
    <visual>
      <origin xyz="0 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.056640152" length="0.124242914" />
      </geometry>
      <material name="black" />
    </visual>
    <visual>
      <origin xyz="0 0.125 0" rpy="-1.57079633 0 0" />
      <geometry>
        <cylinder radius="0.036542034" length="0.25" />
      </geometry>
      <material name="blue" />
    </visual>
    <visual>
      <origin xyz="0 0.25 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.036542034" />
      </geometry>
      <material name="blue" />
    </visual>
    <visual>
      <origin xyz="0 0.35 0" rpy="-1.57079633 0 0" />
      <geometry>
        <box size="0.044536979 0.044536979 0.26851843" />
      </geometry>
      <material name="silver" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.056640152" length="0.124242914" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0.125 0" rpy="-1.57079633 0 0" />
      <geometry>
        <cylinder radius="0.036542034" length="0.25" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0.25 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.036542034" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0.35 0" rpy="-1.57079633 0 0" />
      <geometry>
        <box size="0.044536979 0.044536979 0.26851843" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0.121334504 0" rpy="0 0 0" />
      <mass value="3.64555127" />
      <inertia ixx="0.07308059" ixy="0" ixz="0" iyy="0.004320624" iyz="0" izz="0.07380836" />
    </inertial>
  </link>
  <joint name="frame_2_mount" type="fixed">
    <parent link="link_2" />
    <child link="frame_2" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_2" />
  <joint name="boom" type="prismatic">
    <parent link="frame_2" />
    <child link="link_3" />
    <origin xyz="0 0.25 0" rpy="0 0 0" />
    <axis xyz="0 1 0" />
    <limit lower="0" upper="0.2" effort="100" velocity="1" />
  </joint>
  <link name="link_3">
    <visual>
      <origin xyz="0 0 0" rpy="-1.57079633 0 0" />
      <geometry>
        <box size="0.099351723 0.099351723 0.102777644" />
      </geometry>
      <material name="yellow" />
    </visual>
    <visual>
      <origin xyz="0 0.075 -0.04" rpy="-2.06075365 0 0" />
      <geometry>
        <cylinder radius="0.034259215" length="0.17" />
      </geometry>
      <material name="yellow" />
    </visual>
    <visual>
      <origin xyz="0 0.15 -0.08" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.034259215" />
      </geometry>
      <material name="yellow" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="-1.57079633 0 0" />
      <geometry>
        <box size="0.099351723 0.099351723 0.102777644" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0.075 -0.04" rpy="-2.06075365 0 0" />
      <geometry>
        <cylinder radius="0.034259215" length="0.17" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0.15 -0.08" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.034259215" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0.039937474 -0.021299986" rpy="0 0 0" />
      <mass value="2.17171203" />
      <inertia ixx="0.01102684" ixy="0" ixz="0" iyy="0.004403168" iyz="0.003495159" izz="0.009162758" />
    </inertial>
  </link>
  <joint name="frame_3_mount" type="fixed">
    <parent link="link_3" />
    <child link="frame_3" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_3" />
  <joint name="wrist" type="revolute">
    <parent link="frame_3" />
    <child link="link_4" />
    <origin xyz="0 0.15 -0.08" rpy="0 0 0" />
    <axis xyz="0 0 1" />
    <limit lower="-2.356194490192345" upper="2.356194490192345" effort="100" velocity="1" />
  </joint>
  <link name="link_4">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.050023402" length="0.109728752" />
      </geometry>
      <material name="black" />
    </visual>
    <visual>
      <origin xyz="0 0.06 0" rpy="-1.57079633 0 0" />
      <geometry>
        <cylinder radius="0.032273162" length="0.12" />
      </geometry>
      <material name="teal" />
    </visual>
    <visual>
      <origin xyz="0 0.12 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.032273162" />
      </geometry>
      <material name="teal" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.050023402" length="0.109728752" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0.06 0" rpy="-1.57079633 0 0" />
      <geometry>
        <cylinder radius="0.032273162" length="0.12" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0.12 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.032273162" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0.028978282 0" rpy="0 0 0" />
      <mass value="1.67529079" />
      <inertia ixx="0.005167257" ixy="0" ixz="0" iyy="0.002001968" iyz="0" izz="0.004776202" />
    </inertial>
  </link>
  <joint name="frame_4_mount" type="fixed">
    <parent link="link_4" />
    <child link="frame_4" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_4" />
  <joint name="tool0_mount" type="fixed">
    <parent link="frame_4" />
    <child link="tool0" />
    <origin xyz="0 0.12 0" rpy="0 0 0" />
  </joint>
  <link name="tool0">
    <visual>
      <origin xyz="0.048207971 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.006025996" length="0.096415942" />
      </geometry>
      <material name="red" />
    </visual>
    <visual>
      <origin xyz="0 0.048207971 0" rpy="-1.57079633 0 0" />
      <geometry>
        <cylinder radius="0.006025996" length="0.096415942" />
      </geometry>
      <material name="green" />
    </visual>
    <visual>
      <origin xyz="0 0 0.048207971" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.006025996" length="0.096415942" />
      </geometry>
      <material name="blue" />
    </visual>
  </link>
</robot>
