// Solves a model once, and exports it in each format. Prints the format, seconds and megabytes, with tabs between.

#include "engine/reports/export.h"
#include "engine/run/run.h"
#include "tests/engine/scratch_folder.h"

#include <chrono>
#include <iostream>

namespace fs = std::filesystem;
using namespace mathprog;

int main(int argc, char** argv) {
    RunListener listener;
    const RunResult result = run({.model = {argc > 1 ? argv[1] : ""}}, listener, {});
    using enum ExportFormat;
    for (const auto& [format, name] : {std::pair(Csv, "CSV"),
                                       {Xbase, "xBASE"},
                                       {Xlsx, "XLSX"},
                                       {Sqlite, "SQLite"},
                                       {Json, "JSON"},
                                       {Html, "HTML"},
                                       {SolutionReport, "glpsol's -o"},
                                       {PlainSolution, "glpsol's -w"},
                                       {CplexLp, "LP"},
                                       {FreeMps, "Free MPS"}}) {
        const ScratchFolder folder;
        const auto start = std::chrono::steady_clock::now();
        exportResult(result, format, folder.path() / "export", {});
        const std::chrono::duration<double> taken = std::chrono::steady_clock::now() - start;
        std::uintmax_t bytes = 0;
        for (const fs::directory_entry& entry : fs::recursive_directory_iterator(folder.path()))
            bytes += entry.is_regular_file() ? entry.file_size() : 0;
        std::cout << name << '\t' << taken.count() << '\t' << bytes / 1'000'000 << '\n';
    }
}
