#pragma once

#include "engine/syntax/tree.h"
#include "engine/text/diagnostic.h"

namespace mathprog {

/// The longest text that is converted.
constexpr std::size_t mostTextbookBytes = 64 * 1024;

struct TextbookConversion {
    /// A whole MathProg model.
    std::string model;
    /// Where the text could be read in two ways, the reading that was taken.
    std::vector<Message> assumptions;
};

/// Turns a problem as textbooks print it, or as LINDO takes it, into MathProg. Throws a Failure with the first place
/// that it cannot read.
TextbookConversion convertTextbook(const SourceFile& file);

/// When a model fails because it is such a problem, one error takes the place of all that were found. Its fix is the
/// converted model or, if the problem has a mistake of its own, it points there.
void offerConversion(const Model& model, Diagnostics& diagnostics);

/// Whether it is the error of offerConversion() that has the converted model as its fix.
bool offersConversion(const Diagnostic& diagnostic);

} // namespace mathprog
