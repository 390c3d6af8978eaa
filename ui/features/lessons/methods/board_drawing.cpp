#include "ui/features/lessons/methods/board_drawing.h"

#include <QPainter>

#include <algorithm>

namespace mathprog::ui {
namespace {

using CellLook = CellBoard::Cell::Look;

MarkedText::Style styleOfBoardValue(CellLook look, bool isSmall) {
    const Role role = look == CellLook::Quiet ? Role::Muted : look == CellLook::Strong ? Role::Accent : Role::Text;
    return {.words = role,
            .names = role,
            .bold = look == CellLook::Strong || look == CellLook::Boxed,
            .scale = isSmall && look != CellLook::Boxed ? 0.92 : 1};
}

void paintCentred(QPainter& painter, const MarkedText& text, QPointF centre) {
    text.paint(painter, centre - QPointF(text.size().width(), text.size().height()) / 2);
}

} // namespace

BoardDrawing::BoardDrawing(CellBoard board, const StepInk& ink)
    : board_(std::move(board)), ink_(ink), hasCosts_(!board_.cells.front().cost.empty()) {
    cells_.reserve(board_.cells.size());
    for (const CellBoard::Cell& cell : board_.cells)
        cells_.push_back({{cell.cost, ink, {.words = Role::Muted, .names = Role::Muted, .scale = 0.85}},
                          {cell.value, ink, styleOfBoardValue(cell.look, hasCosts_)},
                          {cell.sign, ink, {.words = Role::Accent, .bold = true, .scale = 1.1}}});
    addNamesAndMargins();
    measure();
}

void BoardDrawing::addNamesAndMargins() {
    const std::size_t height = board_.rows.size();
    const std::size_t width = board_.columns.size();
    for (std::size_t row = 0; row < height; ++row)
        entries_.push_back({1 + row, 0, {board_.rows[row].name, ink_, {.words = Role::Muted}}});
    for (std::size_t column = 0; column < width; ++column)
        entries_.push_back({0, 1 + column, {board_.columns[column].name, ink_, {.words = Role::Muted}}});
    for (const bool isRight : {true, false}) {
        std::size_t place = 1 + (isRight ? width : height);
        for (const CellBoard::Margin& margin : isRight ? board_.right : board_.below) {
            const auto add = [&](std::size_t along, MarkedText text, bool isMarked) {
                entries_.push_back({isRight ? along : place, isRight ? place : along, std::move(text), isMarked});
            };
            add(0, {margin.name, ink_, {.words = Role::Muted, .scale = 0.92}}, false);
            for (std::size_t line = 0; line < margin.values.size(); ++line) {
                const bool isMarked = margin.marked == line;
                add(1 + line,
                    {margin.values[line], ink_,
                     styleOfBoardValue(isMarked ? CellLook::Strong : CellLook::Plain, false)},
                    isMarked);
            }
            ++place;
        }
    }
}

void BoardDrawing::measure() {
    const double em = ink_.em;
    const std::size_t width = board_.columns.size();
    // A floor under the widths keeps the table from shifting as it fills.
    std::vector<double> widths(1 + width + board_.right.size(), (hasCosts_ ? 3.4 : 1.7) * em);
    if (hasCosts_)
        widths[0] = 4.2 * em;
    for (const Entry& entry : entries_)
        widths[entry.column] = std::max(widths[entry.column], entry.text.size().width());
    for (std::size_t cell = 0; cell < cells_.size(); ++cell)
        widths[1 + cell % width] = std::max({widths[1 + cell % width], cells_[cell].value.size().width() + 0.5 * em,
                                             cells_[cell].cost.size().width() + 0.6 * em});
    for (const double each : widths)
        lefts_.push_back(lefts_.back() + each + 0.9 * em);
    for (std::size_t line = 0; line <= board_.rows.size() + board_.below.size(); ++line) {
        const bool holdsCells = line > 0 && line <= board_.rows.size();
        tops_.push_back(tops_.back() + (!holdsCells ? 1.7 : hasCosts_ ? 3.0 : 2.1) * em);
    }
}

QRectF BoardDrawing::gridBox(std::size_t line, std::size_t column) const {
    return {QPointF(lefts_[column], tops_[line]), QPointF(lefts_[column + 1], tops_[line + 1])};
}

QRectF BoardDrawing::targetBox(std::size_t target) const {
    const std::size_t width = board_.columns.size();
    if (target < cells_.size())
        return gridBox(1 + target / width, 1 + target % width);
    const std::size_t line = target - cells_.size();
    return line < board_.rows.size() ? gridBox(1 + line, 0) : gridBox(0, 1 + line - board_.rows.size());
}

QPointF BoardDrawing::valueCentre(std::size_t cell) const {
    return targetBox(cell).center() + QPointF(0, hasCosts_ ? 0.45 * ink_.em : 0);
}

void BoardDrawing::paintGrid(QPainter& painter) const {
    const std::size_t width = board_.columns.size();
    const QRectF all = targetBox(0).united(targetBox(cells_.size() - 1));
    for (std::size_t cell = 0; cell < cells_.size(); ++cell)
        if (board_.cells[cell].isMarked)
            painter.fillRect(targetBox(cell), ink_.colour(Role::Selection));
        else if (board_.rows[cell / width].isStruck || board_.columns[cell % width].isStruck)
            painter.fillRect(targetBox(cell), ink_.colour(Role::Window));
    const double thin = ink_.em / 13;
    for (std::size_t line = 1; line <= board_.rows.size() + 1; ++line)
        painter.fillRect(QRectF(all.left(), tops_[line] - thin / 2, all.width(), thin), ink_.colour(Role::Border));
    for (std::size_t column = 1; column <= width + 1; ++column)
        painter.fillRect(QRectF(lefts_[column] - thin / 2, all.top(), thin, all.height()), ink_.colour(Role::Border));
}

void BoardDrawing::paintStrokes(QPainter& painter) const {
    const std::size_t width = board_.columns.size();
    const QRectF all = targetBox(0).united(targetBox(cells_.size() - 1)).adjusted(2, 2, -2, -2);
    // A line that is used up stays in the background, but one that covers zeros is the point of its step.
    painter.setPen(QPen(ink_.colour(hasCosts_ ? Role::Edge : Role::Warning), ink_.em / (hasCosts_ ? 11 : 7)));
    for (std::size_t row = 0; row < board_.rows.size(); ++row)
        if (const double level = valueCentre(row * width).y(); board_.rows[row].isStruck)
            painter.drawLine(QLineF(all.left(), level, all.right(), level));
    for (std::size_t column = 0; column < width; ++column)
        if (const double place = valueCentre(column).x(); board_.columns[column].isStruck)
            painter.drawLine(QLineF(place, all.top(), place, all.bottom()));

    QPolygonF corners;
    for (const std::size_t cell : board_.loop)
        corners << valueCentre(cell);
    painter.setPen(QPen(ink_.colour(Role::Accent), ink_.em / 6, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.setBrush(Qt::NoBrush);
    board_.loopIsClosed ? painter.drawPolygon(corners) : painter.drawPolyline(corners);
}

void BoardDrawing::paintCell(QPainter& painter, std::size_t cell) const {
    const CellBoard::Cell& shown = board_.cells[cell];
    const auto& [cost, value, sign] = cells_[cell];
    const QRectF box = targetBox(cell);
    const double em = ink_.em;
    const bool isStruck =
        board_.rows[cell / board_.columns.size()].isStruck || board_.columns[cell % board_.columns.size()].isStruck;
    QRectF plate(0, 0, std::max(value.size().width() + 0.7 * em, 1.45 * em), 1.45 * em);
    plate.moveCenter(valueCentre(cell));
    if (shown.look == CellLook::Boxed) {
        painter.setPen(
            QPen(ink_.colour(shown.sign.empty() ? Role::Text : Role::Accent), em / (shown.sign.empty() ? 12 : 7)));
        painter.setBrush(ink_.colour(Role::Surface));
        painter.drawRoundedRect(plate, 0.72 * em, 0.72 * em);
    } else if (!shown.value.empty() && isStruck) {
        painter.fillRect(plate.adjusted(0.2 * em, 0.15 * em, -0.2 * em, -0.15 * em),
                         ink_.colour(shown.isMarked ? Role::Selection : Role::Window));
    }
    if (shown.isMarked) {
        painter.setPen(QPen(ink_.colour(Role::Accent), em / 9));
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(box);
    }
    paintCentred(painter, value, valueCentre(cell));
    cost.paint(painter, box.topRight() + QPointF(-cost.size().width() - 0.3 * em, 0.05 * em));
    sign.paint(painter, box.topLeft() + QPointF(0.3 * em, -0.1 * em));
}

void BoardDrawing::paint(QPainter& painter) const {
    paintGrid(painter);
    paintStrokes(painter);
    for (std::size_t cell = 0; cell < cells_.size(); ++cell)
        paintCell(painter, cell);
    for (const Entry& entry : entries_) {
        const QRectF box = gridBox(entry.line, entry.column);
        if (entry.isMarked) {
            QRectF ring(0, 0, entry.text.size().width() + ink_.em, 1.5 * ink_.em);
            ring.moveCenter(box.center());
            painter.setPen(QPen(ink_.colour(Role::Accent), ink_.em / 12));
            painter.setBrush(ink_.colour(Role::Band));
            painter.drawRoundedRect(ring, 0.3 * ink_.em, 0.3 * ink_.em);
        }
        const double rightAligned = box.right() - 0.5 * ink_.em - entry.text.size().width() / 2;
        paintCentred(painter, entry.text, {entry.column == 0 ? rightAligned : box.center().x(), box.center().y()});
    }
}

} // namespace mathprog::ui
