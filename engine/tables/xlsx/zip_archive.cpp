#include "engine/tables/xlsx/zip_archive.h"

#include "engine/system/memory_budget.h"
#include "engine/system/shared_library.h"
#include "engine/tables/xlsx/deflated_part.h"

#include <list>

#include <zip.h>

namespace mathprog {

namespace {

constexpr std::size_t gigabyte = std::size_t{1} << 30;
constexpr std::size_t mostPartGigabytes = 2;
constexpr std::size_t mostArchiveGigabytes = 8;

/// Hands the library a part that is compressed already, which it then copies as it is.
struct DeflatedSource {
    DeflatedPart part;
    std::size_t given = 0;

    static zip_int64_t serve(void* state, void* data, zip_uint64_t size, zip_source_cmd_t command) {
        DeflatedSource& self = *static_cast<DeflatedSource*>(state);
        switch (command) {
        case ZIP_SOURCE_SUPPORTS: return ZIP_SOURCE_SUPPORTS_READABLE;
        case ZIP_SOURCE_OPEN: self.given = 0; return 0;
        case ZIP_SOURCE_READ:
            size = self.part.bytes().copy(static_cast<char*>(data), size, self.given);
            self.given += size;
            return static_cast<zip_int64_t>(size);
        case ZIP_SOURCE_STAT:
            *static_cast<zip_stat_t*>(data) = {.valid = ZIP_STAT_SIZE | ZIP_STAT_COMP_SIZE | ZIP_STAT_CRC |
                                                        ZIP_STAT_COMP_METHOD,
                                               .size = self.part.size(),
                                               .comp_size = self.part.bytes().size(),
                                               .crc = self.part.checksum(),
                                               .comp_method = ZIP_CM_DEFLATE};
            return sizeof(zip_stat_t);
        default: return 0;
        }
    }
};

} // namespace

struct ZipArchive::State {
    State() = default;
    State(const State&) = delete;
    State& operator=(const State&) = delete;
    ~State() {
        if (archive)
            zip_discard(archive);
        zip_source_free(source);
    }

    SharedLibrary library{"libzip.so.4", "libzip.so.5", "libzip.5.dylib", "libzip.dll", "zip.dll"};
    MATHPROG_IMPORT(zip_close);
    MATHPROG_IMPORT(zip_delete);
    MATHPROG_IMPORT(zip_discard);
    MATHPROG_IMPORT(zip_fclose);
    MATHPROG_IMPORT(zip_file_add);
    MATHPROG_IMPORT(zip_file_rename);
    MATHPROG_IMPORT(zip_fopen_index);
    MATHPROG_IMPORT(zip_fread);
    MATHPROG_IMPORT(zip_get_name);
    MATHPROG_IMPORT(zip_get_num_entries);
    MATHPROG_IMPORT(zip_name_locate);
    MATHPROG_IMPORT(zip_open_from_source);
    MATHPROG_IMPORT(zip_register_cancel_callback_with_state);
    MATHPROG_IMPORT(zip_set_file_compression);
    MATHPROG_IMPORT(zip_source_buffer_create);
    MATHPROG_IMPORT(zip_source_close);
    MATHPROG_IMPORT(zip_source_free);
    MATHPROG_IMPORT(zip_source_function_create);
    MATHPROG_IMPORT(zip_source_keep);
    MATHPROG_IMPORT(zip_source_open);
    MATHPROG_IMPORT(zip_source_read);
    MATHPROG_IMPORT(zip_stat_index);
    MATHPROG_IMPORT(zip_strerror);

    /// The library gets a copy of its own, since it frees the buffer of a changed archive even when told not to.
    zip_source_t* sourceOf(std::string_view bytes) const {
        void* const copy = bytes.empty() ? nullptr : std::malloc(bytes.size());
        if (copy)
            std::memcpy(copy, bytes.data(), bytes.size());
        zip_source_t* const made = zip_source_buffer_create(copy, bytes.size(), 1, nullptr);
        if (!made) {
            std::free(copy);
            throw std::bad_alloc();
        }
        return made;
    }

    zip_int64_t find(const std::string& name) const { return zip_name_locate(archive, name.c_str(), ZIP_FL_NOCASE); }

    /// Some programs write names as paths of Windows, or with a slash in front.
    void mendName(zip_int64_t index) const {
        const char* const stored = zip_get_name(archive, index, ZIP_FL_ENC_RAW);
        std::string name = stored ? stored : "";
        std::ranges::replace(name, '\\', '/');
        name.erase(0, name.find_first_not_of('/'));
        if (!name.empty() && name != stored)
            zip_file_rename(archive, index, name.c_str(), 0);
    }

    /// What the archive says, which may be untrue.
    std::size_t unpackedSize(zip_int64_t index) const {
        zip_stat_t facts{};
        return zip_stat_index(archive, index, 0, &facts) == 0 ? facts.size : 0;
    }

    zip_source_t* source = nullptr;
    zip_t* archive = nullptr;
    std::list<DeflatedSource> deflated;
};

namespace {

/// Returns nothing when `read` fails, or gives more than `most` bytes.
template <class Read>
std::optional<std::string> readAll(const TableJob& job, std::size_t most, Read read) {
    constexpr std::size_t pieceSize = 1 << 16;
    std::string bytes;
    for (zip_int64_t got = 1; got > 0;) {
        throwIfStopped(job.context.stop);
        const std::size_t size = bytes.size();
        const std::size_t wanted = std::min(pieceSize - 1, most - size) + 1;
        MemoryBudget::expect(size + wanted > bytes.capacity() ? size + wanted : wanted);
        bytes.resize(size + wanted);
        got = read(bytes.data() + size, wanted);
        if (got < 0 || size + got > most)
            return std::nullopt;
        bytes.resize(size + got);
    }
    return bytes;
}

} // namespace

ZipArchive::ZipArchive(const TableJob& job, std::string_view bytes) : job_(job) {
    try {
        state_ = std::make_unique<State>();
    } catch (const SharedLibrary::Missing& missing) {
        throw Failure(missingLibrary(job.request.driver, "libzip4", missing.what()));
    }
    const int flags = bytes.empty() ? ZIP_TRUNCATE : 0;
    state_->source = state_->sourceOf(bytes);
    state_->archive = state_->zip_open_from_source(state_->source, flags, nullptr);
    if (!state_->archive)
        throw Failure(job.target().span,
                      Message::tr("the workbook '%1' is damaged or cut short").with(job.target().text));
    state_->zip_source_keep(state_->source);
    std::size_t room = mostArchiveGigabytes * gigabyte;
    for (zip_int64_t index = state_->zip_get_num_entries(state_->archive, 0); index-- > 0;) {
        const std::size_t size = state_->unpackedSize(index);
        if (size > room)
            throw Failure(job.target().span, Message::tr("the workbook '%1' would unpack to more than %2 GB")
                                                 .with(job.target().text, mostArchiveGigabytes));
        room -= size;
        state_->mendName(index);
    }
}

ZipArchive::~ZipArchive() = default;

bool ZipArchive::has(const std::string& name) const {
    return state_->find(name) >= 0;
}

std::string ZipArchive::read(const std::string& name) const {
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(
        has(name) ? state_->zip_fopen_index(state_->archive, state_->find(name), 0) : nullptr, state_->zip_fclose);
    const std::size_t stated = file ? state_->unpackedSize(state_->find(name)) : 0;
    if (stated > mostPartGigabytes * gigabyte)
        throw Failure(job_.target().span,
                      Message::tr("the part '%1' of the workbook '%2' would unpack to more than %3 GB")
                          .with(name, job_.target().text, mostPartGigabytes));
    MemoryBudget::expect(stated);
    std::optional<std::string> content;
    if (file)
        content = readAll(job_, stated,
                          [&](char* out, std::size_t size) { return state_->zip_fread(file.get(), out, size); });
    if (!content)
        failDamaged(name);
    return std::move(*content);
}

void ZipArchive::write(const std::string& name, std::string_view content) {
    constexpr unsigned quickLevel = 3;
    zip_source_t* const source = state_->sourceOf(content);
    const zip_int64_t index = state_->zip_file_add(state_->archive, name.c_str(), source, ZIP_FL_OVERWRITE);
    if (index < 0) {
        state_->zip_source_free(source);
        failDamaged(state_->zip_strerror(state_->archive));
    }
    state_->zip_set_file_compression(state_->archive, index, ZIP_CM_DEFLATE, quickLevel);
}

void ZipArchive::write(const std::string& name, DeflatedPart part) {
    state_->deflated.push_back({std::move(part)});
    zip_source_t* const source =
        state_->zip_source_function_create(DeflatedSource::serve, &state_->deflated.back(), nullptr);
    if (!source || state_->zip_file_add(state_->archive, name.c_str(), source, ZIP_FL_OVERWRITE) < 0) {
        state_->zip_source_free(source);
        failDamaged(state_->zip_strerror(state_->archive));
    }
}

void ZipArchive::remove(const std::string& name) {
    if (has(name))
        state_->zip_delete(state_->archive, state_->find(name));
}

std::string ZipArchive::finish() {
    const auto isStopped = [](zip_t* /*archive*/, void* stop) -> int {
        return static_cast<std::stop_token*>(stop)->stop_requested();
    };
    state_->zip_register_cancel_callback_with_state(state_->archive, isStopped, nullptr, &job_.context.stop);
    if (state_->zip_close(state_->archive) != 0) {
        throwIfStopped(job_.context.stop);
        failDamaged(state_->zip_strerror(state_->archive));
    }
    state_->archive = nullptr;
    state_->zip_source_open(state_->source);
    auto bytes = readAll(job_, SIZE_MAX, [&](char* out, std::size_t size) {
        return state_->zip_source_read(state_->source, out, size);
    });
    state_->zip_source_close(state_->source);
    if (!bytes)
        throw std::bad_alloc();
    return std::move(*bytes);
}

void ZipArchive::failDamaged(const std::string& detail) const {
    throw Failure(job_.target().span,
                  Message::tr("the workbook '%1' is damaged (%2)").with(job_.target().text, detail));
}

} // namespace mathprog
