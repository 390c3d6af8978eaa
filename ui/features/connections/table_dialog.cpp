#include "ui/features/connections/table_dialog.h"

#include "engine/system/one_of.h"
#include "engine/tables/setup/matrix_layout.h"
#include "engine/tables/setup/model_fit.h"
#include "engine/text/password_mask.h"
#include "engine/text/words.h"
#include "ui/features/connections/input_form.h"
#include "ui/features/connections/output_form.h"
#include "ui/features/connections/rows_view.h"
#include "ui/features/connections/table_chooser.h"
#include "ui/parts/theme/theme.h"
#include "ui/parts/widgets/forms.h"
#include "ui/session/text/conversions.h"
#include "ui/session/text/numbers.h"

#include <QDialogButtonBox>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QScreen>
#include <QSplitter>
#include <QVBoxLayout>

namespace mathprog::ui {
namespace {

using Direction = TableMapping::Direction;
using Purpose = ConnectionForm::Purpose;
using Tone = Verdict::Tone;

} // namespace

TableDialog::TableDialog(Task task, TableAccess& access, const Theme& theme, QWidget* parent)
    : QDialog(parent), task_(std::move(task)),
      reads_((task_.old ? task_.old->mapping.direction : task_.direction) == Direction::In),
      form_(new ConnectionForm(access, reads_ ? Purpose::Read : Purpose::Write, task_.folder)),
      chooser_(new TableChooser(*form_, reads_ ? Purpose::Read : Purpose::Write, theme)),
      mapping_(reads_ ? static_cast<MappingForm*>(new InputForm(task_.outline)) : new OutputForm(task_.outline)),
      statement_(new QPlainTextEdit), verdict_(new Verdict),
      buttons_(new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel)) {
    setWindowTitle(reads_ ? tr("Read a Table") : tr("Write Results to a Table"));
    arrange();
    const TableAddress& address = task_.old ? task_.old->mapping.address : task_.address;
    form_->load(address);
    chooser_->load(address);
    if (task_.old)
        mapping_->load(task_.old->mapping);

    checkDelay_.setSingleShot(true);
    checkDelay_.setInterval(200);
    connect(&checkDelay_, &QTimer::timeout, this, &TableDialog::checkAllRows);
    connect(form_, &ConnectionForm::renamed, this, &TableDialog::refresh);
    connect(chooser_, &TableChooser::edited, this, &TableDialog::refresh);
    connect(mapping_, &MappingForm::edited, this, &TableDialog::refresh);
    connect(&chooser_->rows(), &RowsView::changed, this, &TableDialog::followPreview);
    connectButtons(*buttons_, *this);
    if (task_.old && !task_.old->mapping.computedAddress.empty()) {
        form_->setEnabled(false);
        chooser_->rows().showHint(tr("The model computes where this table is, so there is no preview."));
    } else {
        chooser_->start(/*connect=*/!address.target.empty());
    }
}

void TableDialog::arrange() {
    statement_->setObjectName("statement");
    statement_->setAccessibleName(tr("What goes into the model"));
    statement_->setPlaceholderText(tr("What goes into the model will be shown here."));
    statement_->setProperty("look", "framed");
    // A ligature would show "<-" as an arrow, which nobody can type.
    QFont font = Theme::codeFont();
    font.setStyleStrategy(QFont::PreferNoShaping);
    statement_->setFont(font);
    statement_->setReadOnly(true);
    statement_->setTabChangesFocus(true);
    statement_->setMinimumHeight(40);
    buttons_->button(QDialogButtonBox::Ok)->setText(task_.old ? tr("Update") : tr("Insert"));
    form_->setFixedWidth(form_->fontMetrics().averageCharWidth() * 40);

    auto* parts = new QSplitter(Qt::Vertical);
    parts->setProperty("look", "gaps");
    parts->setChildrenCollapsible(false);
    parts->setHandleWidth(10);
    for (QWidget* part : QList<QWidget*>{chooser_, mapping_, statement_})
        parts->addWidget(part);
    parts->setSizes({reads_ ? 200 : 180, reads_ ? 255 : 285, reads_ ? 115 : 95});
    // A splitter does not ask how high a wrapped hint is, so it would cut one off.
    const QSize roomForHints(fontMetrics().averageCharWidth() * 72, fontMetrics().height() * 26);
    parts->setMinimumSize(parts->minimumSizeHint().expandedTo(roomForHints));
    auto* columns = new QHBoxLayout;
    columns->setSpacing(18);
    columns->addWidget(form_);
    columns->addWidget(parts, 1);
    auto* bottom = new QHBoxLayout;
    bottom->addWidget(verdict_, 1);
    bottom->addWidget(buttons_, 0, Qt::AlignBottom | Qt::AlignRight);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(16, 16, 16, 12);
    layout->addLayout(columns, 1);
    layout->addLayout(bottom);
    resize(QSize(1120, 760).boundedTo(screen()->availableSize() - QSize(40, 60)));
}

TableMapping TableDialog::mapping() const {
    TableMapping mapping{.direction = reads_ ? Direction::In : Direction::Out,
                         .address = chooser_->completed(form_->address())};
    if (!renaming_.empty() && static_cast<InputForm*>(mapping_)->sheetLayout() == SheetLayout::List)
        mapping.address.setOption("columns", renaming_);
    if (task_.old) {
        mapping.alias = task_.old->mapping.alias;
        mapping.computedAddress = task_.old->mapping.computedAddress;
        mapping.omitsDriver = task_.old->mapping.omitsDriver;
    }
    mapping_->fill(mapping);
    return mapping;
}

void TableDialog::followPreview() {
    if (const TablePreview* preview = chooser_->rows().preview(); preview && reads_) {
        renaming_ = preview->renaming;
        static_cast<InputForm*>(mapping_)->showColumns(chooser_->completed(form_->address()), *preview);
    } else if (reads_) {
        static_cast<InputForm*>(mapping_)->dropSuggestion();
    }
    refresh();
}

QString TableDialog::problem(const TableMapping& mapping) const {
    if (!reads_ && mapping.outputs.empty())
        return tr("Tick the results to write.");
    if (!reads_ && mapping.address.driver == DriverKind::Xlsx && lowerCase(mapping.address.target).ends_with(".ods"))
        return tr("An .ods spreadsheet can only be read. Write to an .xlsx workbook.");
    if (const auto found = mappingProblem(mapping))
        return sentence(*found);
    if (const auto found = clashWith(task_.outline, mapping, task_.old))
        return sentence(*found);
    return form_->problem();
}

void TableDialog::refresh() {
    if (!reads_) {
        static_cast<OutputForm*>(mapping_)->offerMatrix(
            isOneOf(form_->address().driver, DriverKind::Csv, DriverKind::Xlsx));
        chooser_->suggestTable(static_cast<OutputForm*>(mapping_)->subject());
    }
    check_.cancel();
    checkDelay_.stop();
    const TableMapping current = mapping();
    const QString trouble = problem(current);
    buttons_->button(QDialogButtonBox::Ok)->setEnabled(trouble.isEmpty());
    statement_->setPlainText(mappingProblem(current) ? QString()
                                                     : fromUtf8(declarationsText(current, task_.outline.declared()) +
                                                                withPasswordsMasked(statementText(current))));
    const TablePreview* preview = chooser_->rows().preview();
    if (!trouble.isEmpty())
        return verdict_->say(Tone::Neutral, reads_ && !preview && current.keys.empty() ? QString() : trouble);
    if (!reads_)
        return verdict_->say(Tone::Warning, warningForOutput(current));
    // All of a long table on a server is too much to fetch unasked.
    const bool checks = preview && (opensFile(current.address.driver) || !preview->hasMore);
    verdict_->say(Tone::Neutral, checks ? tr("Checking all rows…") : QString());
    if (checks)
        checkDelay_.start();
}

QString TableDialog::warningForOutput(const TableMapping& mapping) const {
    const TablePreview* preview = chooser_->rows().preview();
    if (!preview)
        return {};
    for (const TableMapping::Output& output : mapping.outputs) {
        const auto fits = [&](const PreviewColumn& column) {
            return looseName(column.title) == looseName(output.field);
        };
        if (speaksSql(mapping.address.driver) && std::ranges::none_of(preview->columns, fits))
            return tr("The table has no column “%1”. Click that name to change it.").arg(fromUtf8(output.field));
    }
    if (task_.old || preview->rows.empty())
        return {};
    return speaksSql(mapping.address.driver) && mapping.address.before.empty()
               ? tr("Each run will add its rows to those that are shown above.")
               : tr("Each run will replace the rows that are shown above.");
}

void TableDialog::checkAllRows() {
    const ConnectionForm::Way way = form_->way();
    TableMapping trial = mapping();
    trial.address.target = way.address.target;
    check_.start(
        LatestTask::unknownEffort,
        [way, trial, model = task_.outline](const std::stop_token& stop) {
            return std::pair(way.browser.check(trial, stop),
                             layoutOf(trial) == SheetLayout::List && looksLikeMatrix(trial, model, way.browser, stop));
        },
        [this, layout = layoutOf(trial), isSheet = isOneOf(trial.address.driver, DriverKind::Csv, DriverKind::Xlsx)](
            std::pair<BrowserReply<std::size_t>, bool> found) {
            auto& [answer, isMatrix] = found;
            std::erase_if(answer.diagnostics, [](const Diagnostic& said) { return said.severity == Severity::Note; });
            if (isMatrix && static_cast<InputForm*>(mapping_)->suggestMatrix())
                return;
            if (isMatrix && !isSheet && answer.value)
                verdict_->say(Tone::Warning,
                              (tr("The headings look like members of a set. A parameter with two indexes needs one "
                                  "row per pair: two key columns and a value.") +
                               ' ' + explanation(answer.diagnostics))
                                  .trimmed());
            else if (!answer.diagnostics.empty())
                verdict_->say(answer.value ? Tone::Warning : Tone::Bad, explanation(answer.diagnostics));
            else if (answer.value && layout == SheetLayout::Matrix)
                verdict_->say(Tone::Good,
                              tr("✓ Cells of the matrix checked: %1. They all fit.").arg(shownCount(*answer.value)));
            else if (answer.value && layout == SheetLayout::Settings)
                verdict_->say(Tone::Good, tr("✓ The names are there, and their values fit."));
            else if (answer.value)
                verdict_->say(Tone::Good, tr("✓ Rows checked: %1. They all fit.").arg(shownCount(*answer.value)));
        });
}

void TableDialog::accept() {
    if (const auto draft = form_->draft(); !draft || task_.saveConnection(*draft, this))
        QDialog::accept();
}

} // namespace mathprog::ui
