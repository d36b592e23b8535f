from kin_node.ros.domains import DOMAINS, empty_domain


def test_a_domain_with_a_node_in_it_is_never_handed_out(graph):
    handed_out = {empty_domain() for _ in range(2 * DOMAINS)}
    assert len(handed_out) > 50 and int(graph.environment["ROS_DOMAIN_ID"]) not in handed_out
