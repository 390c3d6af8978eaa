#include "engine/system/real_path.h"

#include <algorithm>

namespace mathprog {

namespace fs = std::filesystem;

bool liesBelow(const fs::path& path, const fs::path& folder) {
    const auto [inFolder, inPath] = std::mismatch(folder.begin(), folder.end(), path.begin(), path.end());
    return !folder.empty() && inFolder == folder.end() && inPath != path.end();
}

} // namespace mathprog
