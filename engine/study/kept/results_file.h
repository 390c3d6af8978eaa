#pragma once

#include "engine/analysis/plot/plot.h"
#include "engine/study/kept/packed_parts.h"
#include "engine/study/kept/run_recipe.h"
#include "engine/system/function_ref.h"

namespace mathprog {

class BlobDatabase;

/// A run in a results file.
struct KeptRun {
    /// When it began, in microseconds since 1970. No two runs of a file have the same.
    std::int64_t id = 0;
    RunRecipe recipe;
    /// A name that the user has given it.
    std::string title;
    /// As in an export, such as "optimal".
    std::string status;
    std::optional<double> objective;
    bool isPinned = false;
    std::size_t bytes = 0;
};

/// A number for KeptRun::id, above any that this process has given before.
std::int64_t newRunId();

struct KeptCurve {
    /// The roles of the view that it was worked out for.
    std::map<std::string, std::string> roles;
    RunRecipe recipe;
    std::shared_ptr<const Plot> plot;
};

struct ResultsListing {
    /// The oldest first.
    std::vector<KeptRun> runs;
    std::vector<KeptCurve> curves;
    std::size_t limit = std::size_t{500} << 20;

    std::size_t bytes() const;
};

/// The SQLite file that keeps a project's runs. Each member opens it anew and is one transaction, so any thread or
/// process may call them, and a kill loses nothing that was there. A file that is damaged, newer or no results file is
/// never changed. Members throw a Failure without a span, or Stopped.
class ResultsFile {
public:
    explicit ResultsFile(const std::filesystem::path& project, std::stop_token stop = {});

    const std::filesystem::path& path() const { return path_; }

    /// Empty where there is no file.
    ResultsListing list() const;
    RunResult load(std::int64_t id) const;

    /// Makes room by dropping the oldest runs that are not pinned, and the latest of a scenario last. Throws where that
    /// is not enough, and then drops nothing. The status, objective and size are taken from `result`.
    void keep(KeptRun run, const RunResult& result, const Translate& translate = {}) const;
    void keep(const KeptCurve& curve) const;
    void remove(std::int64_t id) const;
    void label(std::int64_t id, const std::string& title, bool isPinned) const;
    void renameScenario(const std::string& oldName, const std::string& newName) const;
    /// Drops runs until they fit, but for the pinned ones.
    void setLimit(std::size_t bytes) const;

private:
    /// Returns false for a file without tables.
    bool check(BlobDatabase& database) const;
    void read(FunctionRef<void(BlobDatabase&)> work) const;
    void change(FunctionRef<void(BlobDatabase&)> work) const;
    /// Like change(), but makes no file where there is none.
    void amend(FunctionRef<void(BlobDatabase&)> work) const;
    void guarded(FunctionRef<void()> work) const;
    ResultsListing listIn(BlobDatabase& database) const;

    std::filesystem::path path_;
    std::stop_token stop_;
};

} // namespace mathprog
