#pragma once

#include <string>
#include <string_view>

namespace mathprog {

bool isAscii(std::string_view bytes);
bool isUtf8(std::string_view bytes);

/// Whether a byte is a later one of its character.
constexpr bool continuesCharacter(char byte) {
    return (byte & 0xC0) == 0x80;
}

std::size_t characterCount(std::string_view text);
/// The number of bytes in the first `characters` characters, or the size of a text that has fewer.
std::size_t characterOffset(std::string_view text, std::size_t characters);

struct Character {
    char32_t code = 0;
    /// In bytes. 0 when the text does not start with a well-formed character.
    int size = 0;
};

Character firstCharacter(std::string_view text);
void appendCharacter(std::string& out, char32_t code);

} // namespace mathprog
