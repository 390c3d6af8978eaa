#include "ui/results/line_card.h"

#include "engine/analysis/matrix.h"
#include "ui/results/algebra.h"
#include "ui/run/run_session.h"
#include "ui/theme/theme.h"
#include "ui/widgets/numbers.h"
#include "ui/widgets/plain_text.h"

#include <QRegularExpression>

namespace mathprog::ui {
namespace {

constexpr std::size_t mostTerms = 200;
constexpr std::size_t mostRows = 6;
constexpr int mostLines = 9;

QString escaped(std::string_view text) {
    return fromUtf8(text).toHtmlEscaped();
}

} // namespace

LineCard::LineCard(RunSession& session, const Theme& theme) : session_(session), theme_(theme) {
    setProperty("look", "card");
    setAccessibleName(tr("The selected row or variable"));
    setOpenLinks(false);
    document()->setDocumentMargin(11);
    connect(this, &QTextBrowser::anchorClicked, this, &LineCard::follow);
    connect(&theme, &Theme::changed, this, &LineCard::refresh);
    hide();
}

void LineCard::showLine(const LineSet& set, std::optional<std::size_t> line) {
    set_ = line ? set : LineSet();
    line_ = line.value_or(0);
    refresh();
    setVisible(line.has_value());
}

void LineCard::follow(const QUrl& link) {
    const std::size_t line = link.path().toULongLong();
    if (link.scheme() == "row")
        emit rowWanted(line);
    else if (link.scheme() == "column")
        emit columnWanted(line);
    else if (link.scheme() == "rows")
        emit rowsOfColumnWanted(line);
    else
        session_.reveal(set_.lines().blockOf(line_).statement);
}

void LineCard::refresh() {
    finding_.cancel();
    if (!set_.problem)
        return;
    const QString name = escaped(set_.lines().name(line_));
    const QString place = link("statement", RunSession::placeText(set_.lines().blockOf(line_).statement));
    if (set_.side == Side::Constraints) {
        setParagraphs({"<b>" + name + "</b> &nbsp;" + place, rowAlgebra(), priceSentence()});
        return;
    }
    const QString value = set_.solution ? " = " + shownNumber(set_.value(line_)) : QString();
    const QString bounds = limitText(set_.lines().bounds[line_]);
    const QString head = QString("<b>%1%2</b> &nbsp;%3 &nbsp;%4")
                             .arg(name, value, bounds.isEmpty() ? tr("(no bounds)") : tr("(%1)").arg(bounds), place);
    setParagraphs({head, "…"});
    finding_.start(
        set_.problem->rows.size(),
        [problem = set_.problem, column = line_](const std::stop_token&) { return rowsWith(*problem, column); },
        [this, head](const Numbers& rows) { setParagraphs({head, rowsOfVariable(rows)}); });
}

void LineCard::setParagraphs(const QStringList& paragraphs) {
    QString html;
    for (const QString& paragraph : paragraphs)
        if (!paragraph.isEmpty())
            html += (html.isEmpty() ? "<div>" : "<div style='margin-top:6px'>") + paragraph + "</div>";
    setHtml(html);
    fitHeight();
}

QString LineCard::link(const QString& target, const QString& text) const {
    return QString("<a href='%1' style='color:%2; text-decoration:none'>%3</a>")
        .arg(target, theme_.colour(Role::Accent).name(), text.toHtmlEscaped());
}

QString LineCard::term(const QString& text, std::size_t column) const {
    const bool zero = set_.solution && withoutNoise(set_.solution->columns.values[column]) == 0;
    return QString("<a href='column:%1' style='color:%2; font-weight:%3; text-decoration:none'>%4</a>")
        .arg(QString::number(column), theme_.colour(zero ? Role::Muted : Role::Variable).name(),
             set_.solution && !zero ? "600" : "400", text.toHtmlEscaped());
}

QString LineCard::rowAlgebra() const {
    const Problem& problem = *set_.problem;
    const QString terms = rowTerms(problem, line_, mostTerms,
                                   [this](const QString& text, std::size_t column) { return term(text, column); });
    if (line_ == problem.objectiveRow)
        return (problem.sense == Sense::Maximize ? "maximize " : "minimize ") + terms;
    static const QRegularExpression lastRelation(R"(([≤≥=]) (\S+)$)");
    return withLimits(terms, problem.rows.bounds[line_]).replace(lastRelation, R"(\1&nbsp;\2)");
}

QString LineCard::priceSentence() const {
    const std::string objective = set_.problem->objectiveName();
    if (!set_.hasDuals() || set_.dual(line_) == 0 || objective.empty())
        return {};
    const double price = set_.dual(line_);
    return (price < 0 ? tr("At the margin, each unit added to this limit lowers %1 by %2.")
                      : tr("At the margin, each unit added to this limit raises %1 by %2."))
        .arg("<b>" + escaped(objective) + "</b>", shownNumber(std::abs(price)));
}

QString LineCard::rowsOfVariable(const Numbers& rows) const {
    if (rows.empty())
        return tr("It is in no row.");
    QStringList names;
    for (std::size_t at = 0; at < std::min(rows.size(), mostRows); ++at)
        names << link(QString("row:%1").arg(rows[at]), fromUtf8(set_.problem->rows.name(rows[at])));
    if (rows.size() > mostRows)
        names << "…";
    const QString all = rows.size() == 1 ? tr("1 row") : tr("%1 rows").arg(shownCount(rows.size()));
    return tr("It is in %1: %2").arg(link(QString("rows:%1").arg(line_), all), names.join(", "));
}

void LineCard::resizeEvent(QResizeEvent* event) {
    QTextBrowser::resizeEvent(event);
    fitHeight();
}

void LineCard::fitHeight() {
    const int needed = static_cast<int>(std::ceil(document()->size().height())) + 2 * frameWidth();
    const int most = mostLines * fontMetrics().lineSpacing();
    setVerticalScrollBarPolicy(needed > most ? Qt::ScrollBarAlwaysOn : Qt::ScrollBarAlwaysOff);
    setFixedHeight(std::min(needed, most));
}

} // namespace mathprog::ui
