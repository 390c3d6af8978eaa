#include "ui/features/lessons/picture/region_words.h"

#include "ui/session/text/conversions.h"

#include <algorithm>

namespace mathprog::ui {
namespace {

std::vector<Fraction> withOneMore(std::vector<Fraction> numbers, const Fraction& more) {
    numbers.push_back(more);
    return numbers;
}

QString relationAndValue(const Limit& limit, const NumberSpelling& spelling) {
    if (limit.relation == Limit::Relation::Equal)
        return ' ' + spelling.equals(limit.value);
    return (limit.relation == Limit::Relation::AtMost ? " ≤ " : " ≥ ") + spelling(limit.value);
}

QString joinedSentences(QStringList sentences) {
    sentences.removeAll(QString());
    return sentences.join(' ');
}

} // namespace

QString RegionWords::number(const Fraction& value) {
    return NumberSpelling({value})(value);
}

QString RegionWords::point(const ExactPoint& at) {
    QStringList coordinates;
    const NumberSpelling spelling(at, NumberSpelling::Preference::Fractions);
    bool isRounded = false;
    for (const Fraction& coordinate : at) {
        const QString text = spelling(coordinate);
        isRounded |= text.startsWith("≈");
        coordinates << (text.startsWith("≈") ? text.mid(1) : text);
    }
    return (isRounded ? "≈ (" : "(") + coordinates.join(", ") + ')';
}

QString RegionWords::brief(const Limit& limit) {
    return fromUtf8(limit.name) + relationAndValue(limit, NumberSpelling({limit.value}));
}

QString RegionWords::terms(const ExactPoint& coefficients, const NumberSpelling& spelling) const {
    QString text;
    for (std::size_t axis = 0; axis < coefficients.size(); ++axis) {
        const Fraction& coefficient = coefficients[axis];
        if (coefficient.isZero())
            continue;
        text += coefficient.sign() < 0 ? (text.isEmpty() ? "−" : " − ") : (text.isEmpty() ? "" : " + ");
        if (coefficient.abs() != 1)
            text += spelling(coefficient.abs()) + ' ';
        text += fromUtf8(scene_.request.problem->variables[axis].name);
    }
    return text.isEmpty() ? "0" : text;
}

QString RegionWords::inFull(const Limit& limit) const {
    const NumberSpelling spelling(withOneMore(limit.normal, limit.value));
    return limit.isBound
               ? brief(limit)
               : fromUtf8(limit.name) + ": " + terms(limit.normal, spelling) + relationAndValue(limit, spelling);
}

QString RegionWords::goal() const {
    if (!region_.level.hasBoundary())
        return {};
    const Fraction& constant = region_.constant;
    const NumberSpelling spelling(withOneMore(region_.level.normal, constant));
    return translated(region_.sense == Sense::Maximize ? Message::tr("maximize") : Message::tr("minimize")) + ' ' +
           objectiveName() + ": " + terms(region_.level.normal, spelling) +
           (constant.isZero() ? QString() : (constant.sign() < 0 ? " − " : " + ") + spelling(constant.abs()));
}

QString RegionWords::objectiveName() const {
    return region_.level.name.empty() ? tr("objective") : fromUtf8(region_.level.name);
}

QString RegionWords::level(const Fraction& value) const {
    return objectiveName() + ' ' + NumberSpelling({value}).equals(value);
}

QString RegionWords::valueAndPlace(const QString& sentence, const ExactPoint& at) const {
    const Fraction value = region_.objectiveAt(at);
    // The picture labels the point with fractions. A whole one leaves the value free to be a decimal.
    const bool isWhole = std::ranges::all_of(at, &Fraction::isInteger);
    const NumberSpelling spelling(withOneMore(at, value), isWhole ? NumberSpelling::Preference::Decimals
                                                                  : NumberSpelling::Preference::Fractions);
    QStringList parts;
    for (std::size_t axis = 0; axis < at.size(); ++axis)
        parts << fromUtf8(scene_.request.problem->variables[axis].name) + ' ' + spelling.equals(at[axis]);
    return sentence.arg(objectiveName() + ' ' + spelling.equals(value), parts.join(", "));
}

QString RegionWords::namesOf(const std::vector<std::size_t>& limits) const {
    QStringList names;
    for (const std::size_t number : limits) {
        const Limit& limit = region_.limits[number];
        names << (limit.isBound ? brief(limit) : fromUtf8(limit.name));
    }
    return names.join(", ");
}

QString RegionWords::shape() const {
    if (region_.dimension == 0)
        return tr("The region is a single point.");
    if (region_.dimension == 1)
        return !region_.isOpen()         ? tr("The region is a line segment.")
               : region_.corners.empty() ? tr("The region is a whole line.")
                                         : tr("The region is a ray.");
    if (region_.isOpen())
        return tr("The region goes on for ever.");
    return region_.dimension < static_cast<int>(region_.axes()) ? tr("The region is flat.") : QString();
}

QString RegionWords::answer(bool isSlice) const {
    if (!region_.level.hasBoundary())
        return tr("The objective is the same everywhere, so every feasible point is as good as any other.");
    const QString value = level(region_.objectiveAt(region_.optimum));
    if (region_.optimalDimension == 2)
        return tr("Optimal: %1 on a whole face, which is parallel to the objective.").arg(value);
    if (region_.optimalDimension == 1)
        return tr("Optimal: %1 along a whole edge, which is parallel to the objective.").arg(value);
    // A slice has fewer dimensions than the corner that it passes through.
    const bool isDegenerate =
        !isSlice && region_.dimension > 0 &&
        std::ranges::find_if(region_.corners, &Region::Corner::isOptimal)->limits.size() > region_.axes();
    return joinedSentences(
        {valueAndPlace(tr("Optimal: %1 at %2."), region_.optimum),
         isDegenerate ? tr("This corner is degenerate: more limits meet there than it needs.") : ""});
}

QString RegionWords::wholeAnswer() const {
    const RegionScene::Best& best = *scene_.bestWhole;
    const QString relaxed = level(region_.objectiveAt(region_.optimum));
    if (best.status == SolutionStatus::Infeasible)
        return tr("Infeasible: no point of the region has whole numbers where the model asks for them.");
    if (best.point.empty())
        return tr("No integer point was found in a short search. The relaxation has %1.").arg(relaxed);
    if (!region_.level.hasBoundary())
        return tr("The objective is the same everywhere, so every integer point is as good as any other.");
    const Fraction value = region_.objectiveAt(best.point);
    return joinedSentences(
        {valueAndPlace(best.status == SolutionStatus::Optimal ? tr("Optimal: %1 at %2.")
                                                              : tr("The best in a short search: %1 at %2."),
                       best.point),
         value == region_.objectiveAt(region_.optimum) ? tr("The relaxation does no better.")
                                                       : tr("The relaxation reaches %1.").arg(relaxed)});
}

QString RegionWords::verdict(bool isSlice) const {
    if (region_.status == SolutionStatus::Infeasible) {
        std::vector<std::size_t> conflict;
        for (std::size_t number = 0; number < region_.parts.size(); ++number)
            if (region_.parts[number] == Region::Part::InConflict)
                conflict.push_back(number);
        return conflict.size() == 1
                   ? tr("Infeasible: the region is empty, because no point satisfies %1.").arg(namesOf(conflict))
                   : tr("Infeasible: the region is empty. No point satisfies all of these: %1.").arg(namesOf(conflict));
    }
    const bool hasIntegers = scene_.request.problem->hasIntegers();
    if (region_.status == SolutionStatus::Unbounded)
        return (hasIntegers ? tr("The relaxation is unbounded: %1 improves for ever in the direction %2.")
                            : tr("Unbounded: %1 improves for ever in the direction %2, and no limit stops it."))
            .arg(objectiveName(), point(region_.ray));
    return joinedSentences({scene_.bestWhole ? wholeAnswer() : answer(isSlice), shape(),
                            scene_.bestWhole && !scene_.lattice ? tr("The integer points are too many to draw.") : ""});
}

QString RegionWords::aboutTurn() const {
    QStringList sentences{tr("Turned to %1.").arg(goal())};
    if (region_.optimalDimension == 0 && !scene_.bestWhole) {
        const ExactBounds range = costRangeOf(region_, 0);
        const NumberSpelling spelling({range.lower.value_or(0), range.upper.value_or(0)});
        sentences << tr("This corner stays optimal while the cost of %1 is from %2 to %3.")
                         .arg(fromUtf8(scene_.request.problem->variables[0].name),
                              range.lower ? spelling(*range.lower) : "−∞", range.upper ? spelling(*range.upper) : "∞");
    }
    ExactPoint own;
    for (const SmallProblem::Variable& variable : scene_.request.problem->variables)
        own.push_back(variable.cost);
    return joinedSentences(sentences << tr("The model still says %1.").arg(terms(own, NumberSpelling(own))));
}

QList<QStringList> RegionWords::cornerTable() const {
    std::vector<Fraction> values;
    values.reserve(region_.corners.size());
    for (const Region::Corner& corner : region_.corners)
        values.push_back(corner.objective);
    const NumberSpelling spelling(values);
    QList<QStringList> lines{{tr("Corner"), objectiveName(), tr("Where these meet")}};
    for (const std::size_t number : cornersInTurn(region_)) {
        const Region::Corner& corner = region_.corners[number];
        lines.append({point(corner.at),
                      (corner.isOptimal && region_.level.hasBoundary() ? "★\u00a0" : "") + spelling(corner.objective),
                      namesOf(corner.limits)});
    }
    return lines;
}

QString RegionWords::aboutLevel() const {
    if (!scene_.request.costs.empty() && !scene_.request.level)
        return aboutTurn();
    if (!scene_.request.level && region_.dimension < 0)
        return region_.axes() == 2
                   ? tr("Each of them shades the side that it allows. Drag one until a region opens.")
                   : tr("Arrows point to the side that each allows. Choose one, and move it with the slider.");
    if (!scene_.request.level)
        return region_.axes() == 2
                   ? tr("Drag the objective’s line or a constraint, or move it with the slider.")
                   : tr("Drag to turn the solid. The slider moves the objective’s plane or a constraint.");
    const QString value = level(*scene_.level);
    if (!scene_.levelIsReached)
        return tr("No feasible point has %1.").arg(value);
    if (region_.status == SolutionStatus::Optimal && *scene_.level == region_.objectiveAt(region_.optimum))
        return tr("%1 only touches the region: any further, and no feasible point is left.").arg(value);
    return tr("Some points of the region have %1, and others are better. Move on in the direction of the arrow.")
        .arg(value);
}

QString RegionWords::aboutPrice(const Limit& limit) const {
    const auto& [lowered, raised] = *scene_.price;
    std::vector<Fraction> numbers;
    for (const std::optional<LimitPrice::Way>& way : {lowered, raised})
        if (way)
            numbers.insert(numbers.end(), {way->rate, way->until.value_or(0)});
    const NumberSpelling spelling(numbers);
    const auto end = [&](const LimitPrice::Way& way, const char* endless) {
        return way.until ? spelling(*way.until) : QString(endless);
    };
    if (limit.activity(region_.optimum) != limit.value)
        return tr("It has a slack of %1, so its shadow price is 0.")
            .arg(number((limit.activity(region_.optimum) - limit.value).abs()));
    if (lowered && raised && lowered->rate == raised->rate)
        return tr("Its shadow price is %1: each unit added to the limit changes %2 by that, for limits from %3 to %4.")
            .arg(spelling(raised->rate), objectiveName(), end(*lowered, "−∞"), end(*raised, "∞"));
    return joinedSentences(
        {raised
             ? tr("Its shadow price is %1 as the limit rises, up to %2.").arg(spelling(raised->rate), end(*raised, "∞"))
             : tr("A higher limit empties the region."),
         lowered ? tr("Its shadow price is %1 as the limit falls, down to %2.")
                       .arg(spelling(lowered->rate), end(*lowered, "−∞"))
                 : tr("A smaller limit empties the region.")});
}

QString RegionWords::detail() const {
    if (!scene_.request.chosen)
        return aboutLevel();
    const std::size_t chosen = *scene_.request.chosen;
    const Limit& limit = region_.limits[chosen];
    QStringList sentences = {inFull(limit) + '.'};
    if (scene_.price)
        sentences << (scene_.bestWhole ? tr("In the relaxation: %1").arg(aboutPrice(limit)) : aboutPrice(limit));
    if (region_.parts[chosen] == Region::Part::Redundant)
        sentences << tr("It is redundant: the region is the same without it.");
    if (scene_.boundaries[chosen].empty() && limit.hasBoundary())
        sentences << tr("It lies outside the picture.");
    if (const Fraction own = limitsOf(*scene_.request.problem)[chosen].value; own != limit.value)
        sentences << tr("The model still says %1.").arg(number(own));
    return joinedSentences(sentences);
}

QString RegionWords::aboutCorner(const Region::Corner& corner) const {
    QStringList lines;
    for (std::size_t axis = 0; axis < corner.at.size(); ++axis)
        lines << fromUtf8(scene_.request.problem->variables[axis].name + " = " + corner.at[axis].typeset());
    if (region_.level.hasBoundary())
        lines << objectiveName() + " = " + fromUtf8(corner.objective.typeset());
    return (lines << tr("Binding here: %1").arg(namesOf(corner.limits))).join('\n');
}

} // namespace mathprog::ui
