"""From sheets to marks. To follow an appeal, start at `rules.py`: it lists the rules in the order they are applied."""
