//! What the fuzz targets check besides the absence of panics.

use storyplan_model::{Diagnostic, Source};

/// Every span must be a range of whole characters, or showing its excerpt would fail.
pub fn assert_well_placed(diagnostics: &[Diagnostic], sources: &[Source]) {
    for diagnostic in diagnostics {
        for span in diagnostic.span.iter().chain(diagnostic.related.iter().map(|(span, _)| span)) {
            let text = &sources[span.source.index()].text;
            assert!(text.get(span.start as usize..span.end as usize).is_some(), "{diagnostic:?}");
        }
    }
}
