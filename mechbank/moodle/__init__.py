"""Talking to a Moodle site through its mobile web service. The files that Moodle reads are written in `exporters`."""
