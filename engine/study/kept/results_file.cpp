#include "engine/study/kept/results_file.h"

#include "engine/run/run.h"
#include "engine/study/kept/kept_curve.h"
#include "engine/study/kept/kept_json.h"
#include "engine/study/kept/run_archive.h"
#include "engine/system/shared_library.h"
#include "engine/tables/sql/database.h"
#include "engine/tables/table_job.h"

#include <atomic>
#include <cmath>
#include <ranges>
#include <set>

namespace mathprog {
namespace {

namespace fs = std::filesystem;

/// "MPrs".
constexpr int applicationId = 0x4D507273;
constexpr int resultsVersion = 1;
constexpr double megabyte = 1 << 20;
/// Besides the pinned ones, and the latest of each scenario.
constexpr std::size_t mostEarlierRuns = 30;
constexpr const char* schema = R"(
CREATE TABLE runs (id INTEGER PRIMARY KEY, scenario TEXT, title TEXT, status TEXT, objective REAL, pinned INTEGER,
                   bytes INTEGER, recipe TEXT);
CREATE TABLE parts (run INTEGER, name TEXT, piece INTEGER, size INTEGER, packed BLOB, PRIMARY KEY (run, name, piece));
CREATE TABLE curves (roles TEXT PRIMARY KEY, recipe TEXT, plot TEXT);
CREATE TABLE settings (name TEXT PRIMARY KEY, value);)";

/// Executes a statement with numbers and texts for its `?`.
class SqlValues {
public:
    SqlValues& operator<<(std::string_view text) { return add(strings_.intern(text)); }
    SqlValues& operator<<(std::optional<double> number) { return add(number ? Symbol(*number) : Symbol::none()); }
    template <std::integral Whole>
    SqlValues& operator<<(Whole number) {
        return add(Symbol(static_cast<double>(number)));
    }
    void run(Database& database, const std::string& sql) const { database.prepare(sql)->run(symbols_); }
    void run(BlobDatabase& database, const std::string& sql, std::string_view bytes) const {
        database.putBlob(sql, symbols_, bytes);
    }

private:
    SqlValues& add(Symbol value) {
        symbols_.push_back(value);
        return *this;
    }

    StringPool strings_;
    std::vector<Symbol> symbols_;
};

void forEachRow(Database& database, const std::string& sql, FunctionRef<void(std::span<const SourceCell>)> visit) {
    const std::unique_ptr<SqlRows> rows = database.query(sql);
    for (std::vector<SourceCell> cells(rows->columns.size()); rows->next(cells);)
        visit(cells);
}

std::int64_t wholeIn(const SourceCell& cell) {
    requireSound(cell.kind == SourceCell::Kind::Number && std::abs(cell.number) < 1e18);
    return static_cast<std::int64_t>(cell.number);
}

std::int64_t onlyNumber(Database& database, const std::string& sql) {
    std::int64_t number = 0;
    forEachRow(database, sql, [&](std::span<const SourceCell> cells) { number = wholeIn(cells[0]); });
    return number;
}

void dropRun(Database& database, std::int64_t id) {
    (SqlValues() << id).run(database, "DELETE FROM runs WHERE id = ?");
    (SqlValues() << id).run(database, "DELETE FROM parts WHERE run = ?");
}

/// Returns whether the runs that are left, and `needed` more bytes, fit the limit. `coming` replaces its scenario's
/// run.
bool makeRoom(Database& database, const ResultsListing& listing, std::size_t needed, const std::string& coming) {
    std::set<std::string> seen = {"", coming};
    std::vector<std::pair<bool, const KeptRun*>> candidates;
    for (const KeptRun& run : std::views::reverse(listing.runs))
        if (const bool isLatest = seen.insert(run.recipe.run.name).second; !run.isPinned)
            candidates.emplace_back(isLatest, &run);
    std::ranges::sort(candidates, {}, [](const auto& one) { return std::pair(one.first, one.second->id); });
    std::size_t bytes = listing.bytes() + needed;
    auto earlier =
        static_cast<std::size_t>(std::ranges::count(candidates, false, &decltype(candidates)::value_type::first));
    for (auto next = candidates.begin();
         next != candidates.end() && (bytes > listing.limit || earlier > mostEarlierRuns); ++next) {
        earlier -= !next->first;
        dropRun(database, next->second->id);
        bytes -= next->second->bytes;
    }
    return bytes <= listing.limit;
}

} // namespace

std::int64_t newRunId() {
    using namespace std::chrono;
    static std::atomic<std::int64_t> last = 0;
    const std::int64_t now = duration_cast<microseconds>(system_clock::now().time_since_epoch()).count();
    std::int64_t before = last;
    while (!last.compare_exchange_weak(before, std::max(now, before + 1))) {
    }
    return std::max(now, before + 1);
}

std::size_t ResultsListing::bytes() const {
    std::size_t sum = 0;
    for (const KeptRun& run : runs)
        sum += run.bytes;
    return sum;
}

ResultsFile::ResultsFile(const fs::path& project, std::stop_token stop)
    : path_(fs::absolute(project).lexically_normal().replace_extension(".mpruns")), stop_(std::move(stop)) {}

void ResultsFile::guarded(FunctionRef<void()> work) const {
    try {
        work();
    } catch (const DamagedRun&) {
        throw Failure(
            {}, Message::tr("the results file '%1' is damaged, and is left as it is; move it away to start a new one")
                    .with(path_.string()));
    } catch (const SqlError& error) {
        throwIfStopped(stop_);
        throw Failure({}, Message::tr("the results file '%1' cannot be used, and is left as it is: %2")
                              .with(path_.string(), error.words));
    } catch (const SharedLibrary::Missing& missing) {
        throw Failure(missingLibrary({"SQLite"}, "libsqlite3-0", missing.what()));
    }
}

bool ResultsFile::check(BlobDatabase& database) const {
    const std::int64_t version = onlyNumber(database, "PRAGMA user_version");
    const std::int64_t owner = onlyNumber(database, "PRAGMA application_id");
    if (owner == 0 && version == 0 && onlyNumber(database, "SELECT count(*) FROM sqlite_master") == 0)
        return false;
    if (owner != applicationId)
        throw Failure(
            {},
            Message::tr("'%1' is not a results file of MathProg Studio, and is left as it is").with(path_.string()));
    if (version > resultsVersion)
        throw Failure({}, Message::tr("the results file '%1' is from a newer MathProg Studio, and is left as it is")
                              .with(path_.string()));
    // A view or a trigger could make a query run for ever.
    requireSound(version == resultsVersion &&
                 onlyNumber(database, "SELECT count(*) FROM sqlite_master WHERE type IN ('view', 'trigger')") == 0);
    return true;
}

// Reading needs leave to write, in order to undo a transaction that a kill has left half done.
void ResultsFile::read(FunctionRef<void(BlobDatabase&)> work) const {
    if (std::error_code missing; !fs::exists(path_, missing))
        return;
    guarded([&] {
        const std::unique_ptr<BlobDatabase> database = openSqlite(path_, Access::Read, stop_);
        database->execute("PRAGMA busy_timeout = 30000; BEGIN");
        if (check(*database))
            work(*database);
    });
}

void ResultsFile::amend(FunctionRef<void(BlobDatabase&)> work) const {
    if (std::error_code missing; fs::exists(path_, missing))
        change(work);
}

void ResultsFile::change(FunctionRef<void(BlobDatabase&)> work) const {
    guarded([&] {
        const std::unique_ptr<BlobDatabase> database = openSqlite(path_, Access::Write, stop_);
        database->execute("PRAGMA busy_timeout = 30000");
        if (!check(*database))
            database->execute("PRAGMA page_size = 32768; PRAGMA auto_vacuum = FULL");
        database->begin();
        if (check(*database))
            requireSound(firstColumn(*database, "PRAGMA quick_check(1)") == std::vector<std::string>{"ok"});
        else
            database->execute(schema + ("PRAGMA application_id = " + std::to_string(applicationId)) +
                              "; PRAGMA user_version = " + std::to_string(resultsVersion));
        work(*database);
        database->commit();
    });
}

ResultsListing ResultsFile::listIn(BlobDatabase& database) const {
    ResultsListing listing;
    forEachRow(database, "SELECT id, scenario, title, status, objective, pinned, bytes, recipe FROM runs ORDER BY id",
               [&](std::span<const SourceCell> cells) {
                   listing.runs.push_back(
                       {wholeIn(cells[0]), readRecipe(cells[7].text, path_.parent_path()), std::string(cells[2].text),
                        std::string(cells[3].text),
                        cells[4].kind == SourceCell::Kind::Number ? std::optional(cells[4].number) : std::nullopt,
                        wholeIn(cells[5]) != 0, static_cast<std::size_t>(wholeIn(cells[6]))});
                   listing.runs.back().recipe.run.name = cells[1].text;
               });
    forEachRow(database, "SELECT roles, recipe, plot FROM curves", [&](std::span<const SourceCell> cells) {
        listing.curves.push_back(
            {readKept(cells[0].text, [](const KeptJson& json) { return json.get<decltype(KeptCurve::roles)>(); }),
             readRecipe(cells[1].text, path_.parent_path()), std::make_shared<Plot>(readCurve(cells[2].text))});
    });
    if (const std::int64_t limit = onlyNumber(database, "SELECT value FROM settings WHERE name = 'limit'"); limit > 0)
        listing.limit = static_cast<std::size_t>(limit);
    return listing;
}

ResultsListing ResultsFile::list() const {
    ResultsListing listing;
    read([&](BlobDatabase& database) { listing = listIn(database); });
    return listing;
}

RunResult ResultsFile::load(std::int64_t id) const {
    PackedParts parts;
    read([&](BlobDatabase& database) {
        database.getBlobs("SELECT name, size, packed FROM parts WHERE run = " + std::to_string(id) +
                              " ORDER BY name, piece",
                          [&](std::span<const SourceCell> cells, std::string_view packed) {
                              parts.pieces[std::string(cells[0].text)].push_back(
                                  {static_cast<std::size_t>(wholeIn(cells[1])), std::string(packed)});
                          });
    });
    if (parts.pieces.empty())
        throw Failure({}, Message::tr("that run is no longer in '%1'").with(path_.string()));
    RunResult result;
    guarded([&] { result = unpackRun(std::move(parts), path_.parent_path(), stop_); });
    return result;
}

void ResultsFile::keep(KeptRun run, const RunResult& result, const Translate& translate) const {
    // In the order of SolutionStatus.
    constexpr std::array words = {"undefined", "optimal", "feasible", "infeasible", "unbounded"};
    // What SQLite adds to a piece, roughly.
    constexpr std::size_t overhead = 100;
    const PackedParts parts = packRun(result, path_.parent_path(), translate, stop_);
    run.bytes = parts.packedBytes() + overhead * parts.pieces.size();
    if (result.solution->hasValues())
        run.objective = result.solution->objective;
    change([&](BlobDatabase& database) {
        const ResultsListing listing = listIn(database);
        if (!makeRoom(database, listing, run.bytes, run.recipe.run.name))
            throw Failure(
                {}, Message::tr("this run takes %1 MB, and does not fit into the limit of %2 MB beside the pinned ones")
                        .with(std::ceil(static_cast<double>(run.bytes) / megabyte),
                              std::round(static_cast<double>(listing.limit) / megabyte)));
        (SqlValues() << run.id << run.recipe.run.name << run.title
                     << words[static_cast<std::size_t>(result.solution->status)] << run.objective << run.isPinned
                     << run.bytes << recipeText(run.recipe, path_.parent_path()))
            .run(database, "INSERT INTO runs VALUES (?, ?, ?, ?, ?, ?, ?, ?)");
        for (const auto& [name, pieces] : parts.pieces)
            for (std::size_t at = 0; at < pieces.size(); ++at)
                (SqlValues() << run.id << name << at << pieces[at].size)
                    .run(database, "INSERT INTO parts VALUES (?, ?, ?, ?, ?)", pieces[at].packed);
    });
}

void ResultsFile::keep(const KeptCurve& curve) const {
    change([&](BlobDatabase& database) {
        (SqlValues() << keptText(curve.roles) << recipeText(curve.recipe, path_.parent_path())
                     << curveText(*curve.plot))
            .run(database, "INSERT OR REPLACE INTO curves VALUES (?, ?, ?)");
    });
}

void ResultsFile::remove(std::int64_t id) const {
    amend([&](BlobDatabase& database) { dropRun(database, id); });
}

void ResultsFile::label(std::int64_t id, const std::string& title, bool isPinned) const {
    amend([&](BlobDatabase& database) {
        (SqlValues() << title << isPinned << id).run(database, "UPDATE runs SET title = ?, pinned = ? WHERE id = ?");
    });
}

void ResultsFile::renameScenario(const std::string& oldName, const std::string& newName) const {
    amend([&](BlobDatabase& database) {
        (SqlValues() << newName << oldName).run(database, "UPDATE runs SET scenario = ? WHERE scenario = ?");
    });
}

void ResultsFile::setLimit(std::size_t bytes) const {
    change([&](BlobDatabase& database) {
        (SqlValues() << bytes).run(database, "INSERT OR REPLACE INTO settings VALUES ('limit', ?)");
        makeRoom(database, listIn(database), 0, {});
    });
}

} // namespace mathprog
