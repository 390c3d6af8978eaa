#include "ui/features/palette/go_to_field.h"

#include "ui/features/palette/destination_list.h"
#include "ui/parts/actions/actions.h"
#include "ui/parts/documents/documents.h"
#include "ui/parts/icons/outline_icon.h"
#include "ui/session/choice/run_choice.h"

#include <QApplication>
#include <QKeyEvent>
#include <QMainWindow>

namespace mathprog::ui {

GoToField::GoToField(Reach reach, const Theme& theme, Actions& actions)
    : reach_(std::move(reach)), list_(new DestinationList(theme, &reach_.window)) {
    const QAction* anything = actions.add("edit.goToAnything", {Menu::Edit, 40}, tr("Go to An&ything…"),
                                          {QKeySequence("Ctrl+K")}, [this] { begin({}); });
    QAction* line = actions.add("edit.goToLine", {Menu::Edit, 40}, tr("Go to &Line…"),
                                {QKeySequence("Ctrl+G"), QKeySequence("Ctrl+L")}, [this] { begin(":"); });
    line->setEnabled(false);
    connect(&reach_.documents, &Documents::stateChanged, this,
            [this, line] { line->setEnabled(reach_.documents.current() != nullptr); });

    setObjectName("goTo");
    setAccessibleName(tr("Go to anything"));
    setPlaceholderText(tr("Go to anything… %1").arg(anything->shortcut().toString(QKeySequence::NativeText)));
    setToolTip(tr("Start with > for commands, @ for names, ? for the reference or : for a line"));
    setFocusPolicy(Qt::ClickFocus);
    setMaxLength(200);
    setProperty("look", "search");
    addAction(outlineIcon("search"), LeadingPosition);
    setMinimumWidth(120);
    setMaximumWidth(260);
    connect(this, &QLineEdit::textEdited, this, [this] { list_->isVisible() ? refresh() : begin(text()); });
    connect(list_, &QListWidget::clicked, this, [this](const QModelIndex& index) { accept(index.row()); });
    connect(qApp, &QApplication::focusChanged, this, [this](QWidget* old, const QWidget* now) {
        if (now == this && old && old->window() == window() && !old->inherits("QMenuBar"))
            cameFrom_ = old;
    });
}

void GoToField::begin(const QString& typed) {
    // Before the focus moves, since some commands depend on it.
    all_ = filesAmong(reach_.files(), reach_.documents) + commandsIn(*reach_.window.menuBar()) + reach_.topics();
    setText(typed);
    setFocus();
    findNames();
    refresh();
}

void GoToField::findNames() {
    struct Text {
        QString name;
        std::size_t revision;
        bool isAmpl;
        std::string bytes;
        QList<DeclaredName> names;
    };
    const auto texts = std::make_shared<std::vector<Text>>();
    for (const QString& name : QStringList(reach_.choice.model()) + reach_.choice.loadedFiles())
        if (const Document* model = reach_.documents.named(name); model && model->kind() == FileKind::Model)
            texts->push_back({name, model->revision(), model->isAmpl(), std::string(model->bytes()), {}});
    if (texts->empty())
        return;
    naming_.start([this, texts](const std::stop_token& /*stop*/) {
        for (Text& text : *texts)
            text.names = declaredNames(std::move(text.bytes), text.isAmpl);
        return [this, texts] {
            for (const Text& text : *texts)
                all_ << namesIn(text.names, text.name, text.revision, reach_.documents);
            if (list_->currentRow() <= 0)
                refresh();
            if (accepting_)
                accept(list_->currentRow());
        };
    });
}

void GoToField::refresh() {
    const Document* front = reach_.documents.current();
    QString hint = naming_.isBusy() ? tr("Looking…") : tr("No command, file or name matches.");
    if (text().startsWith(':')) {
        shown_ = lineAt(text().mid(1), reach_.documents);
        hint = front ? tr("Type a line number from 1 to %1.").arg(front->lines()) : tr("No file is open.");
    } else {
        shown_ = bestMatches(all_, text());
    }
    list_->present(shown_, hint, *this);
}

void GoToField::accept(int row) {
    accepting_ = false;
    if (row < 0 || row >= shown_.size())
        return;
    const std::function<void()> go = shown_[row].go;
    leave();
    go();
}

void GoToField::end() {
    naming_.cancel();
    accepting_ = false;
    shown_.clear();
    all_.clear();
    list_->setFocusProxy(nullptr);
    list_->hide();
    clear();
}

void GoToField::leave() {
    end();
    if (cameFrom_ && cameFrom_->isVisible())
        cameFrom_->setFocus();
    else if (Document* front = reach_.documents.current())
        front->setFocus();
    else
        clearFocus();
}

// The field's own Ctrl+K would delete to the end of the line.
bool GoToField::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride && static_cast<QKeyEvent*>(event)->key() == Qt::Key_K &&
        static_cast<QKeyEvent*>(event)->modifiers() == Qt::ControlModifier)
        return false;
    return QLineEdit::event(event);
}

void GoToField::keyPressEvent(QKeyEvent* event) {
    switch (event->key()) {
    case Qt::Key_Escape: return leave();
    case Qt::Key_Up: return list_->step(-1);
    case Qt::Key_Down: return list_->step(1);
    case Qt::Key_PageUp: return list_->step(-10);
    case Qt::Key_PageDown: return list_->step(10);
    case Qt::Key_Return:
    case Qt::Key_Enter:
        accepting_ = naming_.isBusy() && !text().startsWith(':') && !text().startsWith('>');
        if (!accepting_)
            accept(list_->currentRow());
        return;
    default: QLineEdit::keyPressEvent(event);
    }
}

void GoToField::mousePressEvent(QMouseEvent* event) {
    if (!list_->isVisible())
        begin(text());
    QLineEdit::mousePressEvent(event);
}

void GoToField::focusOutEvent(QFocusEvent* event) {
    QLineEdit::focusOutEvent(event);
    if (event->reason() != Qt::PopupFocusReason && event->reason() != Qt::ActiveWindowFocusReason)
        end();
}

} // namespace mathprog::ui
