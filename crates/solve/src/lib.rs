//! Chains grounding, compilation, search and validation.
