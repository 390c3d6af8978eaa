#pragma once

#include "engine/eval/translator.h"

namespace mathprog {

enum class InputFormat { MathProg, FixedMps, FreeMps, CplexLp, Glpk };

struct RunInput {
    std::string path;
    /// The editor's current text. Without it the file is read.
    std::optional<DecodedText> content;
};

struct RunRequest {
    InputFormat format = InputFormat::MathProg;
    RunInput model;
    std::vector<RunInput> data;
    TranslatorOptions translator;
    bool generateOnly = false;
};

enum class RunPhase { Reading, Generating, Solving, Reporting };

/// Hears a run as it goes. The log also gets the solver's lines.
class RunListener : public TranslatorListener {
public:
    virtual void phase(RunPhase /*phase*/) {}
};

/// A failed or stopped run keeps what it has.
struct RunResult {
    enum class Outcome { Done, Failed, Stopped };

    Outcome outcome = Outcome::Done;
    /// The last phase that began.
    RunPhase phase = RunPhase::Reading;
    /// The files that spans point into.
    std::shared_ptr<const Sources> sources;
    std::vector<Diagnostic> diagnostics;
    /// Null when generation did not begin.
    std::shared_ptr<const Problem> problem;
    /// Null when solving did not begin.
    std::shared_ptr<const Solution> solution;
    std::vector<StatementCost> profile;
    std::vector<std::filesystem::path> writtenFiles;
    double generationSeconds = 0;
    double solvingSeconds = 0;
};

/// The one pipeline of both programs: read, generate, solve, report. It blocks, never throws, and does not depend on
/// the process's locale. Runs on different threads share nothing.
RunResult run(RunRequest request, RunListener& listener, const std::stop_token& stop);

} // namespace mathprog
