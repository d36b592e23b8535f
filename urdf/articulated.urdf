<?xml version="1.0"?>
<robot name="articulated">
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
  <material name="yellow">
    <color rgba="0.95 0.75 0.15 1" />
  </material>
  <link name="base_link">
    <visual>
      <origin xyz="0 0 -0.01155" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.1078" length="0.0231" />
      </geometry>
      <material name="grey" />
    </visual>
    <collision>
      <origin xyz="0 0 -0.01155" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.1078" length="0.0231" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 -0.01155" rpy="0 0 0" />
      <mass value="1.01200025" />
      <inertia ixx="0.002985074" ixy="0" ixz="0" iyy="0.002985074" iyz="0" izz="0.005880146" />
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
    <limit lower="-2.9670597283903604" upper="2.9670597283903604" effort="100" velocity="1" />
  </joint>
  <link name="link_1">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.055408238" length="0.12154065" />
      </geometry>
      <material name="black" />
    </visual>
    <visual>
      <origin xyz="0 0 0.175" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.03574725" length="0.35" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0 0 0.35" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.03574725" />
      </geometry>
      <material name="orange" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.055408238" length="0.12154065" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.175" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.03574725" length="0.35" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.35" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.03574725" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0.112999959" rpy="0 0 0" />
      <mass value="3.32241753" />
      <inertia ixx="0.05802037" ixy="0" ixz="0" iyy="0.05802037" iyz="0" izz="0.003354009" />
    </inertial>
  </link>
  <joint name="frame_1_mount" type="fixed">
    <parent link="link_1" />
    <child link="frame_1" />
    <origin xyz="0 0 0.35" rpy="1.5707963267948966 0 0" />
  </joint>
  <link name="frame_1" />
  <joint name="shoulder" type="revolute">
    <parent link="frame_1" />
    <child link="link_2" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="0 0 1" />
    <limit lower="-0.17453292519943295" upper="2.6179938779914944" effort="100" velocity="1" />
  </joint>
  <link name="link_2">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.051696154" length="0.113398016" />
      </geometry>
      <material name="black" />
    </visual>
    <visual>
      <origin xyz="0.2 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.033352358" length="0.4" />
      </geometry>
      <material name="blue" />
    </visual>
    <visual>
      <origin xyz="0.4 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.033352358" />
      </geometry>
      <material name="blue" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.051696154" length="0.113398016" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0.2 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.033352358" length="0.4" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0.4 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.033352358" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0.13640223 0 0" rpy="0 0 0" />
      <mass value="3.00640821" />
      <inertia ixx="0.003003558" ixy="0" ixz="0" iyy="0.06590201" iyz="0" izz="0.06544105" />
    </inertial>
  </link>
  <joint name="frame_2_mount" type="fixed">
    <parent link="link_2" />
    <child link="frame_2" />
    <origin xyz="0.4 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_2" />
  <joint name="elbow" type="revolute">
    <parent link="frame_2" />
    <child link="link_3" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="0 0 1" />
    <limit lower="-2.6179938779914944" upper="1.0471975511965976" effort="100" velocity="1" />
  </joint>
  <link name="link_3">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.048466642" length="0.106313923" />
      </geometry>
      <material name="black" />
    </visual>
    <visual>
      <origin xyz="0.175 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.031268801" length="0.35" />
      </geometry>
      <material name="yellow" />
    </visual>
    <visual>
      <origin xyz="0.35 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.031268801" />
      </geometry>
      <material name="yellow" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.048466642" length="0.106313923" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0.175 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.031268801" length="0.35" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0.35 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.031268801" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0.11720109 0 0" rpy="0 0 0" />
      <mass value="2.38524127" />
      <inertia ixx="0.002130432" ixy="0" ixz="0" iyy="0.04055526" iyz="0" izz="0.04022138" />
    </inertial>
  </link>
  <joint name="frame_3_mount" type="fixed">
    <parent link="link_3" />
    <child link="frame_3" />
    <origin xyz="0.35 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_3" />
  <joint name="tool0_mount" type="fixed">
    <parent link="frame_3" />
    <child link="tool0" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="tool0">
    <visual>
      <origin xyz="0.044 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.0055" length="0.088" />
      </geometry>
      <material name="red" />
    </visual>
    <visual>
      <origin xyz="0 0.044 0" rpy="-1.57079633 0 0" />
      <geometry>
        <cylinder radius="0.0055" length="0.088" />
      </geometry>
      <material name="green" />
    </visual>
    <visual>
      <origin xyz="0 0 0.044" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.0055" length="0.088" />
      </geometry>
      <material name="blue" />
    </visual>
  </link>
</robot>
