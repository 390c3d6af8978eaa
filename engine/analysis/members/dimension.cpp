#include "engine/analysis/members/dimension.h"

#include "engine/analysis/members/stop_check.h"
#include "engine/text/words.h"
#include "engine/values/chosen_members.h"
#include "engine/values/member_index.h"

#include <array>
#include <cmath>
#include <numeric>

namespace mathprog {
namespace {

/// Gives each distinct symbol a key, in the order of their first appearance.
class KeyAssigner {
public:
    explicit KeyAssigner(Buffer<Symbol>& labels) : labels_(labels) {}

    std::uint32_t keyOf(Symbol symbol) {
        // Subscripts mostly repeat, come round again in the same order, or count upwards. None of that needs a hash.
        if (last_ < labels_.size() && labels_[last_] == symbol)
            return last_;
        if (last_ + 1 < labels_.size() && labels_[last_ + 1] == symbol)
            return ++last_;
        if (symbol.isNumber() && symbol.number() > largest_)
            largest_ = symbol.number();
        else if (const std::uint32_t slot = find(symbol))
            return last_ = slot - 1;
        return add(symbol);
    }

    /// For a symbol that is known to be new.
    std::uint32_t add(Symbol symbol) {
        labels_.push(symbol);
        return last_ = static_cast<std::uint32_t>(labels_.size() - 1);
    }

private:
    /// The key plus one, or 0.
    std::uint32_t find(Symbol symbol) {
        if (slots_.size() <= labels_.size() * 2) {
            slots_ = Numbers::zeros(std::bit_ceil(labels_.size() * 4 + 16));
            indexed_ = 0;
        }
        for (; indexed_ < labels_.size(); ++indexed_)
            slotOf(labels_[indexed_]) = indexed_ + 1;
        return slotOf(symbol);
    }

    std::uint32_t& slotOf(Symbol symbol) {
        std::size_t at = (symbol.key() ^ symbol.key() >> 32) * 0x9E3779B97F4A7C15 >> 32;
        for (;; ++at) {
            std::uint32_t& slot = slots_[at & (slots_.size() - 1)];
            if (slot == 0 || labels_[slot - 1] == symbol)
                return slot;
        }
    }

    Buffer<Symbol>& labels_;
    Numbers slots_;
    std::uint32_t indexed_ = 0;
    std::uint32_t last_ = 0;
    double largest_ = -noBound;
};

/// In a sparse table Wednesday may appear before Tuesday does. Neighbouring members that differ only in this index
/// tell which label comes before which, and the order of appearance settles the rest.
Numbers modelOrder(const std::vector<Dimension>& all, const Dimension& dimension) {
    const std::size_t count = dimension.labels.size();
    std::vector<std::uint8_t> follows(count * count);
    std::vector<int> waiting(count);
    for (std::size_t member = 1; member < dimension.keys.size(); ++member) {
        const std::uint32_t before = dimension.keys[member - 1];
        const std::uint32_t after = dimension.keys[member];
        const auto agrees = [&](const Dimension& other) {
            return &other == &dimension || other.keys[member - 1] == other.keys[member];
        };
        if (before != after && !follows[before * count + after] && std::ranges::all_of(all, agrees)) {
            follows[before * count + after] = 1;
            ++waiting[after];
        }
    }
    Numbers order;
    while (order.size() < count) {
        const std::size_t next = std::ranges::find(waiting, 0) - waiting.begin();
        if (next == count)
            return numbersFrom(0, count);
        order.push(static_cast<std::uint32_t>(next));
        waiting[next] = -1;
        for (std::size_t after = 0; after < count; ++after)
            waiting[after] -= follows[next * count + after];
    }
    return order;
}

/// The set of single symbols that a subscript runs over, where that is known.
const Set* declaredSet(const TupleList* tuples, std::size_t subscript) {
    if (const auto* chosen = dynamic_cast<const ChosenMembers*>(tuples))
        tuples = &chosen->all();
    if (const auto* index = dynamic_cast<const MemberIndex*>(tuples))
        for (const MemberIndex::Axis& axis : index->axes())
            if (std::cmp_equal(axis.first, subscript) && axis.set->dimension() == 1)
                return axis.set;
    return nullptr;
}

/// Members are numbered as the rows first refer to them, which need not be the order of their set.
Numbers setOrder(const Set& set, const Buffer<Symbol>& labels) {
    Numbers positions;
    Symbol scratch;
    for (const Symbol& label : labels) {
        const std::size_t next = positions.empty() ? 0 : positions.back() + std::size_t{1};
        positions.push(next < set.size() && *set.at(next, &scratch) == label ? next : set.find(&label));
    }
    Numbers order = numbersFrom(0, labels.size());
    if (!std::ranges::is_sorted(positions))
        std::ranges::sort(order, {}, [&](std::uint32_t key) { return positions[key]; });
    return order;
}

void putInOrder(const std::vector<Dimension>& all, Dimension& dimension, const Set* set) {
    constexpr std::size_t mostLabelsForModelOrder = 400;
    const Buffer<Symbol>& labels = dimension.labels;
    Numbers order;
    if (dimension.isNumeric()) {
        if (std::ranges::is_sorted(labels, {}, &Symbol::number))
            return;
        order = numbersFrom(0, labels.size());
        std::ranges::sort(order, {}, [&](std::uint32_t key) { return labels[key].number(); });
    } else if (set) {
        order = setOrder(*set, labels);
    } else if (all.size() > 1 && labels.size() <= mostLabelsForModelOrder) {
        order = modelOrder(all, dimension);
    }
    if (std::ranges::is_sorted(order))
        return;
    auto newKeys = Numbers::zeros(order.size());
    Buffer<Symbol> ordered;
    for (const std::uint32_t key : order) {
        newKeys[key] = static_cast<std::uint32_t>(ordered.size());
        ordered.push(labels[key]);
    }
    dimension.labels = std::move(ordered);
    for (std::uint32_t& key : dimension.keys)
        key = newKeys[key];
}

} // namespace

Numbers numbersFrom(std::size_t first, std::size_t count) {
    Numbers numbers;
    std::uint32_t* const start = numbers.extend(count);
    std::iota(start, start + count, static_cast<std::uint32_t>(first));
    return numbers;
}

Cell Dimension::label(std::uint32_t key) const {
    return !names && labels[key].isNumber() ? Cell(labels[key].number()) : Cell(labelText(key));
}

void Dimension::appendLabel(std::string& out, std::uint32_t key) const {
    if (names)
        names->appendWholeName(out, static_cast<std::size_t>(labels[key].number()));
    else
        appendPlain(out, labels[key]);
}

std::string Dimension::labelText(std::uint32_t key) const {
    std::string text;
    appendLabel(text, key);
    return text;
}

std::optional<std::uint32_t> Dimension::keyOf(std::string_view labelText) const {
    std::string text;
    for (std::uint32_t key = 0; key < labels.size(); ++key) {
        text.clear();
        appendLabel(text, key);
        if (text == labelText)
            return key;
    }
    return std::nullopt;
}

bool Dimension::isNumeric() const {
    return !names && std::ranges::all_of(labels, &Symbol::isNumber);
}

bool Dimension::isTime() const {
    static constexpr std::array units = {"year",    "month", "week",    "day",    "hour",  "period", "time",
                                         "quarter", "date",  "jahr",    "monat",  "woche", "tag",    "stunde",
                                         "zeit",    "año",   "ano",     "mes",    "mês",   "semana", "día",
                                         "dia",     "hora",  "periodo", "período"};
    static constexpr std::array endings = {"", "s", "e", "n", "en", "es", "steps", "step"};
    const std::string word = looseName(name);
    if (names || isScenario || labels.size() < 2)
        return false;
    for (const std::string_view unit : units)
        if (word.starts_with(unit) && std::ranges::count(endings, word.substr(unit.size())) > 0)
            return true;
    const auto isYear = [](Symbol label) {
        return label.number() >= 1900 && label.number() <= 2200 && label.number() == std::floor(label.number());
    };
    const auto isDate = [](Symbol label) {
        return label.isString() && label.string().size() >= 7 && label.string()[4] == '-' &&
               parseCount(label.string().substr(0, 4)) && parseCount(label.string().substr(5, 2));
    };
    return isNumeric() ? word == "t" || std::ranges::all_of(labels, isYear) : std::ranges::all_of(labels, isDate);
}

void LabelledTuples::get(std::size_t number, Symbol* out) const {
    for (const Dimension& dimension : dimensions)
        *out++ = dimension.labels[dimension.keys[number]];
}

std::vector<Dimension> dimensionsOf(const std::vector<std::string>& names, const TupleList* tuples, std::size_t count,
                                    const std::stop_token& stop) {
    if (const auto* labelled = dynamic_cast<const LabelledTuples*>(tuples))
        return labelled->dimensions;
    std::vector<Dimension> dimensions(names.size());
    std::vector<KeyAssigner> assigners;
    for (std::size_t index = 0; index < names.size(); ++index) {
        dimensions[index].name = names[index];
        dimensions[index].keys.extend(count);
        assigners.emplace_back(dimensions[index].labels);
    }
    std::vector<Symbol> tuple(names.size());
    for (std::size_t member = 0; member < count && !names.empty(); ++member) {
        checkStop(stop, member);
        tuples->get(member, tuple.data());
        for (std::size_t index = 0; index < tuple.size(); ++index)
            dimensions[index].keys[member] =
                tuple.size() == 1 ? assigners[0].add(tuple[0]) : assigners[index].keyOf(tuple[index]);
    }
    for (std::size_t index = 0; index < names.size(); ++index)
        putInOrder(dimensions, dimensions[index], declaredSet(tuples, index));
    return dimensions;
}

} // namespace mathprog
