#include "engine/text/utf8.h"

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstring>

namespace mathprog {
namespace {

std::size_t asciiPrefix(std::string_view bytes) {
    std::size_t at = 0;
    for (std::array<std::uint64_t, 4> words; at + sizeof words <= bytes.size(); at += sizeof words) {
        std::memcpy(words.data(), bytes.data() + at, sizeof words);
        if ((words[0] | words[1] | words[2] | words[3]) & 0x8080808080808080)
            break;
    }
    while (at < bytes.size() && !(bytes[at] & 0x80))
        ++at;
    return at;
}

} // namespace

bool isAscii(std::string_view bytes) {
    return asciiPrefix(bytes) == bytes.size();
}

bool isUtf8(std::string_view bytes) {
    for (bytes.remove_prefix(asciiPrefix(bytes)); !bytes.empty(); bytes.remove_prefix(asciiPrefix(bytes))) {
        const int size = firstCharacter(bytes).size;
        if (size == 0)
            return false;
        bytes.remove_prefix(size);
    }
    return true;
}

std::size_t characterCount(std::string_view text) {
    return text.size() - std::count_if(text.begin(), text.end(), continuesCharacter);
}

std::size_t characterOffset(std::string_view text, std::size_t characters) {
    for (std::size_t at = 0; at < text.size(); ++at)
        if (!continuesCharacter(text[at]) && characters-- == 0)
            return at;
    return text.size();
}

Character firstCharacter(std::string_view text) {
    if (text.empty())
        return {};
    const auto lead = static_cast<unsigned char>(text[0]);
    if (lead < 0x80)
        return {lead, 1};
    const int size = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
    if (lead < 0xC2 || lead > 0xF4 || std::ssize(text) < size)
        return {};
    char32_t code = lead & (0x7F >> size);
    for (int at = 1; at < size; ++at) {
        if (!continuesCharacter(text[at]))
            return {};
        code = code << 6 | (text[at] & 0x3F);
    }
    const bool overlong = code < (size == 4 ? 0x10000U : size == 3 ? 0x800U : 0x80U);
    if (overlong || code > 0x10FFFF || (code >= 0xD800 && code < 0xE000))
        return {};
    return {code, size};
}

void appendCharacter(std::string& out, char32_t code) {
    if (code < 0x80) {
        out += static_cast<char>(code);
        return;
    }
    const int trailing = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    out += static_cast<char>(0xFF80 >> trailing | code >> 6 * trailing);
    for (int at = trailing - 1; at >= 0; --at)
        out += static_cast<char>(0x80 | (code >> 6 * at & 0x3F));
}

} // namespace mathprog
