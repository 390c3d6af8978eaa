#include "engine/analysis/members/search.h"

#include "engine/analysis/members/stop_check.h"
#include "engine/text/number_text.h"
#include "engine/text/utf8.h"
#include "engine/text/words.h"

namespace mathprog {
namespace {

class Word {
public:
    explicit Word(std::string_view word) : word_(word) { foldCase(word_); }

    bool isIn(std::string_view text) {
        text_ = text;
        return isInText();
    }
    bool isInLabel(const Dimension& dimension, std::uint32_t key) {
        text_.clear();
        dimension.appendLabel(text_, key);
        return isInText();
    }

private:
    bool isInText() {
        foldCase(text_);
        return text_.find(word_) != std::string::npos;
    }

    std::string word_;
    std::string text_;
};

void keepWithWord(const MemberTable& table, Word word, Numbers& members, const std::stop_token& stop) {
    enum class Match : std::uint8_t { Unknown, Yes, No };
    std::vector<Buffer<Match>> known;
    known.reserve(table.dimensions.size());
    for (const Dimension& dimension : table.dimensions)
        known.push_back(Buffer<Match>::zeros(dimension.labels.size()));
    std::size_t step = 0;
    keepIf(members, [&](std::uint32_t member) {
        checkStop(stop, step++);
        for (std::size_t index = 0; index < known.size(); ++index) {
            const std::uint32_t key = table.dimensions[index].keys[member];
            Match& match = known[index][key];
            if (match == Match::Unknown)
                match = word.isInLabel(table.dimensions[index], key) ? Match::Yes : Match::No;
            if (match == Match::Yes)
                return true;
        }
        return !table.values.empty() && table.values[member].isString() && word.isIn(table.values[member].string());
    });
}

/// Going back only to the last `*` is enough, and keeps the time within the product of the lengths.
bool matchesWildcards(std::string_view text, std::string_view pattern) {
    std::optional<std::pair<std::string_view, std::string_view>> afterStar;
    const auto skipCharacter = [](std::string_view& rest) {
        rest.remove_prefix(std::max(firstCharacter(rest).size, 1));
    };
    while (!text.empty()) {
        if (pattern.starts_with('*')) {
            pattern.remove_prefix(1);
            afterStar = {text, pattern};
        } else if (pattern.starts_with('?')) {
            skipCharacter(text);
            pattern.remove_prefix(1);
        } else if (pattern.starts_with(text.front())) {
            text.remove_prefix(1);
            pattern.remove_prefix(1);
        } else if (afterStar) {
            skipCharacter(afterStar->first);
            std::tie(text, pattern) = *afterStar;
        } else {
            return false;
        }
    }
    return pattern.find_first_not_of('*') == pattern.npos;
}

bool matchesEntry(const std::string& label, std::string entry) {
    if (const std::size_t dots = entry.find(".."); dots != entry.npos) {
        const auto from = parseNumber(trimmed(entry.substr(0, dots)));
        const auto to = parseNumber(trimmed(entry.substr(dots + 2)));
        if (const auto number = parseNumber(label); from && to)
            return number && *from <= *number && *number <= *to;
    }
    foldCase(entry);
    return matchesWildcards(label, entry);
}

} // namespace

bool matchesPattern(std::string_view label, std::string_view pattern) {
    std::string folded(label);
    foldCase(folded);
    bool includesSome = false;
    bool isIncluded = false;
    for (const std::string& entry : splitAt(pattern, ',')) {
        if (entry.starts_with('!') && matchesEntry(folded, entry.substr(1)))
            return false;
        if (!entry.empty() && !entry.starts_with('!')) {
            includesSome = true;
            isIncluded = isIncluded || matchesEntry(folded, entry);
        }
    }
    return isIncluded || !includesSome;
}

void foldCase(std::string& text) {
    if (!isAscii(text))
        text = foldedCase(text);
    for (char& letter : text)
        if (letter >= 'A' && letter <= 'Z')
            letter += 'a' - 'A';
}

void keepMatching(const MemberTable& table, std::string_view words, Numbers& members, const std::stop_token& stop) {
    for (const std::string& text : splitAt(words, ' ')) {
        if (text.empty())
            continue;
        if (text.find_first_of("[]") == std::string::npos && !table.dimensions.empty()) {
            keepWithWord(table, Word(text), members, stop);
            continue;
        }
        Word word(text);
        std::size_t step = 0;
        keepIf(members, [&](std::uint32_t member) {
            checkStop(stop, step++);
            return word.isIn(table.memberName(member));
        });
    }
}

Numbers labelsContaining(const Dimension& dimension, std::string_view text, std::size_t most,
                         const std::stop_token& stop) {
    Word word(text);
    Numbers keys;
    for (std::uint32_t key = 0; key < dimension.labels.size() && keys.size() < most; ++key) {
        checkStop(stop, key);
        if (word.isInLabel(dimension, key))
            keys.push(key);
    }
    return keys;
}

} // namespace mathprog
