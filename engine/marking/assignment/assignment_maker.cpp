#include "engine/marking/assignment/assignment_maker.h"

#include "engine/data/member_pattern.h"
#include "engine/marking/assignment/assignment_file.h"
#include "engine/system/one_of.h"
#include "engine/text/diagnostic.h"
#include "engine/text/number_text.h"
#include "engine/text/words.h"

#include <algorithm>
#include <map>
#include <random>
#include <set>

namespace mathprog::marking {
namespace {

using Checking = Assignment::Checking;

/// As much as the Check button needs. Declarations become numbers, which still tell which members belong together.
LinearModel concealed(const LinearModel& key, Checking checking) {
    if (checking == Checking::None)
        return {};
    LinearModel answer = {.sense = key.sense, .status = key.status, .optimum = key.optimum};
    if (checking == Checking::Optimum)
        return answer;
    answer.constant = key.constant;
    answer.variables = key.variables;
    answer.rows = key.rows;
    std::map<std::string, std::size_t> numbers;
    const auto conceal = [&](LinearModel::Source& source) {
        source = {.declaration = std::to_string(numbers.emplace(source.declaration, numbers.size() + 1).first->second)};
    };
    for (LinearModel::Variable& variable : answer.variables)
        conceal(variable.source);
    for (LinearModel::Row& row : answer.rows) {
        row.source.line = 0;
        if (checking != Checking::NamedHints)
            conceal(row.source);
    }
    return answer;
}

void requireKnownPlaces(const std::string& text, const Assignment& assignment) {
    for (std::size_t at = text.find("{{"); at != std::string::npos; at = text.find("{{", at + 1)) {
        const std::size_t end = text.find("}}", at);
        const std::string name = end == std::string::npos ? "" : text.substr(at + 2, end - at - 2);
        if (MemberPattern::tryParse(name) && std::ranges::count(assignment.parameters, name) == 0)
            throw Failure({}, Message::tr("{{%1}} is not among the numbers that differ for each student").with(name));
    }
}

void requireFitTexts(Assignment& assignment, const AnswerKey& key) {
    if (trimmed(assignment.title).empty())
        throw Failure({}, Message::tr("the assignment needs a title"));
    requireKnownPlaces(assignment.task, assignment);
    const std::string keyText = looseName(decodeText(key.model.bytes).value_or(DecodedText()).text);
    std::set<std::string> names;
    for (NamedFile& file : assignment.files) {
        std::optional<DecodedText> text = decodeText(file.bytes);
        if (!text || !isFitStartingName(file.name))
            throw Failure({}, Message::tr("'%1' cannot be a starting file; those are .mod, .dat, .csv and .txt files")
                                  .with(file.name));
        if (!names.insert(foldedCase(file.name)).second)
            throw Failure({}, Message::tr("two starting files are called '%1'").with(file.name));
        file.bytes = std::move(text->text);
        if (looseName(file.bytes).find(keyText) != std::string::npos)
            throw Failure({}, Message::tr("the starting file '%1' holds the key").with(file.name));
        requireKnownPlaces(file.bytes, assignment);
    }
}

} // namespace

Assignment makeAssignment(const AssignmentPlan& plan, const AnswerKey& key, const std::stop_token& stop) {
    Assignment assignment = {.title = plan.title, .task = plan.task, .files = plan.files, .checking = plan.checking};
    for (const AssignmentPlan::Varied& varied : plan.varied) {
        if (std::ranges::count(assignment.parameters, varied.parameter) > 0)
            throw Failure({}, Message::tr("%1 is listed twice").with(varied.parameter));
        assignment.parameters.push_back(varied.parameter);
    }
    requireFitTexts(assignment, key);
    if (key.main.model.isTooLarge && isOneOf(plan.checking, Checking::Hints, Checking::NamedHints))
        throw Failure({}, Message::tr("the key is too large for hints; let Check compare the optimal value"));

    const std::size_t wanted = std::clamp<std::size_t>(plan.versions, 1, Assignment::mostVersions);
    std::mt19937 random(static_cast<std::uint32_t>(plan.title.size()));
    std::set<std::vector<double>> drawn;
    std::size_t bytes = 0;
    for (std::size_t draw = 0; draw < 20 * wanted && drawn.size() < 5 * wanted && assignment.versions.size() < wanted;
         ++draw) {
        std::vector<double> numbers;
        numbers.reserve(plan.varied.size());
        for (const AssignmentPlan::Varied& varied : plan.varied)
            numbers.push_back(varied.values.at(random() % varied.values.size()));
        if (!drawn.insert(numbers).second)
            continue;
        assignment.versions.push_back({std::move(numbers)});
        const KeyCase solved = runKeyWith(key, assignment.numbersOf(assignment.versions.size() - 1), {}, stop);
        if (solved.model.status != key.main.model.status) {
            assignment.versions.pop_back();
            continue;
        }
        assignment.versions.back().answer = concealed(solved.model, plan.checking);
        if (bytes == 0)
            bytes = assignmentText(assignment).size();
        if (assignment.versions.size() == 2)
            bytes += (assignmentText(assignment).size() - bytes) * wanted;
        if (bytes > (mostAssignmentMegabytes << 20) / 2)
            throw Failure({},
                          Message::tr("the assignment would be too large; ask for fewer versions, or for no hints"));
    }
    if (assignment.versions.empty())
        throw Failure({},
                      Message::tr("the key has no optimum with any of the numbers that were drawn; narrow the ranges"));
    return assignment;
}

std::vector<std::pair<std::string, double>> numbersOfKey(const AnswerKey& key, std::size_t most) {
    std::vector<std::pair<std::string, double>> numbers;
    const auto bare = [](const std::string& symbol) {
        const std::string inner = symbol.starts_with('\'') ? symbol.substr(1, symbol.size() - 2) : symbol;
        const auto isPlain = [](unsigned char c) { return std::isalnum(c) || c == '_'; };
        return !inner.empty() && !parseNumber(inner) && std::ranges::all_of(inner, isPlain) ? inner : symbol;
    };
    for (const ModelInput& input : key.main.inputs)
        for (const std::vector<std::string>& record : input.records) {
            const std::optional<double> value = input.isSet ? std::nullopt : parseNumber(record.back());
            if (!value || numbers.size() >= most)
                continue;
            std::vector<std::string> subscripts;
            std::transform(record.begin(), record.end() - 1, std::back_inserter(subscripts), bare);
            std::string name = input.name;
            if (!subscripts.empty())
                name.append("[").append(joined(subscripts, ",")).append("]");
            numbers.emplace_back(std::move(name), *value);
        }
    return numbers;
}

} // namespace mathprog::marking
