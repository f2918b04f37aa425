# Frames and trusses
frame: Frame
truss: Truss
heading_geometry: Geometry
bar_angle: Angle of bar {name}, and of any with the same slope, to the horizontal
bar_length: Length of bar {name}
alt_node: node {name} at x = {x}, y = {y}
alt_bars: bars {names}
alt_hinges_at: hinges at {names}
alt_pin_at: a pin at {name}
alt_fixed_at: a fixed support at {name}
alt_roller_x: a roller at {name} that holds it horizontally
alt_roller_y: a roller at {name} that holds it vertically
alt_force_at: force {size} {direction} at {name}
alt_couple_at: couple {size} {direction} at {name}
alt_load_on_bar: distributed load {size} {direction} along bar {name}
law_joint: Joint {name} is not in equilibrium under the forces found for the bars that meet there.
law_bar_forces: Along bar {name}, $N$ or $Q$ does not change by the resultant of its distributed load.
law_bar_moments: Along bar {name}, $M$ does not follow $Q$. It must change by the area of the $Q$ diagram.

# Frames
convention_frame: Look at each bar so that its dashed line is below it. Then $Q$ is positive when the forces to the left of the cut add up to an upward force, and $M$ when it stretches the dashed side; $N$ is positive in tension. In a subscript, the first letter names the end of the bar where the section is. A distributed load is given per metre of its bar.
heading_hinge_side: "Hinge {node} passes on no moment: the side with bar {bar}"
hinge_force_X: Force of hinge {node} on bar {bar}, to the right
hinge_force_Y: Force of hinge {node} on bar {bar}, upwards
check_whole_frame: Check by an equation of the whole frame that has not been used
heading_frame_bar: "Bar {bar}: forces on the side of {node}"
cut_from_node: The cut is at $z$ from node {node}
frame_axial_along: Axial force in bar {bar}
frame_axial_at: Axial force in bar {bar} at {node}
frame_shear_along: Shear force in bar {bar}
frame_shear_at: Shear force in bar {bar} at {node}
frame_moment_at: Bending moment in bar {bar} at {node}
frame_zero_shear: Distance along bar {bar} from {node} to where $Q = 0$
frame_moment_extremum: Extreme bending moment inside bar {bar}
check_frame_joint: To check the diagrams, cut out joint {node}. On each cut draw $N$, $Q$ and $M$ in their positive directions, and put in their values with their signs.
joint_sum_x: Forces on the joint, positive to the right
joint_sum_y: Forces on the joint, positive upwards
joint_sum_moments: Moments on the joint, positive counter-clockwise
joint_is_balanced: Joint {node} is in equilibrium.
diagram_of: The {symbol} diagram

# Trusses
convention_truss_reactions: "Assume the reactions as drawn: horizontal ones to the right, vertical ones up. A reaction that acts the other way is negative."
convention_truss: Every joint is a pin. A bar's force $N$ is positive in tension and negative in compression.
truss_force: Force in bar {bar}
heading_joint: Joint {node}
heading_ritter: "The method of sections: I–I cuts the bars {bars}"
kept_side: The part that is kept
check_joint: Check by an equation of joint {node} that has not been used
truss_conclusion: The bars whose force is positive are in tension, and those whose force is negative are in compression.
truss_forces: Forces in the bars, {unit}
