#include "engine/study/kept/packed_parts.h"

#include "engine/system/threads.h"

#include <atomic>
#include <bit>
#include <zlib.h>

namespace mathprog {
namespace {

static_assert(std::endian::native == std::endian::little, "The results file would need its bytes swapped.");

void forEachPiece(std::size_t count, const std::stop_token& stop, FunctionRef<void(std::size_t)> work) {
    std::atomic<std::size_t> next = 0;
    if (count > 0) {
        inParallel(static_cast<unsigned>(std::min<std::size_t>(count, coreCount())), [&](unsigned) {
            for (std::size_t piece = next++; piece < count; piece = next++) {
                throwIfStopped(stop);
                work(piece);
            }
        });
    }
}

} // namespace

void PackedParts::pack(const std::string& name, std::string_view bytes, const std::stop_token& stop) {
    std::vector<Piece>& made = pieces[name] = std::vector<Piece>((bytes.size() + pieceSize - 1) / pieceSize);
    forEachPiece(made.size(), stop, [&](std::size_t number) {
        const std::string_view plain = bytes.substr(number * pieceSize, pieceSize);
        uLongf size = compressBound(plain.size());
        std::string packed(size, '\0');
        if (compress2(reinterpret_cast<Bytef*>(packed.data()), &size, reinterpret_cast<const Bytef*>(plain.data()),
                      plain.size(), Z_BEST_SPEED) != Z_OK)
            throw std::bad_alloc();
        made[number] = {plain.size(), packed.substr(0, size)};
    });
}

std::size_t PackedParts::countOf(const std::string& name, std::size_t itemSize) const {
    // Deflate cannot shrink anything further.
    constexpr std::size_t bestRatio = 1040;
    const auto part = pieces.find(name);
    std::size_t bytes = 0;
    for (std::size_t at = 0; part != pieces.end() && at < part->second.size(); ++at) {
        const Piece& piece = part->second[at];
        requireSound(bytes == at * pieceSize && piece.size <= std::min(pieceSize, piece.packed.size() * bestRatio));
        bytes += piece.size;
    }
    requireSound(bytes % itemSize == 0);
    return bytes / itemSize;
}

void PackedParts::unpack(const std::string& name, char* out, const std::stop_token& stop) const {
    const auto part = pieces.find(name);
    forEachPiece(part == pieces.end() ? 0 : part->second.size(), stop, [&](std::size_t number) {
        const Piece& piece = part->second[number];
        uLongf size = piece.size;
        requireSound(uncompress(reinterpret_cast<Bytef*>(out + number * pieceSize), &size,
                                reinterpret_cast<const Bytef*>(piece.packed.data()), piece.packed.size()) == Z_OK &&
                     size == piece.size);
    });
}

std::size_t PackedParts::packedBytes() const {
    std::size_t bytes = 0;
    for (const auto& [name, part] : pieces)
        for (const Piece& piece : part)
            bytes += piece.packed.size();
    return bytes;
}

} // namespace mathprog
