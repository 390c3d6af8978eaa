#include "tests/fuzz/targets.h"

#include "tests/engine/scratch_folder.h"

#include <array>
#include <stdexcept>

namespace mathprog::fuzz {
namespace {

void requireInsideItsFile(const Span& span) {
    if (span.file && (span.begin > span.end || span.end > span.file->text().size()))
        throw std::logic_error("a diagnostic points outside its file");
}

} // namespace

std::span<const Target> targets() {
    static constexpr std::array all = {
        Target{"model", readModel},
        Target{"data", readData},
        Target{"textbook", readTextbook},
        Target{"ampl-data", readAmplDataFile},
        Target{"ampl-table", readAmplTable},
        Target{"ampl-printf", readAmplFormat},
        Target{"script", readScript},
        Target{"csv", readCsv},
        Target{"xbase", readXbase},
        Target{"workbook", readWorkbook},
        Target{"ods", readOpenDocument},
        Target{"layouts", readLayouts},
        Target{"project", readProject},
        Target{"results-file", readResultsFile},
        Target{"kept-run", readKeptRun},
        Target{"assignment", readAssignment},
        Target{"submissions", readSubmissions},
        Target{"answer", readPracticeAnswer},
        Target{"priorities", readPriorities},
        Target{"overrides", readOverrides},
        Target{"solver", readSolverOutput},
        Target{"database", readDatabaseText},
        Target{"problem", readProblemFile},
        Target{"worker", readWorkerFrames},
    };
    return all;
}

void showDiagnostic(const Diagnostic& diagnostic) {
    requireInsideItsFile(diagnostic.span);
    for (const Note& note : diagnostic.notes)
        requireInsideItsFile(note.span);
    if (diagnostic.fix)
        requireInsideItsFile(diagnostic.fix->span);
    if (formatDiagnostic(diagnostic).empty())
        throw std::logic_error("a diagnostic says nothing");
}

std::filesystem::path scratchFile(const std::string& name, std::string_view bytes) {
    static const ScratchFolder folder;
    return folder.write(name, bytes);
}

} // namespace mathprog::fuzz
