hint_cleared: The fields that were not right will be emptied for the next try. Start with the first of them, because later answers often depend on it.
hint_checks: Check that you copied the givens rightly, that the units in each formula agree, that the answer is in the unit asked for, and that its sign follows the statement. Keep four significant figures in your working.
hint_order: Order of work
hint_method: Compare your working with these relations, then put in your numbers.
hint_no_method: Go back to the condition or the table that settles this answer, and check each value that you put into it.
hint_choice: Read the question again and note exactly what it asks. Answer it in your own words first, and only then look for that answer among the options.
hint_any_topic: Recall the definition of each term in the question. Test the remaining options against it one by one, looking for a case where each fails.
hint_topic_statics: Sketch the body alone, with the forces on it. Ask how it could move and what prevents that, and check each option against the definitions.
hint_topic_tension: Write down the formulas for stress, strain and Hooke's law. Say what each letter in them means, and work out its unit.
hint_topic_torsion: Picture a rubber rod with a grid drawn on it, and twist it. Then write the formula for the stress, and work out the unit of each letter.
hint_topic_bending: Sketch the beam with its supports and its bent shape. Cut it in your mind, and ask what holds the cut part in balance.
hint_topic_drives: Follow the motion from the motor to the machine. Write how power, torque and angular velocity are related on one shaft, and then between two.
hint_topic_gears: Sketch the two wheels in mesh. Ask what must be the same for both of them, and write how the diameter, the pitch and the number of teeth are related.
hint_topic_reducers: Follow the motion through the reducer, stage by stage. Ask what each part is for, and what changes from one shaft to the next.
hint_topic_shafts: Sketch the part with all that sits on it, and mark the loads. Ask what is already known at each stage of a design, and what is not yet.
