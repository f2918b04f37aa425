"""Tasks: their YAML files, a folder a manual, and the variants that they give."""
