"""A teacher's existing questions, from GIFT, Moodle XML and Aiken."""
