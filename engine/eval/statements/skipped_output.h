#pragma once

#include "engine/text/message.h"

// A run that writes no output; see TranslatorOptions::writesOutput.

namespace mathprog {

class Context;
class Output;
struct Table;

/// The note at each statement whose output is dropped.
Message skippedOutputNote();

/// Evaluates the records of an OUT statement and drops them, so that the run goes on as it would after writing them.
void skipTable(Context& context, const Table& table, Output& output);

/// Warns of an IN statement whose file or database has missed some output.
void warnOfSkippedOutput(Context& context, const Table& table, const Output& output);

} // namespace mathprog
