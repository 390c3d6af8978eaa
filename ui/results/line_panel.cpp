#include "ui/results/line_panel.h"

#include "ui/results/line_card.h"
#include "ui/run/run_session.h"
#include "ui/theme/theme.h"
#include "ui/widgets/plain_text.h"
#include "ui/widgets/table_view.h"

#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QStyledItemDelegate>
#include <QVBoxLayout>

namespace mathprog::ui {
namespace {

constexpr int declarationRole = Qt::UserRole + 1;

} // namespace

LinePanel::LinePanel(Side side, RunSession& session, const Theme& theme)
    : session_(session), set_{side}, model_(new LineModel(this)), declarations_(new QComboBox), filter_(new QLineEdit),
      activeOnly_(new QPushButton(side == Side::Variables ? tr("Non-zero only") : tr("Binding only"))),
      count_(shrinkingLabel("muted")), table_(new TableView(theme)), card_(new LineCard(theme)) {
    setObjectName(side == Side::Variables ? "variables" : "constraints");
    setContent(makeContent());

    connect(&session, &RunSession::finished, this, &LinePanel::showRun);
    connect(&session, &RunSession::started, this, [this] {
        if (declarations_->count() == 0)
            showHint(tr("The table appears here when the run ends."));
    });
    connect(declarations_, &QComboBox::activated, this, [this] {
        picked_ = declarations_->currentData(declarationRole).toString();
        search();
    });
    connect(filter_, &QLineEdit::textChanged, this, &LinePanel::search);
    connect(activeOnly_, &QPushButton::toggled, this, &LinePanel::search);
    connect(model_, &LineModel::searched, this, &LinePanel::showCount);
    connect(&theme, &Theme::changed, this, &LinePanel::showCurrent);
    connect(table_->selectionModel(), &QItemSelectionModel::currentRowChanged, this, [this] {
        showCurrent();
        session_.tint(currentStatement());
    });
    connect(table_, &TableView::rowOpened, this, [this] { session_.reveal(currentStatement()); });
    connect(card_, &LineCard::anchorClicked, this, [this] { session_.reveal(currentStatement()); });
    showRun();
}

QWidget* LinePanel::makeContent() {
    declarations_->setProperty("look", "strong");
    declarations_->setAccessibleName(tr("Declaration"));
    declarations_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    declarations_->setMinimumWidth(90);
    declarations_->setMaximumWidth(240);
    declarations_->setMaxVisibleItems(20);
    declarations_->setItemDelegate(new QStyledItemDelegate(this)); // The default one ignores the style sheet.
    filter_->setPlaceholderText(tr("Filter…"));
    filter_->setAccessibleName(tr("Filter"));
    filter_->setMaximumWidth(200);
    activeOnly_->setCheckable(true);
    count_->setObjectName("count");
    count_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    table_->setModel(model_);
    table_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Maximum);
    table_->setAccessibleName(set_.side == Side::Variables ? tr("Variables") : tr("Constraints"));
    setFocusProxy(table_);

    auto* controls = new QHBoxLayout;
    controls->addWidget(declarations_);
    controls->addWidget(filter_);
    controls->addWidget(activeOnly_);
    controls->addWidget(count_, 1);
    auto* content = new QWidget;
    auto* layout = new QVBoxLayout(content);
    layout->setContentsMargins(16, 12, 16, 14);
    layout->setSpacing(8);
    layout->addLayout(controls);
    layout->addWidget(table_, 1);
    layout->addWidget(card_);
    layout->addStretch();
    return content;
}

void LinePanel::showRun() {
    const auto& run = session_.last();
    const RunResult none;
    const RunResult& result = run ? run->result : none;
    set_.problem = result.problem;
    set_.solution = result.solution && result.solution->hasValues() ? result.solution : nullptr;
    activeOnly_->setVisible(set_.solution != nullptr);
    listDeclarations();
    search();

    const bool variables = set_.side == Side::Variables;
    if (declarations_->count() > 0)
        showContent();
    else if (!run)
        showHint(variables ? tr("Run the model to see the value of each variable here.")
                           : tr("Run the model, or choose Generate only, to see each generated constraint here."));
    else if (result.outcome != RunResult::Outcome::Done)
        showHint(variables ? tr("The run ended before it had generated any variables.")
                           : tr("The run ended before it had generated any constraints."));
    else
        showHint(variables ? tr("This problem has no variables.") : tr("This problem has no constraints."));
}

void LinePanel::listDeclarations() {
    declarations_->clear();
    if (!set_.problem)
        return;
    const std::vector<Block>& blocks = set_.lines().blocks;
    const auto add = [&](const QString& text, const QVariant& block, const QString& name) {
        declarations_->addItem(text, block);
        declarations_->setItemData(declarations_->count() - 1, name, declarationRole);
    };
    std::vector<std::size_t> order;
    for (std::size_t block = 0; block < blocks.size(); ++block)
        if (blocks[block].count > 0)
            order.push_back(block);
    const auto objectives = std::stable_partition(order.begin(), order.end(),
                                                  [&](std::size_t block) { return !blocks[block].isObjective; });
    const bool several = objectives - order.begin() > 1;
    if (several)
        add(set_.side == Side::Variables ? tr("All variables") : tr("All constraints"), {}, "");
    for (const std::size_t block : order) {
        const QString name = fromUtf8(blocks[block].name);
        add(blocks[block].isObjective ? tr("%1 (objective)").arg(name) : name, qulonglong(block), name);
    }
    // A table for each declaration suits indexed ones; single ones would each get a table of one row.
    const bool indexed =
        std::all_of(order.begin(), objectives, [&](std::size_t block) { return blocks[block].count > 1; });
    const int picked = picked_ ? declarations_->findData(*picked_, declarationRole) : -1;
    declarations_->setCurrentIndex(picked >= 0 ? picked : several && indexed ? 1 : 0);
}

void LinePanel::search() {
    LineQuery query{.words = filter_->text(), .activeOnly = activeOnly_->isChecked()};
    if (const QVariant block = declarations_->currentData(); block.isValid())
        query.block = block.toULongLong();
    model_->show(set_, query);
    showCurrent();
}

void LinePanel::showCount() {
    const int rows = model_->rowCount();
    if (model_->isSearching())
        count_->setText(tr("Searching…"));
    else if (rows == 0)
        count_->setText(tr("No row matches"));
    else
        count_->setText(rows == 1 ? tr("1 row") : tr("%Ln rows", nullptr, rows));
}

void LinePanel::showCurrent() {
    const QModelIndex current = table_->currentIndex();
    card_->setVisible(current.isValid());
    if (current.isValid())
        card_->showLine(set_, model_->lineAt(current.row()));
}

Span LinePanel::currentStatement() const {
    const QModelIndex current = table_->currentIndex();
    return current.isValid() ? set_.lines().blockOf(model_->lineAt(current.row())).statement : Span();
}

} // namespace mathprog::ui
