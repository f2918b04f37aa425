"""All that is written: Moodle XML, GIFT, PDF, HTML, spreadsheets and figures."""
