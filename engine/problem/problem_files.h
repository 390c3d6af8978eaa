#pragma once

#include "engine/problem/problem.h"
#include "engine/system/function_ref.h"
#include "engine/text/diagnostic.h"

namespace mathprog {

enum class ProblemFormat { FixedMps, FreeMps, CplexLp, Glpk };

/// What reading, writing and solving a problem need from a run. The calls come on the caller's thread.
struct ProblemContext {
    /// A file is added here when a diagnostic points into it.
    std::shared_ptr<Sources> sources = std::make_shared<Sources>();
    /// Takes whole lines in glpsol's words.
    std::function<void(std::string_view)> log = [](std::string_view) {};
    /// Takes warnings.
    std::function<void(const Diagnostic&)> report = [](const Diagnostic&) {};
    std::stop_token stop;
    /// 0 means one for each core.
    unsigned threads = 0;
};

/// Takes a file's bytes piece by piece, in order, but not always on the caller's thread.
using ByteSink = FunctionRef<void(std::string_view)>;

/// `name` is the file's path as the user gave it. Throws Failure or Stopped.
Problem readProblem(ProblemFormat format, const std::string& name, DecodedText content, const ProblemContext& context);

/// Writes the bytes that glpsol would, with names in a legacy encoding turned into UTF-8. Throws Stopped.
void writeProblem(const Problem& problem, ProblemFormat format, ByteSink sink, const ProblemContext& context);

} // namespace mathprog
