<?xml version="1.0"?>
<robot name="puma560">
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
  <material name="teal">
    <color rgba="0.1 0.6 0.55 1" />
  </material>
  <material name="yellow">
    <color rgba="0.95 0.75 0.15 1" />
  </material>
  <link name="base_link">
    <visual>
      <origin xyz="0 0 -0.017711893" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.165311001" length="0.035423786" />
      </geometry>
      <material name="grey" />
    </visual>
    <collision>
      <origin xyz="0 0 -0.017711893" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.165311001" length="0.035423786" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 -0.017711893" rpy="0 0 0" />
      <mass value="3.64946838" />
      <inertia ixx="0.02531455" ixy="0" ixz="0" iyy="0.02531455" iyz="0" izz="0.04986584" />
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
    <limit lower="-2.792526803190927" upper="2.792526803190927" effort="100" velocity="1" />
  </joint>
  <link name="link_1">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.084968379" length="0.18638225" />
      </geometry>
      <material name="black" />
    </visual>
    <visual>
      <origin xyz="0 0 0.335915" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.054818309" length="0.67183" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0 0 0.67183" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.054818309" />
      </geometry>
      <material name="orange" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.084968379" length="0.18638225" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.335915" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.054818309" length="0.67183" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.67183" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.054818309" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0.230386126" rpy="0 0 0" />
      <mass value="13.5118625" />
      <inertia ixx="0.8322005" ixy="0" ixz="0" iyy="0.8322005" iyz="0" izz="0.03074298" />
    </inertial>
  </link>
  <joint name="frame_1_mount" type="fixed">
    <parent link="link_1" />
    <child link="frame_1" />
    <origin xyz="0 0 0.67183" rpy="1.5707963267948966 0 0" />
  </joint>
  <link name="frame_1" />
  <joint name="joint_2" type="revolute">
    <parent link="frame_1" />
    <child link="link_2" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="0 0 1" />
    <limit lower="-0.7853981633974483" upper="3.9269908169872414" effort="100" velocity="1" />
  </joint>
  <link name="link_2">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.079275909" length="0.173895542" />
      </geometry>
      <material name="black" />
    </visual>
    <visual>
      <origin xyz="0.2159 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.051145748" length="0.4318" />
      </geometry>
      <material name="blue" />
    </visual>
    <visual>
      <origin xyz="0.4318 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.051145748" />
      </geometry>
      <material name="blue" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.079275909" length="0.173895542" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0.2159 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.051145748" length="0.4318" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0.4318 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.051145748" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0.133661825 0 0" rpy="0 0 0" />
      <mass value="9.05082153" />
      <inertia ixx="0.02312894" ixy="0" ixz="0" iyy="0.2486901" iyz="0" izz="0.244781" />
    </inertial>
  </link>
  <joint name="frame_2_mount" type="fixed">
    <parent link="link_2" />
    <child link="frame_2" />
    <origin xyz="0.4318 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_2" />
  <joint name="joint_3" type="revolute">
    <parent link="frame_2" />
    <child link="link_3" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="0 0 1" />
    <limit lower="-3.9269908169872414" upper="0.7853981633974483" effort="100" velocity="1" />
  </joint>
  <link name="link_3">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.07432346" length="0.163032107" />
      </geometry>
      <material name="black" />
    </visual>
    <visual>
      <origin xyz="0 0 0.075025" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.04795062" length="0.15005" />
      </geometry>
      <material name="yellow" />
    </visual>
    <visual>
      <origin xyz="0 0 0.15005" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.04795062" />
      </geometry>
      <material name="yellow" />
    </visual>
    <visual>
      <origin xyz="0.01015 0 0.15005" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.04795062" length="0.0203" />
      </geometry>
      <material name="yellow" />
    </visual>
    <visual>
      <origin xyz="0.0203 0 0.15005" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.04795062" />
      </geometry>
      <material name="yellow" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.07432346" length="0.163032107" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.075025" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.04795062" length="0.15005" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.15005" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.04795062" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0.01015 0 0.15005" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.04795062" length="0.0203" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0.0203 0 0.15005" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.04795062" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0.002179884 0 0.048543288" rpy="0 0 0" />
      <mass value="5.98008796" />
      <inertia ixx="0.03876406" ixy="0" ixz="-0.001323231" iyy="0.03888704" iyz="0" izz="0.01221719" />
    </inertial>
  </link>
  <joint name="frame_3_mount" type="fixed">
    <parent link="link_3" />
    <child link="frame_3" />
    <origin xyz="0.0203 0 0.15005" rpy="-1.5707963267948966 0 0" />
  </joint>
  <link name="frame_3" />
  <joint name="joint_4" type="revolute">
    <parent link="frame_3" />
    <child link="link_4" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="0 0 1" />
    <limit lower="-1.9198621771937625" upper="2.9670597283903604" effort="100" velocity="1" />
  </joint>
  <link name="link_4">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.07001483" length="0.153580918" />
      </geometry>
      <material name="black" />
    </visual>
    <visual>
      <origin xyz="0 0 0.2159" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.045170858" length="0.4318" />
      </geometry>
      <material name="teal" />
    </visual>
    <visual>
      <origin xyz="0 0 0.4318" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.045170858" />
      </geometry>
      <material name="teal" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.07001483" length="0.153580918" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.2159" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.045170858" length="0.4318" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.4318" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.045170858" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0.138479864" rpy="0 0 0" />
      <mass value="6.62298793" />
      <inertia ixx="0.1769328" ixy="0" ixz="0" iyy="0.1769328" iyz="0" izz="0.01072331" />
    </inertial>
  </link>
  <joint name="frame_4_mount" type="fixed">
    <parent link="link_4" />
    <child link="frame_4" />
    <origin xyz="0 0 0.4318" rpy="1.5707963267948966 0 0" />
  </joint>
  <link name="frame_4" />
  <joint name="joint_5" type="revolute">
    <parent link="frame_4" />
    <child link="link_5" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="0 0 1" />
    <limit lower="-1.7453292519943295" upper="1.7453292519943295" effort="100" velocity="1" />
  </joint>
  <link name="link_5">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.066266322" length="0.145358384" />
      </geometry>
      <material name="black" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.066266322" length="0.145358384" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="2.4063397" />
      <inertia ixx="0.00687867" ixy="0" ixz="0" iyy="0.00687867" iyz="0" izz="0.00528339" />
    </inertial>
  </link>
  <joint name="frame_5_mount" type="fixed">
    <parent link="link_5" />
    <child link="frame_5" />
    <origin xyz="0 0 0" rpy="-1.5707963267948966 0 0" />
  </joint>
  <link name="frame_5" />
  <joint name="joint_6" type="revolute">
    <parent link="frame_5" />
    <child link="link_6" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="0 0 1" />
    <limit lower="-4.642575810304916" upper="4.642575810304916" effort="100" velocity="1" />
  </joint>
  <link name="link_6">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.06300512" length="0.138204779" />
      </geometry>
      <material name="black" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.06300512" length="0.138204779" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="2.06826347" />
      <inertia ixx="0.005344651" ixy="0" ixz="0" iyy="0.005344651" iyz="0" izz="0.004105136" />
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
      <origin xyz="0.067473878 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.008434235" length="0.134947756" />
      </geometry>
      <material name="red" />
    </visual>
    <visual>
      <origin xyz="0 0.067473878 0" rpy="-1.57079633 0 0" />
      <geometry>
        <cylinder radius="0.008434235" length="0.134947756" />
      </geometry>
      <material name="green" />
    </visual>
    <visual>
      <origin xyz="0 0 0.067473878" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.008434235" length="0.134947756" />
      </geometry>
      <material name="blue" />
    </visual>
  </link>
</robot>
