# The method of sections
cut_from_left: The cut is at ${z}$ from the left end of segment {n}
cut_from_right: The cut is at ${z}$ from the right end of segment {n}

# Equilibrium
heading_simultaneous: No equation holds just one unknown, so several are solved together
simultaneous_equations: The system of equations
term_without: A term of an equation once ${name}$ is eliminated

# The force method
heading_primary: The force method
degree_of_indeterminacy: There are {unknowns} unknown reactions and {equations} {equations|equation|equations} of statics for them, so the degree of indeterminacy is $n = {unknowns} - {equations} = {n}$.
redundants_are: "The redundant links are taken off, which leaves the primary system, and their reactions become the unknowns: {names}."
state_equivalent: The equivalent system
state_loaded: The primary system under the loads
state_unit: Unit state {n}
heading_canonical: The canonical equations
canonical_system: Nothing may move along a link that was taken off
beam_stiffness_cancels: "The diagrams are multiplied by Vereshchagin's rule: the area of each triangle or parabolic segment times the unit ordinate under its centroid. The stiffness $EI$ is the same throughout and cancels, so every displacement is given multiplied by it."
beam_by_vereshchagin: "The diagrams are multiplied by Vereshchagin's rule: the area of each triangle or parabolic segment times the unit ordinate under its centroid, over the segment's stiffness. A spring adds the product of its two reactions over its stiffness."
rod_by_hooke: Each displacement is the sum of the segments' deformations by Hooke's law.
rod_modulus_cancels: Each displacement is the sum of the segments' deformations by Hooke's law. The material is the same throughout, so its modulus cancels.
rod_stiffness_cancels: Each displacement is the sum of the segments' deformations by Hooke's law. The section and the material are the same throughout, so the stiffness cancels.
displacement_by_F: Displacement along ${along}$ due to the applied loads
displacement_by_t: Displacement along ${along}$ due to the change of temperature
displacement_by_c: The term along ${along}$ for the settlement of supports, or for a gap
deformation_check: "Deformation check: by the final diagram, the displacement along ${along}$"
primary_moment_L: Bending moment at the left end of segment {n} in the primary system
primary_moment_R: Bending moment at the right end of segment {n} in the primary system
primary_moment_C: Bending moment at the middle of segment {n} in the primary system
bar_force_primary: Axial force in segment {n} in the primary system (its mean, if it varies)
shaft_force_primary: Torque in segment {n} in the primary system (its mean, if it varies)

# Hinges and varying loads
reaction_hinge: Shear force transmitted by hinge {support}
convention_hinges: A small circle on the beam is a hinge. Its force is positive when it pushes the part on its right upwards.
heading_rigid_part: Equilibrium of the part that is segment {segments}
heading_rigid_parts: Equilibrium of the part that is segments {segments}
heading_whole_beam: Equilibrium of the whole beam
zero_intensity: Distance from the left end of segment {n} to where the load changes sign
shear_extremum: Extreme shear force inside segment {n}
zero_shearb: Distance from the left end of segment {n} to where $Q = 0$ again
moment_extremumb: Second extreme bending moment inside segment {n}
alt_hinge: hinge {name} at x = {x}
alt_spring: spring {name} at x = {x}
alt_stiffness: "{support}, of stiffness {k}"
alt_settlement: "{support}, moved {direction} by {size}"
alt_linear: a load that varies linearly from {at_start} at x = {start} to {at_end} at x = {end}, upward being plus

# Deflections
heading_deflections: Displacements by Mohr's integral
by_mohr: "A unit load is put where the displacement is wanted, and its diagram $\\bar{{M}}$ is multiplied with the $M$ diagram by Vereshchagin's rule: the area of each triangle or parabolic segment of $M$ times the ordinate of $\\bar{{M}}$ under its centroid. At a support the deflection is that of the support itself."
heading_deflection: Deflection {where}
heading_slope: Slope {where}
state_unit_force: The unit force and its diagram
state_unit_couple: The unit couple and its diagram
mohr_term: The product of the two diagrams over segment {n}
left_of_hinge: just to the left of hinge {name}
right_of_hinge: just to the right of hinge {name}
heading_elastic_curve: The elastic curve of segment {n}, by initial parameters
farthest_place: "Where segment {n} deflects most: where its slope is zero, or else at an end"
farthest_deflection: The deflection there
heading_largest_deflection: The largest deflection
deflection_max: Largest deflection of the beam (magnitude)

# Heating and gaps
zero_strain: Distance from the left end of segment {n} to where the strain is zero
convention_gap: Before loading there is a gap between the bar and the wall. If it does not close, the reaction of that wall is zero.
heading_gap: Does the gap at {support} close?
free_approach: How far the end of the bar would move towards wall {support}, were it not there
gap_closes: That is more than the gap, so the bar presses on wall {support}, and is statically indeterminate.
gap_stays_open: That is no more than the gap, so wall {support} takes no force.
alt_gap: "{support}, behind a gap {gap}"
alt_heating: heated by {heating}, with the coefficient {alpha}

# Sizing a shaft
condition_of_torsion: The strength condition is $tau = abs({torque})/W_p <= tau_allow$. It gives the least diameter of each segment.
condition_of_twist: So does the stiffness condition, $theta = abs({torque})/(G*J_p) <= theta_allow$, and the larger of the two governs.
check_stress: Check of the strength of segment {n}
check_twist: Check of the stiffness of segment {n}
sizing_conclusion: Every segment passes its check with the diameters {diameters}.

# Unsymmetric sections
section: Cross-section
piece_channel: a channel
piece_angle: an angle
piece_centre_x: Distance of the centroid of piece {n} from the leftmost edge
centroid_x: Distance of the centroid from the leftmost edge
piece_arm: Height of the centroid of piece {n} over the central axis $x$
piece_arm_y: Distance of the centroid of piece {n} to the right of the central axis $y$
piece_product: Product of inertia of piece {n} about the central axes
central_inertia: Moment of inertia about the central axis ${axis}$
product_of_inertia: Product of inertia about the central axes
heading_central_inertia: Moments of inertia about the central axes, by the parallel-axis theorem
heading_principal_axes: The principal axes
principal_angle: Angle from the axis $x$ to the nearer principal axis
principal_inertia_max: Greater principal moment of inertia
principal_inertia_min: Lesser principal moment of inertia
gyration_max: Greater principal radius of gyration
gyration_min: Lesser principal radius of gyration
check_invariant: "Check: turning the axes does not change the sum of the two moments of inertia"
convention_built_up: Measure the centroid from the section's leftmost and lowest edges. The central axis $x$ points right and $y$ up.
convention_principal_axes: The angle $alpha_0$ lies between −45° and 45°, and is positive counter-clockwise.
convention_unsymmetric_beam: The loads pass through the shear centre, and nothing holds the beam sideways. Tensile stresses are positive.
oblique_bending: "The product of inertia is not zero, so the bending is oblique: $sigma = M*(J_xy*x - J_y*y)/(J_x*J_y - J_xy^2)$. It is greatest at the two points farthest from the neutral line."
stress_factor_bottom: Stress for a unit moment at the farthest point below the neutral line
stress_factor_top: Stress for a unit moment at the farthest point above the neutral line
stress_at_point_bottom: Stress at the lower of those points in that section
stress_at_point_top: Stress at the upper of those points in that section
section_alt_unsymmetric: "The cross-section: {items}."
section_alt_placed: "{piece}, its left edge at x = {left}"
section_axes_alt: The cross-section with its centroid and its central axes
