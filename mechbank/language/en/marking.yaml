mark_hint_carried: This step is right for your own earlier values. The error is further up.
mark_hint_same_cause: This answer has the same error behind it as an earlier one, so it is not counted again.
mark_hint_wrong: Check this step, and the givens that you put into it.
mark_hint_blank: There is no answer.
mark_hint_unreadable: This answer could not be read or checked. Write one value, as the sheet asks.
mark_slip_sign: The size is right, but the sign is not. Check the sign convention in the statement.
mark_slip_power_of_ten: Check the units. The answer seems to be off by a power of ten.
mark_slip_degrees: Degrees and radians seem to be mixed up. Check the angle's unit and your calculator's mode.
mark_slip_sine: Sine and cosine seem to be swapped. Check which axis the angle is measured from.
mark_slip_radius: Radius and diameter seem to be mixed up.
mark_slip_section: The axial and polar section constants seem to be mixed up. Torsion takes Wp and Jp; bending takes W and J.
mark_slip_load: "{subject} seems to be left out. Check that every load is in the equation."
mark_slip_arm: Check the arm of the distributed load. Its resultant acts at the middle of the loaded length.
mark_slip_rounded_down: The size is rounded down, so it is less than what is needed. Take the next larger one.
