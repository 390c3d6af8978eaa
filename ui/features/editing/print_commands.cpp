#include "ui/features/editing/print_commands.h"

#include "engine/text/input_file.h"
#include "engine/text/output_file.h"
#include "ui/parts/actions/actions.h"
#include "ui/parts/documents/documents.h"
#include "ui/parts/theme/theme.h"
#include "ui/parts/theme/type_scale.h"
#include "ui/parts/widgets/plain_text.h"
#include "ui/session/text/conversions.h"

#include <QCoreApplication>
#include <QFileDialog>
#include <QPaintEngine>
#include <QPainter>
#include <QProgressDialog>
#include <QTemporaryDir>
#include <Qsci/qsciprinter.h>
#include <QtPrintSupport/QPrintDialog>

namespace mathprog::ui {
namespace {

/// Pages with the document's title and their number at the top.
class Listing : public QsciPrinter {
public:
    Listing(Document& document, Scheme scheme) : document_(document) {
        setDocName(document.title());
        setCreator("MathProg Studio");
        setPageMargins({15, 15, 15, 15}, QPageLayout::Millimeter);
        setWrapMode(QsciScintilla::WrapWord);
        // A point smaller than normal, also during a presentation.
        setMagnification(qRound(normalPointSize() * (1 - typeScale())) - 1);
        // The colours of a dark theme are too pale for paper.
        document.send(Document::SCI_SETPRINTCOLOURMODE,
                      scheme == Scheme::Light ? Document::SC_PRINT_COLOURONWHITE : Document::SC_PRINT_BLACKONWHITE);
    }

    /// Returns false when it fails or is cancelled.
    bool print() {
        int first = -1;
        int last = -1;
        int column = 0;
        if (QPrinter::printRange() == Selection)
            document_.getSelection(&first, &column, &last, &column);
        QProgressDialog progress(PrintCommands::tr("Printing…"), PrintCommands::tr("Cancel"), 0, 0, &document_);
        progress.setWindowTitle("MathProg Studio");
        progress.setMinimumWidth(320);
        progress.setWindowModality(Qt::WindowModal);
        progress.setMinimumDuration(std::numeric_limits<int>::max());
        progress.reset();
        progress_ = &progress;
        const bool printed = printRange(&document_, first, last) != 0;
        progress_ = nullptr;
        // The painter is gone, but it signs off only from an engine that is still active.
        painters = 0;
        // Its file is still open. To end a real printer's job would be to print it.
        if (cancelled && outputFormat() == PdfFormat)
            paintEngine()->end();
        return printed && !cancelled;
    }

    void formatPage(QPainter& painter, bool drawing, QRect& area, int page) override {
        const int height = painter.fontMetrics().height();
        if (drawing) {
            painter.save();
            painter.setPen(Qt::black);
            painter.drawText(area, Qt::AlignLeft | Qt::AlignTop, document_.title());
            painter.drawText(area, Qt::AlignRight | Qt::AlignTop, PrintCommands::tr("Page %1").arg(page));
            painter.drawLine(area.left(), area.top() + height + 3, area.right(), area.top() + height + 3);
            painter.restore();
        }
        area.setTop(area.top() + 2 * height);
        if (page > quickPages && !cancelled)
            letUserCancel(page);
    }

    bool cancelled = false;

private:
    static constexpr int quickPages = 20;

    void letUserCancel(int page) {
        progress_->setLabelText(PrintCommands::tr("Printing page %1…").arg(page));
        progress_->show();
        QCoreApplication::processEvents();
        // Escape only hides a dialog that is not active yet.
        cancelled = progress_->wasCanceled() || !progress_->isVisible();
        if (!cancelled)
            return;
        // Not every system can abort, but an engine that is not active refuses the next page and sends nothing.
        abort();
        paintEngine()->setActive(false);
    }

    Document& document_;
    QProgressDialog* progress_ = nullptr;
};

} // namespace

PrintCommands::PrintCommands(Documents& documents, const Theme& theme, Actions& actions, QObject* parent)
    : QObject(parent), documents_(documents), theme_(theme) {
    QAction* toPaper =
        actions.add("file.print", {Menu::File, 60}, tr("&Print…"), {QKeySequence::Print}, [this] { print(); });
    QAction* toPdf =
        actions.add("file.printToPdf", {Menu::File, 60}, tr("Print to PD&F…"), {}, [this] { printToPdf(); });
    const auto enable = [this, toPaper, toPdf] {
        toPaper->setEnabled(documents_.current() != nullptr);
        toPdf->setEnabled(toPaper->isEnabled());
    };
    connect(&documents, &Documents::stateChanged, this, enable);
    enable();
}

void PrintCommands::print() {
    Document& document = *documents_.current();
    Listing listing(document, theme_.scheme());
    QPrintDialog dialog(&listing, &documents_);
    dialog.setOption(QAbstractPrintDialog::PrintSelection, document.hasSelectedText());
    if (dialog.exec() == QDialog::Accepted && !listing.print() && !listing.cancelled)
        showFailure(&documents_, tr("%1 was not printed.").arg(document.title()),
                    tr("The printer did not take the pages."));
}

void PrintCommands::printToPdf() {
    Document& document = *documents_.current();
    const QFileInfo file(document.name());
    QFileDialog dialog(&documents_, tr("Print to PDF"), file.path(), tr("PDF files (*.pdf)"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix("pdf");
    dialog.selectFile(file.completeBaseName() + ".pdf");
    if (dialog.exec() != QDialog::Accepted)
        return;
    // By way of a scratch file, so that a failure or Cancel leaves an older PDF whole.
    const QTemporaryDir scratch;
    Listing listing(document, theme_.scheme());
    listing.setOutputFileName(scratch.filePath("listing.pdf"));
    const QString what = tr("%1 was not printed.").arg(document.title());
    try {
        if (scratch.isValid() && listing.print())
            saveFile(toPath(dialog.selectedFiles().first()), readBytes(toPath(listing.outputFileName())));
        else if (!listing.cancelled)
            showFailure(&documents_, what,
                        scratch.isValid()
                            ? tr("The pages could not be written to the folder for temporary files.")
                            : tr("The folder for temporary files cannot be used: %1").arg(scratch.errorString()));
    } catch (const Failure& failure) {
        showFailure(&documents_, what, translated(failure.diagnostic.message));
    }
}

} // namespace mathprog::ui
