#include "engine/tables/xlsx/deflated_part.h"

#include <array>

#define ZLIB_CONST
#include <zlib.h>

namespace mathprog {
namespace {

void release(z_stream* stream) {
    deflateEnd(stream);
    delete stream;
}

} // namespace

DeflatedPart::DeflatedPart() : stream_(new z_stream(), release) {
    constexpr int memoryLevel = 8;
    if (deflateInit2(stream_.get(), Z_BEST_SPEED, Z_DEFLATED, -MAX_WBITS, memoryLevel, Z_DEFAULT_STRATEGY) != Z_OK)
        throw std::bad_alloc();
}

void DeflatedPart::add(std::string_view piece, bool isLast) {
    stream_->next_in = reinterpret_cast<const Bytef*>(piece.data());
    stream_->avail_in = static_cast<uInt>(piece.size());
    checksum_ = crc32(checksum_, stream_->next_in, stream_->avail_in);
    size_ += piece.size();
    std::array<char, 1 << 14> room;
    do {
        stream_->next_out = reinterpret_cast<Bytef*>(room.data());
        stream_->avail_out = room.size();
        deflate(stream_.get(), isLast ? Z_FINISH : Z_NO_FLUSH);
        bytes_.append(room.data(), room.size() - stream_->avail_out);
    } while (stream_->avail_out == 0);
    if (isLast)
        stream_.reset();
}

} // namespace mathprog
