interpolated: interpolated in the table
rounded_first_row: from the first row
rounded_to_floor: the nearest is too small, so the next
second_row: The second row is in brackets; the first is preferred.
