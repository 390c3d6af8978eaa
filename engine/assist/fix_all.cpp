#include "engine/assist/fix_all.h"

#include <algorithm>

namespace mathprog {
namespace {

/// A statement reports one syntax error at a time, so a long one with a slip in each term takes many rounds.
constexpr int mostRounds = 60;

/// Of two fixes that touch, the second is left for the next round.
std::string withFixes(const SourceFile& file, std::vector<Fix> fixes, int& count) {
    std::ranges::stable_sort(fixes, {}, [](const Fix& fix) { return fix.span.begin; });
    std::string text;
    std::optional<std::size_t> done;
    for (const Fix& fix : fixes) {
        if (done && fix.span.begin <= *done)
            continue;
        text.append(file.text(), done.value_or(0), fix.span.begin - done.value_or(0)).append(fix.replacement);
        done = fix.span.end;
        ++count;
    }
    return text.append(file.text(), done.value_or(0));
}

} // namespace

Fix withItsSpace(Fix fix) {
    if (!fix.replacement.empty())
        return fix;
    const std::string_view text = fix.span.file->text();
    const std::size_t before = text.substr(0, fix.span.begin).find_last_not_of(" \t");
    const char next = fix.span.end < text.size() ? text[fix.span.end] : '\n';
    if (next == '\n' && (before == text.npos || text[before] == '\n')) {
        fix.span.begin = static_cast<std::uint32_t>(before + 1);
        fix.span.end += fix.span.end < text.size() ? 1 : 0;
    } else if (fix.span.begin > 0 && text[fix.span.begin - 1] == ' ' && (next == ' ' || next == ';' || next == ',')) {
        --fix.span.begin;
    }
    return fix;
}

FixedTexts fixAll(const Analysis& analysis, const std::stop_token& stop) {
    FixedTexts result;
    // What stands for each file of the first analysis now.
    std::map<const SourceFile*, SourcePtr> current = {{analysis.files.model.get(), analysis.files.model}};
    for (const SourcePtr& file : analysis.files.data)
        current[file.get()] = file;
    for (const Analysis::LoadedFile& file : analysis.loaded)
        current[file.text.get()] = file.text;

    std::shared_ptr<const Analysis> later;
    for (int round = 0; round < mostRounds; ++round) {
        const int before = result.fixes;
        for (auto& [original, file] : current) {
            std::vector<Fix> fixes;
            for (const Diagnostic& one : (later ? *later : analysis).diagnostics)
                if (one.fix && one.fix->span.file == file.get() && (round == 0 || one.severity == Severity::Error))
                    fixes.push_back(withItsSpace(*one.fix));
            if (fixes.empty())
                continue;
            result.texts[original] = withFixes(*file, std::move(fixes), result.fixes);
            file = std::make_shared<SourceFile>(file->name(), result.texts[original]);
        }
        if (result.fixes == before)
            break;
        AnalysisRequest request = analysis.files;
        request.spare.clear();
        request.model = current[request.model.get()];
        for (SourcePtr& file : request.data)
            file = current[file.get()];
        request.textOf = [&](const std::filesystem::path& path) -> SourcePtr {
            const auto found = std::ranges::find(analysis.loaded, path, &Analysis::LoadedFile::path);
            return found == analysis.loaded.end() ? nullptr : current[found->text.get()];
        };
        later = analyse(std::move(request), stop);
    }
    result.errorsLeft = static_cast<int>(
        std::ranges::count((later ? *later : analysis).diagnostics, Severity::Error, &Diagnostic::severity));
    return result;
}

} // namespace mathprog
