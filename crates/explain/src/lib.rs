//! Says why a world has no story, and warns of likely slips.
