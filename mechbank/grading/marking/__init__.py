"""Turning sheets into marks. Start at `marker`; `judging` decides each verdict, with the help of the rest."""
