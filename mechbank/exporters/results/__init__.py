"""What grading hands back: to students, to Moodle and to the teacher."""
