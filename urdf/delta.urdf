<?xml version="1.0"?>
<robot name="delta">
  <!-- Written by kin_node. Edit the robot file, not this. -->
  <!-- A spanning tree: kin_node's state_publisher closes its loops. -->
  <material name="blue">
    <color rgba="0.15 0.45 0.8 1" />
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
  <material name="silver">
    <color rgba="0.78 0.8 0.82 1" />
  </material>
  <material name="teal">
    <color rgba="0.1 0.6 0.55 1" />
  </material>
  <material name="white">
    <color rgba="0.95 0.95 0.95 1" />
  </material>
  <link name="base_link">
    <visual>
      <origin xyz="0 0 0.945" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.2" length="0.02" />
      </geometry>
      <material name="silver" />
    </visual>
    <collision>
      <origin xyz="0 0 0.945" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.2" length="0.02" />
      </geometry>
    </collision>
  </link>
  <joint name="frame_0_mount" type="fixed">
    <parent link="base_link" />
    <child link="frame_0" />
    <origin xyz="0 0 0.9" rpy="0 0 0" />
  </joint>
  <link name="frame_0">
    <inertial>
      <origin xyz="0 0 0.045" rpy="0 0 0" />
      <mass value="3.01592895" />
      <inertia ixx="0.0302598204" ixy="0" ixz="0" iyy="0.0302598204" iyz="0" izz="0.0603185789" />
    </inertial>
  </link>
  <joint name="ball_x" type="revolute">
    <parent link="arm1_frame_4" />
    <child link="link_1_x" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="1 0 0" />
    <!-- The robot file gives no range; this one is a default. -->
    <limit lower="-3.141592653589793" upper="3.141592653589793" effort="100" velocity="1" />
  </joint>
  <link name="link_1_x">
    <visual>
      <origin xyz="0 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.037120179" length="0.081424909" />
      </geometry>
      <material name="teal" />
    </visual>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="0.422968986" />
      <inertia ixx="0.00029140611" ixy="0" ixz="0" iyy="0.000379393976" iyz="0" izz="0.000379393976" />
    </inertial>
  </link>
  <joint name="ball_y" type="revolute">
    <parent link="link_1_x" />
    <child link="link_1_y" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="0 1 0" />
    <!-- The robot file gives no range; this one is a default. -->
    <limit lower="-3.141592653589793" upper="3.141592653589793" effort="100" velocity="1" />
  </joint>
  <link name="link_1_y">
    <visual>
      <origin xyz="0 0 0" rpy="-1.57079633 0 0" />
      <geometry>
        <cylinder radius="0.03513281" length="0.077065519" />
      </geometry>
      <material name="purple" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="-1.57079633 0 0" />
      <geometry>
        <cylinder radius="0.03513281" length="0.064221266" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="0.358605547" />
      <inertia ixx="0.00028814067" ixy="0" ixz="0" iyy="0.000221315985" iyz="0" izz="0.00028814067" />
    </inertial>
  </link>
  <joint name="ball_z" type="revolute">
    <parent link="link_1_y" />
    <child link="link_1" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="0 0 1" />
    <!-- The robot file gives no range; this one is a default. -->
    <limit lower="-3.141592653589793" upper="3.141592653589793" effort="100" velocity="1" />
  </joint>
  <link name="link_1">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.033403799" length="0.07327285" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="-0.0225 0 0" rpy="-1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.021550838" length="0.045" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="-0.045 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.021550838" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="-0.045 -0.03 0" rpy="1.57079633 0 0" />
      <geometry>
        <cylinder radius="0.021550838" length="0.06" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="-0.045 -0.06 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.021550838" />
      </geometry>
      <material name="orange" />
    </visual>
    <collision>
      <origin xyz="-0.045 -0.06 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.012930503" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="-0.018607007 -0.01041062 0" rpy="0 0 0" />
      <mass value="0.592689188" />
      <inertia ixx="0.000516016877" ixy="-0.000162851686" ixz="0" iyy="0.000540593748" iyz="0" izz="0.000719421317" />
    </inertial>
  </link>
  <joint name="frame_1_mount" type="fixed">
    <parent link="link_1" />
    <child link="frame_1" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_1" />
  <joint name="socket1_right" type="fixed">
    <parent link="frame_7" />
    <child link="link_2" />
    <origin xyz="0.06 -0.045 0" rpy="0 0 0" />
  </joint>
  <link name="link_2">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.021981855" />
      </geometry>
      <material name="orange" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.021981855" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="0.0533903621" />
      <inertia ixx="1.03193308e-05" ixy="0" ixz="0" iyy="1.03193308e-05" iyz="0" izz="1.03193308e-05" />
    </inertial>
  </link>
  <joint name="frame_2_mount" type="fixed">
    <parent link="link_2" />
    <child link="frame_2" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_2" />
  <joint name="socket2_left" type="fixed">
    <parent link="frame_7" />
    <child link="link_3" />
    <origin xyz="-0.06897114317029973 0.02946152422706633 0" rpy="0 0 2.0943951023931953" />
  </joint>
  <link name="link_3">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.021981855" />
      </geometry>
      <material name="orange" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.017585484" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="0.0533903621" />
      <inertia ixx="1.03193308e-05" ixy="0" ixz="0" iyy="1.03193308e-05" iyz="0" izz="1.03193308e-05" />
    </inertial>
  </link>
  <joint name="frame_3_mount" type="fixed">
    <parent link="link_3" />
    <child link="frame_3" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_3" />
  <joint name="socket2_right" type="fixed">
    <parent link="frame_7" />
    <child link="link_4" />
    <origin xyz="0.008971143170299754 0.07446152422706631 0" rpy="0 0 2.0943951023931953" />
  </joint>
  <link name="link_4">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.021981855" />
      </geometry>
      <material name="orange" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.008792742" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="0.0533903621" />
      <inertia ixx="1.03193308e-05" ixy="0" ixz="0" iyy="1.03193308e-05" iyz="0" izz="1.03193308e-05" />
    </inertial>
  </link>
  <joint name="frame_4_mount" type="fixed">
    <parent link="link_4" />
    <child link="frame_4" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_4" />
  <joint name="socket3_left" type="fixed">
    <parent link="frame_7" />
    <child link="link_5" />
    <origin xyz="0.008971143170299699 -0.07446152422706631 0" rpy="0 0 -2.094395102393196" />
  </joint>
  <link name="link_5">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.021981855" />
      </geometry>
      <material name="orange" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.021981855" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="0.0533903621" />
      <inertia ixx="1.03193308e-05" ixy="0" ixz="0" iyy="1.03193308e-05" iyz="0" izz="1.03193308e-05" />
    </inertial>
  </link>
  <joint name="frame_5_mount" type="fixed">
    <parent link="link_5" />
    <child link="frame_5" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_5" />
  <joint name="socket3_right" type="fixed">
    <parent link="frame_7" />
    <child link="link_6" />
    <origin xyz="-0.06897114317029976 -0.02946152422706628 0" rpy="0 0 -2.094395102393196" />
  </joint>
  <link name="link_6">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.021981855" />
      </geometry>
      <material name="orange" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.021981855" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="0.0533903621" />
      <inertia ixx="1.03193308e-05" ixy="0" ixz="0" iyy="1.03193308e-05" iyz="0" izz="1.03193308e-05" />
    </inertial>
  </link>
  <joint name="frame_6_mount" type="fixed">
    <parent link="link_6" />
    <child link="frame_6" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_6" />
  <joint name="platform" type="fixed">
    <parent link="frame_1" />
    <child link="link_7" />
    <origin xyz="-0.045 -0.06 0" rpy="3.141592653589793 0 1.5707963267948966" />
  </joint>
  <link name="link_7">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.07" length="0.05" />
      </geometry>
      <material name="orange" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.07" length="0.05" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="0.92362824" />
      <inertia ixx="0.00132386714" ixy="0" ixz="0" iyy="0.00132386714" iyz="0" izz="0.00226288919" />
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
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="tool0">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.034588046" length="0.012207546" />
      </geometry>
      <material name="white" />
    </visual>
    <visual>
      <origin xyz="0 0 0.025432387" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.008138364" length="0.050864773" />
      </geometry>
      <material name="white" />
    </visual>
  </link>
  <joint name="arm1_base_link_mount" type="fixed">
    <parent link="frame_0" />
    <child link="arm1_base_link" />
    <origin xyz="0.15 0 0" rpy="0 0 0" />
  </joint>
  <link name="arm1_base_link">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <box size="0.07 0.11 0.07" />
      </geometry>
      <material name="grey" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <box size="0.07 0.11 0.07" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="0.646798" />
      <inertia ixx="0.0009163" ixy="0" ixz="0" iyy="0.00052822" iyz="0" izz="0.0009163" />
    </inertial>
  </link>
  <joint name="arm1_frame_0_mount" type="fixed">
    <parent link="arm1_base_link" />
    <child link="arm1_frame_0" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="arm1_frame_0">
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
  <joint name="arm1_motor" type="revolute">
    <parent link="arm1_frame_0" />
    <child link="arm1_link_1" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="0 1 0" />
    <limit lower="-0.5235987755982988" upper="1.3962634015954636" effort="820" velocity="1" />
  </joint>
  <link name="arm1_link_1">
    <visual>
      <origin xyz="0 0 0" rpy="-1.57079633 0 0" />
      <geometry>
        <cylinder radius="0.045048191" length="0.098815386" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0.125 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.029063349" length="0.25" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0.25 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.029063349" />
      </geometry>
      <material name="orange" />
    </visual>
    <collision>
      <origin xyz="0.131944444 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.029063349" length="0.118055556" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0.077805543 0 0" rpy="0 0 0" />
      <mass value="1.67546628" />
      <inertia ixx="0.0013765939" ixy="0" ixz="0" iyy="0.0151316567" iyz="0" izz="0.0153632678" />
    </inertial>
  </link>
  <joint name="arm1_frame_1_mount" type="fixed">
    <parent link="arm1_link_1" />
    <child link="arm1_frame_1" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="arm1_frame_1">
    <inertial>
      <origin xyz="0.077805543 0 0" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
  <joint name="arm1_elbow" type="fixed">
    <parent link="arm1_frame_1" />
    <child link="arm1_link_2" />
    <origin xyz="0.25 0 0" rpy="0 0 0" />
  </joint>
  <link name="arm1_link_2">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.029644616" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0 0.0225 0" rpy="-1.57079633 0 0" />
      <geometry>
        <cylinder radius="0.029063349" length="0.045" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0 0.045 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.029063349" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0 -0.0225 0" rpy="1.57079633 0 0" />
      <geometry>
        <cylinder radius="0.029063349" length="0.045" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0 -0.045 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.029063349" />
      </geometry>
      <material name="orange" />
    </visual>
    <collision>
      <origin xyz="0 0.045 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.023250679" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 -0.045 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.017438009" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="0.664336389" />
      <inertia ixx="0.000883146963" ixy="0" ixz="0" iyy="0.000250456201" iyz="0" izz="0.000883146963" />
    </inertial>
  </link>
  <joint name="arm1_frame_2_mount" type="fixed">
    <parent link="arm1_link_2" />
    <child link="arm1_frame_2" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="arm1_frame_2">
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
  <joint name="arm1_left_x" type="revolute">
    <parent link="arm1_frame_2" />
    <child link="arm1_link_3_x" />
    <origin xyz="0 0.045 0" rpy="3.141592653589793 0 1.5707963267948966" />
    <axis xyz="1 0 0" />
    <!-- The robot file gives no range; this one is a default. -->
    <limit lower="-3.141592653589793" upper="3.141592653589793" effort="100" velocity="1" />
  </joint>
  <link name="arm1_link_3_x">
    <visual>
      <origin xyz="0 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.04203018" length="0.092195234" />
      </geometry>
      <material name="blue" />
    </visual>
    <collision>
      <origin xyz="0.003841468 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.04203018" length="0.084512298" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="0.613991127" />
      <inertia ixx="0.00054231873" ixy="0" ixz="0" iyy="0.00070606776" iyz="0" izz="0.00070606776" />
    </inertial>
  </link>
  <joint name="arm1_left_y" type="revolute">
    <parent link="arm1_link_3_x" />
    <child link="arm1_link_3" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="0 1 0" />
    <!-- The robot file gives no range; this one is a default. -->
    <limit lower="-3.141592653589793" upper="3.141592653589793" effort="100" velocity="1" />
  </joint>
  <link name="arm1_link_3">
    <visual>
      <origin xyz="0 0 0.3" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.008" length="0.6" />
      </geometry>
      <material name="silver" />
    </visual>
    <visual>
      <origin xyz="0 0 0.6" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.016" />
      </geometry>
      <material name="silver" />
    </visual>
    <collision>
      <origin xyz="0 0 0.3" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.008" length="0.5" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0.337354086" rpy="0 0 0" />
      <mass value="0.165351331" />
      <inertia ixx="0.00596962687" ixy="0" ixz="0" iyy="0.00596962687" iyz="0" izz="6.74075402e-06" />
    </inertial>
  </link>
  <joint name="arm1_frame_3_mount" type="fixed">
    <parent link="arm1_link_3" />
    <child link="arm1_frame_3" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="arm1_frame_3">
    <inertial>
      <origin xyz="0 0 0.337354086" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
  <joint name="arm1_left_end" type="fixed">
    <parent link="arm1_frame_3" />
    <child link="arm1_link_4" />
    <origin xyz="0 0 0.6" rpy="0 0 0" />
  </joint>
  <link name="arm1_link_4">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.025930711" />
      </geometry>
      <material name="silver" />
    </visual>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="0.0876401672" />
      <inertia ixx="2.35722987e-05" ixy="0" ixz="0" iyy="2.35722987e-05" iyz="0" izz="2.35722987e-05" />
    </inertial>
  </link>
  <joint name="arm1_frame_4_mount" type="fixed">
    <parent link="arm1_link_4" />
    <child link="arm1_frame_4" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="arm1_frame_4">
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
  <joint name="arm1_right_x" type="revolute">
    <parent link="arm1_frame_2" />
    <child link="arm1_link_5_x" />
    <origin xyz="0 -0.045 0" rpy="3.141592653589793 0 1.5707963267948966" />
    <axis xyz="1 0 0" />
    <!-- The robot file gives no range; this one is a default. -->
    <limit lower="-3.141592653589793" upper="3.141592653589793" effort="100" velocity="1" />
  </joint>
  <link name="arm1_link_5_x">
    <visual>
      <origin xyz="0 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.04203018" length="0.092195234" />
      </geometry>
      <material name="blue" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.04203018" length="0.092195234" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="0.613991127" />
      <inertia ixx="0.00054231873" ixy="0" ixz="0" iyy="0.00070606776" iyz="0" izz="0.00070606776" />
    </inertial>
  </link>
  <joint name="arm1_right_y" type="revolute">
    <parent link="arm1_link_5_x" />
    <child link="arm1_link_5" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="0 1 0" />
    <!-- The robot file gives no range; this one is a default. -->
    <limit lower="-3.141592653589793" upper="3.141592653589793" effort="100" velocity="1" />
  </joint>
  <link name="arm1_link_5">
    <visual>
      <origin xyz="0 0 0.3" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.008" length="0.6" />
      </geometry>
      <material name="silver" />
    </visual>
    <visual>
      <origin xyz="0 0 0.6" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.016" />
      </geometry>
      <material name="silver" />
    </visual>
    <collision>
      <origin xyz="0 0 0.3" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.008" length="0.5" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0.337354086" rpy="0 0 0" />
      <mass value="0.165353331" />
      <inertia ixx="0.00596962687" ixy="0" ixz="0" iyy="0.00596962687" iyz="0" izz="6.74075402e-06" />
    </inertial>
  </link>
  <joint name="arm1_frame_5_mount" type="fixed">
    <parent link="arm1_link_5" />
    <child link="arm1_frame_5" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="arm1_frame_5" />
  <joint name="arm1_right_end" type="fixed">
    <parent link="arm1_frame_5" />
    <child link="arm1_link_6" />
    <origin xyz="0 0 0.6" rpy="0 0 0" />
  </joint>
  <link name="arm1_link_6">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.025930711" />
      </geometry>
      <material name="silver" />
    </visual>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="0.0876421672" />
      <inertia ixx="2.35722987e-05" ixy="0" ixz="0" iyy="2.35722987e-05" iyz="0" izz="2.35722987e-05" />
    </inertial>
  </link>
  <joint name="arm1_frame_6_mount" type="fixed">
    <parent link="arm1_link_6" />
    <child link="arm1_frame_6" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="arm1_frame_6" />
  <joint name="arm1_tool0_mount" type="fixed">
    <parent link="arm1_frame_6" />
    <child link="arm1_tool0" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="arm1_tool0" />
  <joint name="arm2_base_link_mount" type="fixed">
    <parent link="frame_0" />
    <child link="arm2_base_link" />
    <origin xyz="-0.075 0.1299038105676658 0" rpy="0 0 2.0943951023931953" />
  </joint>
  <link name="arm2_base_link">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <box size="0.07 0.11 0.07" />
      </geometry>
      <material name="grey" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <box size="0.07 0.11 0.07" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="0.646798" />
      <inertia ixx="0.0009163" ixy="0" ixz="0" iyy="0.00052822" iyz="0" izz="0.0009163" />
    </inertial>
  </link>
  <joint name="arm2_frame_0_mount" type="fixed">
    <parent link="arm2_base_link" />
    <child link="arm2_frame_0" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="arm2_frame_0">
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
  <joint name="arm2_motor" type="revolute">
    <parent link="arm2_frame_0" />
    <child link="arm2_link_1" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="0 1 0" />
    <limit lower="-0.5235987755982988" upper="1.3962634015954636" effort="730" velocity="1" />
  </joint>
  <link name="arm2_link_1">
    <visual>
      <origin xyz="0 0 0" rpy="-1.57079633 0 0" />
      <geometry>
        <cylinder radius="0.045048191" length="0.098815386" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0.125 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.029063349" length="0.25" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0.25 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.029063349" />
      </geometry>
      <material name="orange" />
    </visual>
    <collision>
      <origin xyz="0.131944444 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.029063349" length="0.118055556" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0.077805543 0 0" rpy="0 0 0" />
      <mass value="1.67546628" />
      <inertia ixx="0.0013765939" ixy="0" ixz="0" iyy="0.0151316567" iyz="0" izz="0.0153632678" />
    </inertial>
  </link>
  <joint name="arm2_frame_1_mount" type="fixed">
    <parent link="arm2_link_1" />
    <child link="arm2_frame_1" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="arm2_frame_1">
    <inertial>
      <origin xyz="0.077805543 0 0" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
  <joint name="arm2_elbow" type="fixed">
    <parent link="arm2_frame_1" />
    <child link="arm2_link_2" />
    <origin xyz="0.25 0 0" rpy="0 0 0" />
  </joint>
  <link name="arm2_link_2">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.029644616" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0 0.0225 0" rpy="-1.57079633 0 0" />
      <geometry>
        <cylinder radius="0.029063349" length="0.045" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0 0.045 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.029063349" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0 -0.0225 0" rpy="1.57079633 0 0" />
      <geometry>
        <cylinder radius="0.029063349" length="0.045" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0 -0.045 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.029063349" />
      </geometry>
      <material name="orange" />
    </visual>
    <collision>
      <origin xyz="0 0.045 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.023250679" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 -0.045 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.017438009" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="0.664336389" />
      <inertia ixx="0.000883146963" ixy="0" ixz="0" iyy="0.000250456201" iyz="0" izz="0.000883146963" />
    </inertial>
  </link>
  <joint name="arm2_frame_2_mount" type="fixed">
    <parent link="arm2_link_2" />
    <child link="arm2_frame_2" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="arm2_frame_2">
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
  <joint name="arm2_left_x" type="revolute">
    <parent link="arm2_frame_2" />
    <child link="arm2_link_3_x" />
    <origin xyz="0 0.045 0" rpy="3.141592653589793 0 1.5707963267948966" />
    <axis xyz="1 0 0" />
    <!-- The robot file gives no range; this one is a default. -->
    <limit lower="-3.141592653589793" upper="3.141592653589793" effort="100" velocity="1" />
  </joint>
  <link name="arm2_link_3_x">
    <visual>
      <origin xyz="0 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.04203018" length="0.092195234" />
      </geometry>
      <material name="blue" />
    </visual>
    <collision>
      <origin xyz="0.003841468 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.04203018" length="0.084512298" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="0.613991127" />
      <inertia ixx="0.00054231873" ixy="0" ixz="0" iyy="0.00070606776" iyz="0" izz="0.00070606776" />
    </inertial>
  </link>
  <joint name="arm2_left_y" type="revolute">
    <parent link="arm2_link_3_x" />
    <child link="arm2_link_3" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="0 1 0" />
    <!-- The robot file gives no range; this one is a default. -->
    <limit lower="-3.141592653589793" upper="3.141592653589793" effort="100" velocity="1" />
  </joint>
  <link name="arm2_link_3">
    <visual>
      <origin xyz="0 0 0.3" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.008" length="0.6" />
      </geometry>
      <material name="silver" />
    </visual>
    <visual>
      <origin xyz="0 0 0.6" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.016" />
      </geometry>
      <material name="silver" />
    </visual>
    <collision>
      <origin xyz="0 0 0.3" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.008" length="0.5" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0.337354086" rpy="0 0 0" />
      <mass value="0.165353331" />
      <inertia ixx="0.00596962687" ixy="0" ixz="0" iyy="0.00596962687" iyz="0" izz="6.74075402e-06" />
    </inertial>
  </link>
  <joint name="arm2_frame_3_mount" type="fixed">
    <parent link="arm2_link_3" />
    <child link="arm2_frame_3" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="arm2_frame_3" />
  <joint name="arm2_left_end" type="fixed">
    <parent link="arm2_frame_3" />
    <child link="arm2_link_4" />
    <origin xyz="0 0 0.6" rpy="0 0 0" />
  </joint>
  <link name="arm2_link_4">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.025930711" />
      </geometry>
      <material name="silver" />
    </visual>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="0.0876421672" />
      <inertia ixx="2.35722987e-05" ixy="0" ixz="0" iyy="2.35722987e-05" iyz="0" izz="2.35722987e-05" />
    </inertial>
  </link>
  <joint name="arm2_frame_4_mount" type="fixed">
    <parent link="arm2_link_4" />
    <child link="arm2_frame_4" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="arm2_frame_4" />
  <joint name="arm2_right_x" type="revolute">
    <parent link="arm2_frame_2" />
    <child link="arm2_link_5_x" />
    <origin xyz="0 -0.045 0" rpy="3.141592653589793 0 1.5707963267948966" />
    <axis xyz="1 0 0" />
    <!-- The robot file gives no range; this one is a default. -->
    <limit lower="-3.141592653589793" upper="3.141592653589793" effort="100" velocity="1" />
  </joint>
  <link name="arm2_link_5_x">
    <visual>
      <origin xyz="0 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.04203018" length="0.092195234" />
      </geometry>
      <material name="blue" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.04203018" length="0.092195234" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="0.613991127" />
      <inertia ixx="0.00054231873" ixy="0" ixz="0" iyy="0.00070606776" iyz="0" izz="0.00070606776" />
    </inertial>
  </link>
  <joint name="arm2_right_y" type="revolute">
    <parent link="arm2_link_5_x" />
    <child link="arm2_link_5" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="0 1 0" />
    <!-- The robot file gives no range; this one is a default. -->
    <limit lower="-3.141592653589793" upper="3.141592653589793" effort="100" velocity="1" />
  </joint>
  <link name="arm2_link_5">
    <visual>
      <origin xyz="0 0 0.3" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.008" length="0.6" />
      </geometry>
      <material name="silver" />
    </visual>
    <visual>
      <origin xyz="0 0 0.6" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.016" />
      </geometry>
      <material name="silver" />
    </visual>
    <collision>
      <origin xyz="0 0 0.3" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.008" length="0.5" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0.337354086" rpy="0 0 0" />
      <mass value="0.165353331" />
      <inertia ixx="0.00596962687" ixy="0" ixz="0" iyy="0.00596962687" iyz="0" izz="6.74075402e-06" />
    </inertial>
  </link>
  <joint name="arm2_frame_5_mount" type="fixed">
    <parent link="arm2_link_5" />
    <child link="arm2_frame_5" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="arm2_frame_5" />
  <joint name="arm2_right_end" type="fixed">
    <parent link="arm2_frame_5" />
    <child link="arm2_link_6" />
    <origin xyz="0 0 0.6" rpy="0 0 0" />
  </joint>
  <link name="arm2_link_6">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.025930711" />
      </geometry>
      <material name="silver" />
    </visual>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="0.0876421672" />
      <inertia ixx="2.35722987e-05" ixy="0" ixz="0" iyy="2.35722987e-05" iyz="0" izz="2.35722987e-05" />
    </inertial>
  </link>
  <joint name="arm2_frame_6_mount" type="fixed">
    <parent link="arm2_link_6" />
    <child link="arm2_frame_6" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="arm2_frame_6" />
  <joint name="arm2_tool0_mount" type="fixed">
    <parent link="arm2_frame_6" />
    <child link="arm2_tool0" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="arm2_tool0" />
  <joint name="arm3_base_link_mount" type="fixed">
    <parent link="frame_0" />
    <child link="arm3_base_link" />
    <origin xyz="-0.075 -0.12990381056766576 0" rpy="0 0 -2.094395102393196" />
  </joint>
  <link name="arm3_base_link">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <box size="0.07 0.11 0.07" />
      </geometry>
      <material name="grey" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <box size="0.07 0.11 0.07" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="0.646798" />
      <inertia ixx="0.0009163" ixy="0" ixz="0" iyy="0.00052822" iyz="0" izz="0.0009163" />
    </inertial>
  </link>
  <joint name="arm3_frame_0_mount" type="fixed">
    <parent link="arm3_base_link" />
    <child link="arm3_frame_0" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="arm3_frame_0">
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
  <joint name="arm3_motor" type="revolute">
    <parent link="arm3_frame_0" />
    <child link="arm3_link_1" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="0 1 0" />
    <limit lower="-0.5235987755982988" upper="1.3962634015954636" effort="730" velocity="1" />
  </joint>
  <link name="arm3_link_1">
    <visual>
      <origin xyz="0 0 0" rpy="-1.57079633 0 0" />
      <geometry>
        <cylinder radius="0.045048191" length="0.098815386" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0.125 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.029063349" length="0.25" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0.25 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.029063349" />
      </geometry>
      <material name="orange" />
    </visual>
    <collision>
      <origin xyz="0.131944444 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.029063349" length="0.118055556" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0.077805543 0 0" rpy="0 0 0" />
      <mass value="1.67546628" />
      <inertia ixx="0.0013765939" ixy="0" ixz="0" iyy="0.0151316567" iyz="0" izz="0.0153632678" />
    </inertial>
  </link>
  <joint name="arm3_frame_1_mount" type="fixed">
    <parent link="arm3_link_1" />
    <child link="arm3_frame_1" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="arm3_frame_1">
    <inertial>
      <origin xyz="0.077805543 0 0" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
  <joint name="arm3_elbow" type="fixed">
    <parent link="arm3_frame_1" />
    <child link="arm3_link_2" />
    <origin xyz="0.25 0 0" rpy="0 0 0" />
  </joint>
  <link name="arm3_link_2">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.029644616" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0 0.0225 0" rpy="-1.57079633 0 0" />
      <geometry>
        <cylinder radius="0.029063349" length="0.045" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0 0.045 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.029063349" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0 -0.0225 0" rpy="1.57079633 0 0" />
      <geometry>
        <cylinder radius="0.029063349" length="0.045" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0 -0.045 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.029063349" />
      </geometry>
      <material name="orange" />
    </visual>
    <collision>
      <origin xyz="0 0.045 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.023250679" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 -0.045 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.017438009" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="0.664336389" />
      <inertia ixx="0.000883146963" ixy="0" ixz="0" iyy="0.000250456201" iyz="0" izz="0.000883146963" />
    </inertial>
  </link>
  <joint name="arm3_frame_2_mount" type="fixed">
    <parent link="arm3_link_2" />
    <child link="arm3_frame_2" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="arm3_frame_2">
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
  <joint name="arm3_left_x" type="revolute">
    <parent link="arm3_frame_2" />
    <child link="arm3_link_3_x" />
    <origin xyz="0 0.045 0" rpy="3.141592653589793 0 1.5707963267948966" />
    <axis xyz="1 0 0" />
    <!-- The robot file gives no range; this one is a default. -->
    <limit lower="-3.141592653589793" upper="3.141592653589793" effort="100" velocity="1" />
  </joint>
  <link name="arm3_link_3_x">
    <visual>
      <origin xyz="0 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.04203018" length="0.092195234" />
      </geometry>
      <material name="blue" />
    </visual>
    <collision>
      <origin xyz="0.003841468 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.04203018" length="0.084512298" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="0.613991127" />
      <inertia ixx="0.00054231873" ixy="0" ixz="0" iyy="0.00070606776" iyz="0" izz="0.00070606776" />
    </inertial>
  </link>
  <joint name="arm3_left_y" type="revolute">
    <parent link="arm3_link_3_x" />
    <child link="arm3_link_3" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="0 1 0" />
    <!-- The robot file gives no range; this one is a default. -->
    <limit lower="-3.141592653589793" upper="3.141592653589793" effort="100" velocity="1" />
  </joint>
  <link name="arm3_link_3">
    <visual>
      <origin xyz="0 0 0.3" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.008" length="0.6" />
      </geometry>
      <material name="silver" />
    </visual>
    <visual>
      <origin xyz="0 0 0.6" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.016" />
      </geometry>
      <material name="silver" />
    </visual>
    <collision>
      <origin xyz="0 0 0.3" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.008" length="0.5" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0.337354086" rpy="0 0 0" />
      <mass value="0.165353331" />
      <inertia ixx="0.00596962687" ixy="0" ixz="0" iyy="0.00596962687" iyz="0" izz="6.74075402e-06" />
    </inertial>
  </link>
  <joint name="arm3_frame_3_mount" type="fixed">
    <parent link="arm3_link_3" />
    <child link="arm3_frame_3" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="arm3_frame_3" />
  <joint name="arm3_left_end" type="fixed">
    <parent link="arm3_frame_3" />
    <child link="arm3_link_4" />
    <origin xyz="0 0 0.6" rpy="0 0 0" />
  </joint>
  <link name="arm3_link_4">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.025930711" />
      </geometry>
      <material name="silver" />
    </visual>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="0.0876421672" />
      <inertia ixx="2.35722987e-05" ixy="0" ixz="0" iyy="2.35722987e-05" iyz="0" izz="2.35722987e-05" />
    </inertial>
  </link>
  <joint name="arm3_frame_4_mount" type="fixed">
    <parent link="arm3_link_4" />
    <child link="arm3_frame_4" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="arm3_frame_4" />
  <joint name="arm3_right_x" type="revolute">
    <parent link="arm3_frame_2" />
    <child link="arm3_link_5_x" />
    <origin xyz="0 -0.045 0" rpy="3.141592653589793 0 1.5707963267948966" />
    <axis xyz="1 0 0" />
    <!-- The robot file gives no range; this one is a default. -->
    <limit lower="-3.141592653589793" upper="3.141592653589793" effort="100" velocity="1" />
  </joint>
  <link name="arm3_link_5_x">
    <visual>
      <origin xyz="0 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.04203018" length="0.092195234" />
      </geometry>
      <material name="blue" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.04203018" length="0.092195234" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="0.613991127" />
      <inertia ixx="0.00054231873" ixy="0" ixz="0" iyy="0.00070606776" iyz="0" izz="0.00070606776" />
    </inertial>
  </link>
  <joint name="arm3_right_y" type="revolute">
    <parent link="arm3_link_5_x" />
    <child link="arm3_link_5" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="0 1 0" />
    <!-- The robot file gives no range; this one is a default. -->
    <limit lower="-3.141592653589793" upper="3.141592653589793" effort="100" velocity="1" />
  </joint>
  <link name="arm3_link_5">
    <visual>
      <origin xyz="0 0 0.3" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.008" length="0.6" />
      </geometry>
      <material name="silver" />
    </visual>
    <visual>
      <origin xyz="0 0 0.6" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.016" />
      </geometry>
      <material name="silver" />
    </visual>
    <collision>
      <origin xyz="0 0 0.3" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.008" length="0.5" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0.337354086" rpy="0 0 0" />
      <mass value="0.165353331" />
      <inertia ixx="0.00596962687" ixy="0" ixz="0" iyy="0.00596962687" iyz="0" izz="6.74075402e-06" />
    </inertial>
  </link>
  <joint name="arm3_frame_5_mount" type="fixed">
    <parent link="arm3_link_5" />
    <child link="arm3_frame_5" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="arm3_frame_5" />
  <joint name="arm3_right_end" type="fixed">
    <parent link="arm3_frame_5" />
    <child link="arm3_link_6" />
    <origin xyz="0 0 0.6" rpy="0 0 0" />
  </joint>
  <link name="arm3_link_6">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.025930711" />
      </geometry>
      <material name="silver" />
    </visual>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="0.0876421672" />
      <inertia ixx="2.35722987e-05" ixy="0" ixz="0" iyy="2.35722987e-05" iyz="0" izz="2.35722987e-05" />
    </inertial>
  </link>
  <joint name="arm3_frame_6_mount" type="fixed">
    <parent link="arm3_link_6" />
    <child link="arm3_frame_6" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="arm3_frame_6" />
  <joint name="arm3_tool0_mount" type="fixed">
    <parent link="arm3_frame_6" />
    <child link="arm3_tool0" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="arm3_tool0" />
</robot>
