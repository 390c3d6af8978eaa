#include "ui/parts/documents/documents.h"

#include "ui/parts/icons/outline_icon.h"
#include "ui/parts/widgets/plain_text.h"
#include "ui/parts/widgets/tab_list.h"
#include "ui/session/text/conversions.h"

#include <QDir>
#include <QFileInfo>
#include <QTabBar>

namespace mathprog::ui {
namespace {

class TextsInTabs : public OpenTexts {
public:
    explicit TextsInTabs(Documents& tabs) : tabs_(tabs) {
        setParent(&tabs);
        connect(&tabs, &Documents::removed, this, &OpenTexts::removed);
        connect(&tabs, &Documents::renamed, this, &OpenTexts::renamed);
        connect(&tabs, &Documents::edited, this, &OpenTexts::edited);
        connect(&tabs, &Documents::stateChanged, this, &OpenTexts::stateChanged);
    }

    QList<OpenText*> all() const override {
        const QList<Document*> documents = tabs_.all();
        return {documents.begin(), documents.end()};
    }
    OpenText* current() const override { return tabs_.current(); }
    OpenText* named(const QString& name) const override { return tabs_.named(name); }
    OpenText* open(const QString& name, std::optional<FileKind> kind) override { return tabs_.open(name, kind); }
    void setKind(OpenText& text, FileKind kind) override { tabs_.setKind(tabs_.named(text.name()), kind); }

private:
    Documents& tabs_;
};

} // namespace

Documents::Documents(const Theme& theme) : theme_(theme), texts_(new TextsInTabs(*this)) {
    setTabsClosable(true);
    setMovable(true);
    tabBar()->setAccessibleName(tr("Open files"));
    new TabList(*this, tr("Open files"));
    connect(this, &QTabWidget::currentChanged, this, &Documents::stateChanged);
}

QList<Document*> Documents::all() const {
    QList<Document*> documents;
    for (int tab = 0; tab < count(); ++tab)
        documents << static_cast<Document*>(widget(tab));
    return documents;
}

Document* Documents::current() const {
    return static_cast<Document*>(currentWidget());
}

Document* Documents::named(const QString& name) const {
    for (Document* document : all())
        if (document->name() == name)
            return document;
    return nullptr;
}

Document* Documents::open(const QString& name, std::optional<FileKind> kind) {
    if (Document* document = named(name)) {
        setCurrentWidget(document);
        document->setFocus();
        return document;
    }
    try {
        return add(name, readStoredText(name), kind);
    } catch (const Failure& failure) {
        showFailure(this, tr("%1 could not be opened.").arg(titleOf(name)), translated(failure.diagnostic.message));
        return nullptr;
    }
}

Document* Documents::create(const QString& title, std::string text) {
    const QFileInfo parts(title);
    QString name = title;
    for (int number = 2; named(name); ++number)
        name = QString("%1-%2.%3").arg(parts.completeBaseName(), QString::number(number), parts.suffix());
    return add(name, {{std::move(text)}});
}

Document* Documents::add(const QString& name, const StoredText& stored, std::optional<FileKind> kind) {
    auto* document = new Document(theme_, name, stored);
    if (kind)
        document->setKind(*kind);
    connect(document, &Document::textChanged, this, &Documents::edited);
    connect(document, &Document::modificationChanged, this, [this, document] { label(document); });
    connect(document, &Document::saved, this, [this, document] { label(document); });
    connect(document, &Document::fileChanged, this, [this, document] { label(document); });
    connect(document, &Document::renamed, this,
            [this, document](const QString& oldName) { emit renamed(oldName, document->name()); });
    setCurrentIndex(addTab(document, {}));
    label(document);
    emit added(document);
    document->setFocus();
    return document;
}

void Documents::discard(Document* document) {
    const QString name = document->name();
    removeTab(indexOf(document));
    delete document;
    emit removed(name);
    emit stateChanged();
    if (current())
        current()->setFocus();
}

void Documents::setKind(Document* document, FileKind kind) {
    document->setKind(kind);
    label(document);
}

void Documents::label(Document* document) {
    const int tab = indexOf(document);
    setTabIcon(tab, outlineIcon(document->kind() == FileKind::Model  ? "model"
                                : document->kind() == FileKind::Data ? "data"
                                                                     : "file"));
    setTabText(tab, withoutMnemonics(document->title()) + (document->needsSaving() ? " •" : ""));
    setTabToolTip(tab, plainToolTip(document->hasFile() ? QDir::toNativeSeparators(document->name())
                                                        : tr("Not saved to a file yet")));
    emit stateChanged();
}

} // namespace mathprog::ui
