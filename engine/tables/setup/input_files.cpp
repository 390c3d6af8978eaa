#include "engine/tables/setup/input_files.h"

#include "engine/syntax/lexer.h"
#include "engine/syntax/parser.h"
#include "engine/system/threads.h"
#include "engine/tables/driver_kind.h"

#include <algorithm>

namespace mathprog {
namespace {

/// The name of a table's file, or nothing when it has none.
std::string fileOf(const Table& table, std::span<const Connection> connections, const ComputeText& compute) {
    const auto operand = [&](std::size_t at) -> std::string {
        if (at >= table.operands.size())
            return {};
        const Expr& expr = *table.operands[at];
        if (expr.op == Op::String && !expr.parenthesised)
            return stringValue(expr.span.text());
        return compute ? compute(expr.span.text()) : "";
    };
    std::string driver = operand(0);
    std::string target = driver.starts_with('@') ? driver : operand(1);
    const auto named = std::ranges::find(connections, target, [](const Connection& one) { return '@' + one.name; });
    if (named != connections.end()) {
        driver = named->driver;
        target = named->target;
    }
    const std::optional<DriverKind> kind = driverNamed(driver);
    return kind && opensFile(*kind) ? target : "";
}

} // namespace

std::vector<std::filesystem::path> inputTableFiles(const SourceFile& model, const std::filesystem::path& folder,
                                                   std::span<const Connection> connections,
                                                   const ComputeText& compute) {
    std::vector<std::filesystem::path> files;
    onDeepStack([&](std::size_t /*stackSize*/) {
        Diagnostics ignored;
        const std::unique_ptr<Model> tree = parseModel(model, ignored);
        for (const auto& statement : tree->statements) {
            if (statement->kind != Statement::Kind::TableIn || statement->damaged)
                continue;
            const std::string name = fileOf(static_cast<const Table&>(*statement), connections, compute);
            if (!name.empty() && std::ranges::count(files, folder / name) == 0)
                files.push_back(folder / name);
        }
    });
    return files;
}

} // namespace mathprog
