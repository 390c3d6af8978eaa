#include "engine/system/draft.h"

namespace mathprog {
namespace {

namespace fs = std::filesystem;

fs::path numbered(fs::path stem, int number) {
    return stem += std::to_string(number);
}

} // namespace

/// Numbers are taken from 0 upwards, so trying them finds the drafts without listing a folder that may be huge.
void Draft::removeAbandoned(const fs::path& stem, fs::file_type type) {
    constexpr int longestGap = 16;
    for (int number = 0, gap = 0; gap < longestGap; ++number) {
        std::error_code missing;
        const fs::file_status found = fs::symlink_status(numbered(stem, number), missing);
        gap = fs::exists(found) ? 0 : gap + 1;
        if (found.type() == type)
            removeIfAbandoned(numbered(stem, number));
    }
}

Draft::Draft(const fs::path& stem, Kind kind) {
    removeAbandoned(stem, kind == Kind::File ? fs::file_type::regular : fs::file_type::directory);
    for (int number = 0; descriptor_ < 0; ++number) {
        path_ = numbered(stem, number);
        create(kind);
    }
}

} // namespace mathprog
