#pragma once

#include "engine/tables/table_job.h"

namespace mathprog {

/// Where the table stands in a CSV text, and how it is separated.
struct CsvLayout {
    char separator = ',';
    /// The offset of the header, or of the first row in a file without one.
    std::size_t start = 0;
    /// The line at `start`, from 1.
    std::size_t line = 1;
    /// Something other than comments stands above `start`.
    bool titled = false;
};

/// Takes what the options say, then a "sep=" line, then the line and separator that name the statement's fields.
/// Where none does, it goes by the shape of the first rows. `text` is empty or ends with a line end.
/// Returns nothing for a text without rows.
std::optional<CsvLayout> findCsvLayout(std::string_view text, const TableJob& job);

} // namespace mathprog
