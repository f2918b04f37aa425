"""The teacher's app: pages over `jobs`, served to this computer alone. The working folder is its only state."""
