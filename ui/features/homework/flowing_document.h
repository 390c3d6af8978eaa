#pragma once

#include <QAbstractTextDocumentLayout>
#include <QPageSize>
#include <QTextCursor>
#include <QTextDocument>

#include <functional>
#include <stop_token>

namespace mathprog::ui {

/// Texts, tables and drawings that flow down the pages of a PDF. All texts are plain. It may live on any thread.
class FlowingDocument : public QObject, public QTextObjectInterface {
    Q_OBJECT
    Q_INTERFACES(QTextObjectInterface)

public:
    explicit FlowingDocument(QPageSize::PageSizeId paper);

    void addTitle(const QString& text);
    void addHeading(const QString& text);
    void addParagraph(const QString& text, bool isStrong = false);
    void addNote(const QString& text);
    /// With the numbers of the lines.
    void addListing(const QStringList& lines, const QFont& font);
    /// The first column holds names, and the others numbers.
    void addTable(const QStringList& headings, const QList<QStringList>& rows);
    /// It is made smaller where the page needs that, and stays with its heading, which may be empty.
    void addDrawing(const QString& heading, QSizeF size, std::function<void(QPainter&)> paint);

    /// The title stands at the foot of each page. Throws Stopped.
    QByteArray toPdf(const QString& title, const std::stop_token& stop);

    QSizeF intrinsicSize(QTextDocument* document, int position, const QTextFormat& format) override;
    void drawObject(QPainter* painter, const QRectF& place, QTextDocument* document, int position,
                    const QTextFormat& format) override;

private:
    struct Drawing {
        QSizeF size;
        double scale;
        std::function<void(QPainter&)> paint;
    };

    void addBlock(const QString& text, const QTextCharFormat& letters, double above);
    /// Starts a page with the block that was added last, if less than `height` is left below it.
    void keepWithNext(double height);

    QPageSize paper_;
    QSizeF body_;
    std::vector<Drawing> drawings_;
    QTextDocument document_;
    QTextCursor end_{&document_};
};

} // namespace mathprog::ui
