#include "engine/reports/model_files.h"

#include "engine/eval/inspector.h"
#include "engine/run/run.h"
#include "engine/syntax/lexer.h"

#include <set>

namespace mathprog {

std::vector<std::filesystem::path> filesOfModel(const RunResult& run, const std::filesystem::path& baseFolder) {
    std::vector<std::filesystem::path> files = run.writtenFiles;
    if (!run.inspector || run.inspector->objects().empty())
        return files;
    const std::string_view text = run.inspector->objects().front().statement.file->text();
    std::set<std::string> strings;
    bool hasTable = false;
    bool startsStatement = true;
    Lexer lexer(text);
    for (Token token = lexer.next(); token.kind != TokenKind::End; token = lexer.next()) {
        const std::string_view word = text.substr(token.begin, token.end - token.begin);
        if (startsStatement && (word == "data" || word == "end"))
            break;
        hasTable = hasTable || (startsStatement && word == "table");
        if (token.kind == TokenKind::String)
            strings.insert(stringValue(word));
        if (token.kind != TokenKind::Comment)
            startsStatement = token.kind == TokenKind::Semicolon || token.kind == TokenKind::RightBrace;
    }
    std::error_code missing;
    for (const std::string& name : strings)
        if (hasTable && std::filesystem::is_regular_file(baseFolder / name, missing))
            files.push_back(baseFolder / name);
    return files;
}

} // namespace mathprog
