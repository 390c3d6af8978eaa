#include "engine/reports/staged_files.h"

#include "engine/system/file.h"

namespace mathprog {
namespace {

namespace fs = std::filesystem;

Failure cannotWrite(const fs::path& path, const std::error_code& error) {
    return {{}, Message::tr("cannot write '%1': %2").with(path.string(), error.message())};
}

void require(bool holds, const fs::path& path, std::errc otherwise) {
    if (!holds)
        throw cannotWrite(path, std::make_error_code(otherwise));
}

fs::path folderOf(const fs::path& path) {
    return path.has_parent_path() ? path.parent_path() : ".";
}

void requireReplaceable(const fs::path& path) {
    std::error_code missing;
    require(!fs::is_directory(path, missing), path, std::errc::is_a_directory);
    require(!fs::exists(path, missing) || isWritable(path), path, std::errc::permission_denied);
}

} // namespace

void requireWritableFile(const fs::path& path) {
    std::error_code missing;
    require(fs::is_directory(folderOf(path), missing), path, std::errc::no_such_file_or_directory);
    requireReplaceable(path);
    require(fs::exists(path, missing) || isWritable(folderOf(path)), path, std::errc::permission_denied);
}

fs::path requireWritableFolder(const fs::path& folder) {
    std::error_code missing;
    fs::path nearest = folder;
    while (!fs::exists(nearest, missing) && nearest != folderOf(nearest))
        nearest = folderOf(nearest);
    require(fs::is_directory(nearest, missing), folder, std::errc::not_a_directory);
    require(isWritable(nearest), folder, std::errc::permission_denied);
    return nearest;
}

StagedFiles::StagedFiles(fs::path folder, const ExportContext& context)
    : folder_(std::move(folder)), context_(context) {
    const fs::path nearest = requireWritableFolder(folder_);
    std::error_code error;
    for (int attempt = 0; !fs::create_directory(stage_ = nearest / (".export" + std::to_string(attempt)), error);
         ++attempt)
        if (error && error != std::errc::file_exists)
            throw cannotWrite(folder_, error);
}

StagedFiles::~StagedFiles() {
    std::error_code ignored;
    fs::remove_all(stage_, ignored);
}

fs::path StagedFiles::add(const std::string& name) {
    context_.refuseIfSpared(folder_ / name);
    requireReplaceable(folder_ / name);
    return stage_ / names_.emplace_back(name);
}

void StagedFiles::commit() {
    throwIfStopped(context_.stop);
    std::size_t moved = 0;
    try {
        fs::create_directories(folder_);
        fs::create_directory(stage_ / ".old");
        for (; moved < names_.size(); ++moved)
            moveIn(names_[moved]);
    } catch (const fs::filesystem_error& failure) {
        std::error_code ignored;
        for (std::size_t at = 0; at < names_.size(); ++at) {
            if (at < moved)
                fs::remove(folder_ / names_[at], ignored);
            fs::rename(stage_ / ".old" / names_[at], folder_ / names_[at], ignored);
        }
        throw cannotWrite(moved < names_.size() ? folder_ / names_[moved] : folder_, failure.code());
    }
}

void StagedFiles::moveIn(const std::string& name) {
    if (const fs::file_status old = fs::status(folder_ / name); fs::exists(old)) {
        std::error_code notOnThisDisk;
        fs::permissions(stage_ / name, old.permissions(), notOnThisDisk);
        // Nothing can fail after the last, so it is replaced in one step.
        if (name != names_.back())
            fs::rename(folder_ / name, stage_ / ".old" / name);
    }
    fs::rename(stage_ / name, folder_ / name);
}

} // namespace mathprog
