<?xml version="1.0"?>
<robot name="puma560">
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
      <origin xyz="0 0 -0.09505973" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.141695144" length="0.030363245" />
      </geometry>
      <material name="silver" />
    </visual>
    <collision>
      <origin xyz="0 0 -0.09505973" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.141695144" length="0.030363245" />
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
      <origin xyz="0 0 -0.09505973" rpy="0 0 0" />
      <mass value="2.29820749" />
      <inertia ixx="0.011712138" ixy="0" ixz="0" iyy="0.011712138" iyz="0" izz="0.0230711463" />
    </inertial>
  </link>
  <joint name="joint_1" type="revolute">
    <parent link="frame_0" />
    <child link="link_1" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="0 0 1" />
    <limit lower="-2.792526803190927" upper="2.792526803190927" effort="1000" velocity="1" />
  </joint>
  <link name="link_1">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.072830039" length="0.159756214" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0 0 0.335915" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.046987122" length="0.67183" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0 0 0.67183" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.046987122" />
      </geometry>
      <material name="orange" />
    </visual>
    <collision>
      <origin xyz="0 0 0.003328254" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.072830039" length="0.153099705" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.335915" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.046987122" length="0.67183" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.67183" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.046987122" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0.239442967" rpy="0 0 0" />
      <mass value="9.30774825" />
      <inertia ixx="0.557582602" ixy="0" ixz="0" iyy="0.557582602" iyz="0" izz="0.0151054988" />
    </inertial>
  </link>
  <joint name="frame_1_mount" type="fixed">
    <parent link="link_1" />
    <child link="frame_1" />
    <origin xyz="0 0 0.67183" rpy="1.5707963267948966 0 0" />
  </joint>
  <link name="frame_1">
    <inertial>
      <origin xyz="0 -0.432387033 0" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
  <joint name="joint_2" type="revolute">
    <parent link="frame_1" />
    <child link="link_2" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="0 0 1" />
    <limit lower="-0.7853981633974483" upper="3.9269908169872414" effort="310" velocity="1" />
  </joint>
  <link name="link_2">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.067950779" length="0.149053322" />
      </geometry>
      <material name="blue" />
    </visual>
    <visual>
      <origin xyz="0.2159 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.043839212" length="0.4318" />
      </geometry>
      <material name="blue" />
    </visual>
    <visual>
      <origin xyz="0.4318 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.043839212" />
      </geometry>
      <material name="blue" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.067950779" length="0.149053322" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0.2159 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.043839212" length="0.4318" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0.4318 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.043839212" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0.139641554 0 0" rpy="0 0 0" />
      <mass value="6.14657246" />
      <inertia ixx="0.0111304085" ixy="0" ixz="0" iyy="0.163172398" iyz="0" izz="0.161363789" />
    </inertial>
  </link>
  <joint name="frame_2_mount" type="fixed">
    <parent link="link_2" />
    <child link="frame_2" />
    <origin xyz="0.4318 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_2">
    <inertial>
      <origin xyz="-0.292158446 0 0" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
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
        <cylinder radius="0.063705823" length="0.139741806" />
      </geometry>
      <material name="yellow" />
    </visual>
    <visual>
      <origin xyz="0 0 0.075025" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.041100531" length="0.15005" />
      </geometry>
      <material name="yellow" />
    </visual>
    <visual>
      <origin xyz="0 0 0.15005" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.041100531" />
      </geometry>
      <material name="yellow" />
    </visual>
    <visual>
      <origin xyz="0.01015 0 0.15005" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.041100531" length="0.0203" />
      </geometry>
      <material name="yellow" />
    </visual>
    <visual>
      <origin xyz="0.0203 0 0.15005" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.041100531" />
      </geometry>
      <material name="yellow" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.063705823" length="0.139741806" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.075025" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.041100531" length="0.15005" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.15005" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.041100531" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0.01015 0 0.15005" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.041100531" length="0.0203" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0.0203 0 0.15005" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.041100531" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0.00214153 0 0.049943402" rpy="0 0 0" />
      <mass value="3.92086231" />
      <inertia ixx="0.022650132" ixy="0" ixz="-0.000840559807" iyy="0.0227391278" iyz="0" izz="0.00581545508" />
    </inertial>
  </link>
  <joint name="frame_3_mount" type="fixed">
    <parent link="link_3" />
    <child link="frame_3" />
    <origin xyz="0.0203 0 0.15005" rpy="-1.5707963267948966 0 0" />
  </joint>
  <link name="frame_3">
    <inertial>
      <origin xyz="-0.01815847 0.100106598 0" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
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
        <cylinder radius="0.060012712" length="0.131640787" />
      </geometry>
      <material name="teal" />
    </visual>
    <visual>
      <origin xyz="0 0 0.2159" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.038717878" length="0.4318" />
      </geometry>
      <material name="teal" />
    </visual>
    <visual>
      <origin xyz="0 0 0.4318" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.038717878" />
      </geometry>
      <material name="teal" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.060012712" length="0.131640787" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.170920833" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.038717878" length="0.341841667" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0.144451817" rpy="0 0 0" />
      <mass value="4.51935177" />
      <inertia ixx="0.117037353" ixy="0" ixz="0" iyy="0.117037353" iyz="0" izz="0.00522259001" />
    </inertial>
  </link>
  <joint name="frame_4_mount" type="fixed">
    <parent link="link_4" />
    <child link="frame_4" />
    <origin xyz="0 0 0.4318" rpy="1.5707963267948966 0 0" />
  </joint>
  <link name="frame_4">
    <inertial>
      <origin xyz="0 -0.287348183 0" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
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
        <cylinder radius="0.056799705" length="0.1245929" />
      </geometry>
      <material name="purple" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.056799705" length="0.1245929" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="1.51536061" />
      <inertia ixx="0.00318251532" ixy="0" ixz="0" iyy="0.00318251532" iyz="0" izz="0.0024444363" />
    </inertial>
  </link>
  <joint name="frame_5_mount" type="fixed">
    <parent link="link_5" />
    <child link="frame_5" />
    <origin xyz="0 0 0" rpy="-1.5707963267948966 0 0" />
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
    <limit lower="-4.642575810304916" upper="4.642575810304916" effort="100" velocity="1" />
  </joint>
  <link name="link_6">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.054004388" length="0.118461239" />
      </geometry>
      <material name="orange" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.054004388" length="0.118461239" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="1.30246329" />
      <inertia ixx="0.00247277943" ixy="0" ixz="0" iyy="0.00247277943" iyz="0" izz="0.00189930014" />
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
        <cylinder radius="0.055918976" length="0.019736109" />
      </geometry>
      <material name="white" />
    </visual>
    <visual>
      <origin xyz="0 0 0.041116894" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.013157406" length="0.082233789" />
      </geometry>
      <material name="white" />
    </visual>
  </link>
</robot>
