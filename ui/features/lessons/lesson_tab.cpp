#include "ui/features/lessons/lesson_tab.h"

#include "ui/features/lessons/lesson_source.h"
#include "ui/parts/actions/actions.h"
#include "ui/parts/export/export_bar.h"
#include "ui/parts/export/export_dialog.h"
#include "ui/parts/widgets/choice_box.h"
#include "ui/parts/widgets/forms.h"
#include "ui/parts/widgets/notice_bar.h"
#include "ui/parts/widgets/plain_text.h"
#include "ui/parts/widgets/table_controls.h"
#include "ui/session/text/conversions.h"

#include <QBoxLayout>
#include <QDir>
#include <QMenu>
#include <QPushButton>

namespace mathprog::ui {

LessonTab::LessonTab(LessonSource* source, const LessonContext& context)
    : source_(source), context_(context), chooser_(new ChoiceBox(tr("Lesson"))), controls_(new QWidget),
      exportMenu_(new QMenu(this)), exportButton_(menuButton(tr("Save As"), exportMenu_)),
      notice_(new NoticeBar("lessonNotice")), frame_(new Panel), pages_(new QStackedWidget) {
    setObjectName("lesson");
    source->setParent(this);
    chooser_->setObjectName("lessonChooser");
    chooser_->setProperty("look", "strong");
    chooser_->setMaxVisibleItems(20);
    exportButton_->setAccessibleName(tr("Export the lesson"));
    exportButton_->setFocusPolicy(Qt::TabFocus);
    frame_->setObjectName("lessonFrame");
    frame_->setContent(pages_);
    setFocusProxy(chooser_);

    (new QHBoxLayout(controls_))->setContentsMargins({});
    auto* row = new QHBoxLayout;
    row->setContentsMargins(16, 12, 16, 8);
    row->setSpacing(8);
    row->addWidget(chooser_);
    row->addWidget(controls_, 1);
    row->addWidget(exportButton_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(row);
    layout->addWidget(frame_, 1);
    // Below the lesson, so that the lesson does not jump while a line is half typed.
    layout->addWidget(notice_);

    auto* submenu = new QMenu(tr("E&xport Lesson"), this);
    const auto addExport = [&](SheetFormat format, const QString& text, const QString& type, const QString& ending) {
        exports_ << submenu->addAction(text, this, [=, this] { exportSheets(format, type, ending); });
        exports_.last()->setObjectName("learn.export." + ending);
    };
    addExport(SheetFormat::Svg, tr("&SVG Drawing…"), tr("SVG drawing"), "svg");
    addExport(SheetFormat::Png, tr("&PNG Picture…"), tr("PNG picture"), "png");
    addExport(SheetFormat::Pdf, tr("P&DF Document…"), tr("PDF document"), "pdf");
    context.actions.addSubmenu({Menu::Learn, 40}, submenu);

    connect(source, &LessonSource::changed, this, &LessonTab::refresh);
    connect(chooser_, &QComboBox::currentIndexChanged, this, &LessonTab::refresh);
    connect(&context.exportBar, &ExportBar::stateChanged, this, &LessonTab::showControls);
    showControls();
}

void LessonTab::addLesson(LessonPage* page, const QString& title, const QKeySequence& key, QMenu* submenu) {
    const int index = chooser_->count();
    QWidget* controls = page->makeControls();
    lessons_.push_back({page, controls, {}});
    if (controls) {
        controls_->layout()->addWidget(controls);
        controls->hide();
    }
    pages_->addWidget(page);
    chooser_->addItem(title);
    connect(page, &LessonPage::currentChanged, this, &LessonTab::showControls);
    connect(page, &LessonPage::placeWanted, source_, &LessonSource::reveal);
    const auto open = [this, index] {
        chooser_->setCurrentIndex(index);
        emit wanted();
        focusLesson();
    };
    if (submenu)
        submenu->addAction(title, key, this, open)->setObjectName("learn." + page->objectName());
    else
        context_.actions.add("learn." + page->objectName(), {Menu::Learn, 10}, title, {key}, open);
}

void LessonTab::focusLesson() {
    setFocus();
    awaitingFocus_ = lessons_[chooser_->currentIndex()].page;
    showControls();
}

void LessonTab::showEvent(QShowEvent* /*event*/) {
    source_->setActive(true);
    refresh();
}

void LessonTab::hideEvent(QHideEvent* /*event*/) {
    source_->setActive(false);
    showControls();
}

void LessonTab::refresh() {
    if (!isVisible() || lessons_.empty())
        return;
    Lesson& lesson = lessons_[chooser_->currentIndex()];
    const LessonSubject& subject = source_->subject();
    const bool needsTree = lesson.page->need() == LessonPage::Need::Tree;
    const QString& remark = needsTree ? source_->treeRemark() : source_->problemRemark();
    const bool available = needsTree ? subject.tree != nullptr : subject.problem != nullptr;
    setWindowTitle(subject.name.isEmpty() ? QString() : titleOf(subject.name));
    pages_->setCurrentWidget(lesson.page);
    available ? frame_->showContent() : frame_->showHint(remark);
    available && !remark.isEmpty() ? notice_->say(remark) : notice_->hide();
    if (available && std::exchange(lesson.presented, subject) != subject)
        lesson.page->present(subject);
    showControls();
}

bool LessonTab::showsLesson() const {
    return isVisible() && !lessons_.empty() && frame_->currentWidget() == pages_ &&
           lessons_[chooser_->currentIndex()].page->currentIndex() > 0;
}

void LessonTab::showControls() {
    const bool shown = showsLesson();
    exportMenu_->clear();
    exportMenu_->addActions(exports_);
    for (const Lesson& lesson : lessons_) {
        const bool inFront = shown && lesson.page == pages_->currentWidget();
        if (lesson.controls)
            lesson.controls->setVisible(inFront);
        if (inFront)
            exportMenu_->addActions(lesson.page->exportActions());
    }
    if (shown && std::exchange(awaitingFocus_, nullptr) == pages_->currentWidget() &&
        window()->focusWidget() == chooser_ && pages_->currentWidget()->focusProxy())
        pages_->currentWidget()->setFocus();
    exportButton_->setEnabled(shown);
    for (QAction* action : exports_)
        action->setEnabled(shown && !context_.exportBar.isBusy());
}

void LessonTab::exportSheets(SheetFormat format, const QString& type, const QString& ending) {
    const LessonPage& page = *lessons_[chooser_->currentIndex()].page;
    std::vector<LessonSheet> sheets = format == SheetFormat::Pdf ? page.pdfPages() : page.sheets();
    if (sheets.empty())
        return showFailure(this, tr("Nothing was exported."), tr("This lesson shows nothing yet."));
    const QFileInfo model(source_->subject().name);
    const QDir folder(exportFolder_.isEmpty() ? model.absolutePath() : exportFolder_);
    const QString title = tr("%1: %2").arg(model.fileName(), chooser_->currentText());
    const std::optional<ExportTarget> target = askForFile(
        this, folder.filePath(model.completeBaseName() + '-' + page.objectName()), {{std::nullopt, type, ending}});
    if (!target)
        return;
    const QStringList files = sheetFiles(target->path, format, sheets.size());
    if (files.size() > 1 && std::ranges::any_of(files, [](const QString& file) { return QFile::exists(file); }) &&
        !confirm(this, tr("Some of the files from %1 to %2 exist already. Replace them?")
                           .arg(titleOf(files.first()), titleOf(files.last()))))
        return;
    exportFolder_ = QFileInfo(target->path).path();
    context_.exportBar.start(files.first(), [sheets = std::move(sheets), title, format, path = target->path,
                                             spared = toPath(model.filePath())](ExportContext& context) {
        context.spared = {spared};
        writeSheets(sheets, title, format, path, context);
    });
}

} // namespace mathprog::ui
