#pragma once

#include "engine/data/model_data.h"
#include "engine/eval/compile/compiler.h"
#include "engine/eval/statements/output.h"
#include "engine/tables/table_driver.h"

namespace mathprog {

class Environment;
class ItemRecorder;
struct TableAccess;
struct TableRecords;

using Action = Node<void>;

/// For check, display, printf and for.
Action& compileStatement(const Compiler& compiler, const Statement& statement, Output& output);
Action& compileDisplay(const Compiler& compiler, const Statement& statement, Output& output);
Action& compilePrintf(const Compiler& compiler, const Printf& statement, Output& output);

/// Prints the terms of a linear expression in glpsol's order.
Action& compileFormDisplay(const Compiler& compiler, const Expr& expr, Output& output, const ItemRecorder& recorder);

/// Runs `body` for each tuple of a statement's domain, or once when it has none.
Action& repeated(const Compiler& compiler, const Indexing* domain, Action& body);

/// The table drivers' view of a store's run. They add their files to `sources`.
std::shared_ptr<TableAccess> tableAccess(Store& store, const std::shared_ptr<Sources>& sources);
/// Evaluates the statement's driver and arguments.
TableRequest requestFor(Context& context, const Table& table);
/// All that a reader has, whose first fields are the keys.
TableRecords recordsFrom(Context& context, std::shared_ptr<TableReader> reader, std::size_t keyCount,
                         std::size_t columnCount);

/// What an IN statement gives to its set, if it has one, and to each of its parameters.
struct TableData {
    SetData set;
    std::vector<ParameterData> parameters;
};

/// Takes the records from `environment` while their file is unchanged. With TranslatorOptions::keepsCache it leaves
/// new ones there.
/// It may be null.
TableData readTableData(Context& context, const Table& table, const std::shared_ptr<TableAccess>& access,
                        Environment* environment);
/// Gives those data to the store.
void readTable(Context& context, const Table& table, const std::shared_ptr<TableAccess>& access,
               Environment* environment);
void writeTable(Context& context, const Table& table, TableContext& tables);

} // namespace mathprog
