"""The app's pages, a module for each thing that a teacher does."""
