#include "engine/tables/written_number.h"

#include "engine/text/number_text.h"
#include "engine/text/utf8.h"

#include <array>

namespace mathprog {
namespace {

constexpr std::string_view typographicMinus = "\u2212";

std::size_t leadingDigits(std::string_view text) {
    std::size_t count = 0;
    while (count < text.size() && text[count] >= '0' && text[count] <= '9')
        ++count;
    return count;
}

/// The mark between thousands that the text starts with, if any.
std::string_view groupMark(std::string_view text, char decimal) {
    const std::array<std::string_view, 7> marks = {
        decimal == '.' ? "," : ".", " ", "'", "\u00A0", "\u202F", "\u2009", "\u2019"};
    for (const std::string_view mark : marks) {
        if (text.starts_with(mark))
            return mark;
    }
    return {};
}

/// East Asian keyboards type digits and signs in a wide form of their own.
std::string withoutFullWidth(std::string_view text) {
    constexpr char32_t distance = 0xFEE0;
    std::string narrow;
    while (!text.empty()) {
        const auto [code, size] = firstCharacter(text);
        appendCharacter(narrow, code >= '+' + distance && code <= '9' + distance ? code - distance : code);
        text.remove_prefix(std::max(size, 1));
    }
    return narrow;
}

std::optional<double> read(std::string_view text, char decimal) {
    std::array<char, 128> plain;
    if (text.size() > plain.size())
        return std::nullopt;
    std::size_t size = 0;
    const auto take = [&](std::size_t count) {
        size += text.copy(plain.data() + size, count);
        text.remove_prefix(count);
    };
    if (text.starts_with(typographicMinus)) {
        plain[size++] = '-';
        text.remove_prefix(typographicMinus.size());
    } else if (text.starts_with('-') || text.starts_with('+')) {
        take(1);
    }
    const std::size_t first = leadingDigits(text);
    const bool mayBeGrouped = first >= 1 && first <= 3 && text[0] != '0';
    take(first);
    if (const std::string_view mark = groupMark(text, decimal); mayBeGrouped && !mark.empty()) {
        // In India the groups before the last have two digits.
        std::size_t digits = 0;
        while (text.starts_with(mark)) {
            text.remove_prefix(mark.size());
            digits = leadingDigits(text);
            if (digits != 3 && (digits != 2 || mark != "," || first == 3))
                return std::nullopt;
            take(digits);
        }
        if (digits != 3)
            return std::nullopt;
    }
    if (text.starts_with(decimal)) {
        plain[size++] = '.';
        text.remove_prefix(1);
    }
    if (text.find('.') != std::string_view::npos)
        return std::nullopt;
    take(text.size());
    return parseTableNumber({plain.data(), size});
}

} // namespace

std::optional<double> parseTableNumber(std::string_view text) {
    std::optional<double> number = parseNumber(text);
    if (number)
        *number += 0.0;
    return number;
}

WrittenNumber readWrittenNumber(std::string_view text) {
    std::string narrow;
    if (text.find('\xEF') != std::string_view::npos)
        text = narrow = withoutFullWidth(text);
    return {read(text, '.'), read(text, ',')};
}

} // namespace mathprog
