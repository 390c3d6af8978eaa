#pragma once

#include "engine/tables/table_job.h"

namespace mathprog {

/// What a table driver needs to write a file that no table statement names.
struct DriverJob {
    DriverJob(const char* driver, const std::filesystem::path& path, const std::stop_token& stop)
        : context{strings, sources, path.parent_path(), stop},
          job({{driver}, {{"./" + path.filename().string()}}}, context) {
        // Only now, since a leading "@" would have named a connection.
        job.request.arguments.front().text.erase(0, 2);
    }
    DriverJob(const DriverJob&) = delete;
    DriverJob& operator=(const DriverJob&) = delete;

    StringPool strings;
    Sources sources;
    TableContext context;
    TableJob job;
};

} // namespace mathprog
