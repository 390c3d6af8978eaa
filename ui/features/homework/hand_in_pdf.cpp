#include "ui/features/homework/hand_in_pdf.h"

#include "engine/reports/range_tables.h"
#include "engine/run/run_files.h"
#include "engine/study/fitting_views.h"
#include "engine/text/output_file.h"
#include "ui/features/homework/flowing_document.h"
#include "ui/parts/charts/scene_painter.h"
#include "ui/session/runs/run_session.h"
#include "ui/session/text/conversions.h"
#include "ui/session/text/numbers.h"

#include <QCoreApplication>
#include <QDate>
#include <QFileInfo>
#include <QLocale>
#include <QRegularExpression>

namespace mathprog::ui {
namespace {

constexpr std::size_t mostHandInRows = 300;

class HandInWriter {
    Q_DECLARE_TR_FUNCTIONS(HandInWriter)

public:
    HandInWriter(const HandIn& handIn, const RunResult& run, const ExportContext& context)
        : handIn_(handIn), run_(run), context_(context), pages_(handIn.paper) {}

    QByteArray write() {
        addHead();
        pages_.addHeading(tr("Model"));
        addText(handIn_.request.model);
        for (const RunInput& data : handIn_.request.data)
            addText(data);
        addDrawings(tr("Mathematics"), handIn_.mathematics(run_, context_.stop));
        addDrawings(tr("Picture"), pictures());
        addSolution();
        addSensitivity();
        if (!handIn_.comments.trimmed().isEmpty()) {
            pages_.addHeading(tr("Comments"));
            pages_.addParagraph(handIn_.comments.trimmed());
        }
        return pages_.toPdf(handIn_.title + " · " + handIn_.student, context_.stop);
    }

private:
    static QString rounded(double value) { return shownNumber(withoutNoise(value), 6); }

    static QString listed(const std::vector<Override>& values) {
        QStringList texts;
        for (const Override& one : values)
            texts << fromUtf8(one.target) + " = " + fromUtf8(one.value);
        return texts.join(", ");
    }

    bool isSolved() const { return run_.problem && run_.solution && run_.solution->hasValues(); }

    void addHead() {
        pages_.addTitle(handIn_.title);
        pages_.addParagraph(handIn_.student + " · " + QLocale().toString(QDate::currentDate(), QLocale::LongFormat));
        if (!handIn_.numbers.empty())
            pages_.addNote(tr("Numbers of the assignment: %1").arg(listed(handIn_.numbers)));
        if (const std::vector<Override>& changed = handIn_.request.translator.overrides; !changed.empty())
            pages_.addNote(tr("Solved with these values in place of the data: %1").arg(listed(changed)));
    }

    void addText(const RunInput& input) {
        constexpr qsizetype mostLines = 1'000;
        const QStringList lines = fromUtf8(input.content->text).remove(QRegularExpression("\\s+\\z")).split('\n');
        pages_.addNote(QFileInfo(fromUtf8(input.path)).fileName());
        pages_.addListing(lines.mid(0, mostLines), handIn_.codeFont);
        if (lines.size() > mostLines)
            pages_.addNote(tr("These are the first %1 of %2 lines.").arg(mostLines).arg(lines.size()));
    }

    std::vector<HandInDrawing> pictures() const {
        constexpr std::size_t mostPictured = 5'000;
        std::vector<HandInDrawing> drawings = handIn_.region(run_, context_.stop);
        if (!drawings.empty() || !isSolved() || run_.problem->columns.size() > mostPictured)
            return drawings;
        const QSizeF size(800, 440);
        if (const auto picture = fittingPicture(run_, context_.translate, context_.stop))
            drawings.push_back({size, [picture, size](QPainter& painter) {
                                    paintPicture(painter, *picture, {{}, size}, Scheme::Light, QFont());
                                }});
        return drawings;
    }

    void addDrawings(const QString& heading, const std::vector<HandInDrawing>& drawings) {
        for (const HandInDrawing& drawing : drawings)
            pages_.addDrawing(&drawing == &drawings.front() ? heading : QString(), drawing.size, drawing.paint);
    }

    QString outcome() const {
        if (isSolved()) {
            const QString name = fromUtf8(run_.problem->objectiveName());
            return name.isEmpty()
                       ? tr("A feasible solution was found.")
                       : (run_.solution->status == SolutionStatus::Optimal ? tr("Optimal: %1 = %2")
                                                                           : tr("Not proved optimal: %1 = %2"))
                             .arg(name, rounded(run_.solution->objective));
        }
        const SolutionStatus status = run_.solution ? run_.solution->status : SolutionStatus::Undefined;
        return status == SolutionStatus::Infeasible  ? tr("The model is infeasible.")
               : status == SolutionStatus::Unbounded ? tr("The model is unbounded.")
                                                     : tr("The model was not solved.");
    }

    void addSolution() {
        pages_.addHeading(tr("Solution"));
        pages_.addParagraph(outcome(), true);
        if (const auto error = std::ranges::find(run_.diagnostics, Severity::Error, &Diagnostic::severity);
            error != run_.diagnostics.end())
            pages_.addParagraph(RunSession::messageText(error->message, error->span));
        if (!isSolved())
            return;
        const Problem& problem = *run_.problem;
        const std::size_t columns = problem.columns.declaredCount();
        constexpr std::size_t fewColumns = 15;
        const bool hidesZeros = columns > fewColumns;
        QList<QStringList> rows;
        for (std::size_t at = 0; at < columns && rows.size() <= qsizetype{mostHandInRows}; ++at)
            if (const double value = withoutNoise(run_.solution->columns.values[at]); value != 0 || !hidesZeros)
                rows.append({fromUtf8(problem.columns.name(at)), rounded(value)});
        addTable({tr("Variable"), tr("Value")}, rows);
        if (hidesZeros)
            pages_.addNote(tr("Variables that are 0 are left out."));
        rows.clear();
        for (std::size_t at = 0; at < problem.rows.declaredCount() && rows.size() <= qsizetype{mostHandInRows}; ++at) {
            const Bounds bounds = problem.rows.bounds[at];
            const double value = run_.solution->rows.values[at];
            if (bounds.kind() != Bounds::Kind::Free)
                rows.append({fromUtf8(problem.rows.name(at)), rounded(value),
                             rounded(std::max(0.0, std::min(bounds.upper - value, value - bounds.lower)))});
        }
        addTable({tr("Constraint"), tr("Activity"), tr("Slack")}, rows);
    }

    void addSensitivity() {
        if (!isSolved())
            return;
        pages_.addHeading(tr("Sensitivity"));
        const RangeTables ranges = rangeTablesOf(run_, context_);
        if (ranges.tables.empty())
            return pages_.addNote(tr("There are no ranges for this solution, or the model is too large for them."));
        for (const Message& remark : ranges.remarks)
            pages_.addNote(sentence(remark));
        addRanges(ranges.tables.front(),
                  {tr("Constraint"), tr("Shadow price"), tr("Limit"), tr("Holds from"), tr("Holds to")}, "limit");
        addRanges(ranges.tables.back(),
                  {tr("Variable"), tr("Reduced cost"), tr("Coefficient"), tr("Holds from"), tr("Holds to")}, "cost");
    }

    void addRanges(const ExportTable& table, const QStringList& headings, const char* given) {
        QList<QStringList> rows;
        std::vector<Symbol> cells(table.columns.size());
        const auto shown = [&](const char* name, const QString& absent) {
            const auto column = std::ranges::find(table.columns, name, &ExportColumn::name);
            const Symbol cell = cells[static_cast<std::size_t>(column - table.columns.begin())];
            return cell.isNone() ? absent : cell.isNumber() ? rounded(cell.number()) : fromUtf8(cell.string());
        };
        for (std::size_t row = 0; row < std::min(table.rowCount, mostHandInRows + 1); ++row) {
            table.fill(row, cells);
            rows.append(
                {shown("name", {}), shown("dual", {}), shown(given, {}), shown("lowest", "−∞"), shown("highest", "∞")});
        }
        addTable(headings, rows);
    }

    void addTable(const QStringList& headings, const QList<QStringList>& rows) {
        if (!rows.isEmpty())
            pages_.addTable(headings, rows.mid(0, mostHandInRows));
        if (rows.size() > qsizetype{mostHandInRows})
            pages_.addNote(tr("The table ends after %1 rows.").arg(mostHandInRows));
    }

    const HandIn& handIn_;
    const RunResult& run_;
    const ExportContext& context_;
    FlowingDocument pages_;
};

} // namespace

void writeHandIn(HandIn handIn, const std::filesystem::path& path, const ExportContext& context) {
    loadInputs(handIn.request);
    refuseToOverwriteInput(handIn.request, path);
    handIn.request.translator.writesOutput = false;
    RunListener deaf;
    const RunResult result = run(handIn.request, deaf, context.stop);
    throwIfStopped(context.stop);
    const QByteArray bytes = HandInWriter(handIn, result, context).write();
    saveFile(path, {bytes.constData(), static_cast<std::size_t>(bytes.size())});
}

} // namespace mathprog::ui
