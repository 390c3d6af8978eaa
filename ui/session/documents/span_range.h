#pragma once

#include "engine/text/source_file.h"
#include "ui/session/documents/text_range.h"

namespace mathprog::ui {

/// The editor counts in `long`, which has 32 bits on Windows. That is enough for any text that it can hold.
inline TextRange rangeOf(const Span& span) {
    return {static_cast<long>(span.begin), static_cast<long>(span.end)};
}

/// Either end counts.
inline bool touches(const Span& span, long offset) {
    const TextRange range = rangeOf(span);
    return range.begin <= offset && offset <= range.end;
}

} // namespace mathprog::ui
