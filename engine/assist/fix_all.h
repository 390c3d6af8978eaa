#pragma once

#include "engine/assist/analysis.h"

namespace mathprog {

/// The same fix, but one that removes text takes a blank along, or its whole line when nothing else is there.
Fix withItsSpace(Fix fix);

struct FixedTexts {
    /// The new text of each file that has changed, by the file in the analysis.
    std::map<const SourceFile*, std::string> texts;
    int fixes = 0;
    int errorsLeft = 0;
};

/// Applies each fix that an analysis offers for the files of its run, and then those of the errors that this uncovers.
/// A warning that turns up on the way is left for the user to see, because its fix may change what the model means.
/// Throws Stopped.
FixedTexts fixAll(const Analysis& analysis, const std::stop_token& stop = {});

} // namespace mathprog
