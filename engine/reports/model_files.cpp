#include "engine/reports/model_files.h"

#include "engine/eval/inspector.h"
#include "engine/run/run.h"
#include "engine/syntax/lexer.h"
#include "engine/syntax/tree.h"

#include <algorithm>
#include <set>

namespace mathprog {

std::vector<std::filesystem::path> filesOfModel(const RunResult& run, const std::filesystem::path& baseFolder) {
    std::vector<std::filesystem::path> files = run.writtenFiles;
    if (!run.inspector || !run.inspector->model())
        return files;
    const Model& model = *run.inspector->model();
    if (std::ranges::none_of(model.statements, [](const auto& one) { return isTableStatement(one->kind); }))
        return files;
    std::set<std::string> strings;
    for (const Expr& expr : model.expressions)
        if (expr.op == Op::String)
            strings.insert(stringValue(expr.mark.text()));
    std::error_code missing;
    for (const std::string& name : strings)
        if (std::filesystem::is_regular_file(baseFolder / name, missing))
            files.push_back(baseFolder / name);
    return files;
}

} // namespace mathprog
