#include "ui/features/lessons/steps/table_drawing.h"

#include "engine/lessons/steps/step_text.h"

#include <QPainter>

#include <algorithm>

namespace mathprog::ui {
namespace {

MarkedText::Style styleOfCell(StepTable::Cell::Look look, bool stacked) {
    using enum StepTable::Cell::Look;
    if (look == Label)
        return {.words = Role::Muted, .names = Role::Muted, .stacked = stacked};
    if (look == Strong)
        return {.words = Role::Accent, .names = Role::Accent, .bold = true, .stacked = stacked};
    return {.words = look == Quiet ? Role::Faint : Role::Text, .stacked = stacked};
}

} // namespace

TableDrawing::TableDrawing(StepTable table, const StepInk& ink)
    : table_(std::move(table)), ink_(ink), padding_((table_.isAlgebra ? 0.25 : 0.55) * ink.em) {
    constexpr std::size_t mostTallLines = 8;
    // Stacked fractions suit equations and tableaus, but a table with two parts needs its height for those.
    const bool suits =
        table_.isAlgebra || std::ranges::any_of(table_.lines, [](const auto& line) { return line.row.has_value(); });
    const bool isSingle =
        std::ranges::none_of(table_.lines, [](const auto& line) { return line.cells.empty() || line.variable; });
    const bool stacked = suits && isSingle &&
                         std::ranges::count_if(table_.lines, [](const auto& line) { return line.row.has_value(); }) <
                             std::ptrdiff_t{mostTallLines} &&
                         table_.lines.size() <= mostTallLines + 2;
    std::vector<double> widths(table_.columns.size());
    for (const StepTable::Line& line : table_.lines) {
        std::vector<const MarkedText*>& cells = cells_.emplace_back();
        for (const StepTable::Cell& cell : line.cells) {
            const std::string marked = cell.text.id() ? markedTranslation(cell.text) : cell.text.text();
            const MarkedText& text =
                texts_.try_emplace({marked, cell.look}, marked, ink, styleOfCell(cell.look, stacked)).first->second;
            widths[cells.size()] = std::max(widths[cells.size()], text.size().width());
            cells.push_back(&text);
        }
        tops_.push_back(tops_.back() + (line.cells.empty() ? 0.7 : stacked ? 2.4 : 1.75) * ink.em);
    }
    for (std::size_t column = 0; column < widths.size(); ++column) {
        // A floor under the width keeps small tableaus from shifting at each pivot.
        const double least = table_.columns[column].variable || !table_.isAlgebra ? 1.7 * ink.em : 0;
        const bool spaced = table_.isAlgebra && (column == 0 || table_.columns[column].hasRuleBefore);
        lefts_.push_back(lefts_.back() + std::max(widths[column], least) + 2 * padding_ + (spaced ? 0.6 * ink.em : 0));
    }
}

QMarginsF TableDrawing::rim() const {
    if (table_.lines.empty())
        return {};
    std::size_t first = 1;
    std::size_t end = table_.columns.size();
    const auto showsVariable = [](const StepTable::Column& column) { return column.variable.has_value(); };
    if (const auto found = std::ranges::find_if(table_.columns, showsVariable); found != table_.columns.end()) {
        first = static_cast<std::size_t>(found - table_.columns.begin());
        end = first + static_cast<std::size_t>(std::ranges::count_if(table_.columns, showsVariable));
    }
    std::size_t bottom = table_.lines.size();
    for (std::size_t line = 0; line < table_.lines.size(); ++line)
        if (table_.lines[line].row)
            bottom = line + 1;
    // With the rules that border them.
    return QMarginsF(lefts_[first], table_.isAlgebra ? 0 : tops_[1], lefts_.back() - lefts_[end],
                     tops_.back() - tops_[bottom]) +
           ink_.em / 13;
}

QRectF TableDrawing::columnBox(std::size_t column) const {
    return {lefts_[column], 0, lefts_[column + 1] - lefts_[column], tops_.back()};
}

QRectF TableDrawing::lineBox(std::size_t line) const {
    return {0, tops_[line], lefts_.back(), tops_[line + 1] - tops_[line]};
}

void TableDrawing::paintMarks(QPainter& painter) const {
    const double radius = 0.4 * ink_.em;
    const QRectF column = table_.markedColumn ? columnBox(*table_.markedColumn) : QRectF();
    const QRectF line = table_.markedLine ? lineBox(*table_.markedLine) : QRectF();
    for (const QRectF& band : {column, line}) {
        painter.setPen(QPen(ink_.colour(Role::Selection), 1));
        painter.setBrush(ink_.colour(Role::Band));
        if (!band.isNull())
            painter.drawRoundedRect(band.adjusted(0.5, 0.5, -0.5, -0.5), radius, radius);
    }
    if (column.isNull() || line.isNull())
        return;
    painter.setPen(QPen(ink_.colour(Role::Accent), ink_.em / 7));
    painter.setBrush(ink_.colour(Role::Selection));
    painter.drawRoundedRect(column.intersected(line).adjusted(1, 1, -1, -1), radius, radius);
}

void TableDrawing::paint(QPainter& painter, const QRectF& part) const {
    const double thin = ink_.em / 13;
    for (std::size_t line = 0; line < table_.lines.size(); ++line)
        if (table_.lines[line].hasRuleAbove)
            painter.fillRect(QRectF(0, tops_[line] - thin / 2, lefts_.back(), thin), ink_.colour(Role::Border));
    for (std::size_t column = 0; column < table_.columns.size(); ++column)
        if (table_.columns[column].hasRuleBefore)
            painter.fillRect(QRectF(lefts_[column] - thin / 2, 0, thin, tops_.back()), ink_.colour(Role::Border));
    paintMarks(painter);

    for (std::size_t line = 0; line < cells_.size(); ++line)
        for (std::size_t column = 0; column < cells_[line].size(); ++column) {
            const QRectF box = columnBox(column).intersected(lineBox(line));
            if (!box.intersects(part))
                continue;
            const MarkedText& text = *cells_[line][column];
            const StepTable::Column& style = table_.columns[column];
            const double spare = box.width() - text.size().width();
            const double indent = style.align == StepTable::Align::Centre  ? spare / 2
                                  : style.align == StepTable::Align::Right ? spare - padding_
                                  : style.hasRuleBefore                    ? 0.55 * ink_.em
                                                                           : padding_;
            text.paint(painter, {box.left() + indent, box.center().y() - text.size().height() / 2});
        }
}

} // namespace mathprog::ui
