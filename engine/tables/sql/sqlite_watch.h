#pragma once

#include "engine/tables/table_job.h"

namespace mathprog {

/// Judges the files that a table statement's SQL would make SQLite touch.
class SqliteWatch {
public:
    explicit SqliteWatch(const TableJob& job) : job_(job) {}

    bool isNeeded() const;
    /// For the job's own database. Throws Failure or Stopped.
    void requireDatabase(const std::filesystem::path& file) const;
    /// Takes the first three arguments of SQLite's authorizer, which C calls.
    bool allows(int action, const char* first, const char* second) noexcept;
    /// Why allows() last returned false.
    const std::optional<Diagnostic>& refusal() const { return refusal_; }

private:
    void judge(int action, const char* first, const char* second) const;
    void requireUnforeseeable(const std::string& sql) const;

    const TableJob& job_;
    std::optional<Diagnostic> refusal_;
};

} // namespace mathprog
