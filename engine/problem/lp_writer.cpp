#include "engine/problem/writers.h"

#include <array>

namespace mathprog {
namespace {

using Kind = Bounds::Kind;

/// What each byte of a name becomes; 0 where the format has no way to write it.
constexpr std::array<char, 256> spellings = [] {
    std::array<char, 256> table = {};
    for (const char c : std::string_view("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789"
                                         "!\"#$%&()/,.;?@_`'{}|~"))
        table[c] = c;
    table[' '] = '_';
    table['-'] = '~';
    table['['] = '(';
    table[']'] = ')';
    return table;
}();

/// Adapts the name that follows `start`. When the format cannot hold it, removes it and returns false.
bool adaptName(std::string& text, std::size_t start) {
    bool valid = text.size() > start && text[start] != '.' && (text[start] < '0' || text[start] > '9');
    for (char& c : std::span(text).subspan(start)) {
        c = spellings[static_cast<unsigned char>(c)];
        valid &= c != 0;
    }
    if (!valid)
        text.resize(start);
    return valid;
}

/// A labelled linear form, wrapped between its terms.
class Form {
public:
    Form(FileText& text, std::string_view label) : text_(text), lineStart_(text.size()) { text << ' ' << label << ':'; }

    template <class... Parts>
    void add(const Parts&... parts) {
        constexpr std::size_t width = 72;
        const std::size_t start = text_.size();
        (text_ << ... << parts);
        if (text_.size() - lineStart_ > width) {
            text_.breakLine(start);
            lineStart_ = start + 1;
        }
    }

    void addTerm(double coefficient, std::string_view name) {
        const std::string_view sign = coefficient < 0 ? " - " : " + ";
        if (const double magnitude = std::abs(coefficient); magnitude == 1)
            add(sign, name);
        else
            add(sign, magnitude, ' ', name);
    }

private:
    FileText& text_;
    std::size_t lineStart_;
};

class LpWriter {
public:
    LpWriter(const FileNames& names, ProblemOutput& output)
        : names_(names), problem_(names.problem()), output_(output),
          columnNames_(
              problem_.columns.size(), [this](std::string& out, std::size_t column) { makeColumnName(out, column); },
              output.context()) {}

    void write() {
        output_.line(problem_.sense == Sense::Minimize ? "Minimize" : "Maximize");
        // The objective is often the longest form by far, so the other threads go on with the rows meanwhile.
        output_.write(
            problem_.rows.size(),
            [&](FileText& text, std::size_t first, std::size_t last) {
                if (first == 0)
                    addObjective(text);
                std::string name;
                for (std::size_t row = first; row < last; ++row)
                    addRow(text, row, name);
            },
            problem_.rowStarts.data());
        output_.line("");
        writeBounds();
        writeIntegers();
    }

private:
    void makeColumnName(std::string& out, std::size_t column) const {
        const std::size_t start = out.size();
        names_.append(out, problem_.columns, column);
        if (adaptName(out, start))
            return;
        const Bounds& bounds = problem_.columns.bounds[column];
        if (bounds.kind() == Kind::Fixed)
            out += "s_";
        else if (!problem_.isInteger[column])
            out += "x_";
        else // Here glpsol takes an absent lower bound for 0.
            out += bounds.upper == 1 && (bounds.lower == 0 || !bounds.hasLower()) ? "z_" : "y_";
        out += std::to_string(column + 1);
    }

    void addObjective(FileText& text) const {
        const Buffer<double> costs = problem_.costs();
        // A column that no row mentions would otherwise be lost.
        auto isUsed = Buffer<bool>::zeros(costs.size());
        for (const std::uint32_t column : problem_.entryColumns)
            isUsed[column] = true;
        std::string name = names_.objectiveName();
        Form form(text, adaptName(name, 0) ? name : "obj");
        const std::size_t emptySize = text.size();
        for (std::size_t column = 0; column < costs.size(); ++column)
            if (costs[column] != 0 || !isUsed[column])
                form.addTerm(costs[column], columnNames_[column]);
        if (text.size() == emptySize)
            text << " 0 " << columnNames_[0];
        text.endLine();
        if (problem_.objectiveConstant != 0)
            text.line("\\* constant term = ", problem_.objectiveConstant, " *\\");
        text.endLine();
        text.line("Subject To");
    }

    void addRow(FileText& text, std::size_t row, std::string& name) const {
        const Bounds& bounds = problem_.rows.bounds[row];
        const Kind kind = bounds.kind();
        if (kind == Kind::Free)
            return;
        name.clear();
        names_.append(name, problem_.rows, row);
        if (!adaptName(name, 0))
            name = "r_" + std::to_string(row + 1);
        Form form(text, name);
        const std::size_t first = problem_.rowStarts[row];
        const std::size_t last = problem_.rowStarts[row + 1];
        for (std::size_t entry = first; entry < last; ++entry)
            form.addTerm(problem_.entryValues[entry], columnNames_[problem_.entryColumns[entry]]);
        if (kind == Kind::Double)
            form.add(" - ~r_", row + 1);
        else if (first == last)
            text << " 0 " << columnNames_[0];
        if (kind == Kind::Upper)
            form.add(" <= ", bounds.upper);
        else
            form.add(kind == Kind::Lower ? " >= " : " = ", bounds.lower);
        text.endLine();
    }

    void writeBounds() {
        const auto isRange = [](const Bounds& bounds) { return bounds.kind() == Kind::Double; };
        const Buffer<Bounds>& rows = problem_.rows.bounds;
        const Buffer<Bounds>& columns = problem_.columns.bounds;
        if (std::ranges::none_of(rows, isRange) && std::ranges::all_of(columns, &Bounds::isNonNegativity))
            return;
        output_.line("Bounds");
        output_.each(rows.size(), [&](FileText& text, std::size_t row) {
            if (isRange(rows[row]))
                text.line(" 0 <= ~r_", row + 1, " <= ", rows[row].upper - rows[row].lower);
        });
        output_.each(columns.size(), [&](FileText& text, std::size_t column) {
            const Bounds& bounds = columns[column];
            if (bounds.isNonNegativity())
                return;
            const std::string_view name = columnNames_[column];
            switch (bounds.kind()) {
            case Kind::Free: text.line(' ', name, " free"); break;
            case Kind::Lower: text.line(' ', name, " >= ", bounds.lower); break;
            case Kind::Upper: text.line(" -Inf <= ", name, " <= ", bounds.upper); break;
            case Kind::Double: text.line(' ', bounds.lower, " <= ", name, " <= ", bounds.upper); break;
            case Kind::Fixed: text.line(' ', name, " = ", bounds.lower); break;
            }
        });
        output_.line("");
    }

    void writeIntegers() {
        if (!problem_.hasIntegers())
            return;
        output_.line("Generals");
        output_.each(problem_.columns.size(), [&](FileText& text, std::size_t column) {
            if (problem_.isInteger[column])
                text.line(' ', columnNames_[column]);
        });
        output_.line("");
    }

    const FileNames& names_;
    const Problem& problem_;
    ProblemOutput& output_;
    NameTable columnNames_;
};

} // namespace

void writeCplexLp(const FileNames& names, ProblemOutput& output) {
    const std::string name = names.problemName();
    output.line("\\* Problem: ", name.empty() ? "Unknown" : name, " *\\");
    output.line("");
    if (names.problem().rows.size() > 0 && names.problem().columns.size() > 0) {
        LpWriter(names, output).write();
    } else {
        output.context().log("Warning: problem has no rows/columns\n");
        output.line("\\* WARNING: PROBLEM HAS NO ROWS/COLUMNS *\\");
        output.line("");
    }
    output.line("End");
}

} // namespace mathprog
