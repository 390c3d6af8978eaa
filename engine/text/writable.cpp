#include "engine/text/writable.h"

#include "engine/system/file.h"
#include "engine/system/file_rules.h"

namespace mathprog {
namespace {

namespace fs = std::filesystem;

Message folderIsMissing() {
    return Message::tr("cannot write '%1': the folder '%2' does not exist");
}

} // namespace

Failure cannotWrite(const fs::path& path, const std::error_code& cause, Span where) {
    if (const fs::path folder = parentFolder(path);
        cause == std::errc::no_such_file_or_directory && nearestFolder(folder) != folder)
        return {where, folderIsMissing().with(path.string(), folder.string())};
    if (isHeldOpen(path))
        return {where, Message::tr("cannot write '%1', because another program has it open").with(path.string())};
    return {where, Message::tr("cannot write '%1': %2").with(path.string(), cause.message())};
}

Failure cannotReplace(const fs::path& path, const std::error_code& cause, Span where) {
    if (cause != std::errc::permission_denied)
        return cannotWrite(path, cause, where);
    return {where, Message::tr("cannot replace '%1', because its folder takes no new file: %2")
                       .with(path.string(), cause.message())};
}

std::optional<fs::path> missingFolderOf(const Diagnostic& diagnostic) {
    const char* const id = diagnostic.message.id();
    if (!id || std::string_view(id) != folderIsMissing().id())
        return std::nullopt;
    const Translate secondArgumentAlone = [](const char* /*id*/) { return "%2"; };
    return diagnostic.message.text(secondArgumentAlone);
}

bool isReplaceable(const fs::path& path) {
    if (namesDevice(path))
        return false;
    std::error_code missing;
    const fs::file_status status = fs::status(path, missing);
    return !fs::exists(status) || (fs::is_regular_file(status) && !path.string().starts_with("/dev/"));
}

void requireWritableFile(const fs::path& path, Span where) {
    if (const std::error_code cause = whyNoFile(path))
        throw cannotWrite(path, cause, where);
}

void requireReplaceableFile(const fs::path& path, Span where) {
    requireWritableFile(path, where);
    std::error_code missing;
    const fs::path old = fs::canonical(path, missing);
    if (missing || !isReplaceable(path))
        return;
    if (const std::error_code cause = whyNoFolder(old.parent_path()))
        throw cannotReplace(path, cause, where);
}

void requireWritableFolder(const fs::path& folder) {
    if (const std::error_code cause = whyNoFolder(folder))
        throw cannotWrite(folder, cause);
}

} // namespace mathprog
