#pragma once

#include "engine/tables/driver_options.h"

namespace mathprog {

/// One table statement as its driver sees it. It outlives the driver's source or writer.
class TableJob {
public:
    TableJob(TableRequest asked, TableContext& run) : request(std::move(asked)), context(run) {}

    /// The first argument: a file's name or a connection string.
    const TableArgument& target() const { return request.arguments.front(); }
    std::filesystem::path path() const { return context.baseFolder / target().text; }

    void report(Diagnostic diagnostic) const;
    /// Says that glpsol would refuse this table. Only the first call for a table does anything.
    void beyond(Span span, const Message& reason);
    bool isBeyond() const { return beyond_; }
    /// Adds path() to the files that the run has written.
    void wroteFile() const;

    TableRequest request;
    TableContext& context;
    DriverOptions options;

private:
    bool beyond_ = false;
};

} // namespace mathprog
