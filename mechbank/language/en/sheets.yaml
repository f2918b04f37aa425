variant: Variant {label}
variant_changed: Variant {label}, givens changed
scheme: Scheme {name}
task_number: Task {n}. {title}
givens: Given
signs: Signs
answers: Answers
solution: Solution
source: Source
homework: Personal assignment
sample_sheet: A sample, not to be handed out
teachers_key: Teacher's key
keep_private: This file holds the answers. Do not give it to students.
how_to_answer: Give each answer in the unit shown, to at least three significant figures.
exactly: exactly
ordinates_once: An ordinate that two neighbouring segments share is asked once.
no_extremum: If your diagram has no extremum where one is asked for, write "none".
column_code: Code
column_quantity: Quantity
column_answer: Answer
column_value: Value
column_unit: Unit
yes_or_no: 1 yes, 0 no
rounded_up: rounded up
rounded_down: rounded down
rounded_nearest: rounded
rounded_either: the nearest; its neighbour will do too
from_table: from the table
adopted: adopted
table_row: No. {label}
figure_alt: "{kind}. From the left, x being the distance from the left end: {items}."
diagrams_alt: "The scheme and its diagrams: {names}"
shear_alt: Shear stress across the section
alt_length: length {length}
alt_pin: pin {name} at x = {x}
alt_roller: roller {name} at x = {x}
alt_fixed: fixed support {name} at x = {x}
alt_force: force {size} {direction} at x = {x}
alt_inclined_horizontal: "{direction} at {angle} to the horizontal"
alt_inclined_vertical: "{direction} at {angle} to the vertical"
alt_couple: couple {size} {direction} at x = {x}
alt_distributed: distributed load {size} {direction} from x = {start} to x = {end}
alt_portion: section {size} over a length {length}
alt_mark: section {name} at x = {x}
up: up
down: down
left: to the left
right: to the right
clockwise: clockwise
counter_clockwise: counter-clockwise
dot_on_top: "(dot on top)"
cross_on_top: "(cross on top)"
