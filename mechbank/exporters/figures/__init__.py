"""Figures as SVG, drawn from the same schemes and steps that give the answers."""
