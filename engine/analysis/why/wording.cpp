#include "engine/analysis/why/wording.h"

#include <cmath>
#include <filesystem>

namespace mathprog {

Message headlineOf(const Conflict& conflict) {
    const std::size_t count = conflict.members.size();
    if (count == 1)
        return Message::tr("This requirement can never hold.");
    if (!conflict.isMinimal)
        return Message::
            tr("These %1 requirements cannot hold together. The search did not finish, so some of them may play no part.")
                .with(count);
    if (conflict.needsIntegrality())
        return Message::
            tr("These %1 requirements cannot hold together in whole numbers. Without any one of them, the others can.")
                .with(count);
    return Message::tr("These %1 requirements cannot hold together. Without any one of them, the others can.")
        .with(count);
}

Message algebraOf(const Problem& problem, const Requirement& requirement, std::size_t mostTerms,
                  const Notation& notation) {
    if (requirement.part == Requirement::Part::Integrality)
        return Message::tr("%1 is integer").with(problem.columns.name(requirement.line));
    const std::string terms = requirement.isRow() ? termsOfRow(problem, requirement.line, mostTerms, notation)
                                                  : problem.columns.name(requirement.line);
    return Message::verbatim(terms + ' ' + limitsText(requirement.boundsIn(problem), notation));
}

Message noConflictFound() {
    return Message::tr(
        "No conflict was found: the problem is feasible, or misses by no more than rounding errors. Look for very large or very small coefficients.");
}

Message wordsFor(const GivenValue& given, const Notation& notation) {
    using enum GivenValue::Origin;
    Message value = Message::verbatim(given.member + " = " + notation.number(given.value));
    if (given.origin == Override)
        return Message::tr("%1 by an override").with(value);
    if (given.cell)
        return Message::tr("%1 in %2").with(value, *given.cell);
    if (!given.place.file)
        return value;
    return (given.origin == Default ? Message::tr("%1 by the default in %2, line %3")
                                    : Message::tr("%1 in %2, line %3"))
        .with(value, std::filesystem::path(given.place.file->name()).filename().string(), given.place.position().line);
}

Message leadOf(const Causes& causes, const std::function<Message(std::size_t)>& phrase) {
    std::optional<Message> tooSmall;
    std::optional<Message> tooLarge;
    for (std::size_t number = 0; number < causes.data.size(); ++number) {
        const Causes::Data& data = causes.data[number];
        if (!data.leads)
            continue;
        const Message words =
            data.count == 1 ? phrase(number) : Message::tr("%1 (one of %2)").with(phrase(number), data.count);
        std::optional<Message>& side = data.areTooSmall ? tooSmall : tooLarge;
        side = side ? Message::tr("%1 and %2").with(*side, words) : words;
    }
    return tooSmall && tooLarge ? Message::tr("The data behind it: %1, against %2.").with(*tooSmall, *tooLarge)
                                : Message::tr("The data behind it: %1.").with(tooSmall ? *tooSmall : *tooLarge);
}

Message wordsForDefinitions(std::size_t count) {
    return Message::tr("Definitions and sign bounds: %1").with(count);
}

Message dataRepairHeadline() {
    return Message::tr("A repair in the data:");
}

Message wordsFor(const DataRepair::Change& change, const Notation& notation) {
    return (change.to > change.from.value ? Message::tr("Raise %1 from %2 to %3.")
                                          : Message::tr("Lower %1 from %2 to %3."))
        .with(notation.name(change.from.member), notation.number(change.from.value), notation.number(change.to));
}

Message headlineOf(const std::optional<Repair>& repair) {
    if (!repair)
        return Message::tr("No repair was found in the time allowed.");
    return repair->isSmallest ? Message::tr("The smallest repair of the whole model:")
                              : Message::tr("A repair of the whole model, though a smaller one may exist:");
}

Message wordsFor(const Problem& problem, const Repair::Change& change, const Notation& notation) {
    const bool raises = change.to > change.from;
    Message words;
    if (change.what.isRow())
        words = raises ? Message::tr("Raise %1 by %2, from %3 to %4.") : Message::tr("Lower %1 by %2, from %3 to %4.");
    else if (change.what.part == Requirement::Part::Value)
        words = raises ? Message::tr("Raise the fixed value of %1 by %2, from %3 to %4.")
                       : Message::tr("Lower the fixed value of %1 by %2, from %3 to %4.");
    else
        words = raises ? Message::tr("Raise the upper bound of %1 by %2, from %3 to %4.")
                       : Message::tr("Reduce the lower bound of %1 by %2, from %3 to %4.");
    return std::move(words).with(notation.name(change.what.linesIn(problem).name(change.what.line)),
                                 notation.number(std::abs(change.to - change.from)), notation.number(change.from),
                                 notation.number(change.to));
}

Message headlineOf(const Problem& problem, const std::optional<Ray>& ray, const Notation& notation) {
    if (!ray)
        return Message::tr(
            "No direction was found in which the objective improves by more than rounding errors. Look for very large or very small coefficients.");
    const std::string name = problem.objectiveName();
    return (ray->objectiveStep > 0
                ? Message::tr(
                      "From any solution, this step can be repeated for ever. No constraint stops it, and each time %1 rises by %2.")
                : Message::tr(
                      "From any solution, this step can be repeated for ever. No constraint stops it, and each time %1 falls by %2."))
        .with(name.empty() ? Message::tr("the objective") : Message::verbatim(notation.name(name)),
              notation.number(std::abs(ray->objectiveStep)));
}

Message wordsFor(const Ray::Move& move, const Notation& notation) {
    return (move.step > 0 ? Message::tr("rises by %1, and has no upper bound")
                          : Message::tr("falls by %1, and has no lower bound"))
        .with(notation.number(std::abs(move.step)));
}

Message adviceOn(const Ray& ray) {
    if (std::ranges::any_of(ray.moves, [](const Ray::Move& move) { return move.step < 0; }))
        return Message::tr(
            "A variable can be negative unless it is declared '>= 0'. Add that bound, or a constraint that limits this step.");
    return Message::tr(
        "Add an upper bound or a constraint that limits this step, and check the direction of the objective and of each inequality.");
}

} // namespace mathprog
