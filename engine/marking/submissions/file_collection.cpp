#include "engine/marking/submissions/file_collection.h"

#include "engine/system/shared_library.h"
#include "engine/text/diagnostic.h"
#include "engine/text/input_file.h"
#include "engine/text/utf8.h"

#include <algorithm>

#include <zip.h>

namespace mathprog::marking {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t mostFileBytes = mostSubmittedMegabytes << 20;
constexpr std::size_t mostBytesInAll = std::size_t{1} << 30;
constexpr std::size_t mostFiles = 50'000;
/// So that one student's zip file cannot use up the room of the class.
constexpr std::size_t mostInnerBytes = 4 * mostFileBytes;
constexpr std::size_t mostInnerFiles = 1'000;

class ZipReader {
public:
    /// The bytes must outlive it.
    explicit ZipReader(std::string_view bytes) {
        zip_source_t* const source = zip_source_buffer_create(bytes.data(), bytes.size(), 0, nullptr);
        archive_ = source && !bytes.empty() ? zip_open_from_source(source, ZIP_RDONLY, nullptr) : nullptr;
        if (!archive_)
            zip_source_free(source);
    }
    ZipReader(const ZipReader&) = delete;
    ZipReader& operator=(const ZipReader&) = delete;
    ~ZipReader() {
        if (archive_)
            zip_discard(archive_);
    }

    bool isOpen() const { return archive_ != nullptr; }
    std::size_t count() const { return static_cast<std::size_t>(zip_get_num_entries(archive_, 0)); }

    std::string name(std::size_t index) const {
        const char* const stored = zip_get_name(archive_, index, ZIP_FL_ENC_GUESS);
        std::string name = stored ? stored : "";
        std::ranges::replace(name, '\\', '/');
        return name;
    }

    /// Nothing for an entry that is damaged, locked or longer than `most`, whatever size it states.
    std::optional<std::string> read(std::size_t index, std::size_t most) const {
        const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(zip_fopen_index(archive_, index, 0), zip_fclose);
        std::string bytes;
        char piece[1 << 14];
        while (file && bytes.size() <= most) {
            const zip_int64_t got = zip_fread(file.get(), piece, sizeof piece);
            if (got <= 0)
                return got == 0 ? std::optional(std::move(bytes)) : std::nullopt;
            bytes.append(piece, static_cast<std::size_t>(got));
        }
        return std::nullopt;
    }

private:
    SharedLibrary library{"libzip.so.4", "libzip.so.5", "libzip.5.dylib", "zip.dll"};
    MATHPROG_IMPORT(zip_discard);
    MATHPROG_IMPORT(zip_fclose);
    MATHPROG_IMPORT(zip_fopen_index);
    MATHPROG_IMPORT(zip_fread);
    MATHPROG_IMPORT(zip_get_name);
    MATHPROG_IMPORT(zip_get_num_entries);
    MATHPROG_IMPORT(zip_open_from_source);
    MATHPROG_IMPORT(zip_source_buffer_create);
    MATHPROG_IMPORT(zip_source_free);
    zip_t* archive_ = nullptr;
};

/// This also covers the ".." of a name that would lead out of its zip file.
bool isHiddenName(const std::string& name) {
    const std::string whole = '/' + name;
    return whole.find("/.") != std::string::npos || whole.find("/__MACOSX/") != std::string::npos;
}

class FileCollector {
public:
    FileCollector(std::string place, const std::stop_token& stop) : place_(std::move(place)), stop_(stop) {}

    void addFolder(const fs::path& folder, const std::vector<fs::path>& skipped) {
        std::error_code error;
        for (fs::recursive_directory_iterator entry(folder, fs::directory_options::skip_permission_denied, error), end;
             !error && entry != end; entry.increment(error)) {
            const std::string name = entry->path().lexically_relative(folder).generic_string();
            std::error_code ignored;
            const auto isEntry = [&](const fs::path& other) { return fs::equivalent(other, entry->path(), ignored); };
            if (isHiddenName(name) || std::ranges::any_of(skipped, isEntry))
                entry.disable_recursion_pending();
            else if (!entry->is_symlink(ignored) && entry->is_regular_file(ignored))
                add(name, 0, [&] { return readIfSmall(entry->path()); });
        }
        if (error)
            throw Failure({}, Message::tr("the submissions in '%1' cannot be read: %2").with(place_, error.message()));
    }

    /// Returns false, and adds nothing, for what is no zip file or for an inner one that holds too much.
    bool addZip(const std::string& prefix, std::string_view bytes, int depth) {
        const ZipReader zip = open(bytes);
        if (!zip.isOpen() || (depth > 0 && zip.count() > mostInnerFiles))
            return false;
        const std::size_t filesBefore = files_.size();
        const std::size_t bytesBefore = bytes_;
        for (std::size_t index = 0; index < zip.count(); ++index) {
            std::string name = zip.name(index);
            while (name.starts_with('/') || name.starts_with("./"))
                name.erase(0, name.find('/') + 1);
            if (!name.empty() && !name.ends_with('/') && !isHiddenName(name))
                add(prefix + name, depth, [&] { return zip.read(index, mostFileBytes); });
            if (depth > 0 && (bytes_ - bytesBefore > mostInnerBytes || files_.size() - filesBefore > mostInnerFiles)) {
                files_.resize(filesBefore);
                bytes_ = bytesBefore;
                return false;
            }
        }
        return true;
    }

    std::vector<NamedFile> take() {
        std::ranges::stable_sort(files_, {}, &NamedFile::name);
        return std::move(files_);
    }

private:
    static ZipReader open(std::string_view bytes) {
        try {
            return ZipReader(bytes);
        } catch (const SharedLibrary::Missing& missing) {
            throw Failure({}, Message::tr("reading a zip file needs the package libzip4: %1").with(missing.what()));
        }
    }

    static std::optional<std::string> readIfSmall(const fs::path& path) {
        try {
            std::error_code unknown;
            return fs::file_size(path, unknown) <= mostFileBytes ? std::optional(readBytes(path)) : std::nullopt;
        } catch (const Failure&) {
            return std::nullopt;
        }
    }

    void add(const std::string& given, int depth, const std::function<std::optional<std::string>()>& read) {
        throwIfStopped(stop_);
        const std::string name = isUtf8(given) ? given : toUtf8(given, "ISO-8859-1").value_or("?");
        const FileRole role = roleOfFile(name);
        std::optional<std::string> bytes = role == FileRole::Other ? std::nullopt : read();
        if (role == FileRole::Archive) {
            if (bytes && depth < 2 && addZip(name + '/', *bytes, depth + 1))
                return;
            bytes.reset();
        }
        bytes_ += bytes ? bytes->size() : 0;
        if (bytes_ > mostBytesInAll || files_.size() >= mostFiles)
            throw Failure(
                {}, Message::tr("'%1' holds more than %2 files or 1 GB of models and data").with(place_, mostFiles));
        const bool isUnread = !bytes;
        files_.push_back({name, std::move(bytes).value_or(""), isUnread});
    }

    std::string place_;
    const std::stop_token& stop_;
    std::vector<NamedFile> files_;
    std::size_t bytes_ = 0;
};

} // namespace

std::vector<NamedFile> collectZippedFiles(const std::string& name, std::string_view bytes,
                                          const std::stop_token& stop) {
    FileCollector collector(name, stop);
    if (!collector.addZip("", bytes, 0))
        throw Failure({}, Message::tr("'%1' is neither a folder nor a zip file that can be read").with(name));
    return collector.take();
}

std::vector<NamedFile> collectFiles(const fs::path& place, const std::vector<fs::path>& skipped,
                                    const std::stop_token& stop) {
    if (std::error_code ignored; !fs::is_directory(place, ignored)) {
        if (roleOfFile(place.generic_string()) == FileRole::Model)
            return {{place.filename().string(), readBytes(place)}};
        return collectZippedFiles(place.string(), readBytes(place), stop);
    }
    FileCollector collector(place.string(), stop);
    collector.addFolder(place, skipped);
    return collector.take();
}

} // namespace mathprog::marking
