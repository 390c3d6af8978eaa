#pragma once

#include "engine/lessons/mathematics/math_page.h"

namespace mathprog {

/// A whole document for pdflatex, which needs only amsmath and amssymb. Names, strings and comments stay text. A
/// character for which TeX has no glyph is printed as its code, such as [U+4E2D].
std::string latexDocument(const MathPage& page);

/// For text mode. Whatever the text holds, it stays text.
std::string latexText(std::string_view text);

/// A whole document around a body, with the same page and fallbacks. `preamble` is added to its own.
std::string latexDocumentAround(const std::string& body, std::string_view preamble = {});

/// For math mode.
std::string latexOf(const Formula& formula);

} // namespace mathprog
