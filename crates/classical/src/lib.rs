//! Haslum's compilations of story tasks to classical planning, and their PDDL export.
