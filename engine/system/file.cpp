#include "engine/system/file.h"

#include "engine/system/platform.h"

namespace mathprog {

namespace fs = std::filesystem;

fs::path parentFolder(const fs::path& path) {
    return path.has_parent_path() ? path.parent_path() : ".";
}

fs::path nearestFolder(fs::path folder) {
    while (isKnownMissing(folder) && folder != parentFolder(folder))
        folder = parentFolder(folder);
    return folder;
}

void reserveLarge(std::string& bytes, std::size_t size) {
    bytes.reserve(size);
    adviseLargePages(bytes.data(), size);
}

} // namespace mathprog
