#include "ui/features/board/report_dialog.h"

#include "ui/parts/widgets/forms.h"
#include "ui/parts/widgets/plain_text.h"
#include "ui/parts/widgets/table_controls.h"
#include "ui/parts/widgets/window_size.h"
#include "ui/session/text/conversions.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QMenu>
#include <QPlainTextEdit>
#include <QPushButton>

namespace mathprog::ui {
namespace {

QString lineOfPart(const ReportPlan::Part& part) {
    constexpr int longest = 80;
    return part.view.empty() ? ReportDialog::tr("Text: %1").arg(fromUtf8(part.text).simplified().left(longest))
                             : fromUtf8(part.view);
}

} // namespace

ReportDialog::ReportDialog(const Project& project, ReportPlan plan, bool isNew, QWidget* parent)
    : QDialog(parent), parts_(std::move(plan.parts)), title_(new QLineEdit(fromUtf8(plan.name))),
      scenarios_(new QListWidget), list_(new QListWidget), text_(new QPlainTextEdit) {
    setObjectName("report");
    setWindowTitle(tr("Report"));
    title_->setObjectName("title");
    scenarios_->setObjectName("scenarios");
    scenarios_->setProperty("look", "framed");
    scenarios_->setFixedHeight(fontMetrics().height() * 6);
    for (const RunConfiguration& run : project.runs) {
        const bool isIn = plan.scenarios.empty() || std::ranges::count(plan.scenarios, run.name) > 0;
        (new QListWidgetItem(fromUtf8(run.name), scenarios_))->setCheckState(isIn ? Qt::Checked : Qt::Unchecked);
    }
    text_->setObjectName("text");
    text_->setProperty("look", "framed");
    text_->setTabChangesFocus(true);
    text_->setPlaceholderText(tr("Press Add text for a paragraph of your own."));
    text_->setFixedHeight(fontMetrics().height() * 6);
    QFormLayout* form = formLayout();
    addRow(*form, tr("Title"), title_);
    addRow(*form, tr("Scenarios"), scenarios_);
    form->addRow(tr("Contents"), makeParts(project));
    addRow(*form, tr("Text"), text_);

    auto* verdict = new Verdict;
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Save | QDialogButtonBox::Cancel);
    QPushButton* exports = buttons->addButton(tr("Export…"), QDialogButtonBox::AcceptRole);
    connect(exports, &QPushButton::clicked, this, [this] { wantsExport_ = true; });
    connectButtons(*buttons, *this);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(form, 1);
    layout->addWidget(verdict);
    layout->addWidget(buttons);
    exports->setDefault(true);

    const auto judge = [this, verdict, buttons, exports, reports = project.reports,
                        own = isNew ? std::string() : plan.name] {
        const std::string name = title_->text().simplified().toStdString();
        bool hasScenario = false;
        for (int row = 0; row < scenarios_->count(); ++row)
            hasScenario |= scenarios_->item(row)->checkState() == Qt::Checked;
        const QString problem = name.empty()   ? tr("Give the report a title.")
                                : !hasScenario ? tr("Tick at least one scenario.")
                                : name != own && std::ranges::count(reports, name, &ReportPlan::name) > 0
                                    ? tr("Another report has that title.")
                                    : QString();
        verdict->say(Verdict::Tone::Bad, problem);
        exports->setEnabled(problem.isEmpty());
        buttons->button(QDialogButtonBox::Save)->setEnabled(problem.isEmpty());
    };
    connect(title_, &QLineEdit::textChanged, this, judge);
    connect(scenarios_, &QListWidget::itemChanged, this, judge);
    connect(list_, &QListWidget::currentRowChanged, this, [this](int row) {
        const QSignalBlocker notByTheUser(text_);
        text_->setEnabled(row >= 0 && parts_[row].view.empty());
        text_->setPlainText(row < 0 ? QString() : fromUtf8(parts_[row].text));
    });
    connect(text_, &QPlainTextEdit::textChanged, this, [this] {
        parts_[list_->currentRow()].text = text_->toPlainText().toStdString();
        list_->currentItem()->setText(lineOfPart(parts_[list_->currentRow()]));
    });
    judge();
    text_->setEnabled(false);
    listParts(0);
    resizeWithinScreen(*this, {680, 560});
}

QLayout* ReportDialog::makeParts(const Project& project) {
    list_->setObjectName("parts");
    list_->setAccessibleName(tr("Contents"));
    list_->setProperty("look", "framed");
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    auto* views = new QMenu(this);
    for (const View& view : project.views)
        views->addAction(withoutMnemonics(fromUtf8(view.name)), this, [this, name = view.name] { insertPart({name}); });
    QPushButton* addView = menuButton(tr("Add view"), views);
    addView->setEnabled(!project.views.empty());
    addView->setAutoDefault(false);
    auto* side = new QVBoxLayout;
    side->setSpacing(6);
    side->addWidget(addView);
    side->addWidget(sideButton(tr("Add text"), this, [this] {
        insertPart({});
        text_->setFocus();
    }));
    side->addWidget(sideButton(tr("Move up"), this, [this] { movePart(-1); }));
    side->addWidget(sideButton(tr("Move down"), this, [this] { movePart(1); }));
    side->addWidget(sideButton(tr("Remove"), this, [this] {
        if (const int row = list_->currentRow(); row >= 0) {
            list_->setCurrentRow(-1);
            parts_.erase(parts_.begin() + row);
            listParts(row);
        }
    }));
    side->addStretch(1);
    auto* line = new QHBoxLayout;
    line->setSpacing(6);
    line->addWidget(list_, 1);
    line->addLayout(side);
    return line;
}

void ReportDialog::insertPart(ReportPlan::Part part) {
    const int row = list_->currentRow() + 1;
    parts_.insert(parts_.begin() + row, std::move(part));
    listParts(row);
}

void ReportDialog::movePart(int step) {
    if (const int row = list_->currentRow(); row >= 0 && list_->item(row + step)) {
        std::swap(parts_[row], parts_[row + step]);
        listParts(row + step);
    }
}

void ReportDialog::listParts(int current) {
    list_->setCurrentRow(-1);
    list_->clear();
    for (const ReportPlan::Part& part : parts_)
        list_->addItem(lineOfPart(part));
    list_->setCurrentRow(std::min(current, list_->count() - 1));
}

ReportPlan ReportDialog::plan() const {
    ReportPlan plan{title_->text().simplified().toStdString(), {}, parts_};
    std::erase(plan.parts, ReportPlan::Part());
    for (int row = 0; row < scenarios_->count(); ++row)
        if (scenarios_->item(row)->checkState() == Qt::Checked)
            plan.scenarios.push_back(scenarios_->item(row)->text().toStdString());
    // All of them includes those that are added later.
    if (std::cmp_equal(plan.scenarios.size(), scenarios_->count()))
        plan.scenarios.clear();
    return plan;
}

} // namespace mathprog::ui
