"""kin_node's own YAML format."""
