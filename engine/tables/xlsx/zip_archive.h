#pragma once

#include "engine/tables/table_job.h"

namespace mathprog {

class DeflatedPart;

/// A zip file in memory. Members throw a Failure at the job's file name.
class ZipArchive {
public:
    /// Without bytes, a new archive.
    ZipArchive(const TableJob& job, std::string_view bytes);
    ~ZipArchive();

    /// The case of a name does not matter.
    bool has(const std::string& name) const;
    std::string read(const std::string& name) const;
    void write(const std::string& name, std::string_view content);
    /// The part must have had its last piece.
    void write(const std::string& name, DeflatedPart part);
    void remove(const std::string& name);

    /// The file with all changes. Entries that were not written are copied as they are. This ends the archive's use.
    std::string finish();

    [[noreturn]] void failDamaged(const std::string& detail) const;

private:
    struct State;

    const TableJob& job_;
    std::unique_ptr<State> state_;
};

} // namespace mathprog
