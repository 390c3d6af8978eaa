#include "engine/marking/assignment/assignment_file.h"

#include "engine/text/diagnostic.h"
#include "engine/text/input_file.h"

#include <algorithm>
#include <array>
#include <cmath>

#include <nlohmann/json.hpp>

namespace mathprog::marking {
namespace {

using Json = nlohmann::ordered_json;
using Checking = Assignment::Checking;

constexpr const char* assignmentFormat = "mathprog-assignment";
constexpr int assignmentVersion = 1;
/// In the order of their enumerations.
constexpr std::array checkingWords = {"none", "optimum", "hints", "named-hints"};
constexpr std::array statusWords = {"undefined", "optimal", "feasible", "infeasible", "unbounded"};

/// Says which entry is unfit.
struct UnfitEntry {
    const char* name;
};

void require(bool holds, const char* entry) {
    if (!holds)
        throw UnfitEntry{entry};
}

Json endOf(double value) {
    return std::fabs(value) == noBound ? Json() : Json(value);
}

Json written(const LinearModel& answer) {
    Json out = {{"status", statusWords[static_cast<std::size_t>(answer.status)]},
                {"maximize", answer.sense == Sense::Maximize},
                {"optimum", answer.optimum}};
    if (answer.variables.empty())
        return out;
    out["constant"] = answer.constant;
    out["variables"] = out["rows"] = Json::array();
    for (const auto& [source, bounds, cost, isInteger] : answer.variables)
        out["variables"].push_back(
            Json::array({source.declaration, endOf(bounds.lower), endOf(bounds.upper), cost, isInteger}));
    for (const auto& [source, terms, bounds] : answer.rows) {
        Json list = Json::array();
        for (const auto& [variable, factor] : terms)
            list.push_back(Json::array({variable, factor}));
        out["rows"].push_back(
            Json::array({source.declaration, endOf(bounds.lower), endOf(bounds.upper), source.name, std::move(list)}));
    }
    return out;
}

const Json& listAt(const Json& owner, const char* name) {
    require(owner.at(name).is_array(), name);
    return owner.at(name);
}

double numberIn(const Json& value, const char* entry) {
    require(value.is_number() && std::fabs(value.get<double>()) < 1e100, entry);
    return value.get<double>();
}

template <class Enumeration, std::size_t Count>
Enumeration choiceAt(const Json& owner, const char* name, const std::array<const char*, Count>& words) {
    const auto found = std::ranges::find(words, owner.at(name).get<std::string>());
    require(found != words.end(), name);
    return static_cast<Enumeration>(found - words.begin());
}

Bounds boundsIn(const Json& line, const char* entry) {
    return {line.at(1).is_null() ? -noBound : numberIn(line.at(1), entry),
            line.at(2).is_null() ? noBound : numberIn(line.at(2), entry)};
}

LinearModel readAnswer(const Json& given, Checking checking) {
    LinearModel answer = {.sense = given.at("maximize").get<bool>() ? Sense::Maximize : Sense::Minimize,
                          .status = choiceAt<SolutionStatus>(given, "status", statusWords),
                          .optimum = numberIn(given.at("optimum"), "optimum")};
    if (checking == Checking::Optimum)
        return answer;
    answer.constant = numberIn(given.at("constant"), "constant");
    for (const Json& line : listAt(given, "variables"))
        answer.variables.push_back({{.declaration = line.at(0).get<std::string>()},
                                    boundsIn(line, "variables"),
                                    numberIn(line.at(3), "variables"),
                                    line.at(4).get<bool>()});
    require(!answer.variables.empty() && answer.variables.size() <= LinearModel::mostVariables, "variables");
    for (const Json& line : listAt(given, "rows")) {
        LinearModel::Row row = {
            {line.at(3).get<std::string>(), line.at(0).get<std::string>()}, {}, boundsIn(line, "rows")};
        for (const Json& term : line.at(4)) {
            require(term.at(0).is_number_unsigned(), "rows");
            const LinearModel::Term read = {term.at(0).get<std::size_t>(), numberIn(term.at(1), "rows")};
            require(read.variable < answer.variables.size() && std::fabs(read.factor) > 1e-100 &&
                        (row.terms.empty() || row.terms.back().variable < read.variable),
                    "rows");
            row.terms.push_back(read);
        }
        answer.rows.push_back(std::move(row));
    }
    return answer;
}

Assignment readAssignment(const Json& given) {
    Assignment assignment = {.title = given.at("title").get<std::string>(),
                             .task = given.at("task").get<std::string>(),
                             .parameters = listAt(given, "parameters").get<std::vector<std::string>>(),
                             .checking = choiceAt<Checking>(given, "checking", checkingWords)};
    for (const Json& file : listAt(given, "files")) {
        assignment.files.push_back({file.at("name").get<std::string>(), file.at("text").get<std::string>()});
        require(isFitStartingName(assignment.files.back().name), "files");
    }
    for (const Json& entry : listAt(given, "versions")) {
        Assignment::Version& version = assignment.versions.emplace_back();
        for (const Json& number : listAt(entry, "numbers"))
            version.numbers.push_back(numberIn(number, "numbers"));
        require(version.numbers.size() == assignment.parameters.size(), "numbers");
        if (assignment.checking != Checking::None)
            version.answer = readAnswer(entry.at("answer"), assignment.checking);
    }
    require(!assignment.versions.empty() && assignment.versions.size() <= Assignment::mostVersions, "versions");
    return assignment;
}

} // namespace

std::string assignmentText(const Assignment& assignment) {
    const auto dumped = [](const Json& value, int indent) {
        return value.dump(indent, ' ', false, Json::error_handler_t::replace);
    };
    Json head = {{"format", assignmentFormat},
                 {"version", assignmentVersion},
                 {"title", assignment.title},
                 {"task", assignment.task},
                 {"reveals", whatItReveals(assignment.checking).text()},
                 {"checking", checkingWords[static_cast<std::size_t>(assignment.checking)]},
                 {"files", Json::array()},
                 {"parameters", assignment.parameters}};
    for (const NamedFile& file : assignment.files)
        head["files"].push_back({{"name", file.name}, {"text", file.bytes}});
    // Indented like the rest, a version would take a line for each number.
    std::string text = dumped(head, 2);
    text.replace(text.rfind('\n'), std::string::npos, ",\n  \"versions\": [");
    for (const Assignment::Version& version : assignment.versions) {
        Json entry = {{"numbers", version.numbers}};
        if (assignment.checking != Checking::None)
            entry["answer"] = written(version.answer);
        text += &version == &assignment.versions.front() ? "\n    " : ",\n    ";
        text += dumped(entry, -1);
    }
    return text + "\n  ]\n}\n";
}

Assignment parseAssignment(std::string_view text, const std::string& fileName) {
    constexpr int deepest = 12;
    const auto limitDepth = [](int depth, Json::parse_event_t /*event*/, const Json& /*value*/) {
        require(depth <= deepest, "versions");
        return true;
    };
    try {
        const Json given = Json::parse(text, limitDepth, false);
        if (!given.is_object() || !given.contains("format") || given["format"] != assignmentFormat)
            throw Failure({}, Message::tr("'%1' is not an assignment, or it is cut short").with(fileName));
        if (numberIn(given.at("version"), "version") > assignmentVersion)
            throw Failure({}, Message::tr("the assignment '%1' needs a later release of this program").with(fileName));
        return readAssignment(given);
    } catch (const UnfitEntry& unfit) {
        throw Failure({}, Message::tr("the assignment '%1' is damaged (%2)").with(fileName, unfit.name));
    } catch (const Json::exception& error) {
        const std::string_view cause = error.what();
        throw Failure(
            {}, Message::tr("the assignment '%1' is damaged (%2)").with(fileName, cause.substr(cause.find(' ') + 1)));
    }
}

Assignment loadAssignment(const std::filesystem::path& path) {
    if (std::error_code missing; std::filesystem::file_size(path, missing) > mostAssignmentMegabytes << 20 && !missing)
        throw Failure(
            {}, Message::tr("the assignment '%1' is larger than %2 MB").with(path.string(), mostAssignmentMegabytes));
    return parseAssignment(readText(path).text, path.string());
}

} // namespace mathprog::marking
