#pragma once

#include "engine/eval/translator.h"

namespace mathprog {

/// Everything that translating a model gives, up to `solve`.
class Translation : public TranslatorListener {
public:
    explicit Translation(const std::string& model, const TranslatorOptions& options = {},
                         const std::vector<std::string>& data = {}, const std::stop_token& stop = {}) {
        std::vector<SourceText> dataTexts;
        dataTexts.reserve(data.size());
        for (const std::string& text : data)
            dataTexts.push_back({"test.dat", {text}});
        Translator translator(options, sources_, *this, stop);
        outcome = translator.read({"test.mod", decodeText(model).value_or(DecodedText{model})}, std::move(dataTexts));
        if (outcome == Translator::Outcome::Done)
            outcome = translator.generate();
        problem = translator.problem();
        profile = translator.profile();
    }

    bool succeeded() const { return outcome == Translator::Outcome::Done; }

    /// "line:column: text" for each diagnostic of one severity.
    std::vector<std::string> found(Severity severity = Severity::Error) const {
        std::vector<std::string> lines;
        for (const Diagnostic& one : diagnostics) {
            const LineColumn at = one.span.file ? one.span.position() : LineColumn{0, 0};
            if (one.severity == severity)
                lines.push_back(std::to_string(at.line) + ':' + std::to_string(at.column) + ": " + one.message.text());
        }
        return lines;
    }

    /// All diagnostics as the terminal shows them.
    std::string report() const {
        std::string text;
        for (const Diagnostic& one : diagnostics)
            text += formatDiagnostic(one);
        return text;
    }

    Translator::Outcome outcome;
    std::string printed;
    std::vector<Diagnostic> diagnostics;
    std::shared_ptr<const Problem> problem;
    std::vector<StatementCost> profile;

private:
    void output(OutputStream /*stream*/, std::string_view text) override { printed += text; }
    void diagnostic(const Diagnostic& one) override { diagnostics.push_back(one); }

    std::shared_ptr<Sources> sources_ = std::make_shared<Sources>();
};

} // namespace mathprog
