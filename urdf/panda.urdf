<?xml version="1.0"?>
<robot name="panda">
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
      <origin xyz="0 0 -0.014952965" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.139561003" length="0.029905929" />
      </geometry>
      <material name="grey" />
    </visual>
    <visual>
      <origin xyz="0 0 0.1665" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.049843215" length="0.333" />
      </geometry>
      <material name="grey" />
    </visual>
    <visual>
      <origin xyz="0 0 0.333" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.049843215" />
      </geometry>
      <material name="grey" />
    </visual>
    <collision>
      <origin xyz="0 0 -0.014952965" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.139561003" length="0.029905929" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.1665" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.049843215" length="0.333" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.333" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.049843215" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0.116842766" rpy="0 0 0" />
      <mass value="5.93714627" />
      <inertia ixx="0.117148" ixy="0" ixz="0" iyy="0.117148" iyz="0" izz="0.02587789" />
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
    <origin xyz="0 0 0.333" rpy="0 0 0" />
    <axis xyz="0 0 1" />
    <limit lower="-2.897246558310587" upper="2.897246558310587" effort="100" velocity="1" />
  </joint>
  <link name="link_1">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.07173311" length="0.157350047" />
      </geometry>
      <material name="black" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.07173311" length="0.157350047" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="3.05237095" />
      <inertia ixx="0.01022441" ixy="0" ixz="0" iyy="0.01022441" iyz="0" izz="0.0078532" />
    </inertial>
  </link>
  <joint name="frame_1_mount" type="fixed">
    <parent link="link_1" />
    <child link="frame_1" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_1" />
  <joint name="joint_2" type="revolute">
    <parent link="frame_1" />
    <child link="link_2" />
    <origin xyz="0 0 0" rpy="-1.5707963267948966 0 0" />
    <axis xyz="0 0 1" />
    <limit lower="-1.7627825445142729" upper="1.7627825445142729" effort="100" velocity="1" />
  </joint>
  <link name="link_2">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.066927339" length="0.146808356" />
      </geometry>
      <material name="black" />
    </visual>
    <visual>
      <origin xyz="0 -0.158 0" rpy="1.57079633 0 0" />
      <geometry>
        <cylinder radius="0.043178928" length="0.316" />
      </geometry>
      <material name="blue" />
    </visual>
    <visual>
      <origin xyz="0 -0.316 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.043178928" />
      </geometry>
      <material name="blue" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.066927339" length="0.146808356" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 -0.158 0" rpy="1.57079633 0 0" />
      <geometry>
        <cylinder radius="0.043178928" length="0.316" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 -0.316 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.043178928" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 -0.093794153 0" rpy="0 0 0" />
      <mass value="5.10479508" />
      <inertia ixx="0.07799334" ixy="0" ixz="0" iyy="0.009600943" iyz="0" izz="0.07631689" />
    </inertial>
  </link>
  <joint name="frame_2_mount" type="fixed">
    <parent link="link_2" />
    <child link="frame_2" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_2" />
  <joint name="joint_3" type="revolute">
    <parent link="frame_2" />
    <child link="link_3" />
    <origin xyz="0 -0.316 0" rpy="1.5707963267948966 0 0" />
    <axis xyz="0 0 1" />
    <limit lower="-2.897246558310587" upper="2.897246558310587" effort="100" velocity="1" />
  </joint>
  <link name="link_3">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.062746318" length="0.137637086" />
      </geometry>
      <material name="black" />
    </visual>
    <visual>
      <origin xyz="0.04125 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.040481496" length="0.0825" />
      </geometry>
      <material name="yellow" />
    </visual>
    <visual>
      <origin xyz="0.0825 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.040481496" />
      </geometry>
      <material name="yellow" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.062746318" length="0.137637086" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0.04125 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.040481496" length="0.0825" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0.0825 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.040481496" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0.016817117 0 0" rpy="0 0 0" />
      <mass value="2.8860185" />
      <inertia ixx="0.005871981" ixy="0" ixz="0" iyy="0.008272888" iyz="0" izz="0.007058623" />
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
    <origin xyz="0.0825 0 0" rpy="1.5707963267948966 0 0" />
    <axis xyz="0 0 1" />
    <limit lower="-3.07177948351002" upper="-0.06981317007977318" effort="100" velocity="1" />
  </joint>
  <link name="link_4">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.059108831" length="0.12965808" />
      </geometry>
      <material name="black" />
    </visual>
    <visual>
      <origin xyz="-0.04125 0 0" rpy="-1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.038134729" length="0.0825" />
      </geometry>
      <material name="teal" />
    </visual>
    <visual>
      <origin xyz="-0.0825 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.038134729" />
      </geometry>
      <material name="teal" />
    </visual>
    <visual>
      <origin xyz="-0.0825 0.192 0" rpy="-1.57079633 0 0" />
      <geometry>
        <cylinder radius="0.038134729" length="0.384" />
      </geometry>
      <material name="teal" />
    </visual>
    <visual>
      <origin xyz="-0.0825 0.384 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.038134729" />
      </geometry>
      <material name="teal" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.059108831" length="0.12965808" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="-0.04125 0 0" rpy="-1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.038134729" length="0.0825" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="-0.0825 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.038134729" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="-0.0825 0.192 0" rpy="-1.57079633 0 0" />
      <geometry>
        <cylinder radius="0.038134729" length="0.384" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="-0.0825 0.384 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.038134729" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="-0.049417933 0.106005899 0" rpy="0 0 0" />
      <mass value="4.82286547" />
      <inertia ixx="0.09568926" ixy="0.01691328" ixz="0" iyy="0.01327531" iyz="0" izz="0.1019956" />
    </inertial>
  </link>
  <joint name="frame_4_mount" type="fixed">
    <parent link="link_4" />
    <child link="frame_4" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_4" />
  <joint name="joint_5" type="revolute">
    <parent link="frame_4" />
    <child link="link_5" />
    <origin xyz="-0.0825 0.384 0" rpy="-1.5707963267948966 0 0" />
    <axis xyz="0 0 1" />
    <limit lower="-2.897246558310587" upper="2.897246558310587" effort="100" velocity="1" />
  </joint>
  <link name="link_5">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.055944216" length="0.122716345" />
      </geometry>
      <material name="black" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.055944216" length="0.122716345" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="1.44791784" />
      <inertia ixx="0.00294996" ixy="0" ixz="0" iyy="0.00294996" iyz="0" izz="0.002265814" />
    </inertial>
  </link>
  <joint name="frame_5_mount" type="fixed">
    <parent link="link_5" />
    <child link="frame_5" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_5" />
  <joint name="joint_6" type="revolute">
    <parent link="frame_5" />
    <child link="link_6" />
    <origin xyz="0 0 0" rpy="1.5707963267948966 0 0" />
    <axis xyz="0 0 1" />
    <limit lower="-0.017453292519943295" upper="3.7524578917878086" effort="100" velocity="1" />
  </joint>
  <link name="link_6">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.053191002" length="0.116677036" />
      </geometry>
      <material name="black" />
    </visual>
    <visual>
      <origin xyz="0.044 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.034316775" length="0.088" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0.088 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.034316775" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0.088 -0.0535 0" rpy="1.57079633 0 0" />
      <geometry>
        <cylinder radius="0.034316775" length="0.107" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0.088 -0.107 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.034316775" />
      </geometry>
      <material name="orange" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.053191002" length="0.116677036" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0.044 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.034316775" length="0.088" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0.088 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.034316775" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0.088 -0.0535 0" rpy="1.57079633 0 0" />
      <geometry>
        <cylinder radius="0.034316775" length="0.107" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0.088 -0.107 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.034316775" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0.037649876 -0.018736478 0" rpy="0 0 0" />
      <mass value="2.51649075" />
      <inertia ixx="0.006108553" ixy="0.002374017" ixz="0" iyy="0.007144405" iyz="0" izz="0.009728165" />
    </inertial>
  </link>
  <joint name="frame_6_mount" type="fixed">
    <parent link="link_6" />
    <child link="frame_6" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_6" />
  <joint name="joint_7" type="revolute">
    <parent link="frame_6" />
    <child link="link_7" />
    <origin xyz="0.088 -0.107 0" rpy="1.5707963267948966 0 0" />
    <axis xyz="0 0 1" />
    <limit lower="-2.897246558310587" upper="2.897246558310587" effort="100" velocity="1" />
  </joint>
  <link name="link_7">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.050795705" length="0.111422837" />
      </geometry>
      <material name="black" />
    </visual>
    <visual>
      <origin xyz="0 0 0.0515" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.032771423" length="0.103" />
      </geometry>
      <material name="blue" />
    </visual>
    <visual>
      <origin xyz="0 0 0.103" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.032771423" />
      </geometry>
      <material name="blue" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.050795705" length="0.111422837" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.0515" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.032771423" length="0.103" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.103" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.032771423" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0.023661628" rpy="0 0 0" />
      <mass value="1.67775871" />
      <inertia ixx="0.00442065" ixy="0" ixz="0" iyy="0.00442065" iyz="0" izz="0.001698178" />
    </inertial>
  </link>
  <joint name="frame_7_mount" type="fixed">
    <parent link="link_7" />
    <child link="frame_7" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_7" />
  <joint name="tool0_mount" type="fixed">
    <parent link="frame_7" />
    <child link="tool0" />
    <origin xyz="0 0 0.103" rpy="0 0 -0.7853981633974483" />
  </joint>
  <link name="tool0">
    <visual>
      <origin xyz="0.056963675 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.007120459" length="0.11392735" />
      </geometry>
      <material name="red" />
    </visual>
    <visual>
      <origin xyz="0 0.056963675 0" rpy="-1.57079633 0 0" />
      <geometry>
        <cylinder radius="0.007120459" length="0.11392735" />
      </geometry>
      <material name="green" />
    </visual>
    <visual>
      <origin xyz="0 0 0.056963675" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.007120459" length="0.11392735" />
      </geometry>
      <material name="blue" />
    </visual>
  </link>
</robot>
