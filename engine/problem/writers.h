#pragma once

#include "engine/problem/problem_output.h"

namespace mathprog {

/// The formats behind writeProblem().
void writeCplexLp(const FileNames& names, ProblemOutput& output);
void writeMps(const FileNames& names, bool fixed, ProblemOutput& output);
void writeGlpk(const FileNames& names, ProblemOutput& output);

} // namespace mathprog
