<?xml version="1.0"?>
<robot name="panda">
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
      <origin xyz="0 0 -0.012816827" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.119623717" length="0.025633654" />
      </geometry>
      <material name="silver" />
    </visual>
    <visual>
      <origin xyz="0 0 0.1665" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.042722756" length="0.333" />
      </geometry>
      <material name="silver" />
    </visual>
    <visual>
      <origin xyz="0 0 0.333" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.042722756" />
      </geometry>
      <material name="silver" />
    </visual>
    <collision>
      <origin xyz="0 0 -0.012816827" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.119623717" length="0.025633654" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.1318125" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.042722756" length="0.263625" />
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
      <origin xyz="0 0 0.121566766" rpy="0 0 0" />
      <mass value="4.06618186" />
      <inertia ixx="0.0746500324" ixy="0" ixz="0" iyy="0.0746500324" iyz="0" izz="0.0122715108" />
    </inertial>
  </link>
  <joint name="joint_1" type="revolute">
    <parent link="frame_0" />
    <child link="link_1" />
    <origin xyz="0 0 0.333" rpy="0 0 0" />
    <axis xyz="0 0 1" />
    <limit lower="-2.897246558310587" upper="2.897246558310587" effort="200" velocity="1" />
  </joint>
  <link name="link_1">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.061485523" length="0.134871469" />
      </geometry>
      <material name="orange" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.061485523" length="0.134871469" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="1.92219078" />
      <inertia ixx="0.00473047184" ixy="0" ixz="0" iyy="0.00473047184" iyz="0" izz="0.00363339558" />
    </inertial>
  </link>
  <joint name="frame_1_mount" type="fixed">
    <parent link="link_1" />
    <child link="frame_1" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_1">
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
  <joint name="joint_2" type="revolute">
    <parent link="frame_1" />
    <child link="link_2" />
    <origin xyz="0 0 0" rpy="-1.5707963267948966 0 0" />
    <axis xyz="0 0 1" />
    <limit lower="-1.7627825445142729" upper="1.7627825445142729" effort="200" velocity="1" />
  </joint>
  <link name="link_2">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.057366291" length="0.125835734" />
      </geometry>
      <material name="blue" />
    </visual>
    <visual>
      <origin xyz="0 -0.158 0" rpy="1.57079633 0 0" />
      <geometry>
        <cylinder radius="0.03701051" length="0.316" />
      </geometry>
      <material name="blue" />
    </visual>
    <visual>
      <origin xyz="0 -0.316 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.03701051" />
      </geometry>
      <material name="blue" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.057366291" length="0.125835734" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 -0.13825 0" rpy="1.57079633 0 0" />
      <geometry>
        <cylinder radius="0.03701051" length="0.2765" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 -0.316 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.029608408" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 -0.098135288 0" rpy="0 0 0" />
      <mass value="3.44779449" />
      <inertia ixx="0.0505999121" ixy="0" ixz="0" iyy="0.00460167205" iyz="0" izz="0.049824279" />
    </inertial>
  </link>
  <joint name="frame_2_mount" type="fixed">
    <parent link="link_2" />
    <child link="frame_2" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_2">
    <inertial>
      <origin xyz="0 -0.098135288 0" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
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
        <cylinder radius="0.053782559" length="0.117974645" />
      </geometry>
      <material name="yellow" />
    </visual>
    <visual>
      <origin xyz="0.04125 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.034698425" length="0.0825" />
      </geometry>
      <material name="yellow" />
    </visual>
    <visual>
      <origin xyz="0.0825 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.034698425" />
      </geometry>
      <material name="yellow" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.053782559" length="0.117974645" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0.04125 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.034698425" length="0.0825" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0.0825 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.034698425" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0.017515709 0 0" rpy="0 0 0" />
      <mass value="1.87092657" />
      <inertia ixx="0.00274895925" ixy="0" ixz="0" iyy="0.00434104844" iyz="0" izz="0.00377925098" />
    </inertial>
  </link>
  <joint name="frame_3_mount" type="fixed">
    <parent link="link_3" />
    <child link="frame_3" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_3">
    <inertial>
      <origin xyz="0.017515709 0 0" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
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
        <cylinder radius="0.050664712" length="0.111135497" />
      </geometry>
      <material name="teal" />
    </visual>
    <visual>
      <origin xyz="-0.04125 0 0" rpy="-1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.032686911" length="0.0825" />
      </geometry>
      <material name="teal" />
    </visual>
    <visual>
      <origin xyz="-0.0825 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.032686911" />
      </geometry>
      <material name="teal" />
    </visual>
    <visual>
      <origin xyz="-0.0825 0.192 0" rpy="-1.57079633 0 0" />
      <geometry>
        <cylinder radius="0.032686911" length="0.384" />
      </geometry>
      <material name="teal" />
    </visual>
    <visual>
      <origin xyz="-0.0825 0.384 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.032686911" />
      </geometry>
      <material name="teal" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.050664712" length="0.111135497" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="-0.04125 0 0" rpy="-1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.032686911" length="0.0825" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="-0.0825 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.032686911" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="-0.0825 0.168 0" rpy="-1.57079633 0 0" />
      <geometry>
        <cylinder radius="0.032686911" length="0.336" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="-0.051511986 0.110231768 0" rpy="0 0 0" />
      <mass value="3.30556866" />
      <inertia ixx="0.0642811079" ixy="0.0112913782" ixz="0" iyy="0.00776174787" iyz="0" izz="0.0686751493" />
    </inertial>
  </link>
  <joint name="frame_4_mount" type="fixed">
    <parent link="link_4" />
    <child link="frame_4" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_4">
    <inertial>
      <origin xyz="-0.051511986 0.110231768 0" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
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
        <cylinder radius="0.047952185" length="0.105185439" />
      </geometry>
      <material name="purple" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.047952185" length="0.105185439" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <mass value="0.911806317" />
      <inertia ixx="0.00136484125" ixy="0" ixz="0" iyy="0.00136484125" iyz="0" izz="0.00104831153" />
    </inertial>
  </link>
  <joint name="frame_5_mount" type="fixed">
    <parent link="link_5" />
    <child link="frame_5" />
    <origin xyz="0 0 0" rpy="0 0 0" />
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
    <origin xyz="0 0 0" rpy="1.5707963267948966 0 0" />
    <axis xyz="0 0 1" />
    <limit lower="-0.017453292519943295" upper="3.7524578917878086" effort="100" velocity="1" />
  </joint>
  <link name="link_6">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.045592287" length="0.100008888" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0.044 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.029414379" length="0.088" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0.088 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.029414379" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0.088 -0.0535 0" rpy="1.57079633 0 0" />
      <geometry>
        <cylinder radius="0.029414379" length="0.107" />
      </geometry>
      <material name="orange" />
    </visual>
    <visual>
      <origin xyz="0.088 -0.107 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.029414379" />
      </geometry>
      <material name="orange" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.045592287" length="0.100008888" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0.044 0 0" rpy="1.57079633 0 1.57079633" />
      <geometry>
        <cylinder radius="0.029414379" length="0.088" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0.088 0 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.029414379" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0.088 -0.0535 0" rpy="1.57079633 0 0" />
      <geometry>
        <cylinder radius="0.029414379" length="0.107" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0.088 -0.107 0" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.029414379" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0.039303471 -0.019312369 0" rpy="0 0 0" />
      <mass value="1.67558987" />
      <inertia ixx="0.00352025011" ixy="0.00157580258" ixz="0" iyy="0.00419859939" iyz="0" izz="0.00604874579" />
    </inertial>
  </link>
  <joint name="frame_6_mount" type="fixed">
    <parent link="link_6" />
    <child link="frame_6" />
    <origin xyz="0 0 0" rpy="0 0 0" />
  </joint>
  <link name="frame_6">
    <inertial>
      <origin xyz="0.039303471 -0.019312369 0" rpy="0 0 0" />
      <mass value="2e-06" />
      <inertia ixx="1e-13" ixy="0" ixz="0" iyy="1e-13" iyz="0" izz="1e-13" />
    </inertial>
  </link>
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
        <cylinder radius="0.043539176" length="0.095505289" />
      </geometry>
      <material name="blue" />
    </visual>
    <visual>
      <origin xyz="0 0 0.0515" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.028089791" length="0.103" />
      </geometry>
      <material name="blue" />
    </visual>
    <visual>
      <origin xyz="0 0 0.103" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.028089791" />
      </geometry>
      <material name="blue" />
    </visual>
    <collision>
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.043539176" length="0.095505289" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.0515" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.028089791" length="0.103" />
      </geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.103" rpy="0 0 0" />
      <geometry>
        <sphere radius="0.028089791" />
      </geometry>
    </collision>
    <inertial>
      <origin xyz="0 0 0.024768999" rpy="0 0 0" />
      <mass value="1.10031683" />
      <inertia ixx="0.00252819987" ixy="0" ixz="0" iyy="0.00252819987" iyz="0" izz="0.000802953935" />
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
      <origin xyz="0 0 0" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.047208646" length="0.016661875" />
      </geometry>
      <material name="white" />
    </visual>
    <visual>
      <origin xyz="0 0 0.034712239" rpy="0 0 0" />
      <geometry>
        <cylinder radius="0.011107917" length="0.069424479" />
      </geometry>
      <material name="white" />
    </visual>
  </link>
</robot>
