<?xml version="1.0"?>
<robot name="cylindrical_wrist">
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
      <origin xyz="0 0 -0.01491" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.13916" length="0.02982" />
      </geometry>
      <material name="grey" />
    </visual>
    <collision>
      <origin xyz="0 0 -0.01491" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.13916" length="0.02982" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 -0.01491" rpy="0 0 0" />
      <mass value="2.17704596" />
      <inertia ixx="0.01070122" ixy="0" ixz="0" iyy="0.01070122" iyz="0" izz="0.0210798" />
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
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="0 0 1" />
    <limit lower="-3.141592653589793" upper="3.141592653589793" effort="100" velocity="1" />
  </joint>
  <link name="link_1">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.071526998" length="0.15689793" />
      </geometry>
      <material name="black" />
    </visual>
    <visual>
      <origin xyz="0 0 0.35" rpy="0 0 0" />
      <geometry>
        <box size="0.05597132 0.05597132 0.786109723" />
      </geometry>
      <material name="silver" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.071526998" length="0.15689793" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.35" rpy="0 0 0" />
      <geometry>
        <box size="0.05597132 0.05597132 0.786109723" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0.172926341" rpy="0 0 0" />
      <mass value="5.98139391" />
      <inertia ixx="0.3461924" ixy="0" ixz="0" iyy="0.3461924" iyz="0" izz="0.009284056" />
    </inertial>
  </link>
  <joint name="frame_1_mount" type="fixed">
    <parent link="link_1" />
    <child link="frame_1" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_1" />
  <joint name="lift" type="prismatic">
    <parent link="frame_1" />
    <child link="link_2" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="0 0 1" />
    <limit lower="0.2" upper="0.7" effort="100" velocity="1" />
  </joint>
  <link name="link_2">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <box size="0.124859098 0.124859098 0.129164585" />
      </geometry>
      <material name="blue" />
    </visual>
    <visual>
      <origin xyz="0 0.3 0" rpy="-1.57079633 0 0" />
      <geometry>
        <box size="0.052474733 0.052474733 0.680730359" />
      </geometry>
      <material name="silver" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <box size="0.124859098 0.124859098 0.129164585" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0.3 0" rpy="-1.57079633 0 0" />
      <geometry>
        <box size="0.052474733 0.052474733 0.680730359" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0.144630093 0" rpy="0 0 0" />
      <mass value="4.6657282" />
      <inertia ixx="0.1987204" ixy="0" ixz="0" iyy="0.007531008" iyz="0" izz="0.1985002" />
    </inertial>
  </link>
  <joint name="frame_2_mount" type="fixed">
    <parent link="link_2" />
    <child link="frame_2" />
    <origin xyz="0 0 0" rpy="-1.5707963267948966 0 0" />
  </joint>
  <link name="frame_2" />
  <joint name="reach" type="prismatic">
    <parent link="frame_2" />
    <child link="link_3" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="0 0 1" />
    <limit lower="0.2" upper="0.6" effort="100" velocity="1" />
  </joint>
  <link name="link_3">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <box size="0.117059021 0.117059021 0.121095539" />
      </geometry>
      <material name="yellow" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <box size="0.117059021 0.117059021 0.121095539" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="1.99121961" />
      <inertia ixx="0.004707068" ixy="0" ixz="0" iyy="0.004707068" iyz="0" izz="0.004547552" />
    </inertial>
  </link>
  <joint name="frame_3_mount" type="fixed">
    <parent link="link_3" />
    <child link="frame_3" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_3" />
  <joint name="joint_4" type="revolute">
    <parent link="frame_3" />
    <child link="link_4" />
    <origin xyz="0 0 0" rpy="0 0 1.5707963267948966" />
    <axis xyz="0 0 1" />
    <limit lower="-2.9670597283903604" upper="2.9670597283903604" effort="100" velocity="1" />
  </joint>
  <link name="link_4">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.058938992" length="0.129285531" />
      </geometry>
      <material name="black" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.058938992" length="0.129285531" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="1.69311498" />
      <inertia ixx="0.00382872" ixy="0" ixz="0" iyy="0.00382872" iyz="0" izz="0.002940775" />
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
    <origin xyz="0 0 0" rpy="0 0 -1.5707963267948966" />
    <axis xyz="0 0 1" />
    <limit lower="-0.5235987755982988" upper="3.6651914291880923" effort="100" velocity="1" />
  </joint>
  <link name="link_5">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.055783471" length="0.122363742" />
      </geometry>
      <material name="black" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.055783471" length="0.122363742" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="1.43547267" />
      <inertia ixx="0.002907822" ixy="0" ixz="0" iyy="0.002907822" iyz="0" izz="0.002233449" />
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
    <limit lower="-3.141592653589793" upper="3.141592653589793" effort="100" velocity="1" />
  </joint>
  <link name="link_6">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.053038167" length="0.116341785" />
      </geometry>
      <material name="black" />
    </visual>
    <visual>
      <origin xyz="0 0 0.06" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.034218172" length="0.12" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0 0 0.12" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.034218172" />
      </geometry>
      <material name="orange" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.053038167" length="0.116341785" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.06" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.034218172" length="0.12" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.12" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.034218172" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0.028474276" rpy="0 0 0" />
      <mass value="1.96488364" />
      <inertia ixx="0.006358192" ixy="0" ixz="0" iyy="0.006358192" iyz="0" izz="0.002139793" />
    </inertial>
  </link>
  <joint name="frame_6_mount" type="fixed">
    <parent link="link_6" />
    <child link="frame_6" />
    <origin xyz="0 0 0.12" rpy="0 0 0" />
  </joint>
  <link name="frame_6" />
  <joint name="tool0_mount" type="fixed">
    <parent link="frame_6" />
    <child link="tool0" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="tool0">
    <visual>
      <origin xyz="0.0568 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.0071" length="0.1136" />
      </geometry>
      <material name="red" />
    </visual>
    <visual>
      <origin xyz="0 0.0568 0" rpy="-1.57079633 0 0" />
      <geometry>
        <cylinder radius="0.0071" length="0.1136" />
      </geometry>
      <material name="green" />
    </visual>
    <visual>
      <origin xyz="0 0 0.0568" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.0071" length="0.1136" />
      </geometry>
      <material name="blue" />
    </visual>
  </link>
</robot>
