#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace mathprog {

struct Encoding {
    /// "UTF-8", "UTF-16LE", "UTF-16BE", or a code page by its iconv name, such as "WINDOWS-1252".
    std::string name = "UTF-8";
    bool byteOrderMark = false;

    bool isLegacy() const { return !name.starts_with("UTF-"); }
    friend bool operator==(const Encoding&, const Encoding&) = default;
};

enum class LineEnd { Lf, CrLf, Cr };

/// How a text is stored in its file.
struct TextFormat {
    Encoding encoding;
    LineEnd lineEnd = LineEnd::Lf;
    friend bool operator==(const TextFormat&, const TextFormat&) = default;
};

struct DecodedText {
    /// UTF-8 with LF line ends and no byte-order mark.
    std::string text;
    TextFormat format;
};

/// A byte-order mark decides; then UTF-16 by its zero bytes; then UTF-8, if most letters are well formed. Anything else
/// is a legacy code page: Windows-1252, unless whole words are outside ASCII, which is enough to tell the script by.
Encoding detectEncoding(std::string_view bytes);

/// Returns nothing for bytes that are no text (a program, a picture, a workbook) or not in the given encoding.
/// Where UTF-8 is only detected, stray bytes are read as Windows-1252.
std::optional<DecodedText> decodeText(std::string bytes, const std::optional<Encoding>& encoding = {});

/// The inverse of decodeText(). Returns nothing when the encoding lacks one of the characters.
std::optional<std::string> encodeText(std::string_view text, const TextFormat& format);

/// Converts bytes as they are, line ends included. Returns nothing when they are not in that encoding.
std::optional<std::string> toUtf8(std::string_view bytes, const std::string& encodingName);
std::optional<std::string> fromUtf8(std::string_view text, const std::string& encodingName);

} // namespace mathprog
