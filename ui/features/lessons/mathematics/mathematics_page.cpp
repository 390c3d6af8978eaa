#include "ui/features/lessons/mathematics/mathematics_page.h"

#include "engine/lessons/mathematics/latex.h"
#include "engine/system/threads.h"
#include "ui/features/lessons/mathematics/math_view.h"
#include "ui/features/lessons/mathematics/text_export.h"
#include "ui/parts/actions/actions.h"
#include "ui/parts/documents/documents.h"
#include "ui/parts/export/export_bar.h"
#include "ui/parts/export/export_dialog.h"
#include "ui/parts/widgets/sheet_model.h"
#include "ui/session/text/conversions.h"

#include <QClipboard>
#include <QGuiApplication>

namespace mathprog::ui {
namespace {

/// Null when none of the model's statements is in a file of that name.
const SourceFile* fileNamed(const Model& model, const std::string& name) {
    for (const auto& statement : model.statements)
        if (statement->span.file->name() == name)
            return statement->span.file;
    return nullptr;
}

} // namespace

MathematicsPage::MathematicsPage(const LessonContext& context)
    : context_(context), view_(new MathView(context.theme)),
      save_(context.actions.add("learn.export.latex", {Menu::Learn, 40}, tr("Export as &LaTeX…"), {},
                                [this] { saveLatex(); })),
      copy_(
          context.actions.add("learn.copyLatex", {Menu::Learn, 40}, tr("Copy as LaTeX"), {}, [this] { copyLatex(); })) {
    setObjectName("mathematics");
    view_->setAccessibleName(tr("The model as mathematics"));
    setContent(view_);
    setFocusProxy(view_);
    showHint(tr("Reading the model…"));
    connect(view_, &MathView::sourceWanted, this, [this](const MathSource& source) {
        emit placeWanted({fileNamed(*tree_, source.file), source.begin, source.end});
    });
    connect(&context.documents, &Documents::currentChanged, this, &MathematicsPage::watchCaret);
    connect(&task_, &LatestTask::failed, this, &Panel::showHint);
    connect(this, &Panel::currentChanged, this, &MathematicsPage::enableActions);
    connect(&context.exportBar, &ExportBar::stateChanged, this, &MathematicsPage::enableActions);
    enableActions();
}

void MathematicsPage::present(const LessonSubject& subject) {
    task_.start([this, name = subject.name, tree = subject.tree](const std::stop_token& stop) -> LatestTask::Delivery {
        const auto pages = std::make_shared<std::vector<TitledPage>>(1);
        onDeepStack([&](std::size_t) { pages->front().page = makeMathPage(*tree, translateWord); });
        return [this, name, tree, pages, handOut = mathHandOut(*pages, stop)] {
            name_ = name;
            tree_ = tree;
            handOut_ = handOut;
            view_->setPages(pages);
            if (pages->front().page.empty())
                showHint(tr("Declare a set, a parameter or a variable, and it appears here as mathematics."));
            else
                showContent();
            watchCaret();
        };
    });
}

void MathematicsPage::showEvent(QShowEvent* /*event*/) {
    enableActions();
}

void MathematicsPage::hideEvent(QHideEvent* /*event*/) {
    enableActions();
}

void MathematicsPage::enableActions() {
    copy_->setEnabled(isVisible() && currentWidget() == view_);
    save_->setEnabled(copy_->isEnabled() && !context_.exportBar.isBusy());
}

/// The one in front if it holds a part of the model.
const Document* MathematicsPage::source() const {
    const Document* front = context_.documents.current();
    return front && fileNamed(*tree_, front->name().toStdString()) ? front : context_.documents.named(name_);
}

void MathematicsPage::watchCaret() {
    disconnect(caret_);
    if (!tree_)
        return;
    if (const Document* document = source())
        caret_ = connect(document, &Document::cursorPositionChanged, this, &MathematicsPage::followCaret);
    followCaret();
}

/// While the text is ahead of the page, offsets in the one mean nothing in the other.
void MathematicsPage::followCaret() {
    const Document* document = source();
    const SourceFile* file = document ? fileNamed(*tree_, document->name().toStdString()) : nullptr;
    if (!file)
        view_->markSource({});
    else if (static_cast<std::size_t>(document->length()) == file->text().size())
        view_->markSource(static_cast<std::uint32_t>(document->caretOffset()), file->name());
}

void MathematicsPage::saveLatex() {
    exportLessonText(this, context_.exportBar, name_, {}, {std::nullopt, tr("LaTeX document"), "tex"},
                     [pages = view_->pages()] { return latexDocument(pages->front().page); });
}

void MathematicsPage::copyLatex() {
    copying_.start(
        tree_->expressions.size(),
        [pages = view_->pages()](const std::stop_token&) { return latexDocument(pages->front().page); },
        [](const std::string& text) { QGuiApplication::clipboard()->setText(QString::fromStdString(text)); });
}

} // namespace mathprog::ui
