#pragma once

#include "engine/system/buffer.h"
#include "engine/text/diagnostic.h"

#include <map>
#include <span>

namespace mathprog {

/// Thrown where stored bytes are not what was written.
struct DamagedRun : std::exception {};

inline void requireSound(bool holds) {
    if (!holds)
        throw DamagedRun();
}

/// Named arrays, compressed in pieces so that all cores can work on one. zlib's checksum guards each piece.
/// Numbers are in the byte order of x86 and Arm. Members throw Stopped and DamagedRun.
class PackedParts {
public:
    struct Piece {
        std::size_t size = 0;
        std::string packed;
    };

    static constexpr std::size_t pieceSize = 1 << 21;

    template <class Array>
    void put(const std::string& name, const Array& array, const std::stop_token& stop) {
        pack(name, {reinterpret_cast<const char*>(array.data()), array.size() * sizeof *array.data()}, stop);
    }

    /// A part that is not there is empty.
    template <class Item>
    void get(const std::string& name, Buffer<Item>& array, const std::stop_token& stop) const {
        array.clear();
        unpack(name, reinterpret_cast<char*>(array.extend(countOf(name, sizeof(Item)))), stop);
    }
    template <class Array>
    void get(const std::string& name, Array& array, const std::stop_token& stop) const {
        array.resize(countOf(name, sizeof *array.data()));
        unpack(name, reinterpret_cast<char*>(array.data()), stop);
    }

    std::size_t packedBytes() const;

    std::map<std::string, std::vector<Piece>> pieces;

private:
    void pack(const std::string& name, std::string_view bytes, const std::stop_token& stop);
    std::size_t countOf(const std::string& name, std::size_t itemSize) const;
    void unpack(const std::string& name, char* out, const std::stop_token& stop) const;
};

} // namespace mathprog
