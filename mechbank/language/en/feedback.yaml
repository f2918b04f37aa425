form_student: Student
form_task: Task
form_variant: variant {label}
form_how: Type your answers in the yellow cells, with a decimal point or comma. Save this file and hand it in.
feedback_title: Your marks
feedback_share: "{score} out of {most}"
feedback_score: "Points: {share}."
feedback_grade: "Mark: {share}."
feedback_in_moodle: "In Moodle: {share}."
feedback_yours: Your answer
feedback_key: Right answer
feedback_verdict: Result
feedback_right: Right
feedback_carried: An earlier error carried
feedback_slip: A typical mistake
feedback_wrong: Wrong
feedback_blank: No answer
feedback_unreadable: Not marked
feedback_from_teacher: From your teacher
feedback_overruled: Your teacher marked this answer.
feedback_corrected: Your teacher entered this answer.
feedback_points: Points
feedback_guide_points: Answers carry different weights, and their points are shown to two decimals.
feedback_guide_carried: An earlier error carried is not a new mistake.
feedback_guide_diagrams: The diagrams are drawn from your own answers. A red cross marks a wrong ordinate, “?” a missing one, and an arrow one too large for the scale. A dashed line stands for a curve whose shape your answers do not settle.
feedback_diagrams_alt: "Under the scheme are the diagrams drawn from your answers: {names}."
feedback_own_diagram: Your {symbol} diagram
feedback_fault_first: The first error in this diagram is in
feedback_fault_check: Check
feedback_fault_earlier: This comes from a mistake that is counted at another answer.

topic_reactions: Support reactions
topic_force_method: Canonical equations and redundants
topic_pulleys: Powers and torques at the pulleys
topic_shear: Shear force $Q$
topic_moment: Bending moment $M$
topic_extremum: Extrema of diagrams
topic_axial: Axial force $N$
topic_torque: Internal torque $T$
topic_normal_stress: Normal stresses
topic_shear_stress: Shear stresses
topic_displacement: Displacements of a bar's sections
topic_twist: Angles of twist
topic_deformation: Deformations of segments
topic_deflection: Deflections and slopes
topic_section: Properties of cross-sections
topic_sizing: Sizing
topic_combined: Resultant and equivalent moments
topic_largest: Largest values and the critical section
