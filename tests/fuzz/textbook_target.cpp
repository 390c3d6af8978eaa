#include "engine/semantics/resolver.h"
#include "engine/syntax/parser.h"
#include "engine/text/utf8.h"
#include "engine/textbook/conversion.h"
#include "tests/fuzz/targets.h"

#include <stdexcept>

namespace mathprog::fuzz {

bool readTextbook(std::string_view input) {
    if (!isUtf8(input))
        return false;
    const SourceFile file("pasted.mod", std::string(input));
    try {
        const SourceFile converted("converted.mod", convertTextbook(file).model);
        Diagnostics diagnostics;
        resolveModel(*parseModel(converted, diagnostics, false), diagnostics);
        for (const Diagnostic& found : diagnostics.take())
            if (found.severity == Severity::Error)
                throw std::logic_error("a converted model is not MathProg: " + formatDiagnostic(found));
        return true;
    } catch (const Failure& failure) {
        showDiagnostic(failure.diagnostic);
        return false;
    }
}

} // namespace mathprog::fuzz
