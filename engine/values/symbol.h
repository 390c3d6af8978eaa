#pragma once

#include <bit>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>

namespace mathprog {

/// The head of a string in a StringPool. The bytes follow it.
struct PooledString {
    std::uint32_t size;
    /// True when it needs no quotes in a member's name.
    bool bare;

    std::string_view text() const { return {reinterpret_cast<const char*>(this + 1), size}; }
};

/// A number or a string, in one machine word. Strings are pointers in the payload of a NaN, which MathProg's
/// arithmetic never produces. Equal strings from one pool have equal bits.
class Symbol {
public:
    Symbol() = default;
    explicit constexpr Symbol(double number) : bits_(std::bit_cast<std::uint64_t>(number)) {}
    explicit Symbol(const PooledString* string) : bits_(stringTag | reinterpret_cast<std::uintptr_t>(string)) {}

    /// "No value": an empty cell, or a member that is not there.
    static constexpr Symbol none() { return Symbol(std::bit_cast<double>(stringTag)); }

    bool isNone() const { return bits_ == stringTag; }
    bool isNumber() const { return bits_ < stringTag; }
    bool isString() const { return bits_ > stringTag; }
    bool isNegativeZero() const { return bits_ == negativeZero; }
    double number() const { return std::bit_cast<double>(bits_); }
    const PooledString& pooled() const { return *reinterpret_cast<const PooledString*>(bits_ ^ stringTag); }
    std::string_view string() const { return pooled().text(); }

    /// Tells 0 from -0, which are equal but print differently.
    std::uint64_t bits() const { return bits_; }
    /// The same for equal symbols.
    std::uint64_t key() const { return bits_ == negativeZero ? 0 : bits_; }

    friend bool operator==(Symbol a, Symbol b) { return a.bits_ == b.bits_ || ((a.bits_ | b.bits_) << 1) == 0; }

private:
    static constexpr std::uint64_t stringTag = 0xFFFC000000000000;
    static constexpr std::uint64_t negativeZero = 0x8000000000000000;

    std::uint64_t bits_;
};

using Tuple = std::span<const Symbol>;

/// Negative, zero or positive. Numbers come before strings, and strings are ordered by their bytes.
int compare(Symbol a, Symbol b);

/// The text that `&` and "%s" give.
void appendPlain(std::string& out, Symbol symbol);
std::string plainText(Symbol symbol);

/// The text in names and in display: in quotes unless it is a number or a simple word.
void appendQuoted(std::string& out, Symbol symbol);
std::string quotedText(Symbol symbol);

/// "[a,'b c']", or nothing for an empty tuple.
void appendSubscripts(std::string& out, Tuple tuple);
/// "name[a,'b c']".
std::string memberText(std::string_view name, Tuple tuple);
/// "(a,'b c')", or the symbol alone for a tuple of one.
std::string tupleText(Tuple tuple);

/// Cuts what follows `start` as glpsol cuts a name: 255 bytes or more become 252 and "...".
void cutLongName(std::string& text, std::size_t start = 0);

} // namespace mathprog
