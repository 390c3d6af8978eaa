#pragma once

#include "engine/assist/analysis.h"
#include "engine/text/input_file.h"

#include <algorithm>
#include <ranges>

namespace mathprog {

inline SourcePtr source(std::string name, std::string text) {
    return std::make_shared<SourceFile>(std::move(name), std::move(text));
}

inline std::shared_ptr<const Analysis> analysed(const std::string& model, const std::string& data = {}) {
    AnalysisRequest request = {source("test.mod", model)};
    if (!data.empty())
        request.data = {source("test.dat", data)};
    return analyse(request);
}

/// "marked text: message" for each diagnostic of one severity.
inline std::vector<std::string> found(const Analysis& analysis, Severity severity) {
    std::vector<std::string> lines;
    for (const Diagnostic& one : analysis.diagnostics)
        if (one.severity == severity)
            lines.push_back((one.span.file ? std::string(one.span.text()) : "") + ": " + one.message.text());
    return lines;
}

/// A file's text after those of the edits that are for it.
inline std::string edited(const SourceFile& file, const std::vector<Fix>& edits) {
    std::string text = file.text();
    for (const Fix& edit : std::views::reverse(edits))
        if (edit.span.file == &file)
            text.replace(edit.span.begin, edit.span.end - edit.span.begin, edit.replacement);
    return text;
}

/// The models of glpk-utils, by path.
inline std::vector<SourcePtr> exampleModels() {
    std::vector<SourcePtr> models;
    for (const auto& entry : std::filesystem::recursive_directory_iterator(GLPK_EXAMPLES))
        if (entry.path().extension() == ".mod")
            models.push_back(
                source(entry.path().lexically_relative(GLPK_EXAMPLES).string(), readText(entry.path()).text));
    std::sort(models.begin(), models.end(), [](const auto& a, const auto& b) { return a->name() < b->name(); });
    return models;
}

constexpr const char* mills = R"(set Mills; set Towns;
param supply{Mills};
param cost{m in Mills, t in Towns};
var ship{Mills, Towns} >= 0;
minimize total: sum{m in Mills, t in Towns} cost[m,t] * ship[m,t];
s.t. capacity{m in Mills}: sum{t in Towns} ship[m,t] <= supply[m];
)";

constexpr const char* millsData = R"(set Mills := Arles Brest; set Towns := Dijon 'Le Mans';
param supply := Arles 5 Brest 6;
param cost : Dijon 'Le Mans' := Arles 1 2 Brest 3 4;
)";

} // namespace mathprog
