"""Reading what was handed in onto each student's sheet. `uploads` tells a file's kind; `collecting` places answers."""
