#include "engine/system/real_path.h"

#include "engine/system/file_rules.h"

#include <cstdlib>

namespace mathprog {
namespace {

namespace fs = std::filesystem;

/// Moves `reached` along `way`, and returns whether it got to the end.
bool walkPath(fs::path& reached, const fs::path& way, int& linksLeft) {
    if (way.has_root_path())
        reached = way.root_path();
    for (const fs::path& step : way.relative_path()) {
        std::error_code error;
        if (step == "..") {
            reached = reached.parent_path();
        } else if (step.empty() || step == ".") {
            continue;
        } else if (const fs::file_status status = fs::symlink_status(reached / step, error); fs::is_symlink(status)) {
            const fs::path target = fs::read_symlink(reached / step, error);
            --linksLeft;
            if (error || linksLeft < 0 || !walkPath(reached, target, linksLeft))
                return false;
        } else if (!fs::status_known(status)) {
            return false;
        } else {
            reached /= step;
        }
    }
    return true;
}

} // namespace

std::optional<fs::path> realPath(const fs::path& path) {
    // The system reads a name only as far as its first zero byte.
    const fs::path named = path.c_str(); // NOLINT(readability-redundant-string-cstr)
    std::error_code error;
    const fs::path whole = fs::absolute(named.empty() ? "." : named, error);
    fs::path reached;
    int linksLeft = 64;
    return !error && walkPath(reached, whole, linksLeft) ? std::optional(reached) : std::nullopt;
}

bool isSameName(const fs::path& a, const fs::path& b) {
    return a == b;
}

bool holdsSettings(const fs::path& inHome) {
    return inHome.string().starts_with('.');
}

std::string withForwardSlashes(const fs::path& path) {
    return path.generic_string();
}

fs::path homeFolder() {
    const char* const home = std::getenv("HOME");
    return home ? home : "";
}

} // namespace mathprog
