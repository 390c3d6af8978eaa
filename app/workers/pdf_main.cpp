// mathprog-pdf FOLDER: prints the folder's 1.svg, 2.svg and so on to its pages.pdf, with the title in its title.txt.

#include "ui/parts/theme/carried_fonts.h"

#include <QDir>
#include <QFile>
#include <QFont>
#include <QGuiApplication>
#include <QPainter>
#include <QPdfWriter>
#include <QSvgRenderer>
#include <QXmlStreamReader>
#include <cstdio>

namespace {

/// The SVG renderer would draw the letters as outlines, which nobody can search, copy or have read aloud.
void paintWords(QPainter& painter, const QByteArray& element) {
    constexpr int layoutPixels = 48;
    QXmlStreamReader xml(element);
    xml.readNextStartElement();
    const QXmlStreamAttributes given = xml.attributes();
    const QString text = xml.readElementText();
    // "translate(X Y)", and perhaps " rotate(DEGREES)".
    const QStringList place = given.value("transform").toString().replace('(', ' ').remove(')').split(' ');
    const double scale = given.value("font-size").toDouble() / layoutPixels;
    const QStringView anchor = given.value("text-anchor");

    QFont font("Inter");
    font.setPixelSize(layoutPixels);
    font.setWeight(given.hasAttribute("font-weight") ? QFont::DemiBold : QFont::Normal);
    font.setHintingPreference(QFont::PreferNoHinting);
    // The forms that shaping picks, such as a hyphen between digits, could not be copied as text.
    font.setStyleStrategy(QFont::PreferNoShaping);
    const double share = anchor == u"start" ? 0 : anchor == u"middle" ? 0.5 : 1;
    painter.save();
    painter.translate(place.value(1).toDouble(), place.value(2).toDouble());
    painter.rotate(place.value(4).toDouble());
    painter.translate(0, given.value("y").toDouble());
    painter.scale(scale, scale);
    painter.setFont(font);
    painter.setPen(QColor(given.value("fill").toString()));
    painter.drawText(QPointF(-share * QFontMetricsF(font).horizontalAdvance(text), 0), text);
    painter.restore();
}

/// Takes the text elements out of a page.
QByteArrayList takeWords(QByteArray& svg) {
    QByteArrayList words;
    QByteArray shapes;
    qsizetype done = 0;
    for (qsizetype begin = 0; (begin = svg.indexOf("<text ", done)) >= 0;) {
        shapes += svg.mid(done, begin - done);
        const qsizetype close = svg.indexOf("</text>", begin);
        done = close < 0 ? svg.size() : close + 7;
        words << svg.mid(begin, done - begin);
    }
    svg = shapes + svg.mid(done);
    return words;
}

} // namespace

int main(int argc, char** argv) {
    constexpr int dotsPerInch = 96;
    qputenv("QT_QPA_PLATFORMTHEME", {});
#ifndef Q_OS_WIN
    // Only on Windows does the usual platform need no screen, and there the other one has no fonts.
    qputenv("QT_QPA_PLATFORM", "offscreen");
#endif
    const QGuiApplication application(argc, argv);
    mathprog::ui::loadCarriedFonts();
    const QDir folder(QGuiApplication::arguments().value(1));
    QFile title(folder.filePath("title.txt"));
    if (argc != 2 || !title.open(QIODevice::ReadOnly)) {
        std::fputs("This program is a part of MathProg Studio, which starts it when it needs it.\n", stderr);
        return 2;
    }
    QPdfWriter document(folder.filePath("pages.pdf"));
    document.setResolution(dotsPerInch);
    document.setTitle(QString::fromUtf8(title.readAll()));
    document.setCreator("MathProg Studio");
    QPainter painter;
    for (int number = 1; folder.exists(QString("%1.svg").arg(number)); ++number) {
        QFile file(folder.filePath(QString("%1.svg").arg(number)));
        QByteArray svg = file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
        const QByteArrayList words = takeWords(svg);
        QSvgRenderer page(svg);
        if (number == 1) {
            document.setPageSize(QPageSize(QSizeF(page.defaultSize()) / dotsPerInch, QPageSize::Inch));
            document.setPageMargins({});
        }
        if (!page.isValid() || !(number == 1 ? painter.begin(&document) : document.newPage())) {
            std::fprintf(stderr, "page %d failed\n", number);
            return 1;
        }
        page.render(&painter, QRectF({}, page.defaultSize()));
        for (const QByteArray& element : words)
            paintWords(painter, element);
    }
    return painter.end() ? 0 : 1;
}
