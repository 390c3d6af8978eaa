#include "engine/assist/analysis.h"
#include "engine/text/encoding.h"
#include "engine/text/input_file.h"
#include "tests/fuzz/targets.h"

namespace mathprog::fuzz {
namespace {

SourcePtr decodedSource(const std::string& name, std::string_view bytes) {
    std::optional<DecodedText> decoded = decodeText(std::string(bytes));
    return decoded ? std::make_shared<SourceFile>(name, std::move(decoded->text)) : nullptr;
}

/// Parses, checks and rehearses, which executes no printf and no table statement.
bool passesLiveCheck(AnalysisRequest request) {
    const auto analysis = analyse(std::move(request));
    bool accepted = true;
    for (const Diagnostic& diagnostic : analysis->diagnostics) {
        showDiagnostic(diagnostic);
        accepted &= diagnostic.severity != Severity::Error;
    }
    return accepted;
}

} // namespace

bool readModel(std::string_view input) {
    const SourcePtr model = decodedSource("fuzzed.mod", input);
    return model && passesLiveCheck({model});
}

bool readData(std::string_view input) {
    static const SourcePtr model =
        decodedSource("declarations.mod", readBytes(TESTS_DIR "/fuzz/seeds/model/declarations.mod"));
    const SourcePtr data = decodedSource("fuzzed.dat", input);
    if (!data)
        return false;
    return passesLiveCheck({model, {data}});
}

} // namespace mathprog::fuzz
