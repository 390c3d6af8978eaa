#include "ui/parts/grid/label_dialog.h"

#include "engine/analysis/members/index_heading.h"
#include "engine/analysis/members/lookup.h"
#include "engine/analysis/members/run_tables.h"
#include "engine/analysis/members/search.h"
#include "engine/eval/inspector.h"
#include "engine/run/run.h"
#include "ui/parts/widgets/forms.h"
#include "ui/parts/widgets/plain_text.h"
#include "ui/parts/widgets/sheet_model.h"
#include "ui/parts/widgets/table_controls.h"
#include "ui/parts/widgets/window_size.h"
#include "ui/session/text/conversions.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QSpinBox>

namespace mathprog::ui {
namespace {

constexpr std::size_t mostTickable = 1000;

/// Those that give fewer groups than there are labels, since a lookup of names or costs groups nothing.
QStringList lookupsFor(const RunResult& run, const std::shared_ptr<const MemberTable>& table, std::size_t dimension,
                       const std::stop_token& stop) {
    constexpr std::size_t largest = 200'000;
    const Dimension& index = table->dimensions[dimension];
    const auto labels =
        std::make_shared<MemberTable>(MemberTable{.dimensions = {{.name = index.name, .labels = index.labels}}});
    QStringList names;
    for (const ModelObject& object : run.inspector->objects()) {
        if (object.indexNames.size() > 1 || run.inspector->count(object.name, stop).value_or(largest) >= largest)
            continue;
        const auto lookup = tableOfRun(run, object.name, stop);
        if (lookup && canGroup(*lookup, index) &&
            groupedBy(labels, 0, *lookup)->dimensions[0].labels.size() < index.labels.size())
            names << fromUtf8(object.name);
    }
    return names;
}

} // namespace

LabelDialog::LabelDialog(std::shared_ptr<const MemberTable> table, std::size_t dimension, const LabelFilter& filter,
                         const Study& study, QWidget* parent)
    : QDialog(parent), table_(std::move(table)), dimension_(dimension), run_(study.shown.result),
      ticked_(filter.ticked.begin(), filter.ticked.end()), groups_(narrowCombo()), search_(filterField()),
      list_(new QListWidget), count_(shrinkingLabel("muted")), pattern_(new QLineEdit(fromUtf8(filter.pattern))),
      top_(new QSpinBox) {
    setObjectName("labels");
    setWindowTitle(
        tr("Labels of %1").arg(fromUtf8(cellText(readableHeading(table_->dimensionName(dimension)), translateWord))));
    groups_->setObjectName("groupBy");
    groups_->addItem(tr("Nothing"));
    if (!filter.groupBy.empty())
        groups_->addItem(fromUtf8(filter.groupBy));
    groups_->setCurrentIndex(groups_->count() - 1);
    groups_->setToolTip(tr("A parameter over this index, or a set of pairs, that gives each label its group."));
    search_->setPlaceholderText(tr("Find a label…"));
    search_->setMaximumWidth(QWIDGETSIZE_MAX);
    list_->setAccessibleName(tr("Labels"));
    list_->setProperty("look", "framed");
    pattern_->setObjectName("pattern");
    pattern_->setPlaceholderText(tr("Such as E*, !E70 or 2030..2040"));
    top_->setObjectName("top");
    top_->setRange(0, 100'000);
    top_->setSpecialValueText(tr("All"));
    top_->setValue(static_cast<int>(filter.top));

    QFormLayout* above = formLayout();
    addRow(*above, tr("Group by"), groups_);
    auto* ticks = new QHBoxLayout;
    ticks->addWidget(count_, 1);
    ticks->addWidget(sideButton(tr("Tick these"), this, [this] { tickListed(true); }));
    ticks->addWidget(sideButton(tr("Clear"), this, [this] { tickListed(false); }));
    QFormLayout* below = formLayout();
    addRow(*below, tr("Pattern"), pattern_);
    addRow(*below, tr("Only the largest"), top_);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    connectButtons(*buttons, *this);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(above);
    layout->addWidget(search_);
    layout->addWidget(list_, 1);
    layout->addLayout(ticks);
    layout->addLayout(below);
    layout->addWidget(buttons);

    const auto showCount = [this] {
        count_->setText(ticked_.empty() ? tr("With no ticks, all are shown") : tr("Ticked: %1").arg(ticked_.size()));
    };
    connect(list_, &QListWidget::itemChanged, this, [this, showCount](const QListWidgetItem* item) {
        if (item->checkState() == Qt::Checked)
            ticked_.insert(item->text().toStdString());
        else
            ticked_.erase(item->text().toStdString());
        showCount();
    });
    connect(list_->model(), &QAbstractItemModel::modelReset, this, showCount);
    connect(search_, &QLineEdit::textChanged, this, &LabelDialog::listLabels);
    connect(groups_, &QComboBox::currentIndexChanged, this, [this] {
        ticked_.clear();
        loadLabels();
    });
    loadLabels();
    findLookups();
    search_->setFocus();
    resizeWithinScreen(*this, {440, 520});
}

void LabelDialog::findLookups() {
    if (!run_ || !run_->inspector)
        return;
    finding_.start(
        LatestTask::unknownEffort,
        [run = run_, table = table_, dimension = dimension_](const std::stop_token& stop) {
            return lookupsFor(*run, table, dimension, stop);
        },
        [this](const QStringList& names) {
            for (const QString& name : names)
                if (groups_->findText(name) < 1)
                    groups_->addItem(name);
        });
}

void LabelDialog::loadLabels() {
    const std::string name = filter().groupBy;
    grouping_.start(
        name.empty() ? 0 : LatestTask::unknownEffort,
        [run = run_, table = table_, dimension = dimension_, name](const std::stop_token& stop) {
            const auto lookup = run && !name.empty() ? tableOfRun(*run, name, stop) : nullptr;
            return lookup && canGroup(*lookup, table->dimensions[dimension]) ? groupedBy(table, dimension, *lookup)
                                                                             : table;
        },
        [this](std::shared_ptr<const MemberTable> grouped) {
            grouped_ = std::move(grouped);
            listLabels();
        });
}

void LabelDialog::listLabels() {
    if (!grouped_)
        return;
    listing_.start(
        grouped_->dimensions[dimension_].labels.size(),
        [table = grouped_, dimension = dimension_, text = search_->text().toStdString()](const std::stop_token& stop) {
            std::vector<std::string> labels;
            for (const std::uint32_t key : labelsContaining(table->dimensions[dimension], text, mostTickable + 1, stop))
                labels.push_back(table->dimensions[dimension].labelText(key));
            return labels;
        },
        [this](const std::vector<std::string>& labels) {
            list_->clear();
            const QSignalBlocker notByTheUser(list_);
            for (const std::string& label : std::span(labels).first(std::min(labels.size(), mostTickable)))
                (new QListWidgetItem(fromUtf8(label), list_))
                    ->setCheckState(ticked_.contains(label) ? Qt::Checked : Qt::Unchecked);
            if (labels.size() > mostTickable)
                (new QListWidgetItem(tr("There are more; type above to find them."), list_))->setFlags(Qt::NoItemFlags);
        });
}

void LabelDialog::tickListed(bool on) {
    if (!on)
        ticked_.clear();
    for (int row = 0; row < list_->count(); ++row)
        if (list_->item(row)->flags() != Qt::NoItemFlags)
            list_->item(row)->setCheckState(on ? Qt::Checked : Qt::Unchecked);
}

LabelFilter LabelDialog::filter() const {
    return {{ticked_.begin(), ticked_.end()},
            pattern_->text().trimmed().toStdString(),
            static_cast<std::size_t>(top_->value()),
            groups_->currentIndex() > 0 ? groups_->currentText().toStdString() : std::string()};
}

} // namespace mathprog::ui
