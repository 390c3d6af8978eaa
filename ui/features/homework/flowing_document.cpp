#include "ui/features/homework/flowing_document.h"

#include "engine/text/diagnostic.h"
#include "ui/parts/theme/colours.h"

#include <QBuffer>
#include <QImage>
#include <QPainter>
#include <QPdfWriter>
#include <QTextTable>

namespace mathprog::ui {
namespace {

constexpr int drawingType = QTextFormat::UserObject + 1;
constexpr int drawingNumber = QTextFormat::UserProperty + 1;
/// Lengths are in dots of this size.
constexpr int flowDotsPerInch = 96;
constexpr double pageMargin = 60;
constexpr double headingRoom = 70;

QTextCharFormat lettersOf(int pixels, Role role, bool isStrong = false, QFont font = {}) {
    font.setPixelSize(pixels);
    font.setWeight(isStrong ? QFont::DemiBold : QFont::Normal);
    font.setHintingPreference(QFont::PreferNoHinting);
    font.setStyleStrategy(QFont::PreferNoShaping);
    QTextCharFormat format;
    format.setFont(font);
    format.setProperty(QTextFormat::FontPixelSize, pixels);
    format.setForeground(colourOf(role, Scheme::Light));
    return format;
}

} // namespace

FlowingDocument::FlowingDocument(QPageSize::PageSizeId paper)
    : paper_(paper), body_(QSizeF(paper_.sizePixels(flowDotsPerInch)) - QSizeF(2 * pageMargin, 2 * pageMargin)) {
    document_.setUndoRedoEnabled(false);
    document_.setUseDesignMetrics(true);
    document_.setDocumentMargin(0);
    document_.setPageSize(body_);
    document_.documentLayout()->registerHandler(drawingType, this);
}

void FlowingDocument::addBlock(const QString& text, const QTextCharFormat& letters, double above) {
    QTextBlockFormat block;
    block.setTopMargin(above);
    // The document starts with an empty block, and one follows each table.
    if (end_.block().length() > 1)
        end_.insertBlock();
    end_.setBlockFormat(block);
    end_.setBlockCharFormat(letters);
    end_.insertText(text, letters);
}

void FlowingDocument::keepWithNext(double height) {
    const double top = document_.documentLayout()->blockBoundingRect(end_.block()).top();
    if (std::fmod(top, body_.height()) + height <= body_.height())
        return;
    QTextBlockFormat block = end_.blockFormat();
    block.setPageBreakPolicy(QTextFormat::PageBreak_AlwaysBefore);
    block.setTopMargin(0);
    end_.setBlockFormat(block);
}

void FlowingDocument::addTitle(const QString& text) {
    addBlock(text, lettersOf(24, Role::Text, true), 0);
}

void FlowingDocument::addHeading(const QString& text) {
    addBlock(text, lettersOf(17, Role::Text, true), 22);
    keepWithNext(1.5 * headingRoom);
}

void FlowingDocument::addParagraph(const QString& text, bool isStrong) {
    addBlock(text, lettersOf(13, Role::Text, isStrong), 5);
}

void FlowingDocument::addNote(const QString& text) {
    addBlock(text, lettersOf(11, Role::Muted), 6);
}

void FlowingDocument::addListing(const QStringList& lines, const QFont& font) {
    const QTextCharFormat numbers = lettersOf(11, Role::Muted, false, font);
    const QTextCharFormat code = lettersOf(11, Role::Text, false, font);
    const qsizetype digits = QString::number(lines.size()).size();
    end_.beginEditBlock();
    for (qsizetype at = 0; at < lines.size(); ++at) {
        addBlock(QString::number(at + 1).rightJustified(digits) + "  ", numbers, at == 0 ? 4 : 0);
        end_.insertText(QString(lines[at]).replace('\t', "    "), code);
    }
    end_.endEditBlock();
}

void FlowingDocument::addTable(const QStringList& headings, const QList<QStringList>& rows) {
    QTextTableFormat format;
    format.setBorder(0);
    format.setBorderCollapse(true);
    format.setCellSpacing(0);
    format.setCellPadding(3);
    format.setTopMargin(8);
    format.setBottomMargin(14);
    format.setHeaderRowCount(1);
    end_.beginEditBlock();
    QTextTable* table = end_.insertTable(static_cast<int>(rows.size()) + 1, static_cast<int>(headings.size()), format);
    for (int row = 0; row < table->rows(); ++row)
        for (int column = 0; column < table->columns(); ++column) {
            QTextTableCellFormat look;
            look.setLeftPadding(column == 0 ? 8 : 24);
            look.setRightPadding(8);
            look.setBottomBorder(0.6);
            look.setBottomBorderStyle(QTextFrameFormat::BorderStyle_Solid);
            look.setBottomBorderBrush(colourOf(Role::Rule, Scheme::Light));
            if (row == 0)
                look.setBackground(colourOf(Role::Window, Scheme::Light));
            QTextTableCell cell = table->cellAt(row, column);
            cell.setFormat(look);
            QTextCursor inside = cell.firstCursorPosition();
            QTextBlockFormat block;
            block.setAlignment(column == 0 ? Qt::AlignLeft : Qt::AlignRight);
            inside.setBlockFormat(block);
            inside.insertText((row == 0 ? headings : rows[row - 1])[column],
                              lettersOf(11, row == 0 ? Role::Muted : Role::Text, row == 0));
        }
    end_.movePosition(QTextCursor::End);
    end_.endEditBlock();
}

void FlowingDocument::addDrawing(const QString& heading, QSizeF size, std::function<void(QPainter&)> paint) {
    // Drawings are made for the screen, whose type is larger than that of these pages.
    constexpr double largest = 0.8;
    const double scale =
        std::min({largest, (body_.width() - 1) / size.width(), (body_.height() - headingRoom) / size.height()});
    if (!heading.isEmpty()) {
        addHeading(heading);
        keepWithNext(size.height() * scale + headingRoom / 2);
    }
    QTextCharFormat format;
    format.setObjectType(drawingType);
    format.setProperty(drawingNumber, static_cast<int>(drawings_.size()));
    drawings_.push_back({size, scale, std::move(paint)});
    addBlock({}, {}, 0);
    end_.insertText(QString(QChar::ObjectReplacementCharacter), format);
}

QSizeF FlowingDocument::intrinsicSize(QTextDocument* /*document*/, int /*position*/, const QTextFormat& format) {
    const Drawing& drawing = drawings_[static_cast<std::size_t>(format.intProperty(drawingNumber))];
    return drawing.size * drawing.scale;
}

void FlowingDocument::drawObject(QPainter* painter, const QRectF& place, QTextDocument* /*document*/, int /*position*/,
                                 const QTextFormat& format) {
    if (!painter->clipBoundingRect().contains(place.center()))
        return;
    const Drawing& drawing = drawings_[static_cast<std::size_t>(format.intProperty(drawingNumber))];
    painter->save();
    painter->translate(place.topLeft());
    painter->scale(drawing.scale, drawing.scale);
    painter->setRenderHint(QPainter::Antialiasing);
    drawing.paint(*painter);
    painter->restore();
}

QByteArray FlowingDocument::toPdf(const QString& title, const std::stop_token& stop) {
    // The drawings have measured their fonts for the screen's resolution.
    const int resolution = QImage(1, 1, QImage::Format_RGB32).logicalDpiY();
    QBuffer bytes;
    bytes.open(QIODevice::WriteOnly);
    QPdfWriter writer(&bytes);
    writer.setResolution(resolution);
    writer.setPageLayout({paper_, QPageLayout::Portrait, {}});
    writer.setTitle(title);
    writer.setCreator("MathProg Studio");
    QPainter painter(&writer);
    const int count = document_.pageCount();
    for (int page = 0; page < count; ++page) {
        throwIfStopped(stop);
        if (page > 0)
            writer.newPage();
        painter.save();
        painter.scale(1.0 * resolution / flowDotsPerInch, 1.0 * resolution / flowDotsPerInch);
        painter.translate(pageMargin, pageMargin);
        painter.setFont(lettersOf(10, Role::Muted).font());
        painter.setPen(colourOf(Role::Muted, Scheme::Light));
        painter.drawText(QRectF(0, body_.height(), body_.width(), pageMargin / 2), Qt::AlignRight | Qt::AlignBottom,
                         title + QString(" · %1/%2").arg(page + 1).arg(count));
        painter.translate(0, -page * body_.height());
        document_.drawContents(&painter, {QPointF(0, page * body_.height()), body_});
        painter.restore();
    }
    painter.end();
    return bytes.data();
}

} // namespace mathprog::ui
