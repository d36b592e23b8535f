<?xml version="1.0"?>
<robot name="ur5">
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
  <material name="purple">
    <color rgba="0.55 0.4 0.75 1" />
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
      <origin xyz="0 0 -0.012524495" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.116895282" length="0.025048989" />
      </geometry>
      <material name="grey" />
    </visual>
    <collision>
      <origin xyz="0 0 -0.012524495" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.116895282" length="0.025048989" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 -0.012524495" rpy="0 0 0" />
      <mass value="1.29037306" />
      <inertia ixx="0.004475548" ixy="0" ixz="0" iyy="0.004475548" iyz="0" izz="0.008816156" />
    </inertial>
  </link>
  <joint name="frame_0_mount" type="fixed">
    <parent link="base_link" />
    <child link="frame_0" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_0" />
  <joint name="shoulder_pan_joint" type="revolute">
    <parent link="frame_0" />
    <child link="link_1" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="0 0 1" />
    <limit lower="-6.283185307179586" upper="6.283185307179586" effort="100" velocity="1" />
  </joint>
  <link name="link_1">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.060083131" length="0.131795256" />
      </geometry>
      <material name="black" />
    </visual>
    <visual>
      <origin xyz="0 0 0.0447295" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.03876331" length="0.089459" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0 0 0.089459" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.03876331" />
      </geometry>
      <material name="orange" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.060083131" length="0.131795256" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.0447295" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.03876331" length="0.089459" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.089459" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.03876331" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0.018841067" rpy="0 0 0" />
      <mass value="2.59317061" />
      <inertia ixx="0.007355722" ixy="0" ixz="0" iyy="0.007355722" iyz="0" izz="0.003794201" />
    </inertial>
  </link>
  <joint name="frame_1_mount" type="fixed">
    <parent link="link_1" />
    <child link="frame_1" />
    <origin xyz="0 0 0.089459" rpy="1.5707963267948966 0 0" />
  </joint>
  <link name="frame_1" />
  <joint name="shoulder_lift_joint" type="revolute">
    <parent link="frame_1" />
    <child link="link_2" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="0 0 1" />
    <limit lower="-6.283185307179586" upper="6.283185307179586" effort="100" velocity="1" />
  </joint>
  <link name="link_2">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.056057853" length="0.122965612" />
      </geometry>
      <material name="black" />
    </visual>
    <visual>
      <origin xyz="-0.2125 0 0" rpy="-1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.036166357" length="0.425" />
      </geometry>
      <material name="blue" />
    </visual>
    <visual>
      <origin xyz="-0.425 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.036166357" />
      </geometry>
      <material name="blue" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.056057853" length="0.122965612" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="-0.2125 0 0" rpy="-1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.036166357" length="0.425" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="-0.425 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.036166357" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="-0.144158259 0 0" rpy="0 0 0" />
      <mass value="3.79024602" />
      <inertia ixx="0.004475047" ixy="0" ixz="0" iyy="0.09415098" iyz="0" izz="0.09345986" />
    </inertial>
  </link>
  <joint name="frame_2_mount" type="fixed">
    <parent link="link_2" />
    <child link="frame_2" />
    <origin xyz="-0.425 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_2" />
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
        <cylinder radius="0.05255586" length="0.115283823" />
      </geometry>
      <material name="black" />
    </visual>
    <visual>
      <origin xyz="-0.196125 0 0" rpy="-1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.033907007" length="0.39225" />
      </geometry>
      <material name="yellow" />
    </visual>
    <visual>
      <origin xyz="-0.39225 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.033907007" />
      </geometry>
      <material name="yellow" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.05255586" length="0.115283823" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="-0.196125 0 0" rpy="-1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.033907007" length="0.39225" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="-0.39225 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.033907007" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="-0.132502225 0 0" rpy="0 0 0" />
      <mass value="3.09648463" />
      <inertia ixx="0.003225867" ixy="0" ixz="0" iyy="0.06571333" iyz="0" izz="0.06521274" />
    </inertial>
  </link>
  <joint name="frame_3_mount" type="fixed">
    <parent link="link_3" />
    <child link="frame_3" />
    <origin xyz="-0.39225 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_3" />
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
        <cylinder radius="0.049509127" length="0.108600665" />
      </geometry>
      <material name="black" />
    </visual>
    <visual>
      <origin xyz="0 0 0.054575" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.031941372" length="0.10915" />
      </geometry>
      <material name="teal" />
    </visual>
    <visual>
      <origin xyz="0 0 0.10915" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.031941372" />
      </geometry>
      <material name="teal" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.049509127" length="0.108600665" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.054575" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.031941372" length="0.10915" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.10915" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.031941372" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0.025700605" rpy="0 0 0" />
      <mass value="1.58716393" />
      <inertia ixx="0.004345596" ixy="0" ixz="0" iyy="0.004345596" iyz="0" izz="0.001510924" />
    </inertial>
  </link>
  <joint name="frame_4_mount" type="fixed">
    <parent link="link_4" />
    <child link="frame_4" />
    <origin xyz="0 0 0.10915" rpy="1.5707963267948966 0 0" />
  </joint>
  <link name="frame_4" />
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
        <cylinder radius="0.046858469" length="0.102786319" />
      </geometry>
      <material name="black" />
    </visual>
    <visual>
      <origin xyz="0 0 0.047325" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.03023127" length="0.09465" />
      </geometry>
      <material name="purple" />
    </visual>
    <visual>
      <origin xyz="0 0 0.09465" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.03023127" />
      </geometry>
      <material name="purple" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.046858469" length="0.102786319" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.047325" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.03023127" length="0.09465" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.09465" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.03023127" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0.021718888" rpy="0 0 0" />
      <mass value="1.31581975" />
      <inertia ixx="0.002938732" ixy="0" ixz="0" iyy="0.002938732" iyz="0" izz="0.001133882" />
    </inertial>
  </link>
  <joint name="frame_5_mount" type="fixed">
    <parent link="link_5" />
    <child link="frame_5" />
    <origin xyz="0 0 0.09465" rpy="-1.5707963267948966 0 0" />
  </joint>
  <link name="frame_5" />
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
        <cylinder radius="0.044552396" length="0.097727837" />
      </geometry>
      <material name="black" />
    </visual>
    <visual>
      <origin xyz="0 0 0.04115" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.028743482" length="0.0823" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0 0 0.0823" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.028743482" />
      </geometry>
      <material name="orange" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.044552396" length="0.097727837" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.04115" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.028743482" length="0.0823" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.0823" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.028743482" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0.018403131" rpy="0 0 0" />
      <mass value="1.10699728" />
      <inertia ixx="0.002049662" ixy="0" ixz="0" iyy="0.002049662" iyz="0" izz="0.0008711168" />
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
      <origin xyz="0.04771236 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.005964045" length="0.09542472" />
      </geometry>
      <material name="red" />
    </visual>
    <visual>
      <origin xyz="0 0.04771236 0" rpy="-1.57079633 0 0" />
      <geometry>
        <cylinder radius="0.005964045" length="0.09542472" />
      </geometry>
      <material name="green" />
    </visual>
    <visual>
      <origin xyz="0 0 0.04771236" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.005964045" length="0.09542472" />
      </geometry>
      <material name="blue" />
    </visual>
  </link>
</robot>
