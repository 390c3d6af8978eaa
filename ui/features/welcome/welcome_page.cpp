#include "ui/features/welcome/welcome_page.h"

#include "ui/features/welcome/card.h"
#include "ui/features/welcome/card_shelves.h"
#include "ui/features/welcome/example_copy.h"
#include "ui/features/welcome/examples.h"
#include "ui/features/welcome/thumbnail.h"
#include "ui/parts/actions/actions.h"
#include "ui/parts/documents/documents.h"
#include "ui/parts/icons/outline_icon.h"
#include "ui/parts/theme/theme.h"
#include "ui/parts/widgets/plain_text.h"
#include "ui/session/settings/settings.h"

#include <QBoxLayout>
#include <QDir>
#include <QLabel>
#include <QPushButton>
#include <QTimer>

namespace mathprog::ui {
namespace {

constexpr int pageWidth = 1440;
constexpr int recentFilesShown = 6;

} // namespace

WelcomePage::WelcomePage(Documents& documents, RunChoice& choice, Settings& settings, const Theme& theme,
                         Actions& actions)
    : documents_(documents), settings_(settings), examples_(tr("Open &Example")), recent_(new CardShelves) {
    auto* content = new QWidget;
    content->setMaximumWidth(pageWidth);
    auto* rows = new QVBoxLayout(content);
    rows->setContentsMargins({});
    rows->setSpacing(8);
    rows->addLayout(makeHeading(theme, actions));
    rows->addWidget(recent_);
    rows->addWidget(makeExamples(choice, theme));
    rows->addStretch(1);

    auto* page = new QWidget;
    page->setProperty("look", "canvas");
    auto* centred = new QHBoxLayout(page);
    centred->setContentsMargins(28, 22, 24, 24);
    centred->addWidget(content);
    setProperty("look", "canvas");
    setWidget(page);
    setWidgetResizable(true);

    examples_.setIcon(outlineIcon("book"));
    actions.addSubmenu({Menu::File, 10}, &examples_);
    connect(&settings, &Settings::recentFilesChanged, this, &WelcomePage::listRecentFiles, Qt::QueuedConnection);
    listRecentFiles();
    connect(&drawing_, &LatestTask::failed, this, [this] {
        undrawn_.removeFirst();
        drawNextExample();
    });
}

void WelcomePage::showEvent(QShowEvent* event) {
    // Long enough for the window's first paint, and for files on the command line to take the page's place.
    constexpr int afterFirstPaint = 150;
    QScrollArea::showEvent(event);
    QTimer::singleShot(afterFirstPaint, this, &WelcomePage::drawNextExample);
}

void WelcomePage::hideEvent(QHideEvent* event) {
    QScrollArea::hideEvent(event);
    drawing_.cancel();
}

void WelcomePage::drawNextExample() {
    if (undrawn_.isEmpty() || !isVisible())
        return;
    drawing_.start(
        LatestTask::unknownEffort,
        [example = undrawn_.first().first](const std::stop_token& stop) { return thumbnailOf(example, stop); },
        [this](Thumbnail thumbnail) {
            undrawn_.takeFirst().second->setThumbnail(std::move(thumbnail));
            drawNextExample();
        });
}

QLayout* WelcomePage::makeHeading(const Theme& theme, const Actions& actions) {
    auto* logo = new QLabel;
    logo->setPixmap(QIcon(":/icons/mathprog-studio.svg").pixmap(64));
    auto* words = new QVBoxLayout;
    words->setSpacing(2);
    words->addWidget(plainLabel("MathProg Studio", "title"));
    QLabel* invitation =
        plainLabel(tr("Write a linear or integer model, or open a copy of an example, and press Run."), "muted");
    invitation->setWordWrap(true);
    words->addWidget(invitation);
    auto* heading = new QHBoxLayout;
    heading->setSpacing(8);
    heading->addWidget(logo);
    heading->addSpacing(6);
    heading->addLayout(words, 1);
    const auto addButton = [&](const QString& text, const QString& id) {
        auto* button = new QPushButton(actions[id]->icon(), text);
        button->setIconSize({20, 15});
        button->setAutoDefault(true);
        connect(button, &QPushButton::clicked, actions[id], &QAction::trigger);
        heading->addWidget(button);
        return button;
    };
    QPushButton* primary = addButton(tr("New model"), "file.newModel");
    primary->setProperty("look", "primary");
    theme.follow(primary, [&theme, primary] { primary->setIcon(theme.icon("file-new", Role::OnAccent)); });
    addButton(tr("Open a file…"), "file.open");
    addButton(tr("New project…"), "project.new");
    return heading;
}

QWidget* WelcomePage::makeExamples(RunChoice& choice, const Theme& theme) {
    auto* chapters = new CardShelves;
    for (const Example::Chapter& chapter : Example::chapters()) {
        QList<QWidget*> cards;
        for (const Example& example : chapter.examples) {
            const auto open = [this, example, &choice] {
                openCopy(example, documents_, choice, settings_);
                emit exampleOpened();
            };
            QLabel* story = plainLabel(example.story, "muted");
            story->setWordWrap(true);
            auto* card =
                new Card(example.title, story, 11, undrawn_.emplaceBack(example, new ThumbnailView(theme)).second);
            connect(card, &QPushButton::clicked, this, open);
            examples_.addAction(withoutMnemonics(example.title), this, open);
            cards << card;
        }
        examples_.addSeparator();
        chapters->setGroup(chapter.title, cards);
    }
    return chapters;
}

void WelcomePage::listRecentFiles() {
    QList<QWidget*> cards;
    for (const QString& path : settings_.recentFiles().mid(0, recentFilesShown)) {
        QLabel* folder = shrinkingLabel("muted");
        folder->setText(QDir::toNativeSeparators(QFileInfo(path).path()));
        auto* card = new Card(titleOf(path), folder, 7);
        connect(card, &QPushButton::clicked, this, [this, path] { emit recentFileChosen(path); });
        card->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        card->setToolTip(plainToolTip(QDir::toNativeSeparators(path)));
        cards << card;
    }
    recent_->setGroup(tr("Recent files"), cards);
    recent_->setHidden(cards.isEmpty());
}

} // namespace mathprog::ui
