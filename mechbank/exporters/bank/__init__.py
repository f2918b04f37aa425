"""The question bank as figures, paper tickets, a self-marking page and Moodle questions."""
