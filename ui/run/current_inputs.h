#pragma once

#include "ui/run/input_record.h"

namespace mathprog::ui {

class RunChoice;

/// The model that Run runs, and then its data files, as they are now.
std::vector<InputRecord> recordInputs(const RunChoice& choice, const Documents& documents);
/// Whether Run would read the same texts as these.
bool areCurrentInputs(const std::vector<InputRecord>& inputs, const RunChoice& choice, const Documents& documents);
/// The files that the IN tables of the model that Run runs name, except for those whose names it computes.
std::vector<std::filesystem::path> namedTableFiles(const RunChoice& choice, const Documents& documents,
                                                   std::span<const Connection> connections = {});

} // namespace mathprog::ui
