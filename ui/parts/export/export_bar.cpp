#include "ui/parts/export/export_bar.h"

#include "ui/parts/widgets/plain_text.h"
#include "ui/parts/widgets/sheet_model.h"
#include "ui/session/text/conversions.h"

#include <QDesktopServices>
#include <QDir>
#include <QHBoxLayout>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QUrl>

namespace mathprog::ui {
namespace {

constexpr int barSteps = 1000;

QString nameOf(const QString& path) {
    return QFileInfo(QDir::cleanPath(path)).fileName();
}

} // namespace

/// The export has a stop of its own, so that its answer still arrives after Cancel and can say what became of the file.
struct ExportBar::Shared {
    std::stop_source stop;
    /// Negative while it is not known.
    std::atomic<double> share = -1;
};

ExportBar::ExportBar()
    : label_(shrinkingLabel()), bar_(new QProgressBar), cancel_(new QPushButton(tr("Cancel"))),
      open_(new QPushButton(tr("Open"))), dismiss_(new QPushButton(tr("Close"))) {
    setProperty("look", "activity");
    label_->setObjectName("exportState");
    bar_->setTextVisible(false);
    bar_->setAccessibleName(tr("Progress of the export"));
    cancel_->setAccessibleName(tr("Cancel the export"));
    open_->setAccessibleName(tr("Open the export"));
    dismiss_->setAccessibleName(tr("Close the export’s message"));
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(16, 6, 16, 6);
    row->addWidget(label_, 1);
    row->addWidget(bar_, 1);
    for (QPushButton* button : {cancel_, open_, dismiss_}) {
        button->setFocusPolicy(Qt::TabFocus);
        row->addWidget(button);
    }
    hide();

    poll_.setInterval(50);
    connect(&poll_, &QTimer::timeout, this, &ExportBar::showProgress);
    connect(cancel_, &QPushButton::clicked, this, &ExportBar::cancel);
    connect(open_, &QPushButton::clicked, this, &ExportBar::openWritten);
    connect(dismiss_, &QPushButton::clicked, this, &QWidget::hide);
    connect(&task_, &LatestTask::failed, this, [this](const QString& why) {
        finish(tr("Nothing was exported."));
        showFailure(this, tr("%1 could not be exported.").arg(nameOf(path_)), why);
    });
}

void ExportBar::start(const QString& path, std::function<void(ExportContext&)> work) {
    path_ = path;
    written_.clear();
    shared_ = std::make_shared<Shared>();
    const auto attempt = [shared = shared_, work = std::move(work)](const std::stop_token& closing) {
        const std::stop_callback link(closing, [&] { shared->stop.request_stop(); });
        ExportContext context{shared->stop.get_token(), [&](double share) { shared->share = share; }, translateWord};
        try {
            work(context);
            return true;
        } catch (const Stopped&) {
            return false;
        }
    };
    task_.start(LatestTask::unknownEffort, attempt, [this](bool written) {
        if (written)
            finish(tr("Exported %1").arg(nameOf(path_)), path_);
        else
            finish(tr("Cancelled. Nothing was exported."));
    });
    label_->setText(tr("Exporting %1…").arg(nameOf(path)));
    label_->setToolTip(plainToolTip(QDir::toNativeSeparators(path)));
    showProgress();
    poll_.start();
    showButtons();
}

void ExportBar::cancel() {
    if (isBusy() && shared_->stop.request_stop())
        label_->setText(tr("Cancelling…"));
}

void ExportBar::openWritten() const {
    QDesktopServices::openUrl(QUrl::fromLocalFile(written_));
}

void ExportBar::showProgress() {
    const double share = shared_->share;
    bar_->setMaximum(share < 0 ? 0 : barSteps);
    bar_->setValue(static_cast<int>(std::max(share, 0.0) * barSteps));
}

void ExportBar::finish(const QString& words, const QString& written) {
    poll_.stop();
    written_ = written;
    label_->setText(words);
    showButtons();
}

void ExportBar::showButtons() {
    bar_->setVisible(isBusy());
    cancel_->setVisible(isBusy());
    open_->setVisible(!written_.isEmpty());
    dismiss_->setVisible(!isBusy());
    show();
    emit stateChanged();
}

} // namespace mathprog::ui
