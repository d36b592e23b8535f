<?xml version="1.0"?>
<robot name="stewart">
  <!-- Written by kin_node. Edit the robot file, not this. -->
  <!-- A spanning tree: kin_node's state_publisher closes its loops. -->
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
  <link name="base_link">
    <visual>
      <origin xyz="0 0 -0.03" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.395" length="0.02" />
      </geometry>
      <material name="silver" />
    </visual>
    <collision>
      <origin xyz="0 0 -0.03" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.395" length="0.02" />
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
      <origin xyz="0 0 -0.03" rpy="0 0 0" />
      <mass value="11.7640079" />
      <inertia ixx="0.459261965" ixy="0" ixz="0" iyy="0.459261965" iyz="0" izz="0.917739662" />
    </inertial>
  </link>
  <joint name="ball_x" type="revolute">
    <parent link="leg1_tool0" />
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
        <cylinder radius="0.025206722" length="0.055292164" />
      </geometry>
      <material name="teal" />
    </visual>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="0.132442525" />
      <inertia ixx="4.20755888e-05" ixy="0" ixz="0" iyy="5.47799939e-05" iyz="0" izz="5.47799939e-05" />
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
        <cylinder radius="0.023857185" length="0.05233189" />
      </geometry>
      <material name="purple" />
    </visual>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="0.112288668" />
      <inertia ixx="4.16040979e-05" ixy="0" ixz="0" iyy="3.19554054e-05" iyz="0" izz="4.16040979e-05" />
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
        <cylinder radius="0.022683088" length="0.049756451" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="-0.088991869 0.064656378 0" rpy="-1.57079633 0 0.942477796" />
      <geometry>
        <cylinder radius="0.01463425" length="0.22" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="-0.177983739 0.129312756 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.01463425" />
      </geometry>
      <material name="orange" />
    </visual>
    <collision>
      <origin xyz="-0.118655826 0.086208504 0" rpy="-1.57079633 0 0.942477796" />
      <geometry>
        <cylinder radius="0.01463425" length="0.146666667" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="-0.177983739 0.129312756 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.01463425" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="-0.064199827 0.046643904 0" rpy="0 0 0" />
      <mass value="0.28988762" />
      <inertia ixx="0.000672191761" ixy="0.000852663804" ixz="0" iyy="0.00122628629" iyz="0" izz="0.00183828588" />
    </inertial>
  </link>
  <joint name="frame_1_mount" type="fixed">
    <parent link="link_1" />
    <child link="frame_1" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_1" />
  <joint name="socket2" type="fixed">
    <parent link="frame_7" />
    <child link="link_2" />
    <origin xyz="0.14720873339894883 0.16349186160502674 0" rpy="0 0 0.8377580409572782" />
  </joint>
  <link name="link_2">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.014926935" />
      </geometry>
      <material name="orange" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.005970774" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="0.0167179028" />
      <inertia ixx="1.48998908e-06" ixy="0" ixz="0" iyy="1.48998908e-06" iyz="0" izz="1.48998908e-06" />
    </inertial>
  </link>
  <joint name="frame_2_mount" type="fixed">
    <parent link="link_2" />
    <child link="frame_2" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_2" />
  <joint name="socket3" type="fixed">
    <parent link="frame_7" />
    <child link="link_3" />
    <origin xyz="0.06798373876248844 0.2092324335849338 0" rpy="0 0 1.2566370614359172" />
  </joint>
  <link name="link_3">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.014926935" />
      </geometry>
      <material name="orange" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.005970774" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="0.0167179028" />
      <inertia ixx="1.48998908e-06" ixy="0" ixz="0" iyy="1.48998908e-06" iyz="0" izz="1.48998908e-06" />
    </inertial>
  </link>
  <joint name="frame_3_mount" type="fixed">
    <parent link="link_3" />
    <child link="frame_3" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_3" />
  <joint name="socket4" type="fixed">
    <parent link="frame_7" />
    <child link="link_4" />
    <origin xyz="-0.21519247216143725 0.04574057197990705 0" rpy="0 0 2.9321531433504737" />
  </joint>
  <link name="link_4">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.014926935" />
      </geometry>
      <material name="orange" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.005970774" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="0.0167179028" />
      <inertia ixx="1.48998908e-06" ixy="0" ixz="0" iyy="1.48998908e-06" iyz="0" izz="1.48998908e-06" />
    </inertial>
  </link>
  <joint name="frame_4_mount" type="fixed">
    <parent link="link_4" />
    <child link="frame_4" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_4" />
  <joint name="socket5" type="fixed">
    <parent link="frame_7" />
    <child link="link_5" />
    <origin xyz="-0.21519247216143722 -0.045740571979907094 0" rpy="0 0 -2.9321531433504737" />
  </joint>
  <link name="link_5">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.014926935" />
      </geometry>
      <material name="orange" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.005970774" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="0.0167179028" />
      <inertia ixx="1.48998908e-06" ixy="0" ixz="0" iyy="1.48998908e-06" iyz="0" izz="1.48998908e-06" />
    </inertial>
  </link>
  <joint name="frame_5_mount" type="fixed">
    <parent link="link_5" />
    <child link="frame_5" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_5" />
  <joint name="socket6" type="fixed">
    <parent link="frame_7" />
    <child link="link_6" />
    <origin xyz="0.0679837387624884 -0.2092324335849338 0" rpy="0 0 -1.2566370614359175" />
  </joint>
  <link name="link_6">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.014926935" />
      </geometry>
      <material name="orange" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.005970774" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="0.0167179028" />
      <inertia ixx="1.48998908e-06" ixy="0" ixz="0" iyy="1.48998908e-06" iyz="0" izz="1.48998908e-06" />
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
    <origin xyz="-0.17798373876248844 0.1293127555043441 0" rpy="0 0 0.20943951023931956" />
  </joint>
  <link name="link_7">
    <visual>
      <origin xyz="0 0 0.022" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.255" length="0.016" />
      </geometry>
      <material name="orange" />
    </visual>
    <collision>
      <origin xyz="0 0 0.022" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.255" length="0.016" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0.022" rpy="0 0 0" />
      <mass value="3.9222156" />
      <inertia ixx="0.0638441912" ixy="0" ixz="0" iyy="0.0638441912" iyz="0" izz="0.127521035" />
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
        <cylinder radius="0.023487259" length="0.008289621" />
      </geometry>
      <material name="white" />
    </visual>
    <visual>
      <origin xyz="0 0 0.017270043" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.005526414" length="0.034540087" />
      </geometry>
      <material name="white" />
    </visual>
  </link>
  <joint name="leg1_base_link_mount" type="fixed">
    <parent link="frame_0" />
    <child link="leg1_base_link" />
    <origin xyz="0.342351660256832 -0.07276909178621578 0" rpy="0 0 -0.20943951023931953" />
  </joint>
  <link name="leg1_base_link">
    <visual>
      <origin xyz="0 0 -0.01" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.03" length="0.02" />
      </geometry>
      <material name="silver" />
    </visual>
    <collision>
      <origin xyz="0 0 -0.01" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.03" length="0.02" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 -0.01" rpy="0 0 0" />
      <mass value="0.0678564013" />
      <inertia ixx="1.7530087e-05" ixy="0" ixz="0" iyy="1.7530087e-05" iyz="0" izz="3.05362806e-05" />
    </inertial>
  </link>
  <joint name="leg1_frame_0_mount" type="fixed">
    <parent link="leg1_base_link" />
    <child link="leg1_frame_0" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="leg1_frame_0">
    <inertial>
      <origin xyz="0 0 -0.01" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
  <joint name="leg1_foot_x" type="revolute">
    <parent link="leg1_frame_0" />
    <child link="leg1_link_1_x" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="1 0 0" />
    <!-- The robot file gives no range; this one is a default. -->
    <limit lower="-3.141592653589793" upper="3.141592653589793" effort="140" velocity="1" />
  </joint>
  <link name="leg1_link_1_x">
    <visual>
      <origin xyz="0 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.030590295" length="0.067101292" />
      </geometry>
      <material name="orange" />
    </visual>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="0.236716933" />
      <inertia ixx="0.000110755845" ixy="0" ixz="0" iyy="0.000144197733" iyz="0" izz="0.000144197733" />
    </inertial>
  </link>
  <joint name="leg1_foot_y" type="revolute">
    <parent link="leg1_link_1_x" />
    <child link="leg1_link_1" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="0 1 0" />
    <!-- The robot file gives no range; this one is a default. -->
    <limit lower="-3.141592653589793" upper="3.141592653589793" effort="140" velocity="1" />
  </joint>
  <link name="leg1_link_1">
    <visual>
      <origin xyz="0 0 0.155" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.019" length="0.31" />
      </geometry>
      <material name="blue" />
    </visual>
    <collision>
      <origin xyz="0 0 0.17" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.019" length="0.28" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0.155" rpy="0 0 0" />
      <mass value="0.421888761" />
      <inertia ixx="0.00341671748" ixy="0" ixz="0" iyy="0.00341671748" iyz="0" izz="7.61512823e-05" />
    </inertial>
  </link>
  <joint name="leg1_frame_1_mount" type="fixed">
    <parent link="leg1_link_1" />
    <child link="leg1_frame_1" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="leg1_frame_1">
    <inertial>
      <origin xyz="0 0 0.155" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
  <joint name="leg1_extension" type="prismatic">
    <parent link="leg1_frame_1" />
    <child link="leg1_link_2" />
    <origin xyz="0 0 0.5" rpy="0 0 0" />
    <axis xyz="0 0 1" />
    <limit lower="-0.06" upper="0.06" effort="370" velocity="1" />
  </joint>
  <link name="leg1_link_2">
    <visual>
      <origin xyz="0 0 -0.155" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.01" length="0.31" />
      </geometry>
      <material name="silver" />
    </visual>
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.02" />
      </geometry>
      <material name="silver" />
    </visual>
    <collision>
      <origin xyz="0 0 -0.16" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.01" length="0.3" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 -0.11532" rpy="0 0 0" />
      <mass value="0.157075633" />
      <inertia ixx="0.00166404784" ixy="0" ixz="0" iyy="0.00166404784" iyz="0" izz="1.22773441e-05" />
    </inertial>
  </link>
  <joint name="leg1_frame_2_mount" type="fixed">
    <parent link="leg1_link_2" />
    <child link="leg1_frame_2" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="leg1_frame_2">
    <inertial>
      <origin xyz="0 0 -0.11532" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
  <joint name="leg1_tool0_mount" type="fixed">
    <parent link="leg1_frame_2" />
    <child link="leg1_tool0" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="leg1_tool0">
    <inertial>
      <origin xyz="0 0 -0.11532" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
  <joint name="leg2_base_link_mount" type="fixed">
    <parent link="frame_0" />
    <child link="leg2_base_link" />
    <origin xyz="0.342351660256832 0.07276909178621578 0" rpy="0 0 0.20943951023931953" />
  </joint>
  <link name="leg2_base_link">
    <visual>
      <origin xyz="0 0 -0.01" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.03" length="0.02" />
      </geometry>
      <material name="silver" />
    </visual>
    <collision>
      <origin xyz="0 0 -0.01" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.03" length="0.02" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 -0.01" rpy="0 0 0" />
      <mass value="0.0678564013" />
      <inertia ixx="1.7530087e-05" ixy="0" ixz="0" iyy="1.7530087e-05" iyz="0" izz="3.05362806e-05" />
    </inertial>
  </link>
  <joint name="leg2_frame_0_mount" type="fixed">
    <parent link="leg2_base_link" />
    <child link="leg2_frame_0" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="leg2_frame_0">
    <inertial>
      <origin xyz="0 0 -0.01" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
  <joint name="leg2_foot_x" type="revolute">
    <parent link="leg2_frame_0" />
    <child link="leg2_link_1_x" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="1 0 0" />
    <!-- The robot file gives no range; this one is a default. -->
    <limit lower="-3.141592653589793" upper="3.141592653589793" effort="100" velocity="1" />
  </joint>
  <link name="leg2_link_1_x">
    <visual>
      <origin xyz="0 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.030590295" length="0.067101292" />
      </geometry>
      <material name="orange" />
    </visual>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="0.236716933" />
      <inertia ixx="0.000110755845" ixy="0" ixz="0" iyy="0.000144197733" iyz="0" izz="0.000144197733" />
    </inertial>
  </link>
  <joint name="leg2_foot_y" type="revolute">
    <parent link="leg2_link_1_x" />
    <child link="leg2_link_1" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="0 1 0" />
    <!-- The robot file gives no range; this one is a default. -->
    <limit lower="-3.141592653589793" upper="3.141592653589793" effort="100" velocity="1" />
  </joint>
  <link name="leg2_link_1">
    <visual>
      <origin xyz="0 0 0.155" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.019" length="0.31" />
      </geometry>
      <material name="blue" />
    </visual>
    <collision>
      <origin xyz="0 0 0.17" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.019" length="0.28" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0.155" rpy="0 0 0" />
      <mass value="0.421888761" />
      <inertia ixx="0.00341671748" ixy="0" ixz="0" iyy="0.00341671748" iyz="0" izz="7.61512823e-05" />
    </inertial>
  </link>
  <joint name="leg2_frame_1_mount" type="fixed">
    <parent link="leg2_link_1" />
    <child link="leg2_frame_1" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="leg2_frame_1">
    <inertial>
      <origin xyz="0 0 0.155" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
  <joint name="leg2_extension" type="prismatic">
    <parent link="leg2_frame_1" />
    <child link="leg2_link_2" />
    <origin xyz="0 0 0.5" rpy="0 0 0" />
    <axis xyz="0 0 1" />
    <limit lower="-0.06" upper="0.06" effort="190" velocity="1" />
  </joint>
  <link name="leg2_link_2">
    <visual>
      <origin xyz="0 0 -0.155" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.01" length="0.31" />
      </geometry>
      <material name="silver" />
    </visual>
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.02" />
      </geometry>
      <material name="silver" />
    </visual>
    <collision>
      <origin xyz="0 0 -0.16" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.01" length="0.3" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 -0.11532" rpy="0 0 0" />
      <mass value="0.157079633" />
      <inertia ixx="0.00166404784" ixy="0" ixz="0" iyy="0.00166404784" iyz="0" izz="1.22773441e-05" />
    </inertial>
  </link>
  <joint name="leg2_frame_2_mount" type="fixed">
    <parent link="leg2_link_2" />
    <child link="leg2_frame_2" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="leg2_frame_2" />
  <joint name="leg2_tool0_mount" type="fixed">
    <parent link="leg2_frame_2" />
    <child link="leg2_tool0" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="leg2_tool0" />
  <joint name="leg3_base_link_mount" type="fixed">
    <parent link="frame_0" />
    <child link="leg3_base_link" />
    <origin xyz="-0.10815594803123157 0.3328697807033038 0" rpy="0 0 1.8849555921538759" />
  </joint>
  <link name="leg3_base_link">
    <visual>
      <origin xyz="0 0 -0.01" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.03" length="0.02" />
      </geometry>
      <material name="silver" />
    </visual>
    <collision>
      <origin xyz="0 0 -0.01" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.03" length="0.02" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 -0.01" rpy="0 0 0" />
      <mass value="0.0678564013" />
      <inertia ixx="1.7530087e-05" ixy="0" ixz="0" iyy="1.7530087e-05" iyz="0" izz="3.05362806e-05" />
    </inertial>
  </link>
  <joint name="leg3_frame_0_mount" type="fixed">
    <parent link="leg3_base_link" />
    <child link="leg3_frame_0" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="leg3_frame_0">
    <inertial>
      <origin xyz="0 0 -0.01" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
  <joint name="leg3_foot_x" type="revolute">
    <parent link="leg3_frame_0" />
    <child link="leg3_link_1_x" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="1 0 0" />
    <!-- The robot file gives no range; this one is a default. -->
    <limit lower="-3.141592653589793" upper="3.141592653589793" effort="100" velocity="1" />
  </joint>
  <link name="leg3_link_1_x">
    <visual>
      <origin xyz="0 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.030590295" length="0.067101292" />
      </geometry>
      <material name="orange" />
    </visual>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="0.236716933" />
      <inertia ixx="0.000110755845" ixy="0" ixz="0" iyy="0.000144197733" iyz="0" izz="0.000144197733" />
    </inertial>
  </link>
  <joint name="leg3_foot_y" type="revolute">
    <parent link="leg3_link_1_x" />
    <child link="leg3_link_1" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="0 1 0" />
    <!-- The robot file gives no range; this one is a default. -->
    <limit lower="-3.141592653589793" upper="3.141592653589793" effort="100" velocity="1" />
  </joint>
  <link name="leg3_link_1">
    <visual>
      <origin xyz="0 0 0.155" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.019" length="0.31" />
      </geometry>
      <material name="blue" />
    </visual>
    <collision>
      <origin xyz="0 0 0.17" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.019" length="0.28" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0.155" rpy="0 0 0" />
      <mass value="0.421888761" />
      <inertia ixx="0.00341671748" ixy="0" ixz="0" iyy="0.00341671748" iyz="0" izz="7.61512823e-05" />
    </inertial>
  </link>
  <joint name="leg3_frame_1_mount" type="fixed">
    <parent link="leg3_link_1" />
    <child link="leg3_frame_1" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="leg3_frame_1">
    <inertial>
      <origin xyz="0 0 0.155" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
  <joint name="leg3_extension" type="prismatic">
    <parent link="leg3_frame_1" />
    <child link="leg3_link_2" />
    <origin xyz="0 0 0.5" rpy="0 0 0" />
    <axis xyz="0 0 1" />
    <limit lower="-0.06" upper="0.06" effort="190" velocity="1" />
  </joint>
  <link name="leg3_link_2">
    <visual>
      <origin xyz="0 0 -0.155" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.01" length="0.31" />
      </geometry>
      <material name="silver" />
    </visual>
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.02" />
      </geometry>
      <material name="silver" />
    </visual>
    <collision>
      <origin xyz="0 0 -0.16" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.01" length="0.3" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 -0.11532" rpy="0 0 0" />
      <mass value="0.157079633" />
      <inertia ixx="0.00166404784" ixy="0" ixz="0" iyy="0.00166404784" iyz="0" izz="1.22773441e-05" />
    </inertial>
  </link>
  <joint name="leg3_frame_2_mount" type="fixed">
    <parent link="leg3_link_2" />
    <child link="leg3_frame_2" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="leg3_frame_2" />
  <joint name="leg3_tool0_mount" type="fixed">
    <parent link="leg3_frame_2" />
    <child link="leg3_tool0" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="leg3_tool0" />
  <joint name="leg4_base_link_mount" type="fixed">
    <parent link="frame_0" />
    <child link="leg4_base_link" />
    <origin xyz="-0.2341957122256004 0.260100688917088 0" rpy="0 0 2.303834612632515" />
  </joint>
  <link name="leg4_base_link">
    <visual>
      <origin xyz="0 0 -0.01" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.03" length="0.02" />
      </geometry>
      <material name="silver" />
    </visual>
    <collision>
      <origin xyz="0 0 -0.01" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.03" length="0.02" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 -0.01" rpy="0 0 0" />
      <mass value="0.0678564013" />
      <inertia ixx="1.7530087e-05" ixy="0" ixz="0" iyy="1.7530087e-05" iyz="0" izz="3.05362806e-05" />
    </inertial>
  </link>
  <joint name="leg4_frame_0_mount" type="fixed">
    <parent link="leg4_base_link" />
    <child link="leg4_frame_0" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="leg4_frame_0">
    <inertial>
      <origin xyz="0 0 -0.01" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
  <joint name="leg4_foot_x" type="revolute">
    <parent link="leg4_frame_0" />
    <child link="leg4_link_1_x" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="1 0 0" />
    <!-- The robot file gives no range; this one is a default. -->
    <limit lower="-3.141592653589793" upper="3.141592653589793" effort="100" velocity="1" />
  </joint>
  <link name="leg4_link_1_x">
    <visual>
      <origin xyz="0 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.030590295" length="0.067101292" />
      </geometry>
      <material name="orange" />
    </visual>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="0.236716933" />
      <inertia ixx="0.000110755845" ixy="0" ixz="0" iyy="0.000144197733" iyz="0" izz="0.000144197733" />
    </inertial>
  </link>
  <joint name="leg4_foot_y" type="revolute">
    <parent link="leg4_link_1_x" />
    <child link="leg4_link_1" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="0 1 0" />
    <!-- The robot file gives no range; this one is a default. -->
    <limit lower="-3.141592653589793" upper="3.141592653589793" effort="100" velocity="1" />
  </joint>
  <link name="leg4_link_1">
    <visual>
      <origin xyz="0 0 0.155" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.019" length="0.31" />
      </geometry>
      <material name="blue" />
    </visual>
    <collision>
      <origin xyz="0 0 0.17" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.019" length="0.28" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0.155" rpy="0 0 0" />
      <mass value="0.421888761" />
      <inertia ixx="0.00341671748" ixy="0" ixz="0" iyy="0.00341671748" iyz="0" izz="7.61512823e-05" />
    </inertial>
  </link>
  <joint name="leg4_frame_1_mount" type="fixed">
    <parent link="leg4_link_1" />
    <child link="leg4_frame_1" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="leg4_frame_1">
    <inertial>
      <origin xyz="0 0 0.155" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
  <joint name="leg4_extension" type="prismatic">
    <parent link="leg4_frame_1" />
    <child link="leg4_link_2" />
    <origin xyz="0 0 0.5" rpy="0 0 0" />
    <axis xyz="0 0 1" />
    <limit lower="-0.06" upper="0.06" effort="190" velocity="1" />
  </joint>
  <link name="leg4_link_2">
    <visual>
      <origin xyz="0 0 -0.155" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.01" length="0.31" />
      </geometry>
      <material name="silver" />
    </visual>
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.02" />
      </geometry>
      <material name="silver" />
    </visual>
    <collision>
      <origin xyz="0 0 -0.16" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.01" length="0.3" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 -0.11532" rpy="0 0 0" />
      <mass value="0.157079633" />
      <inertia ixx="0.00166404784" ixy="0" ixz="0" iyy="0.00166404784" iyz="0" izz="1.22773441e-05" />
    </inertial>
  </link>
  <joint name="leg4_frame_2_mount" type="fixed">
    <parent link="leg4_link_2" />
    <child link="leg4_frame_2" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="leg4_frame_2" />
  <joint name="leg4_tool0_mount" type="fixed">
    <parent link="leg4_frame_2" />
    <child link="leg4_tool0" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="leg4_tool0" />
  <joint name="leg5_base_link_mount" type="fixed">
    <parent link="frame_0" />
    <child link="leg5_base_link" />
    <origin xyz="-0.23419571222560037 -0.26010068891708804 0" rpy="0 0 -2.303834612632515" />
  </joint>
  <link name="leg5_base_link">
    <visual>
      <origin xyz="0 0 -0.01" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.03" length="0.02" />
      </geometry>
      <material name="silver" />
    </visual>
    <collision>
      <origin xyz="0 0 -0.01" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.03" length="0.02" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 -0.01" rpy="0 0 0" />
      <mass value="0.0678564013" />
      <inertia ixx="1.7530087e-05" ixy="0" ixz="0" iyy="1.7530087e-05" iyz="0" izz="3.05362806e-05" />
    </inertial>
  </link>
  <joint name="leg5_frame_0_mount" type="fixed">
    <parent link="leg5_base_link" />
    <child link="leg5_frame_0" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="leg5_frame_0">
    <inertial>
      <origin xyz="0 0 -0.01" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
  <joint name="leg5_foot_x" type="revolute">
    <parent link="leg5_frame_0" />
    <child link="leg5_link_1_x" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="1 0 0" />
    <!-- The robot file gives no range; this one is a default. -->
    <limit lower="-3.141592653589793" upper="3.141592653589793" effort="100" velocity="1" />
  </joint>
  <link name="leg5_link_1_x">
    <visual>
      <origin xyz="0 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.030590295" length="0.067101292" />
      </geometry>
      <material name="orange" />
    </visual>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="0.236716933" />
      <inertia ixx="0.000110755845" ixy="0" ixz="0" iyy="0.000144197733" iyz="0" izz="0.000144197733" />
    </inertial>
  </link>
  <joint name="leg5_foot_y" type="revolute">
    <parent link="leg5_link_1_x" />
    <child link="leg5_link_1" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="0 1 0" />
    <!-- The robot file gives no range; this one is a default. -->
    <limit lower="-3.141592653589793" upper="3.141592653589793" effort="100" velocity="1" />
  </joint>
  <link name="leg5_link_1">
    <visual>
      <origin xyz="0 0 0.155" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.019" length="0.31" />
      </geometry>
      <material name="blue" />
    </visual>
    <collision>
      <origin xyz="0 0 0.17" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.019" length="0.28" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0.155" rpy="0 0 0" />
      <mass value="0.421888761" />
      <inertia ixx="0.00341671748" ixy="0" ixz="0" iyy="0.00341671748" iyz="0" izz="7.61512823e-05" />
    </inertial>
  </link>
  <joint name="leg5_frame_1_mount" type="fixed">
    <parent link="leg5_link_1" />
    <child link="leg5_frame_1" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="leg5_frame_1">
    <inertial>
      <origin xyz="0 0 0.155" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
  <joint name="leg5_extension" type="prismatic">
    <parent link="leg5_frame_1" />
    <child link="leg5_link_2" />
    <origin xyz="0 0 0.5" rpy="0 0 0" />
    <axis xyz="0 0 1" />
    <limit lower="-0.06" upper="0.06" effort="190" velocity="1" />
  </joint>
  <link name="leg5_link_2">
    <visual>
      <origin xyz="0 0 -0.155" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.01" length="0.31" />
      </geometry>
      <material name="silver" />
    </visual>
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.02" />
      </geometry>
      <material name="silver" />
    </visual>
    <collision>
      <origin xyz="0 0 -0.16" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.01" length="0.3" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 -0.11532" rpy="0 0 0" />
      <mass value="0.157079633" />
      <inertia ixx="0.00166404784" ixy="0" ixz="0" iyy="0.00166404784" iyz="0" izz="1.22773441e-05" />
    </inertial>
  </link>
  <joint name="leg5_frame_2_mount" type="fixed">
    <parent link="leg5_link_2" />
    <child link="leg5_frame_2" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="leg5_frame_2" />
  <joint name="leg5_tool0_mount" type="fixed">
    <parent link="leg5_frame_2" />
    <child link="leg5_tool0" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="leg5_tool0" />
  <joint name="leg6_base_link_mount" type="fixed">
    <parent link="frame_0" />
    <child link="leg6_base_link" />
    <origin xyz="-0.10815594803123166 -0.33286978070330375 0" rpy="0 0 -1.884955592153876" />
  </joint>
  <link name="leg6_base_link">
    <visual>
      <origin xyz="0 0 -0.01" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.03" length="0.02" />
      </geometry>
      <material name="silver" />
    </visual>
    <collision>
      <origin xyz="0 0 -0.01" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.03" length="0.02" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 -0.01" rpy="0 0 0" />
      <mass value="0.0678564013" />
      <inertia ixx="1.7530087e-05" ixy="0" ixz="0" iyy="1.7530087e-05" iyz="0" izz="3.05362806e-05" />
    </inertial>
  </link>
  <joint name="leg6_frame_0_mount" type="fixed">
    <parent link="leg6_base_link" />
    <child link="leg6_frame_0" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="leg6_frame_0">
    <inertial>
      <origin xyz="0 0 -0.01" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
  <joint name="leg6_foot_x" type="revolute">
    <parent link="leg6_frame_0" />
    <child link="leg6_link_1_x" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="1 0 0" />
    <!-- The robot file gives no range; this one is a default. -->
    <limit lower="-3.141592653589793" upper="3.141592653589793" effort="100" velocity="1" />
  </joint>
  <link name="leg6_link_1_x">
    <visual>
      <origin xyz="0 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.030590295" length="0.067101292" />
      </geometry>
      <material name="orange" />
    </visual>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="0.236716933" />
      <inertia ixx="0.000110755845" ixy="0" ixz="0" iyy="0.000144197733" iyz="0" izz="0.000144197733" />
    </inertial>
  </link>
  <joint name="leg6_foot_y" type="revolute">
    <parent link="leg6_link_1_x" />
    <child link="leg6_link_1" />
    <origin xyz="0 0 0" rpy="0 0 0" />
    <axis xyz="0 1 0" />
    <!-- The robot file gives no range; this one is a default. -->
    <limit lower="-3.141592653589793" upper="3.141592653589793" effort="100" velocity="1" />
  </joint>
  <link name="leg6_link_1">
    <visual>
      <origin xyz="0 0 0.155" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.019" length="0.31" />
      </geometry>
      <material name="blue" />
    </visual>
    <collision>
      <origin xyz="0 0 0.17" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.019" length="0.28" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0.155" rpy="0 0 0" />
      <mass value="0.421888761" />
      <inertia ixx="0.00341671748" ixy="0" ixz="0" iyy="0.00341671748" iyz="0" izz="7.61512823e-05" />
    </inertial>
  </link>
  <joint name="leg6_frame_1_mount" type="fixed">
    <parent link="leg6_link_1" />
    <child link="leg6_frame_1" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="leg6_frame_1">
    <inertial>
      <origin xyz="0 0 0.155" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
  <joint name="leg6_extension" type="prismatic">
    <parent link="leg6_frame_1" />
    <child link="leg6_link_2" />
    <origin xyz="0 0 0.5" rpy="0 0 0" />
    <axis xyz="0 0 1" />
    <limit lower="-0.06" upper="0.06" effort="190" velocity="1" />
  </joint>
  <link name="leg6_link_2">
    <visual>
      <origin xyz="0 0 -0.155" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.01" length="0.31" />
      </geometry>
      <material name="silver" />
    </visual>
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.02" />
      </geometry>
      <material name="silver" />
    </visual>
    <collision>
      <origin xyz="0 0 -0.16" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.01" length="0.3" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 -0.11532" rpy="0 0 0" />
      <mass value="0.157079633" />
      <inertia ixx="0.00166404784" ixy="0" ixz="0" iyy="0.00166404784" iyz="0" izz="1.22773441e-05" />
    </inertial>
  </link>
  <joint name="leg6_frame_2_mount" type="fixed">
    <parent link="leg6_link_2" />
    <child link="leg6_frame_2" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="leg6_frame_2" />
  <joint name="leg6_tool0_mount" type="fixed">
    <parent link="leg6_frame_2" />
    <child link="leg6_tool0" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="leg6_tool0" />
</robot>
