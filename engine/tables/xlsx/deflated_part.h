#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>

struct z_stream_s; // NOLINT(readability-identifier-naming): the name is zlib's.

namespace mathprog {

/// A file for a ZipArchive that is compressed piece by piece, so that its text is never in memory as a whole.
class DeflatedPart {
public:
    DeflatedPart();

    void add(std::string_view piece, bool isLast = false);

    const std::string& bytes() const { return bytes_; }
    /// These two describe the text.
    std::uint64_t size() const { return size_; }
    std::uint32_t checksum() const { return checksum_; }

private:
    std::unique_ptr<z_stream_s, void (*)(z_stream_s*)> stream_;
    std::string bytes_;
    std::uint64_t size_ = 0;
    std::uint32_t checksum_ = 0;
};

} // namespace mathprog
