#pragma once

#include "engine/lessons/steps/step_page.h"

namespace mathprog {

/// An `array` for math mode, which needs only amsmath. The pivot is boxed.
std::string stepTableLatex(const StepTable& table, const Translate& translate = {});

/// A whole document for pdflatex, with each step's title, table and words. A table too large for the page is scaled.
std::string stepsLatexDocument(const std::vector<StepPage>& pages, const Translate& translate = {});

} // namespace mathprog
