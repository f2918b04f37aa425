"""The self-test questions, a YAML file a topic."""
