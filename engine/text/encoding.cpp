#include "engine/text/encoding.h"

#include "engine/system/code_pages.h"
#include "engine/text/utf8.h"

#include <algorithm>
#include <memory>

#include <uchardet.h>

namespace mathprog {
namespace {

constexpr const char* western = "WINDOWS-1252";
constexpr std::string_view utf8Mark = "\xEF\xBB\xBF";
constexpr std::size_t sampleSize = 1 << 16;

/// Western text has an accented letter here and there; other scripts have them in long runs.
std::string guessCodePage(std::string_view bytes) {
    std::string sample;
    std::size_t high = 0;
    std::size_t afterHigh = 0;
    for (std::size_t at = 0; at < bytes.size() && sample.size() < sampleSize;) {
        const std::string_view line = bytes.substr(at, std::min(bytes.find('\n', at), bytes.size()) - at + 1);
        if (!isAscii(line))
            sample += line;
        at += line.size();
    }
    for (std::size_t at = 0; at < sample.size(); ++at) {
        if ((sample[at] & 0x80) != 0)
            ++high;
        if (at > 0 && (sample[at] & sample[at - 1] & 0x80) && sample[at] != sample[at - 1])
            ++afterHigh;
    }
    if (afterHigh * 2 <= high || high < 6)
        return western;
    const std::unique_ptr<uchardet, void (*)(uchardet_t)> detector(uchardet_new(), uchardet_delete);
    uchardet_handle_data(detector.get(), sample.data(), sample.size());
    uchardet_data_end(detector.get());
    const std::string name = uchardet_get_charset(detector.get());
    return name.empty() || name.starts_with("UTF-") || !toUtf8(bytes, name) ? western : name;
}

/// Whether well-formed UTF-8 letters outnumber the stray bytes, as after a paste from a legacy file.
bool isMostlyUtf8(std::string_view bytes) {
    if (isUtf8(bytes))
        return true;
    std::size_t letters = 0;
    std::size_t strays = 0;
    while (!bytes.empty()) {
        const int size = firstCharacter(bytes).size;
        if (size > 1)
            ++letters;
        else if (size == 0)
            ++strays;
        bytes.remove_prefix(std::max(size, 1));
    }
    return letters >= strays;
}

/// Reads each byte that is not part of a UTF-8 character as Windows-1252.
std::string mendUtf8(std::string_view bytes) {
    std::string text;
    while (!bytes.empty()) {
        const int size = firstCharacter(bytes).size;
        if (size > 0)
            text += bytes.substr(0, size);
        else
            text += toUtf8(bytes.substr(0, 1), western).value_or("?");
        bytes.remove_prefix(std::max(size, 1));
    }
    return text;
}

/// NUL bytes that pad the end of a text do not count.
bool looksBinary(std::string_view text) {
    const std::size_t last = text.find_last_not_of('\0');
    const std::string_view sample = text.substr(0, last == text.npos ? sampleSize : std::min(last + 1, sampleSize));
    const auto controls =
        std::count_if(sample.begin(), sample.end(), [](unsigned char c) { return c < '\t' || (c > '\r' && c < ' '); });
    return controls > 2 && controls * 25 > std::ssize(sample);
}

/// A lone CR ends a line only in a text without LF. Elsewhere it is white space, as it is to glpsol.
LineEnd normaliseLineEnds(std::string& text) {
    if (text.find('\r') == std::string::npos)
        return LineEnd::Lf;
    if (text.find('\n') == std::string::npos) {
        std::replace(text.begin(), text.end(), '\r', '\n');
        return LineEnd::Cr;
    }
    std::size_t kept = 0;
    std::size_t lines = 0;
    std::size_t crLfLines = 0;
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (text[at] == '\r' && text[at + 1] == '\n') {
            ++crLfLines;
            continue;
        }
        if (text[at] == '\n')
            ++lines;
        text[kept++] = text[at];
    }
    text.resize(kept);
    return 2 * crLfLines >= lines ? LineEnd::CrLf : LineEnd::Lf;
}

} // namespace

// The Windows code pages leave a few bytes unassigned. They stand for the control characters of the same number, so
// that any file can be saved again as it was.
std::optional<std::string> toUtf8(std::string_view bytes, const std::string& encodingName) {
    return recode(bytes, encodingName.c_str(), "UTF-8", [&](std::string_view rest, std::string& output) {
        const auto byte = static_cast<unsigned char>(rest[0]);
        if (!encodingName.starts_with("WINDOWS-125") || byte >= 0xA0)
            return 0;
        appendCharacter(output, byte);
        return 1;
    });
}

std::optional<std::string> fromUtf8(std::string_view text, const std::string& encodingName) {
    return recode(text, "UTF-8", encodingName.c_str(), [&](std::string_view rest, std::string& output) {
        const Character character = firstCharacter(rest);
        if (!encodingName.starts_with("WINDOWS-125") || character.code >= 0xA0)
            return 0;
        output += static_cast<char>(character.code);
        return character.size;
    });
}

Encoding detectEncoding(std::string_view bytes) {
    if (bytes.starts_with(utf8Mark))
        return {"UTF-8", true};
    if (bytes.starts_with(std::string_view("\xFF\xFE\0\0", 4)))
        return {"UTF-32LE", true};
    if (bytes.starts_with("\xFF\xFE"))
        return {"UTF-16LE", true};
    if (bytes.starts_with("\xFE\xFF"))
        return {"UTF-16BE", true};
    const std::size_t pairs = std::min(bytes.size(), sampleSize) / 2;
    std::size_t little = 0;
    std::size_t big = 0;
    for (std::size_t at = 0; at < pairs * 2; at += 2) {
        if (bytes[at] != 0 && bytes[at + 1] == 0)
            ++little;
        if (bytes[at] == 0 && bytes[at + 1] != 0)
            ++big;
    }
    if (std::max(little, big) * 4 > pairs && std::min(little, big) * 8 < std::max(little, big))
        return {little > big ? "UTF-16LE" : "UTF-16BE"};
    return {isMostlyUtf8(bytes) ? "UTF-8" : guessCodePage(bytes)};
}

std::optional<DecodedText> decodeText(std::string bytes, const std::optional<Encoding>& encoding) {
    DecodedText decoded;
    Encoding& used = decoded.format.encoding;
    used = encoding ? *encoding : detectEncoding(bytes);
    if (used.name == "UTF-8") {
        const bool wellFormed = isUtf8(bytes);
        if (encoding && !wellFormed)
            return std::nullopt;
        decoded.text = wellFormed ? std::move(bytes) : mendUtf8(bytes);
    } else {
        auto converted = toUtf8(bytes, used.name);
        if (!converted)
            return std::nullopt;
        decoded.text = std::move(*converted);
    }
    used.byteOrderMark = decoded.text.starts_with(utf8Mark);
    if (used.byteOrderMark)
        decoded.text.erase(0, utf8Mark.size());
    if (looksBinary(decoded.text))
        return std::nullopt;
    decoded.format.lineEnd = normaliseLineEnds(decoded.text);
    return decoded;
}

std::optional<std::string> encodeText(std::string_view text, const TextFormat& format) {
    std::string stored(format.encoding.byteOrderMark ? utf8Mark : "");
    stored.reserve(text.size() + text.size() / 16);
    for (const char c : text) {
        if (c == '\n' && format.lineEnd != LineEnd::Lf)
            stored += '\r';
        if (c != '\n' || format.lineEnd != LineEnd::Cr)
            stored += c;
    }
    if (format.encoding.name == "UTF-8")
        return stored;
    return fromUtf8(stored, format.encoding.name);
}

} // namespace mathprog
