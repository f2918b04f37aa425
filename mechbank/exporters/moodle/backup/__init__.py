"""Moodle's backup (.mbz): whole quizzes, with their questions and settings, that a teacher restores into a course."""
