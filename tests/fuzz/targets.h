#pragma once

#include "engine/text/diagnostic.h"

#include <filesystem>
#include <span>

namespace mathprog::fuzz {

/// Each takes any bytes, and returns whether the parser accepted them. Any exception is a finding.
/// They write only in a scratch folder of their own, and reach no database.
bool readModel(std::string_view input);
/// The input is a data file for seeds/model/declarations.mod.
bool readData(std::string_view input);
/// The same in AMPL's data mode. Any file that it includes holds what follows the first form feed.
bool readAmplDataFile(std::string_view input);
/// The input is a .tab file. What is accepted is also written, and must then be accepted again.
bool readAmplTable(std::string_view input);
/// The input is a format of AMPL's printf, which is given numbers, a string and Infinity.
bool readAmplFormat(std::string_view input);
/// The input is checked as an AMPL script, and then executed for a moment with a solver that finds all zeros.
bool readScript(std::string_view input);
/// In the input of these three, a first line that starts with `@` holds driver arguments, set apart by tabs.
bool readCsv(std::string_view input);
/// The input also serves as its own memo file, in both formats.
bool readXbase(std::string_view input);
/// Unless it is a zip file already, the input is packed into one, so that changes to it get past the checksums.
/// A line `--- NAME` starts a part. The workbook is also written to, which reads parts that reading does not.
bool readWorkbook(std::string_view input);
/// The input is the content.xml of an .ods file, after such a line of arguments.
bool readOpenDocument(std::string_view input);
/// The input is a CSV text, after such a line. It is read as a matrix and as names with values, as the dialog would
/// set it up, and is also pasted into a grid.
bool readLayouts(std::string_view input);
bool readProject(std::string_view input);
/// The input is a results file, or else a run's recipe and then, after a form feed, a curve.
bool readResultsFile(std::string_view input);
/// Each four bytes change one in a stored run, behind its checksums: they give the part, the place and the new byte.
bool readKeptRun(std::string_view input);
bool readAssignment(std::string_view input);
/// The input is a zip file of submissions, or else a file's name on each line.
bool readSubmissions(std::string_view input);
/// A problem as in a textbook or LINDO. What it is converted to must be a model without errors.
bool readTextbook(std::string_view input);
/// A number that a student types in Practice.
bool readPracticeAnswer(std::string_view input);
/// The value of --priorities.
bool readPriorities(std::string_view input);
bool readOverrides(std::string_view input);
/// The input is tried as each file and log of CBC and HiGHS, for 2 rows and 3 columns. As CBC's answer it is the
/// status, the basis and the values, set apart by form feeds.
bool readSolverOutput(std::string_view input);
/// The input is tried as what a solver's worker sends or is sent, and as the solver options of a project file.
bool readWorkerFrames(std::string_view input);
/// The input is tried as an LP file, and as free and fixed MPS, by our own readers.
bool readProblemFile(std::string_view input);
/// The first line is tried as a connection string and as a server's form of money, and the rest as a value that a
/// server sends. All of it is scanned as SQL.
bool readDatabaseText(std::string_view input);

struct Target {
    /// Also the name of its folder in seeds/ and of its dictionary in words/.
    std::string_view name;
    bool (*read)(std::string_view input);
};

std::span<const Target> targets();

/// Formats a diagnostic as the terminal would. Throws std::logic_error when it points outside its file.
void showDiagnostic(const Diagnostic& diagnostic);
/// Writes a file in the scratch folder.
std::filesystem::path scratchFile(const std::string& name, std::string_view bytes);

} // namespace mathprog::fuzz
