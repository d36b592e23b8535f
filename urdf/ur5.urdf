<?xml version="1.0"?>
<robot name="ur5">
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
      <origin xyz="0 0 -0.067218962" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.100195956" length="0.021470562" />
      </geometry>
      <material name="silver" />
    </visual>
    <collision>
      <origin xyz="0 0 -0.067218962" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.100195956" length="0.021470562" />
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
      <origin xyz="0 0 -0.067218962" rpy="0 0 0" />
      <mass value="0.812596445" />
      <inertia ixx="0.0020706768" ixy="0" ixz="0" iyy="0.0020706768" iyz="0" izz="0.00407892114" />
    </inertial>
  </link>
  <joint name="shoulder_pan_joint" type="revolute">
    <parent link="frame_0" />
    <child link="link_1" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="0 0 1" />
    <limit lower="-6.283185307179586" upper="6.283185307179586" effort="180" velocity="1" />
  </joint>
  <link name="link_1">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.051499827" length="0.112967362" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0 0 0.0447295" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.033225695" length="0.089459" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0 0 0.089459" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.033225695" />
      </geometry>
      <material name="orange" />
    </visual>
    <collision>
      <origin xyz="0 0 0.002353487" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.051499827" length="0.108260389" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.0447295" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.033225695" length="0.089459" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.089459" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.033225695" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0.019657651" rpy="0 0 0" />
      <mass value="1.68620203" />
      <inertia ixx="0.00395142036" ixy="0" ixz="0" iyy="0.00395142036" iyz="0" izz="0.00178479931" />
    </inertial>
  </link>
  <joint name="frame_1_mount" type="fixed">
    <parent link="link_1" />
    <child link="frame_1" />
    <origin xyz="0 0 0.089459" rpy="1.5707963267948966 0 0" />
  </joint>
  <link name="frame_1">
    <inertial>
      <origin xyz="0 -0.069801349 0" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
  <joint name="shoulder_lift_joint" type="revolute">
    <parent link="frame_1" />
    <child link="link_2" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="0 0 1" />
    <limit lower="-6.283185307179586" upper="6.283185307179586" effort="150" velocity="1" />
  </joint>
  <link name="link_2">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.048049588" length="0.105399096" />
      </geometry>
      <material name="blue" />
    </visual>
    <visual>
      <origin xyz="-0.2125 0 0" rpy="-1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.030999734" length="0.425" />
      </geometry>
      <material name="blue" />
    </visual>
    <visual>
      <origin xyz="-0.425 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.030999734" />
      </geometry>
      <material name="blue" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.048049588" length="0.105399096" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="-0.2125 0 0" rpy="-1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.030999734" length="0.425" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="-0.425 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.030999734" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="-0.149924773 0 0" rpy="0 0 0" />
      <mass value="2.60681555" />
      <inertia ixx="0.00217613213" ixy="0" ixz="0" iyy="0.0629615493" iyz="0" izz="0.0626417917" />
    </inertial>
  </link>
  <joint name="frame_2_mount" type="fixed">
    <parent link="link_2" />
    <child link="frame_2" />
    <origin xyz="-0.425 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_2">
    <inertial>
      <origin xyz="0.275075227 0 0" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
  <joint name="elbow_joint" type="revolute">
    <parent link="frame_2" />
    <child link="link_3" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="0 0 1" />
    <limit lower="-3.141592653589793" upper="3.141592653589793" effort="100" velocity="1" />
  </joint>
  <link name="link_3">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.04504788" length="0.098814705" />
      </geometry>
      <material name="yellow" />
    </visual>
    <visual>
      <origin xyz="-0.196125 0 0" rpy="-1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.029063149" length="0.39225" />
      </geometry>
      <material name="yellow" />
    </visual>
    <visual>
      <origin xyz="-0.39225 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.029063149" />
      </geometry>
      <material name="yellow" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.04504788" length="0.098814705" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="-0.196125 0 0" rpy="-1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.029063149" length="0.39225" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="-0.39225 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.029063149" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="-0.137836053 0 0" rpy="0 0 0" />
      <mass value="2.12840637" />
      <inertia ixx="0.00156785278" ixy="0" ixz="0" iyy="0.0439120865" iyz="0" izz="0.0436804835" />
    </inertial>
  </link>
  <joint name="frame_3_mount" type="fixed">
    <parent link="link_3" />
    <child link="frame_3" />
    <origin xyz="-0.39225 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_3">
    <inertial>
      <origin xyz="0.254413947 0 0" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
  <joint name="wrist_1_joint" type="revolute">
    <parent link="frame_3" />
    <child link="link_4" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="0 0 1" />
    <limit lower="-6.283185307179586" upper="6.283185307179586" effort="100" velocity="1" />
  </joint>
  <link name="link_4">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.042436394" length="0.093086285" />
      </geometry>
      <material name="teal" />
    </visual>
    <visual>
      <origin xyz="0 0 0.054575" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.027378319" length="0.10915" />
      </geometry>
      <material name="teal" />
    </visual>
    <visual>
      <origin xyz="0 0 0.10915" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.027378319" />
      </geometry>
      <material name="teal" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.042436394" length="0.093086285" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.054575" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.027378319" length="0.10915" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.10915" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.027378319" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0.02691978" rpy="0 0 0" />
      <mass value="1.04355745" />
      <inertia ixx="0.00252718378" ixy="0" ixz="0" iyy="0.00252718378" iyz="0" izz="0.000715564585" />
    </inertial>
  </link>
  <joint name="frame_4_mount" type="fixed">
    <parent link="link_4" />
    <child link="frame_4" />
    <origin xyz="0 0 0.10915" rpy="1.5707963267948966 0 0" />
  </joint>
  <link name="frame_4">
    <inertial>
      <origin xyz="0 -0.08223022 0" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
  <joint name="wrist_2_joint" type="revolute">
    <parent link="frame_4" />
    <child link="link_5" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="0 0 1" />
    <limit lower="-6.283185307179586" upper="6.283185307179586" effort="100" velocity="1" />
  </joint>
  <link name="link_5">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.040164402" length="0.088102559" />
      </geometry>
      <material name="purple" />
    </visual>
    <visual>
      <origin xyz="0 0 0.047325" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.025912517" length="0.09465" />
      </geometry>
      <material name="purple" />
    </visual>
    <visual>
      <origin xyz="0 0 0.09465" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.025912517" />
      </geometry>
      <material name="purple" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.040164402" length="0.088102559" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.047325" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.025912517" length="0.09465" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.09465" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.025912517" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0.022734627" rpy="0 0 0" />
      <mass value="0.862846505" />
      <inertia ixx="0.00167936552" ixy="0" ixz="0" iyy="0.00167936552" iyz="0" izz="0.000536097762" />
    </inertial>
  </link>
  <joint name="frame_5_mount" type="fixed">
    <parent link="link_5" />
    <child link="frame_5" />
    <origin xyz="0 0 0.09465" rpy="-1.5707963267948966 0 0" />
  </joint>
  <link name="frame_5">
    <inertial>
      <origin xyz="0 0.071915373 0" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
  <joint name="wrist_3_joint" type="revolute">
    <parent link="frame_5" />
    <child link="link_6" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="0 0 1" />
    <limit lower="-6.283185307179586" upper="6.283185307179586" effort="100" velocity="1" />
  </joint>
  <link name="link_6">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.038187768" length="0.083766718" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0 0 0.04115" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.02463727" length="0.0823" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0 0 0.0823" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.02463727" />
      </geometry>
      <material name="orange" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.038187768" length="0.083766718" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.04115" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.02463727" length="0.0823" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.0823" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.02463727" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0.019248387" rpy="0 0 0" />
      <mass value="0.724021898" />
      <inertia ixx="0.00115011375" ixy="0" ixz="0" iyy="0.00115011375" iyz="0" izz="0.00041120003" />
    </inertial>
  </link>
  <joint name="frame_6_mount" type="fixed">
    <parent link="link_6" />
    <child link="frame_6" />
    <origin xyz="0 0 0.0823" rpy="0 0 0" />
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
        <cylinder radius="0.039541618" length="0.013955865" />
      </geometry>
      <material name="white" />
    </visual>
    <visual>
      <origin xyz="0 0 0.029074719" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.00930391" length="0.058149439" />
      </geometry>
      <material name="white" />
    </visual>
  </link>
</robot>
