#include "engine/system/code_pages.h"

#include "engine/system/windows/win32.h"

#include <algorithm>
#include <charconv>
#include <climits>
#include <map>

namespace mathprog {
namespace {

// Windows has numbers for these, but does not convert them.
constexpr UINT utf16Little = 1200;
constexpr UINT utf16Big = 1201;
constexpr UINT utf32Little = 12000;
constexpr UINT utf32Big = 12001;

/// 0 for an unknown name.
UINT codePageOf(std::string name) {
    std::erase_if(name, [](char c) { return c == '-' || c == '_' || c == ' '; });
    std::ranges::transform(name, name.begin(), [](char c) { return c >= 'a' && c <= 'z' ? c - 'a' + 'A' : c; });
    static const std::map<std::string_view, UINT> named = {
        {"UTF8", CP_UTF8},     {"UTF16", utf16Little}, {"UTF16LE", utf16Little},
        {"UTF16BE", utf16Big}, {"UTF32", utf32Little}, {"UTF32LE", utf32Little},
        {"UTF32BE", utf32Big}, {"ASCII", 20127},       {"USASCII", 20127},
        {"LATIN1", 28591},     {"LATIN2", 28592},      {"LATIN9", 28605},
        {"ISO885911", 874},    {"TIS620", 874},        {"KOI8R", 20866},
        {"KOI8U", 21866},      {"SHIFTJIS", 932},      {"SJIS", 932},
        {"EUCJP", 20932},      {"ISO2022JP", 50220},   {"GBK", 936},
        {"GB2312", 936},       {"GB18030", 54936},     {"BIG5", 950},
        {"EUCKR", 949},        {"UHC", 949},           {"MACINTOSH", 10000},
        {"MACROMAN", 10000},   {"MACCYRILLIC", 10007}, {"MACCENTRALEUROPE", 10029}};
    if (const auto found = named.find(name); found != named.end())
        return found->second;
    for (const auto& [prefix, first] :
         {std::pair<std::string_view, UINT>("WINDOWS", 0), {"CP", 0}, {"IBM", 0}, {"ISO8859", 28590}}) {
        const char* const end = name.data() + name.size();
        if (UINT number = 0;
            name.starts_with(prefix) && std::from_chars(name.data() + prefix.size(), end, number).ptr == end)
            return number > CP_THREAD_ACP || first > 0 ? first + number : 0;
    }
    return 0;
}

std::size_t unitSizeOf(UINT page) {
    return page == utf16Little || page == utf16Big ? 2 : page == utf32Little || page == utf32Big ? 4 : 1;
}

std::size_t shiftOf(std::size_t byte, UINT page) {
    return 8 * (page == utf16Big || page == utf32Big ? unitSizeOf(page) - 1 - byte : byte);
}

std::optional<std::wstring> decoded(std::string_view bytes, UINT page) {
    const std::size_t unit = unitSizeOf(page);
    std::wstring text;
    if (unit == 1) {
        // The encodings with shift states take no flag.
        const DWORD flags = page == 50220 ? 0 : MB_ERR_INVALID_CHARS;
        const auto size = static_cast<int>(bytes.size());
        text.resize(bytes.size());
        text.resize(MultiByteToWideChar(page, flags, bytes.data(), size, text.data(), size));
        return text.empty() && !bytes.empty() ? std::nullopt : std::optional(std::move(text));
    }
    for (; bytes.size() >= unit; bytes.remove_prefix(unit)) {
        char32_t code = 0;
        for (std::size_t byte = 0; byte < unit; ++byte)
            code |= char32_t{static_cast<unsigned char>(bytes[byte])} << shiftOf(byte, page);
        if (code > 0x10FFFF)
            return std::nullopt;
        if (code > 0xFFFF)
            text += static_cast<wchar_t>(HIGH_SURROGATE_START + ((code - 0x10000) >> 10));
        text += static_cast<wchar_t>(code > 0xFFFF ? LOW_SURROGATE_START + (code & 0x3FF) : code);
    }
    return bytes.empty() ? std::optional(std::move(text)) : std::nullopt;
}

/// Windows puts a similar letter or a question mark for what a code page lacks, so the result is read back.
std::optional<std::string> encoded(const std::wstring& text, UINT page) {
    const std::size_t unit = unitSizeOf(page);
    std::string bytes;
    if (unit == 1) {
        const auto convert = [&] {
            return WideCharToMultiByte(page, 0, text.data(), static_cast<int>(text.size()), bytes.data(),
                                       static_cast<int>(bytes.size()), nullptr, nullptr);
        };
        bytes.resize(convert());
        convert();
        return decoded(bytes, page) == text ? std::optional(std::move(bytes)) : std::nullopt;
    }
    for (std::size_t at = 0; at < text.size(); ++at) {
        char32_t code = text[at];
        if (unit == 4 && IS_HIGH_SURROGATE(code) && at + 1 < text.size())
            code = 0x10000 + ((code & 0x3FF) << 10) + (text[++at] & 0x3FF);
        for (std::size_t byte = 0; byte < unit; ++byte)
            bytes += static_cast<char>(code >> shiftOf(byte, page));
    }
    return bytes;
}

bool isKnown(UINT page) {
    return unitSizeOf(page) > 1 || (page != 0 && IsValidCodePage(page));
}

} // namespace

// Windows refuses only whole texts. Its code pages already map the bytes that they leave unassigned.
std::optional<std::string> recode(std::string_view input, const char* from, const char* to, SkipRefused /*skip*/) {
    const UINT source = codePageOf(from);
    const UINT target = codePageOf(to);
    if (!isKnown(source) || !isKnown(target) || input.size() > INT_MAX)
        return std::nullopt;
    const std::optional<std::wstring> text = decoded(input, source);
    return text ? encoded(*text, target) : std::nullopt;
}

} // namespace mathprog
