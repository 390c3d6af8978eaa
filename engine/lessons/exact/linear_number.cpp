#include "engine/lessons/exact/linear_number.h"

namespace mathprog {
namespace {

class AnswerReader {
public:
    explicit AnswerReader(std::string_view text) : rest_(text) {}

    /// sum = [sign] term {sign term}
    std::optional<LinearNumber> sum() {
        LinearNumber total;
        for (bool first = true; first || !atEnd(); first = false) {
            const bool negative = take("-") || take("−");
            if (!negative && !take("+") && !first)
                return std::nullopt;
            const std::optional<LinearNumber> next = term();
            if (!next)
                return std::nullopt;
            total = total + (negative ? -*next : *next);
        }
        return total;
    }

private:
    bool atEnd() {
        while (rest_.starts_with(' '))
            rest_.remove_prefix(1);
        return rest_.empty();
    }

    bool take(std::string_view word) {
        if (atEnd() || !rest_.starts_with(word))
            return false;
        rest_.remove_prefix(word.size());
        return true;
    }

    bool takeSymbol() { return take("M") || take("m") || take("*M") || take("* M"); }
    bool atDigit() const { return !rest_.empty() && rest_[0] >= '0' && rest_[0] <= '9'; }

    /// term = decimal ["/" decimal] ["M"] | [decimal] "M" ["/" decimal]
    std::optional<LinearNumber> term() {
        const std::optional<Fraction> leading = decimal();
        bool hasSymbol = takeSymbol();
        if (!leading && !hasSymbol)
            return std::nullopt;
        Fraction value = leading.value_or(1);
        if (take("/")) {
            const std::optional<Fraction> divisor = decimal();
            if (!divisor || divisor->isZero())
                return std::nullopt;
            value /= *divisor;
        }
        hasSymbol = hasSymbol || takeSymbol();
        return hasSymbol ? LinearNumber(0, value) : LinearNumber(value);
    }

    std::optional<Fraction> decimal() {
        if (atEnd())
            return std::nullopt;
        std::optional<Fraction> value;
        for (; atDigit(); rest_.remove_prefix(1))
            value = value.value_or(0) * 10 + (rest_[0] - '0');
        if (!rest_.starts_with('.') && !rest_.starts_with(','))
            return value;
        rest_.remove_prefix(1);
        for (Fraction place(1, 10); atDigit(); rest_.remove_prefix(1), place /= 10)
            value = value.value_or(0) + place * (rest_[0] - '0');
        return value;
    }

    std::string_view rest_;
};

} // namespace

std::optional<LinearNumber> readLinearNumber(std::string_view text) {
    constexpr std::size_t longest = 200;
    return text.size() > longest ? std::nullopt : AnswerReader(text).sum();
}

} // namespace mathprog
