#pragma once

#include "engine/text/diagnostic.h"

#include <filesystem>
#include <functional>
#include <memory>
#include <set>

namespace mathprog {

/// Something that a model wants to do beyond its own folder.
struct Reach {
    enum class Kind {
        WriteFile,
        OpenDatabase,
        /// An ODBC or MySQL connection. Its driver or server can get at any file, so it never counts as inside.
        Connect,
        /// A connection or SQL that may load a library, or that names a database in a way that cannot be judged.
        Unforeseeable,
    };

    Kind kind;
    /// A real path, a connection string without its password, or SQL.
    std::string target;
    /// What one yes covers: for an ordinary file the folder that it is in, and else the target.
    std::string extent;
};

/// Keeps a model's writing and its databases inside a folder. Runs on several threads may share one.
/// The `require` members throw a Failure at `where` for what is refused, or Stopped.
class Confinement {
public:
    /// Called on the run's thread. It may block, until the stop.
    using Ask = std::function<bool(const Reach&, const std::stop_token&)>;

    /// Without `ask`, everything outside is refused. The `guarded` files count as outside wherever they are, and so do
    /// the hidden files of the home folder, which configure programs.
    explicit Confinement(const std::filesystem::path& folder, Ask ask = {},
                         const std::vector<std::filesystem::path>& guarded = {});
    /// One that allows everything, as glpsol does.
    static std::shared_ptr<Confinement> none();
    bool isActive() const { return active_; }
    /// From now on, tables outside the folder cannot be read either. Call it before the first run.
    void confineReading() { confinesReading_ = true; }

    void requireRead(const std::filesystem::path& file, Span where) const;

    void requireWrite(const std::filesystem::path& file, Span where, const std::stop_token& stop);
    void requireDatabase(const std::filesystem::path& file, Span where, const std::stop_token& stop);
    /// For the kinds that have no path.
    void require(Reach::Kind kind, const std::string& target, Span where, const std::stop_token& stop);

private:
    bool isGuarded(const std::filesystem::path& real) const;
    void requireInside(Reach::Kind kind, const std::filesystem::path& file, Span where, const std::stop_token& stop);
    void requireLeave(const Reach& reach, Span where, const std::stop_token& stop);

    bool active_ = true;
    bool confinesReading_ = false;
    std::filesystem::path folder_;
    std::filesystem::path home_;
    std::vector<std::filesystem::path> guarded_;
    Ask ask_;
    std::mutex mutex_;
    std::set<std::pair<Reach::Kind, std::string>> allowed_;
};

} // namespace mathprog
