<?xml version="1.0"?>
<robot name="articulated">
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
      <origin xyz="0 0 -0.06198885" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.0924" length="0.0198" />
      </geometry>
      <material name="silver" />
    </visual>
    <collision>
      <origin xyz="0 0 -0.06198885" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.0924" length="0.0198" />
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
      <origin xyz="0 0 -0.06198885" rpy="0 0 0" />
      <mass value="0.637294619" />
      <inertia ixx="0.00138108754" ixy="0" ixz="0" iyy="0.00138108754" iyz="0" izz="0.00272053425" />
    </inertial>
  </link>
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
        <cylinder radius="0.047492775" length="0.1041777" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0 0 0.175" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.0306405" length="0.35" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0 0 0.35" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.0306405" />
      </geometry>
      <material name="orange" />
    </visual>
    <collision>
      <origin xyz="0 0 0.002170369" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.047492775" length="0.099836963" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.175" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.0306405" length="0.35" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.35" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.0306405" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0.117835092" rpy="0 0 0" />
      <mass value="2.26921649" />
      <inertia ixx="0.0384335941" ixy="0" ixz="0" iyy="0.0384335941" iyz="0" izz="0.00163485231" />
    </inertial>
  </link>
  <joint name="frame_1_mount" type="fixed">
    <parent link="link_1" />
    <child link="frame_1" />
    <origin xyz="0 0 0.35" rpy="1.5707963267948966 0 0" />
  </joint>
  <link name="frame_1">
    <inertial>
      <origin xyz="0 -0.232164908 0" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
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
        <cylinder radius="0.044310989" length="0.097198299" />
      </geometry>
      <material name="blue" />
    </visual>
    <visual>
      <origin xyz="0.2 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.028587735" length="0.4" />
      </geometry>
      <material name="blue" />
    </visual>
    <visual>
      <origin xyz="0.4 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.028587735" />
      </geometry>
      <material name="blue" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.044310989" length="0.097198299" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0.2 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.028587735" length="0.4" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0.4 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.028587735" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0.141813136 0 0" rpy="0 0 0" />
      <mass value="2.06930302" />
      <inertia ixx="0.001461581" ixy="0" ixz="0" iyy="0.044111998" iyz="0" izz="0.043898728" />
    </inertial>
  </link>
  <joint name="frame_2_mount" type="fixed">
    <parent link="link_2" />
    <child link="frame_2" />
    <origin xyz="0.4 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_2">
    <inertial>
      <origin xyz="-0.258186864 0 0" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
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
        <cylinder radius="0.041542836" length="0.09112622" />
      </geometry>
      <material name="yellow" />
    </visual>
    <visual>
      <origin xyz="0.175 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.026801829" length="0.35" />
      </geometry>
      <material name="yellow" />
    </visual>
    <visual>
      <origin xyz="0.35 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.026801829" />
      </geometry>
      <material name="yellow" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.041542836" length="0.09112622" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0.175 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.026801829" length="0.35" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0.35 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.026801829" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0.121980494 0 0" rpy="0 0 0" />
      <mass value="1.63747967" />
      <inertia ixx="0.00103430759" ixy="0" ixz="0" iyy="0.0270574194" iyz="0" izz="0.0269029462" />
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
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.036465" length="0.01287" />
      </geometry>
      <material name="white" />
    </visual>
    <visual>
      <origin xyz="0 0 0.0268125" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.00858" length="0.053625" />
      </geometry>
      <material name="white" />
    </visual>
  </link>
</robot>
