#pragma once

#include "engine/tables/table_job.h"
#include "engine/text/encoding.h"

namespace mathprog {

constexpr std::string_view usualSeparators = ",;\t|";

struct CsvText {
    /// Among the run's sources. It has no CR, and is empty or ends with a line end.
    const SourceFile& file;
    TextFormat format;
};

/// Reads and decodes the job's file, and says so where the encoding is a guess.
CsvText readCsvText(TableJob& job);

} // namespace mathprog
