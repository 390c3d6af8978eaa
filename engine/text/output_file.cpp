#include "engine/text/output_file.h"

#include "engine/system/file.h"
#include "engine/text/diagnostic.h"

#include <cerrno>
#include <utility>

#include <zlib.h>

namespace mathprog {

namespace fs = std::filesystem;

OutputFile::OutputFile(const fs::path& path, Mode mode, Span where) : path_(path), mode_(mode), where_(where) {
    std::error_code missing;
    const fs::file_status status = fs::status(path, missing);
    const bool replaceable =
        !fs::exists(status) || (fs::is_regular_file(status) && !path.string().starts_with("/dev/"));
    const char* const openMode = mode == Mode::Append ? "ab" : "wb";
    if ((mode == Mode::Replace || mode == Mode::ReplaceDurably) && replaceable)
        openReplacement();
    else
        file_ = openFile(path, openMode);
    if (!file_)
        fail(errno);
    if (path.extension() == ".gz") {
        std::fclose(std::exchange(file_, nullptr));
        compressed_ = gzopen((temporary_.empty() ? path_ : temporary_).string().c_str(), openMode);
        if (!compressed_)
            fail(errno);
    }
}

void OutputFile::openReplacement() {
    std::error_code error;
    const bool exists = fs::exists(path_, error);
    if (exists && !isWritable(path_))
        fail(EACCES);
    target_ = exists ? fs::canonical(path_, error) : path_;
    if (error)
        fail(error.value());
    for (int attempt = 0; !file_; ++attempt) {
        temporary_ = target_.parent_path() / ('.' + target_.filename().string() + ".new" + std::to_string(attempt));
        file_ = openFile(temporary_, "wbx");
        if (!file_ && errno != EEXIST)
            fail(errno);
    }
    if (exists)
        fs::permissions(temporary_, fs::status(target_, error).permissions(), error);
}

OutputFile::~OutputFile() {
    if (file_)
        std::fclose(file_);
    if (compressed_)
        gzclose(compressed_);
    std::error_code ignored;
    if (!temporary_.empty())
        fs::remove(temporary_, ignored);
}

void OutputFile::write(std::string_view bytes) {
    const std::size_t written = compressed_ ? gzfwrite(bytes.data(), 1, bytes.size(), compressed_)
                                            : std::fwrite(bytes.data(), 1, bytes.size(), file_);
    if (written != bytes.size())
        fail(errno);
}

void OutputFile::flush() {
    if (file_ && std::fflush(file_) != 0)
        fail(errno);
}

void OutputFile::close() {
    if (file_ && mode_ == Mode::ReplaceDurably && !temporary_.empty() && !syncFile(file_))
        fail(errno);
    if (file_ && std::fclose(std::exchange(file_, nullptr)) != 0)
        fail(errno);
    if (compressed_ && gzclose(std::exchange(compressed_, nullptr)) != Z_OK)
        fail(errno);
    if (temporary_.empty())
        return;
    std::error_code error;
    fs::rename(temporary_, target_, error);
    if (error)
        fail(error.value());
    temporary_.clear();
}

void OutputFile::fail(int error) const {
    throw Failure(where_,
                  Message::tr("cannot write '%1': %2").with(path_.string(), std::generic_category().message(error)));
}

void saveFile(const fs::path& path, std::string_view bytes) {
    OutputFile file(path, OutputFile::Mode::ReplaceDurably);
    file.write(bytes);
    file.close();
}

} // namespace mathprog
