// mathprog-pdf FOLDER: prints the folder's 1.svg, 2.svg and so on to its pages.pdf, with the title in its title.txt.

#include <QDir>
#include <QFile>
#include <QFont>
#include <QGuiApplication>
#include <QPainter>
#include <QPdfWriter>
#include <QSvgRenderer>
#include <cstdio>

int main(int argc, char** argv) {
    constexpr int dotsPerInch = 96;
    qputenv("QT_QPA_PLATFORMTHEME", {});
#ifndef Q_OS_WIN
    // Only on Windows does the usual platform need no screen, and there the other one has no fonts.
    qputenv("QT_QPA_PLATFORM", "offscreen");
#endif
    const QGuiApplication application(argc, argv);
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
        QSvgRenderer page(folder.filePath(QString("%1.svg").arg(number)));
        if (number == 1) {
            document.setPageSize(QPageSize(QSizeF(page.defaultSize()) / dotsPerInch, QPageSize::Inch));
            document.setPageMargins({});
        }
        if (!page.isValid() || !(number == 1 ? painter.begin(&document) : document.newPage())) {
            std::fprintf(stderr, "page %d failed\n", number);
            return 1;
        }
        page.render(&painter, QRectF({}, page.defaultSize()));
    }
    return painter.end() ? 0 : 1;
}
