#pragma once

#include "engine/analysis/sweep/sweep_plan.h"
#include "engine/reports/export.h"
#include "engine/run/run.h"

namespace mathprog {

/// What the arguments ask for.
struct CommandLine {
    enum class Action { Run, Help, Version, ListRuns, Mark };

    /// --mark and the flags that go with it.
    struct MarkFlags {
        std::filesystem::path submissions;
        std::filesystem::path key;
        std::filesystem::path assignment;
        std::filesystem::path gradebook;
        std::filesystem::path feedback;
        std::string points;

        friend bool operator==(const MarkFlags&, const MarkFlags&) = default;
    };

    /// --steps and the flags that imply it, and --parametric.
    struct Steps {
        bool shown = false;
        bool bland = false;
        bool dictionary = false;
        bool revised = false;
        bool bigM = false;
        bool objectiveOnTop = false;
        bool rowOperations = false;
        bool shortNames = false;
        bool ranges = false;
        /// The numbers to vary.
        std::vector<std::string> parametric;
    };

    Action action = Action::Run;
    RunRequest request;
    std::filesystem::path logFile;
    /// --wlatex and --wdual.
    std::filesystem::path latexFile;
    std::filesystem::path dualFile;
    /// --project and --run. They are already applied to the request.
    std::filesystem::path project;
    std::string runName;
    std::vector<std::pair<std::filesystem::path, ExportFormat>> exports;
    /// --run-all, --report and --report-name. They are about the whole project, so no run is applied to the request.
    bool runsAll = false;
    std::vector<std::filesystem::path> reports;
    std::string reportName;
    bool allRanges = false;
    bool explain = false;
    /// --steps-by.
    std::string method;
    bool profile = false;
    Steps steps;
    MarkFlags mark;
    /// --sweep or --trade-off, and --show.
    std::optional<Sweep> sweep;
    std::vector<std::string> shown;
    bool confine = false;
    bool requiresOptimal = false;
    bool solverIsGiven = false;
    /// `--seed ?`: the seed in the request was drawn just now.
    bool seedIsRandom = false;
    /// False when the input is read as free MPS only because no flag said otherwise.
    bool formatIsGiven = false;

    bool isStudy() const { return runsAll || !reports.empty(); }
};

/// Reads the arguments by glpsol's rules. Throws a Failure for the first one that is wrong.
CommandLine parseCommandLine(std::span<const std::string> arguments);

} // namespace mathprog
