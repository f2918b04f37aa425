find: Find
how_to_type: Type the number only, with no unit, to at least three significant figures. Use a decimal point (12.5) and a hyphen for minus (-3).
how_to_type_choice: Type one whole number.
type_table_value: in place of the number, type its tabulated
question_code: Question code
wrong_sign: The size is right but the sign is opposite. Check the sign convention in the statement.
