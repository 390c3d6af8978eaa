#include "ui/features/why/why_panel.h"

#include "engine/analysis/why/wording.h"
#include "engine/text/exact_number.h"
#include "ui/features/why/culprit_model.h"
#include "ui/parts/actions/actions.h"
#include "ui/parts/widgets/plain_text.h"
#include "ui/parts/widgets/table_controls.h"
#include "ui/parts/widgets/table_view.h"
#include "ui/parts/widgets/text_card.h"
#include "ui/session/results/algebra.h"
#include "ui/session/runs/run_session.h"
#include "ui/session/text/conversions.h"
#include "ui/session/text/numbers.h"

#include <QKeyEvent>
#include <QLabel>
#include <QPushButton>
#include <QScrollBar>
#include <QVBoxLayout>

namespace mathprog::ui {
namespace {

constexpr std::size_t mostChangesShown = 500;

Notation repairNotation() {
    Notation notation = windowNotation();
    notation.name = [](const std::string& name) {
        return "<b>" + fromUtf8(name).toHtmlEscaped().toStdString() + "</b>";
    };
    // An amount that is rounded down would not repair the model.
    notation.number = [](double value) { return shownNumber(value, 10).toStdString(); };
    return notation;
}

} // namespace

WhyPanel::WhyPanel(RunSession& session, Documents& documents, const Theme& theme, Actions& actions)
    : session_(session), model_(new CulpritModel(this)), data_(new QLabel), headline_(plainLabel({}, "strong")),
      table_(new TableView(theme)), advice_(new TextCard), activity_(plainLabel({}, "muted")),
      stop_(new QPushButton(tr("Stop looking"))), again_(new QPushButton(tr("Look again"))),
      explain_(actions.add("run.explain", {Menu::Run, 80}, tr("Explain &Why"), {QKeySequence("Ctrl+Shift+Y")},
                           [this] { explain(); })),
      stopAction_(
          actions.add("run.stopExplaining", {Menu::Run, 80}, tr("Stop E&xplaining"), {}, [this] { search_.stop(); })),
      try_(new QPushButton(tr("Try it"))), marks_(session, documents, theme) {
    setObjectName("why");
    setContent(makeContent());
    showContent();
    // A search that ends sooner shows no sign of waiting.
    ticking_.setInterval(150);

    connect(&session, &RunSession::finished, this, &WhyPanel::showRun);
    connect(&ticking_, &QTimer::timeout, this, &WhyPanel::showProgress);
    connect(stop_, &QPushButton::clicked, stopAction_, &QAction::trigger);
    connect(again_, &QPushButton::clicked, explain_, &QAction::trigger);
    const auto tint = [this] { session_.tint(model_->statementAt(table_->currentIndex().row())); };
    connect(table_, &TableView::clicked, this, tint);
    connect(table_->selectionModel(), &QItemSelectionModel::selectionChanged, this, tint);
    connect(table_, &TableView::rowOpened, this, [this](const QModelIndex& index) {
        if (!model_->isOpen(index.row()))
            session_.reveal(model_->statementAt(index.row()));
    });
    connect(table_, &TableView::clicked, this, [this](const QModelIndex& index) {
        if (const std::optional<bool> isOpen = model_->isOpen(index.row()))
            setOpen(index.row(), !*isOpen);
    });
    table_->installEventFilter(this);
    connect(data_, &QLabel::linkActivated, this, &WhyPanel::follow);
    connect(advice_, &TextCard::anchorClicked, this, [this](const QUrl& link) { follow(link.toString()); });
    connect(try_, &QPushButton::clicked, this, &WhyPanel::tryRepair);

    connect(&search_, &WhySearch::conflictFound, this,
            [this](const std::optional<Conflict>& conflict, const Causes& causes) {
                if (conflict)
                    model_->show(session_.last()->result.problem, *conflict, causes);
                showData(causes);
                showCulprits(conflict ? headlineOf(*conflict) : noConflictFound());
                if (!conflict)
                    showEnd();
            });
    connect(&search_, &WhySearch::dataRepairFound, this, &WhyPanel::showDataRepair);
    connect(&search_, &WhySearch::repairFound, this, &WhyPanel::showRepair);
    connect(&search_, &WhySearch::rayFound, this, [this](const std::optional<Ray>& ray) {
        const std::shared_ptr<const Problem>& problem = session_.last()->result.problem;
        if (ray) {
            model_->show(problem, *ray);
            advice_->setParagraphs({translated(adviceOn(*ray)).toHtmlEscaped()});
            advice_->show();
        }
        showCulprits(headlineOf(*problem, ray, windowNotation()));
        showEnd();
    });
    connect(&search_, &WhySearch::stopped, this, [this] { showEnd(tr("You stopped the search.")); });
    connect(&search_, &WhySearch::failed, this,
            [this](const QString& why) { showEnd(tr("The search failed: %1").arg(why)); });
    showRun();
}

QWidget* WhyPanel::makeContent() {
    headline_->setObjectName("whyHeadline");
    activity_->setObjectName("whyActivity");
    data_->setObjectName("whyData");
    data_->setTextFormat(Qt::RichText);
    data_->setAccessibleName(tr("The data behind it"));
    try_->setToolTip(tr("Overrides these values and solves again. The data stay as they are."));
    for (QLabel* label : {data_, headline_, activity_}) {
        label->setWordWrap(true);
        label->setMinimumWidth(1);
        label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    }
    data_->setTextInteractionFlags(Qt::TextBrowserInteraction);
    table_->setModel(model_);
    table_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Maximum);
    table_->setAccessibleName(tr("The cause"));
    advice_->setAccessibleName(tr("What would mend it"));

    auto* activity = new QHBoxLayout;
    activity->addWidget(try_, 0, Qt::AlignLeft);
    activity->addWidget(activity_, 1);
    activity->addWidget(stop_);
    activity->addWidget(again_);
    auto* content = new QWidget;
    QVBoxLayout* layout = viewLayout(content);
    layout->addWidget(data_);
    layout->addWidget(headline_);
    layout->addWidget(table_, 1);
    layout->addWidget(advice_);
    layout->addLayout(activity);
    layout->addStretch();
    return content;
}

QWidget* WhyPanel::makeOffer() {
    auto* button = new QPushButton;
    button->setFocusPolicy(Qt::TabFocus);
    button->hide();
    connect(button, &QPushButton::clicked, explain_, &QAction::trigger);
    connect(&session_, &RunSession::finished, button, [this, button] {
        button->setText(isUnbounded() ? tr("Why unbounded?") : tr("Why infeasible?"));
        button->setVisible(applies());
    });
    connect(&session_, &RunSession::started, button,
            [this, button] { button->setVisible(applies() && session_.isPreviewing()); });
    return button;
}

bool WhyPanel::isUnbounded() const {
    const auto& run = session_.last();
    return run && run->result.solution && run->result.solution->status == SolutionStatus::Unbounded;
}

bool WhyPanel::applies() const {
    const auto& run = session_.last();
    return isUnbounded() || (run && run->result.solution && run->result.solution->status == SolutionStatus::Infeasible);
}

void WhyPanel::showEvent(QShowEvent* event) {
    Panel::showEvent(event);
    if (!wasTried_)
        explain();
}

void WhyPanel::showRun() {
    search_.cancel();
    hasAnswer_ = wasTried_ = false;
    model_->clear();
    marks_.show({});
    places_.clear();
    data_->hide();
    try_->hide();
    headline_->hide();
    table_->hide();
    advice_->hide();
    showEnd();
    explain_->setEnabled(applies());
    if (isVisible())
        explain();
}

void WhyPanel::explain() {
    if (!applies())
        return;
    wasTried_ = true;
    if (!isVisible())
        emit wanted();
    if (std::exchange(hasAnswer_, true))
        return;
    showEnd();
    search_.start(*session_.last());
    stopAction_->setEnabled(true);
    ticking_.start();
}

void WhyPanel::showProgress() {
    if (isUnbounded())
        activity_->setText(tr("Looking for the direction…"));
    else if (model_->rowCount() > 0)
        activity_->setText(tr("Looking for the smallest repair…"));
    else if (search_.suspects() == 0)
        activity_->setText(tr("Looking for a conflict…"));
    else
        activity_->setText(
            tr("Narrowing the conflict down. Requirements left: %1").arg(shownCount(search_.suspects())));
    activity_->show();
    stop_->show();
}

void WhyPanel::showCulprits(const Message& headline) {
    headline_->setText(translated(headline));
    headline_->show();
    table_->setVisible(model_->rowCount() > 0);
    marks_.show(model_->statements());
    const bool hadFocus = hasFocus() || isAncestorOf(window()->focusWidget());
    setFocusProxy(table_);
    if (hadFocus)
        table_->setFocus();
}

QString WhyPanel::linked(const QString& text, Span place) {
    if (!place.file)
        return text;
    places_.push_back(place);
    return QString("<a href='%1'>%2</a>").arg(QString::number(places_.size() - 1), text);
}

void WhyPanel::follow(const QString& link) {
    if (const std::size_t number = link.toULongLong(); number < places_.size())
        session_.reveal(places_[number]);
}

void WhyPanel::showData(const Causes& causes) {
    const auto phrase = [&](std::size_t number) {
        const GivenValue& given = causes.data[number].values.front();
        return Message::verbatim(
            linked(translated(wordsFor(given, windowNotation())).toHtmlEscaped(), given.place).toStdString());
    };
    data_->setText(causes.data.empty() ? QString() : translated(leadOf(causes, phrase)));
    data_->setVisible(!causes.data.empty());
}

void WhyPanel::setOpen(int row, bool opens) {
    const int scrolled = table_->verticalScrollBar()->value();
    model_->setOpen(row, opens);
    table_->doItemsLayout();
    table_->verticalScrollBar()->setValue(scrolled);
    table_->setCurrentIndex(model_->index(row, 0));
}

bool WhyPanel::eventFilter(QObject* watched, QEvent* event) {
    const int row = table_->currentIndex().row();
    const std::optional<bool> isOpen = event->type() == QEvent::KeyPress ? model_->isOpen(row) : std::nullopt;
    const int key = isOpen ? static_cast<QKeyEvent*>(event)->key() : 0;
    if (!isOneOf(key, Qt::Key_Return, Qt::Key_Enter, Qt::Key_Space, Qt::Key_Left, Qt::Key_Right))
        return Panel::eventFilter(watched, event);
    setOpen(row, key == Qt::Key_Right || (key != Qt::Key_Left && !*isOpen));
    return true;
}

void WhyPanel::showDataRepair(const std::optional<DataRepair>& repair) {
    showEnd();
    if (!repair)
        return;
    dataRepair_ = *repair;
    const std::size_t count = repair->changes.size();
    QStringList paragraphs = {translated(dataRepairHeadline()).toHtmlEscaped()};
    for (const DataRepair::Change& change : std::span(repair->changes).first(std::min(count, mostChangesShown))) {
        Notation notation = repairNotation();
        notation.name = [&, bold = notation.name](const std::string& name) {
            return linked(fromUtf8(bold(name)), change.from.place).toStdString();
        };
        paragraphs << translated(wordsFor(change, notation));
    }
    if (count > mostChangesShown)
        paragraphs
            << tr("Further changes, which mathprog --explain lists: %1").arg(shownCount(count - mostChangesShown));
    advice_->setParagraphs(paragraphs + smallestRepair_);
    try_->show();
}

void WhyPanel::tryRepair() {
    if (session_.freshness() == RunSession::Freshness::OtherModel)
        return showFailure(this, tr("Nothing was overridden."),
                           tr("These results are of another model than Run would run."));
    std::vector<std::pair<Override, QString>> values;
    values.reserve(dataRepair_.changes.size());
    for (const DataRepair::Change& change : dataRepair_.changes)
        values.emplace_back(change.asOverride(), fromUtf8(exactNumber(change.from.value)));
    emit valuesWanted(values);
}

void WhyPanel::showRepair(const std::optional<Repair>& repair) {
    const Notation notation = repairNotation();
    QStringList paragraphs = {translated(headlineOf(repair)).toHtmlEscaped()};
    const std::size_t count = repair ? repair->changes.size() : 0;
    for (std::size_t at = 0; at < std::min(count, mostChangesShown); ++at)
        paragraphs << translated(wordsFor(*session_.last()->result.problem, repair->changes[at], notation));
    if (count > mostChangesShown)
        paragraphs
            << tr("Further changes, which mathprog --explain lists: %1").arg(shownCount(count - mostChangesShown));
    if (count > 1)
        paragraphs << tr("Make all of these changes together. They also mend any conflict that is not listed above.");
    advice_->setParagraphs(smallestRepair_ = paragraphs);
    advice_->show();
    if (!search_.isBusy())
        showEnd();
}

void WhyPanel::showEnd(const QString& trouble) {
    ticking_.stop();
    if (!trouble.isEmpty())
        hasAnswer_ = false;
    activity_->setText(trouble);
    activity_->setVisible(!trouble.isEmpty());
    again_->setVisible(!trouble.isEmpty());
    stop_->hide();
    stopAction_->setEnabled(false);
}

} // namespace mathprog::ui
