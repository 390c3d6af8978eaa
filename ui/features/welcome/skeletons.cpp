#include "ui/features/welcome/skeletons.h"

#include "ui/features/welcome/card.h"
#include "ui/features/welcome/story.h"
#include "ui/parts/actions/actions.h"
#include "ui/parts/documents/documents.h"
#include "ui/parts/editor/splices.h"
#include "ui/parts/widgets/plain_text.h"
#include "ui/session/settings/languages.h"

#include <QGridLayout>
#include <QLabel>
#include <QScrollArea>

namespace mathprog::ui {
namespace {

bool isEmptyModel(const Document* document) {
    return document && document->kind() == FileKind::Model && document->length() == 0;
}

QLabel* wrappedLabel(const QString& text) {
    QLabel* label = plainLabel(text, "muted");
    label->setWordWrap(true);
    return label;
}

} // namespace

Skeletons::Skeletons(Documents& documents, Actions& actions, QObject* parent)
    : QObject(parent), documents_(documents), actions_(actions), menu_(tr("Start wit&h a Skeleton")) {
    for (const Skeleton& skeleton : all())
        menu_.addAction(withoutMnemonics(skeleton.title), this, [this, skeleton] { start(skeleton); });
    actions.addSubmenu({Menu::File, 10}, &menu_);
    connect(&documents, &Documents::added, this, [this](Document* document) {
        if (isEmptyModel(document))
            offerIn(*document);
    });
}

QList<Skeletons::Skeleton> Skeletons::all() {
    return {
        {tr("Linear program"), tr("A few variables, with the numbers written in."), "skeletons/linear.mod"},
        {tr("Integer program"), tr("Whole numbers, and a decision of yes or no."), "skeletons/integer.mod"},
        {tr("Sets and data"), tr("Products and resources, with their numbers in tables."), "skeletons/indexed.mod"},
        {tr("Sources and destinations"), tr("Ship from supply to demand at least cost."), "skeletons/transport.mod"},
        {tr("Flow in a network"), tr("Nodes, arcs, and a balance at each node."), "skeletons/network.mod"},
        {tr("Plan over time"), tr("Periods that are linked by a stock."), "skeletons/periods.mod"},
    };
}

void Skeletons::offerIn(Document& document) {
    constexpr int across = 2;
    auto* cards = new QGridLayout;
    cards->setSpacing(8);
    for (const Skeleton& skeleton : all()) {
        auto* card = new Card(skeleton.title, wrappedLabel(skeleton.description), 9);
        card->setFocusPolicy(Qt::TabFocus);
        connect(card, &QPushButton::clicked, this, [this, skeleton] { start(skeleton); });
        cards->addWidget(card, cards->count() / across, cards->count() % across);
    }
    auto* content = new QWidget;
    content->setProperty("look", "surface");
    auto* rows = new QVBoxLayout(content);
    rows->setContentsMargins(0, 0, 16, 8);
    rows->setSpacing(10);
    rows->addWidget(plainLabel(tr("Start typing, or pick a skeleton"), "section"));
    rows->addLayout(cards);
    rows->addWidget(wrappedLabel(
        tr("You can also paste a problem from a textbook or LINDO, such as “max 3x + 5y”, and convert it with %1.")
            .arg(actions_["model.convert"]->shortcut().toString(QKeySequence::NativeText))));
    rows->addStretch(1);

    // It lies over the editor, below the line of the caret, and leaves the keyboard to it.
    auto* offer = new QScrollArea;
    offer->setObjectName("skeletons");
    offer->setFocusPolicy(Qt::NoFocus);
    offer->setWidget(content);
    offer->setWidgetResizable(true);
    offer->setCursor(Qt::ArrowCursor);
    auto* over = new QVBoxLayout(&document);
    over->setSizeConstraint(QLayout::SetNoConstraint);
    over->setContentsMargins(document.marginsWidth(), 3 * document.textHeight(0), 0, 0);
    over->addWidget(offer);
    const auto refresh = [offer, &document] { offer->setVisible(isEmptyModel(&document)); };
    connect(&document, &Document::textChanged, offer, refresh);
    connect(&documents_, &Documents::stateChanged, offer, refresh);
}

void Skeletons::start(const Skeleton& skeleton) {
    if (!isEmptyModel(documents_.current()))
        actions_["file.newModel"]->trigger();
    Document& document = *documents_.current();
    applySplices(document, {{{0, 0}, toldIn(windowLanguage(), skeleton.file)}});
    document.goTo(0);
    document.setFocus();
}

} // namespace mathprog::ui
