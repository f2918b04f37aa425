"""Questions for a stock Moodle, as XML or GIFT."""
