#include "engine/tables/output_folder.h"

#include "engine/tables/confinement.h"
#include "engine/text/diagnostic.h"

namespace mathprog {
namespace {

namespace fs = std::filesystem;

/// No name leads out of the folder.
fs::path placeIn(const fs::path& folder, const std::string& name) {
    fs::path place = folder;
    for (const fs::path& part : fs::path(name).lexically_normal().relative_path())
        place /= part == ".." ? "_up" : part;
    return place;
}

} // namespace

fs::path OutputFolder::toRead(const std::string& name) const {
    const bool isOwn = !folder.empty() && std::ranges::count(writtenFiles, placeIn(folder, name)) > 0;
    return isOwn ? placeIn(folder, name) : baseFolder / name;
}

fs::path OutputFolder::toWrite(const std::string& name, bool keepsContent, Confinement* confinement, Span where,
                               const std::stop_token& stop) const {
    if (folder.empty() || name.starts_with("/dev/") || name == ":memory:")
        return baseFolder / name;
    fs::path place = placeIn(folder, name);
    if (std::ranges::count(writtenFiles, place) > 0)
        return place;
    if (confinement)
        confinement->requireWrite(place, where, stop);
    try {
        fs::create_directories(place.parent_path());
        if (keepsContent)
            fs::remove(place);
        if (keepsContent && fs::is_regular_file(baseFolder / name)) {
            fs::copy_file(baseFolder / name, place);
            fs::permissions(place, fs::perms::owner_write, fs::perm_options::add);
        }
    } catch (const fs::filesystem_error& error) {
        throw Failure(where, Message::tr("cannot write '%1': %2").with(place.string(), error.code().message()));
    }
    return place;
}

} // namespace mathprog
