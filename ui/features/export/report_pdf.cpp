#include "ui/features/export/report_pdf.h"

#include "engine/reports/distinct_names.h"
#include "engine/text/output_file.h"
#include "ui/parts/theme/colours.h"
#include "ui/session/text/conversions.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QtSvg/QSvgRenderer>

#include <numeric>

namespace mathprog::ui {
namespace {

Role roleOf(Report::Tone tone) {
    switch (tone) {
    case Report::Tone::Good: return Role::Good;
    case Report::Tone::Warning: return Role::Warning;
    case Report::Tone::Bad: return Role::Bad;
    case Report::Tone::Neutral: break;
    }
    return Role::Text;
}

/// Lengths are in dots of this size.
constexpr int dotsPerInch = 96;
constexpr double padding = 8;
constexpr double gap = 12;
constexpr double footHeight = 28;
constexpr std::size_t mostCells = 1'000'000;

QFont fontOf(int pixels, bool strong = false) {
    QFont font;
    font.setPixelSize(pixels);
    font.setWeight(strong ? QFont::DemiBold : QFont::Normal);
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

QColor ink(Role role) {
    return colourOf(role, Scheme::Light);
}

/// Goes down the pages.
class Printer {
public:
    Printer(QPdfWriter& document, const Report& report, const ExportContext& context)
        : document_(document), painter_(&document), report_(report), context_(context), width_(document.width()),
          end_(document.height() - footHeight) {}

    void print() {
        printFoot();
        printLine(report_.title, fontOf(24, true), Role::Text);
        printLine(report_.status + " · " + report_.headline, fontOf(17, true), roleOf(report_.tone));
        for (const std::string& line : report_.details)
            printLine(line, plain_, Role::Muted);
        for (const ReportSection& section : report_.sections)
            printSection(section);
        y_ += gap;
        printLine(report_.legend, plain_, Role::Muted);
    }

private:
    /// The columns that are printed side by side.
    using Band = std::vector<std::size_t>;

    void printFoot() {
        painter_.setFont(fontOf(10));
        painter_.setPen(ink(Role::Muted));
        painter_.drawText(QRectF(0, end_, width_, footHeight), Qt::AlignRight | Qt::AlignBottom,
                          fromUtf8(report_.title) + " · " + QString::number(++page_));
    }

    /// Returns whether that took a new page.
    bool makeRoom(double height) {
        if (y_ + height <= end_ || y_ == 0)
            return false;
        document_.newPage();
        y_ = 0;
        printFoot();
        return true;
    }

    void printLine(const std::string& words, const QFont& font, Role role) {
        if (words.empty())
            return;
        const QString text = fromUtf8(words);
        const double height =
            QFontMetricsF(font, &document_).boundingRect({0, 0, width_, 0}, Qt::TextWordWrap, text).height();
        makeRoom(height);
        painter_.setFont(font);
        painter_.setPen(ink(role));
        painter_.drawText(QRectF(0, y_, width_, height), Qt::TextWordWrap | Qt::TextDontClip, text);
        y_ += height + 3;
    }

    void printSection(const ReportSection& section) {
        constexpr double headingAndFirstRows = 110;
        QSvgRenderer chart;
        // Windows has no font of the generic name.
        const QByteArray svg = QByteArray::fromStdString(section.chart)
                                   .replace(R"(font-family="sans-serif")",
                                            "font-family=\"" + plain_.family().toHtmlEscaped().toUtf8() + '"');
        const bool hasChart = !svg.isEmpty() && chart.load(svg);
        const QSizeF size =
            hasChart ? QSizeF(chart.defaultSize()).scaled(width_, end_, Qt::KeepAspectRatio) : QSizeF(0, 0);
        y_ += gap;
        makeRoom(headingAndFirstRows + size.height());
        printLine(section.title.empty() ? section.table.name : section.title, fontOf(17, true), Role::Text);
        printLine(section.caption, plain_, Role::Muted);
        if (hasChart) {
            painter_.save();
            chart.render(&painter_, QRectF(QPointF(0, y_), size));
            painter_.restore();
            y_ += size.height() + 3;
        }
        printLine(section.chartNote, plain_, Role::Muted);
        if (section.overview)
            printTable(*section.overview);
        printTable(section.table);
    }

    void printTable(const ExportTable& table) {
        QStringList headings;
        for (const std::string& name : columnNames(table))
            headings << fromUtf8(name);
        // The widths of the columns depend on all rows.
        std::vector<QStringList> rows;
        std::vector<Symbol> cells(table.columns.size());
        widths_.assign(cells.size(), 0);
        measure(headings, strong_);
        for (std::size_t row = 0; row < table.rowCount; ++row) {
            throwIfStopped(context_.stop);
            table.fill(row, cells);
            QStringList& texts = rows.emplace_back();
            for (std::size_t column = 0; column < cells.size(); ++column) {
                std::string text;
                appendReportCell(text, cells[column], column >= table.indexCount);
                texts << fromUtf8(text);
            }
            measure(texts, plain_);
        }
        indexCount_ = table.indexCount;
        const std::vector<Band> bands = fitColumns();
        for (const Band& band : bands) {
            y_ += gap / 2;
            makeRoom(heightOf(headings, band, strong_) + 2 * gap);
            printRow(headings, band, true);
            for (const QStringList& texts : rows) {
                throwIfStopped(context_.stop);
                if (makeRoom(heightOf(texts, band, plain_)))
                    printRow(headings, band, true);
                printRow(texts, band, false);
                cellsDone_ += static_cast<double>(cells.size()) / static_cast<double>(bands.size());
                context_.progress(cellsDone_ / allCells_);
            }
            y_ += gap / 2;
        }
    }

    void measure(const QStringList& texts, const QFont& font) {
        const QFontMetricsF metrics(font, &document_);
        for (std::size_t column = 0; column < widths_.size(); ++column)
            widths_[column] = std::max(widths_[column], metrics.horizontalAdvance(texts.at(column)) + 2 * padding + 1);
    }

    /// Each band starts with the indexes, which are narrowed until they leave room for any other column.
    std::vector<Band> fitColumns() {
        Band indexes(indexCount_);
        std::iota(indexes.begin(), indexes.end(), 0);
        const double wanted = widthOf(indexes);
        const double taken = std::min(wanted, width_ * (indexCount_ == widths_.size() ? 1 : 0.65));
        std::vector<Band> bands = {indexes};
        for (std::size_t column = 0; column < widths_.size(); ++column) {
            if (column < indexCount_) {
                widths_[column] *= taken / wanted;
                continue;
            }
            widths_[column] = std::min(widths_[column], width_ - taken);
            if (bands.back() != indexes && widthOf(bands.back()) + widths_[column] > width_)
                bands.push_back(indexes);
            bands.back().push_back(column);
        }
        return bands;
    }

    double widthOf(const Band& band) const {
        return std::accumulate(band.begin(), band.end(), 0.0,
                               [&](double sum, std::size_t column) { return sum + widths_[column]; });
    }

    double heightOf(const QStringList& texts, const Band& band, const QFont& font) const {
        const QFontMetricsF metrics(font, &document_);
        double height = metrics.height();
        for (const std::size_t column : band) {
            const QRectF room(0, 0, widths_[column] - 2 * padding, 0);
            const QString& text = texts.at(column);
            if (static_cast<double>(text.size()) * font.pixelSize() > room.width() || text.contains('\n'))
                height = std::max(height, metrics.boundingRect(room, Qt::TextWrapAnywhere, text).height());
        }
        return height + 6;
    }

    void printRow(const QStringList& texts, const Band& band, bool isHeading) {
        const QFont& font = isHeading ? strong_ : plain_;
        const double height = heightOf(texts, band, font);
        if (y_ + height > end_ + footHeight)
            throw Failure({}, Message::tr("a text is too long for a page; export the report as HTML"));
        if (isHeading)
            painter_.fillRect(QRectF(0, y_, widthOf(band), height), ink(Role::Window));
        painter_.fillRect(QRectF(0, y_ + height - 0.6, widthOf(band), 0.6), ink(Role::Rule));
        painter_.setFont(font);
        double x = 0;
        for (const std::size_t column : band) {
            const bool isIndex = column < indexCount_;
            painter_.setPen(ink(isHeading || (!isIndex && texts.at(column) == u"0") ? Role::Muted : Role::Text));
            painter_.drawText(QRectF(x + padding, y_ + 3, widths_[column] - 2 * padding, height),
                              Qt::TextWrapAnywhere | Qt::TextDontClip | (isIndex ? Qt::AlignLeft : Qt::AlignRight),
                              texts.at(column));
            x += widths_[column];
        }
        y_ += height;
    }

    QPdfWriter& document_;
    QPainter painter_;
    const Report& report_;
    const ExportContext& context_;
    double allCells_ = static_cast<double>(report_.cellCount());
    double cellsDone_ = 0;
    QFont plain_ = fontOf(11);
    QFont strong_ = fontOf(11, true);
    double width_;
    double end_;
    double y_ = 0;
    int page_ = 0;
    /// Of the table in hand.
    std::vector<double> widths_;
    std::size_t indexCount_ = 0;
};

} // namespace

void writeReportPdf(const Report& report, QPageSize::PageSizeId paper, const std::filesystem::path& path,
                    const ExportContext& context) {
    if (report.cellCount() > mostCells)
        throw Failure(
            {},
            Message::tr(
                "the tables have %1 cells, and a PDF report takes at most %2; use another format, or export one table with a filter")
                .with(report.cellCount(), mostCells));
    context.refuseIfSpared(path);
    OutputFile file(path, OutputFile::Mode::Replace);
    QBuffer bytes;
    bytes.open(QIODevice::WriteOnly);
    QPdfWriter document(&bytes);
    document.setResolution(dotsPerInch);
    document.setPageSize(QPageSize(paper));
    document.setPageMargins({16, 16, 16, 12}, QPageLayout::Millimeter);
    document.setTitle(fromUtf8(report.title));
    document.setCreator("MathProg Studio");
    Printer(document, report, context).print();
    throwIfStopped(context.stop);
    file.write({bytes.data().constData(), static_cast<std::size_t>(bytes.size())});
    file.close();
}

} // namespace mathprog::ui
