"""Reading submissions and marking them."""
