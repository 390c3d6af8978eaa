// A study as pages of paper.

#include "engine/pictures/margins.h"
#include "engine/reports/study/study_files.h"

#include <numeric>

namespace mathprog {
namespace {

using Anchor = SceneMark::Anchor;

constexpr double pageMargin = 60;
constexpr double cellSize = 10.5;
constexpr double cellPadding = 6;
constexpr double partGap = 20;

/// Goes down the pages.
class Pager {
public:
    Pager(const StudyReport& report, Point2d paper, const ExportContext& context)
        : report_(report), context_(context), paper_(paper), width_(paper.x - 2 * pageMargin),
          end_(paper.y - pageMargin) {}

    std::vector<PictureScene> layOut() {
        turnPage();
        write(report_.title, 24, textTint, true);
        write(report_.date, 12, mutedTint);
        for (const StudyPart& part : report_.parts) {
            throwIfStopped(context_.stop);
            y_ += part.isFigure ? partGap / 2 : partGap;
            if (!part.text.empty())
                write(part.text, 12.5, textTint);
            else if (part.picture)
                place(*part.picture);
            else
                placeTable(part);
        }
        for (std::size_t page = 0; page < pages_.size(); ++page)
            pages_[page].words({paper_.x - pageMargin, end_ + 26},
                               fitted(report_.title, width_ - 80, frame_, 10) + " · " + std::to_string(page + 1) +
                                   " / " + std::to_string(pages_.size()),
                               Anchor::End, mutedTint, 10);
        return std::move(pages_);
    }

private:
    void turnPage() {
        pages_.push_back({paper_.x, paper_.y, report_.title});
        y_ = pageMargin;
    }

    /// Returns whether that took a new page.
    bool makeRoom(double height) {
        const bool turns = y_ + height > end_ && y_ > pageMargin;
        if (turns)
            turnPage();
        return turns;
    }

    void write(const std::string& text, double size, Tint tint, bool isBold = false) {
        const double height = size * 1.45;
        for (std::string& line : wrappedLines(text, width_, frame_, size, isBold)) {
            makeRoom(height);
            pages_.back().words({pageMargin, y_ + height / 2}, std::move(line), Anchor::Start, tint, size).isBold =
                isBold;
            y_ += height;
        }
    }

    void place(const Picture& picture) {
        // A picture keeps this much clear around itself.
        constexpr double edge = 6;
        double height = std::min(picture.heightFor(width_), end_ - pageMargin);
        // A little less height is better than a page that is half empty.
        if (height > 250 && end_ - y_ > 0.8 * height)
            height = std::min(height, end_ - y_);
        makeRoom(height);
        for (SceneMark& mark : picture.scene({width_ + 2 * edge, height}).marks) {
            for (Point2d& spot : mark.spots)
                spot = spot + Point2d{pageMargin - edge, y_};
            if (mark.shape != SceneMark::Shape::Words)
                mark.text.clear();
            pages_.back().marks.push_back(std::move(mark));
        }
        y_ += height;
    }

    void placeTable(const StudyPart& part) {
        constexpr double headingAndFirstRows = 110;
        makeRoom(headingAndFirstRows);
        write(part.caption.title, 14, textTint, true);
        write(part.caption.subtitle, 12, mutedTint);
        if (part.sheet) {
            measure(part);
            for (const std::vector<std::size_t>& band : bands(part.sheet->labelColumns())) {
                y_ += 6;
                makeRoom(60);
                placeRow(part, band, 0);
                for (std::size_t row = 1; row < texts_.size(); ++row)
                    placeRow(part, band, row);
            }
        }
        y_ += 3;
        for (const std::string& note : notesOnTable(part, context_.translate))
            write(note, 11, {Tint::Tone::Warning});
    }

    void measure(const StudyPart& part) {
        const Sheet& sheet = *part.sheet;
        widths_.assign(std::min(sheet.columnCount(), mostReportColumns), 0);
        texts_.assign(std::min(sheet.rowCount(), mostReportRows) + 1, {});
        for (std::size_t row = 0; row < texts_.size(); ++row) {
            for (std::size_t column = 0; column < widths_.size(); ++column) {
                texts_[row].push_back(row == 0 ? cellText(sheet.heading(column), context_.translate)
                                               : part.cellWords(row - 1, column, context_.translate));
                widths_[column] =
                    std::max(widths_[column], frame_.measure(texts_[row].back(), cellSize, true) + 2 * cellPadding + 1);
            }
        }
    }

    /// The columns that go side by side. Each band starts with the labels, of which the widest are narrowed to leave
    /// room.
    std::vector<std::vector<std::size_t>> bands(std::size_t labelCount) {
        const std::span labels = std::span(widths_).first(std::min(labelCount, widths_.size()));
        const double allowed = width_ * (labels.size() == widths_.size() ? 1 : 0.55);
        const auto taken = [&] { return std::accumulate(labels.begin(), labels.end(), 0.0); };
        while (taken() > allowed)
            *std::ranges::max_element(labels) *= 0.97;
        std::vector<std::size_t> first(labels.size());
        std::iota(first.begin(), first.end(), 0);
        std::vector<std::vector<std::size_t>> all = {first};
        double used = taken();
        for (std::size_t column = labels.size(); column < widths_.size(); ++column) {
            widths_[column] = std::min(widths_[column], width_ - taken());
            if (used + widths_[column] > width_ && all.back() != first) {
                all.push_back(first);
                used = taken();
            }
            all.back().push_back(column);
            used += widths_[column];
        }
        return all;
    }

    void placeRow(const StudyPart& part, const std::vector<std::size_t>& band, std::size_t row) {
        constexpr double lineHeight = 14;
        constexpr std::size_t mostLines = 40;
        std::vector<std::vector<std::string>> cells;
        std::size_t lines = 1;
        double width = 0;
        for (const std::size_t column : band) {
            cells.push_back(
                wrappedLines(texts_[row][column], widths_[column] - 2 * cellPadding, frame_, cellSize, true));
            if (cells.back().size() > mostLines) {
                cells.back().resize(mostLines);
                cells.back().back() = "…";
            }
            lines = std::max(lines, cells.back().size());
            width += widths_[column];
        }
        const double height = static_cast<double>(lines) * lineHeight + 6;
        if (makeRoom(height) && row > 0)
            placeRow(part, band, 0);
        PictureScene& page = pages_.back();
        if (row == 0)
            page.box({pageMargin, y_, pageMargin + width, y_ + height}, {Tint::Tone::Shade});
        page.line({{pageMargin, y_ + height}, {pageMargin + width, y_ + height}}, ruleTint, 0.6);
        double left = pageMargin;
        for (std::size_t at = 0; at < band.size(); left += widths_[band[at++]]) {
            const bool isLabel = band[at] < part.sheet->labelColumns();
            for (std::size_t line = 0; line < cells[at].size(); ++line)
                page.words({isLabel ? left + cellPadding : left + widths_[band[at]] - cellPadding,
                            y_ + 3 + (static_cast<double>(line) + 0.5) * lineHeight},
                           cells[at][line], isLabel ? Anchor::Start : Anchor::End,
                           row == 0 || cells[at][line] == "0" ? mutedTint : textTint, cellSize)
                    .isBold = row == 0 || part.isTotal(row - 1, band[at]);
        }
        y_ += height;
    }

    const StudyReport& report_;
    const ExportContext& context_;
    const PictureFrame frame_;
    Point2d paper_;
    double width_;
    double end_;
    double y_ = 0;
    std::vector<PictureScene> pages_;
    /// Of the table in hand, with its headings first.
    std::vector<std::vector<std::string>> texts_;
    std::vector<double> widths_;
};

} // namespace

std::vector<PictureScene> studyPages(const StudyReport& report, bool isLetter, const ExportContext& context) {
    return Pager(report, isLetter ? Point2d{816, 1056} : Point2d{794, 1123}, context).layOut();
}

} // namespace mathprog
