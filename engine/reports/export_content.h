#pragma once

#include "engine/reports/export_table.h"

namespace mathprog {

/// The version of the layout of all exports. It rises only with a change that could mislead a reader of the old one.
constexpr int exportVersion = 1;

/// How a run ended, in words that are the same in every language.
struct ExportFacts {
    std::string problem;
    /// "optimal", "feasible", "infeasible", "unbounded", "undefined" or "generated".
    std::string status;
    /// The objective's name, which may be empty.
    std::string objective;
    /// "minimize" or "maximize"; empty without an objective.
    std::string sense;
    std::optional<double> value;
    /// "CBC" or "HiGHS"; empty for GLPK, and when nothing was solved.
    std::string solver;
    /// Without those that a later one hides.
    std::vector<Override> overrides;
};

/// What a file of tables holds: a whole result, or one table as it is shown.
struct ExportContent {
    ExportFacts facts;
    std::vector<ExportTable> tables;
    bool isWhole = true;
};

/// The tables for a format that has nothing but tables, under distinct names of at most `longest` bytes. A whole
/// result starts with "_summary", which has the facts and the declaration behind each name that had to change.
/// `adapt` gives the name to ask for in place of one that the format forbids.
std::vector<ExportTable> namedTables(const ExportContent& content, std::size_t longest,
                                     const std::function<std::string(const std::string&)>& adapt = {});

} // namespace mathprog
