<?xml version="1.0"?>
<robot name="arm4">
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
      <origin xyz="0 0 -0.010846793" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.101236739" length="0.021693587" />
      </geometry>
      <material name="silver" />
    </visual>
    <visual>
      <origin xyz="0 0 0.15" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.036155978" length="0.3" />
      </geometry>
      <material name="silver" />
    </visual>
    <visual>
      <origin xyz="0 0 0.3" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.036155978" />
      </geometry>
      <material name="silver" />
    </visual>
    <collision>
      <origin xyz="0 0 -0.010846793" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.101236739" length="0.021693587" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.11875" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.036155978" length="0.2375" />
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
      <origin xyz="0 0 0.111169562" rpy="0 0 0" />
      <mass value="2.55423335" />
      <inertia ixx="0.0370559043" ixy="0" ixz="0" iyy="0.0370559043" iyz="0" izz="0.0053858165" />
    </inertial>
  </link>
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
        <cylinder radius="0.05203478" length="0.114140808" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0 0.05 0.075" rpy="-0.588002604 0 0" />
      <geometry>
        <cylinder radius="0.033570826" length="0.180277564" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0 0.1 0.15" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.033570826" />
      </geometry>
      <material name="orange" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.05203478" length="0.114140808" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0.041666667 0.0625" rpy="-0.588002604 0 0" />
      <geometry>
        <cylinder radius="0.033570826" length="0.150231303" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0.1 0.15" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.033570826" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0.02701986 0.04052979" rpy="0 0 0" />
      <mass value="2.12120787" />
      <inertia ixx="0.0118004763" ixy="0" ixz="0" iyy="0.00896060885" iyz="-0.00425980115" izz="0.00493451787" />
    </inertial>
  </link>
  <joint name="frame_1_mount" type="fixed">
    <parent link="link_1" />
    <child link="frame_1" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_1">
    <inertial>
      <origin xyz="0 0.02701986 0.04052979" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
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
        <cylinder radius="0.048548702" length="0.106493927" />
      </geometry>
      <material name="blue" />
    </visual>
    <visual>
      <origin xyz="0 0.125 0" rpy="-1.57079633 0 0" />
      <geometry>
        <cylinder radius="0.031321743" length="0.25" />
      </geometry>
      <material name="blue" />
    </visual>
    <visual>
      <origin xyz="0 0.25 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.031321743" />
      </geometry>
      <material name="blue" />
    </visual>
    <visual>
      <origin xyz="0 0.25 0" rpy="-1.57079633 0 0" />
      <geometry>
        <box size="0.093965229 0.093965229 0.100229578" />
      </geometry>
      <material name="blue" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.048548702" length="0.106493927" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0.125 0" rpy="-1.57079633 0 0" />
      <geometry>
        <cylinder radius="0.031321743" length="0.25" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0.25 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.031321743" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0.25 0" rpy="-1.57079633 0 0" />
      <geometry>
        <box size="0.093965229 0.093965229 0.100229578" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0.135938485 0" rpy="0 0 0" />
      <mass value="3.08730411" />
      <inertia ixx="0.0413112797" ixy="0" ixz="0" iyy="0.00352880179" iyz="0" izz="0.0416479932" />
    </inertial>
  </link>
  <joint name="frame_2_mount" type="fixed">
    <parent link="link_2" />
    <child link="frame_2" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_2">
    <inertial>
      <origin xyz="0 0.135938485 0" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
  <joint name="boom" type="prismatic">
    <parent link="frame_2" />
    <child link="link_3" />
    <origin xyz="0 0.25 0" rpy="0 0 0" />
    <axis xyz="0 1 0" />
    <limit lower="0" upper="0.2" effort="100" velocity="1" />
  </joint>
  <link name="link_3">
    <visual>
      <origin xyz="0 -0.123491307 0" rpy="1.57079633 0 0" />
      <geometry>
        <box size="0.037586092 0.037586092 0.278304358" />
      </geometry>
      <material name="yellow" />
    </visual>
    <visual>
      <origin xyz="0 0.075 -0.04" rpy="-2.06075365 0 0" />
      <geometry>
        <cylinder radius="0.029365041" length="0.17" />
      </geometry>
      <material name="yellow" />
    </visual>
    <visual>
      <origin xyz="0 0.15 -0.08" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.029365041" />
      </geometry>
      <material name="yellow" />
    </visual>
    <collision>
      <origin xyz="0 -0.09450127 0" rpy="1.57079633 0 0" />
      <geometry>
        <box size="0.037586092 0.037586092 0.220324283" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0.075 -0.04" rpy="-2.06075365 0 0" />
      <geometry>
        <cylinder radius="0.029365041" length="0.17" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0.15 -0.08" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.029365041" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0.001977121 -0.02803466" rpy="0 0 0" />
      <mass value="1.15171457" />
      <inertia ixx="0.018551203" ixy="0" ixz="0" iyy="0.00145525114" iyz="0.00362461464" izz="0.0174892113" />
    </inertial>
  </link>
  <joint name="frame_3_mount" type="fixed">
    <parent link="link_3" />
    <child link="frame_3" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_3">
    <inertial>
      <origin xyz="0 0.001977121 -0.02803466" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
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
        <cylinder radius="0.042877201" length="0.094053216" />
      </geometry>
      <material name="teal" />
    </visual>
    <visual>
      <origin xyz="0 0.06 0" rpy="-1.57079633 0 0" />
      <geometry>
        <cylinder radius="0.027662711" length="0.12" />
      </geometry>
      <material name="teal" />
    </visual>
    <visual>
      <origin xyz="0 0.12 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.027662711" />
      </geometry>
      <material name="teal" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.042877201" length="0.094053216" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0.06 0" rpy="-1.57079633 0 0" />
      <geometry>
        <cylinder radius="0.027662711" length="0.12" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0.12 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.027662711" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0.030367353 0" rpy="0 0 0" />
      <mass value="1.10444789" />
      <inertia ixx="0.00305430672" ixy="0" ixz="0" iyy="0.000945161301" iyz="0" izz="0.0028733792" />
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
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.039952356" length="0.014100832" />
      </geometry>
      <material name="white" />
    </visual>
    <visual>
      <origin xyz="0 0 0.029376732" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.009400554" length="0.058753465" />
      </geometry>
      <material name="white" />
    </visual>
  </link>
</robot>
