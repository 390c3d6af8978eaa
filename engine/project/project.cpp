#include "engine/project/project.h"

#include "engine/data/member_pattern.h"
#include "engine/project/scenarios.h"
#include "engine/project/view_format.h"
#include "engine/syntax/tree.h"
#include "engine/system/file_rules.h"
#include "engine/tables/connection_string.h"
#include "engine/tables/driver_kind.h"
#include "engine/text/diagnostic.h"
#include "engine/text/input_file.h"
#include "engine/text/near_name.h"
#include "engine/text/output_file.h"
#include "engine/text/words.h"

#include <algorithm>
#include <climits>
#include <cmath>
#include <set>

#include <nlohmann/json.hpp>

namespace mathprog {
namespace {

namespace fs = std::filesystem;
using Entry = ProjectEntry;
using Json = Entry::Json;

constexpr const char* formatName = "mathprog-project";
constexpr int formatVersion = 4;

/// The earliest that can hold a project, so that earlier releases open what they can understand.
int versionFor(const Project& project) {
    const auto isNewKind = [](const Override& one) {
        const MemberPattern pattern = MemberPattern::tryParse(one.target).value_or(MemberPattern());
        const auto isChoice = [](const TypedSymbol& typed) { return std::holds_alternative<LabelChoice>(typed); };
        return one.kind != Override::Kind::Set || pattern.isCost || std::ranges::any_of(pattern.subscripts, isChoice);
    };
    const auto isScenario = [&](const RunConfiguration& run) {
        return !run.base.empty() || std::ranges::any_of(run.overrides, isNewKind);
    };
    if (!project.views.empty() || !project.reports.empty() || !project.colours.empty() ||
        std::ranges::any_of(project.runs, isScenario))
        return 4;
    if (std::ranges::any_of(project.runs, [](const RunConfiguration& run) { return run.dialect.has_value(); }))
        return 3;
    const auto hasOverrides = [](const RunConfiguration& run) { return !run.overrides.empty(); };
    return std::ranges::any_of(project.runs, hasOverrides) ? 2 : 1;
}

Connection readConnection(const Entry& entry, std::set<std::string>& names) {
    entry.allowOnly({"name", "driver", "file", "options", "connection", "needsPassword"});
    Connection connection{entry["name"].newName(names), entry["driver"].text()};
    const std::optional<DriverKind> driver = driverNamed(connection.driver);
    if (!driver) {
        std::vector<std::string> drivers(allDrivers.size());
        std::ranges::transform(allDrivers, drivers.begin(), driverName);
        entry["driver"].refuse(Message::tr("%2 is not the name of a table driver; they are %1, spelt exactly so")
                                   .with(joined(drivers, ", ")));
    }
    if (opensFile(*driver)) {
        entry.allowOnly({"name", "driver", "file", "options"});
        connection.target = withForwardSlashes(entry["file"].path());
        for (const Entry& option : entry["options"].list())
            connection.options.push_back(option.text());
        return connection;
    }
    entry.allowOnly({"name", "driver", "connection", "needsPassword"});
    connection.target = entry["connection"].text();
    connection.needsPassword = entry["needsPassword"].flag();
    if (!ConnectionString(connection.target).password().value_or("").empty())
        entry["connection"].refuse(Message::tr("%1 holds a password; remove it and set \"needsPassword\": true"));
    return connection;
}

std::vector<Override> readOverrides(const Entry& entry) {
    std::vector<Override> overrides;
    for (const Entry& item : entry.list()) {
        const std::string text = item.text();
        try {
            overrides.push_back(parseOverride(text));
        } catch (const Failure&) {
            item.refuse(Message::tr("%1 must have the form NAME=VALUE or NAME[a,b]=VALUE"));
        }
        if (Override& one = overrides.back(); one.kind == Override::Kind::Overlay)
            one.target = withForwardSlashes(item.pathOf(one.target));
    }
    return overrides;
}

RunConfiguration readRun(const Entry& entry, std::set<std::string>& names) {
    entry.allowOnly({"name", "base", "model", "dialect", "data", "seed", "options", "overrides"});
    if (entry["base"]) {
        entry.allowOnly({"name", "base", "overrides"});
        return {.name = entry["name"].newName(names),
                .overrides = readOverrides(entry["overrides"]),
                .base = entry["base"].text()};
    }
    RunConfiguration run{entry["name"].newName(names), entry["model"].path(), entry["data"].paths()};
    if (const Entry dialect = entry["dialect"]) {
        if (dialect.text() != "ampl" && dialect.text() != "mathprog")
            dialect.refuse(Message::tr("%1 must be \"ampl\" or \"mathprog\""));
        run.dialect = dialect.text() == "ampl" ? Language::Ampl : Language::MathProg;
    }
    if (entry["seed"])
        run.seed = entry["seed"].whole();
    if (const Entry options = entry["options"]) {
        for (const std::string& name : options.keys()) {
            if (options[name])
                run.options[name] = options[name].setting();
        }
    }
    run.overrides = readOverrides(entry["overrides"]);
    return run;
}

/// What people often type into JSON, where it is the cause of a mistake at an offset.
std::optional<Message> slipAt(std::string_view text, std::size_t offset) {
    const std::string_view before = trimmed(text.substr(0, offset));
    const std::string_view rest = text.substr(offset);
    if ((rest.starts_with('}') || rest.starts_with(']')) && before.ends_with(','))
        return Message::tr("a closing bracket after a comma; remove that comma");
    if (before.ends_with('\\'))
        return Message::tr("a single backslash; write paths with /");
    if (rest.starts_with("//") || rest.starts_with("/*") || rest.starts_with('#'))
        return Message::tr("a comment, which JSON does not allow");
    return std::nullopt;
}

/// The library's own message would quote the text around the mistake, which may be a password.
Json parse(const std::string& text, const fs::path& file) {
    constexpr int deepest = 16;
    const auto limitDepth = [&](int depth, Json::parse_event_t /*event*/, const Json& /*parsed*/) {
        if (depth > deepest)
            throw Failure({}, Message::tr("'%1' is not a MathProg Studio project").with(file.string()));
        return true;
    };
    if (trimmed(text).empty())
        throw Failure({}, Message::tr("the project file '%1' is empty").with(file.string()));
    try {
        return Json::parse(text, limitDepth);
    } catch (const Json::parse_error& error) {
        const std::size_t offset = std::min(error.byte - 1, text.size());
        const LineColumn at = SourceFile({}, text).position(offset);
        if (const std::optional<Message> slip = slipAt(text, offset))
            throw Failure(
                {},
                Message::tr("the project file '%1' is damaged: line %2 has %3").with(file.string(), at.line, *slip));
        throw Failure({}, Message::tr("the project file '%1' is damaged: it is not valid JSON at line %2, column %3")
                              .with(file.string(), at.line, at.column));
    } catch (const Json::out_of_range&) {
        throw Failure(
            {}, Message::tr("the project file '%1' is damaged: it has a number that is too large").with(file.string()));
    }
}

Project readProject(const Json& json, const fs::path& file) {
    if (!json.is_object() || json.value("format", Json()) != formatName)
        throw Failure({}, Message::tr("'%1' is not a MathProg Studio project").with(file.string()));
    const Entry root(&json, "", file);
    if (const int version = root["version"].whole(); version > formatVersion)
        throw Failure(
            {},
            Message::tr(
                "the project file '%1' is from a newer MathProg Studio: it has format %2, and this version reads formats up to %3")
                .with(file.string(), version, formatVersion));
    if (root["version"].whole() < 1)
        root["version"].refuse(Message::tr("%1 must be at least 1"));
    root.allowOnly({"format", "version", "files", "connections", "runs", "views", "reports", "colours"});
    Project project{root["files"].paths()};
    std::set<std::string> names;
    for (const Entry& entry : root["connections"].list())
        project.connections.push_back(readConnection(entry, names));
    names.clear();
    for (const Entry& entry : root["runs"].list())
        project.runs.push_back(readRun(entry, names));
    for (std::size_t at = 0; at < project.runs.size(); ++at)
        if (const RunConfiguration* first = lineOf(project.runs, project.runs[at]).front(); !first->base.empty())
            root["runs"].list()[first - project.runs.data()]["base"].refuse(
                Message::tr("%1 must name another run, which is not based on this one"));
    inheritFromBases(project.runs);
    readViews(root, project);
    return project;
}

class Writer {
public:
    explicit Writer(const fs::path& file) : folder_(folderOfProject(file)) {}

    Json write(const Project& project) const {
        Json json = {{"format", formatName}, {"version", versionFor(project)}, {"files", relative(project.files)}};
        json["connections"] = Json::array();
        for (const Connection& connection : project.connections)
            json["connections"].push_back(write(connection));
        json["runs"] = Json::array();
        for (const RunConfiguration& run : project.runs)
            json["runs"].push_back(write(run));
        writeViews(project, json);
        return json;
    }

private:
    std::string relative(const fs::path& path) const {
        return path.empty() ? "" : withForwardSlashes((folder_ / path).lexically_normal().lexically_proximate(folder_));
    }

    Json relative(const std::vector<fs::path>& paths) const {
        Json list = Json::array();
        for (const fs::path& path : paths)
            list.push_back(relative(path));
        return list;
    }

    Json write(const Connection& connection) const {
        Json json = {{"name", connection.name}, {"driver", connection.driver}};
        if (const auto driver = driverNamed(connection.driver); driver && opensFile(*driver)) {
            json["file"] = relative(connection.target);
            if (!connection.options.empty())
                json["options"] = connection.options;
            return json;
        }
        ConnectionString settings(connection.target);
        const bool needsPassword = connection.needsPassword || !settings.password().value_or("").empty();
        settings.setPassword({});
        json["connection"] = settings.text();
        if (needsPassword)
            json["needsPassword"] = true;
        return json;
    }

    Json write(const RunConfiguration& run) const {
        Json json = run.base.empty() ? writeInputs(run) : Json{{"name", run.name}, {"base", run.base}};
        for (Override one : run.overrides) {
            if (one.kind == Override::Kind::Overlay)
                one.target = relative(one.target);
            json["overrides"].push_back(overrideText(one));
        }
        return json;
    }

    Json writeInputs(const RunConfiguration& run) const {
        Json json = {{"name", run.name}, {"model", relative(run.model)}, {"data", relative(run.data)}};
        if (run.dialect)
            json["dialect"] = run.dialect == Language::Ampl ? "ampl" : "mathprog";
        if (run.seed)
            json["seed"] = *run.seed;
        for (const auto& [name, text] : run.options) {
            const Json plain = Json::parse(text, nullptr, false);
            json["options"][name] =
                (plain.is_number() || plain.is_boolean()) && plain.dump() == text ? plain : Json(text);
        }
        return json;
    }

    fs::path folder_;
};

} // namespace

Project loadProject(const fs::path& file) {
    return readProject(parse(readText(file).text, file), file);
}

void saveProject(const Project& project, const fs::path& file) {
    const Json json = Writer(file).write(project);
    try {
        readProject(json, file);
        std::error_code missing;
        if (fs::file_size(file, missing) > 0 && !missing)
            loadProject(file);
        saveFile(file, json.dump(2) + '\n');
    } catch (const Failure& failure) {
        throw Failure({}, Message::tr("the project was not saved: %1").with(failure.diagnostic.message));
    } catch (const Json::type_error&) {
        throw Failure({}, Message::tr("the project was not saved: a name or path in it is not in UTF-8"));
    }
}

const RunConfiguration& findRun(const Project& project, std::string_view name) {
    NearName near(name);
    std::vector<std::string> names;
    for (const RunConfiguration& run : project.runs) {
        if (run.name == name || (name.empty() && project.runs.size() == 1))
            return run;
        near.offer(names.emplace_back(run.name));
    }
    Diagnostic error = errorAt({}, project.runs.empty() ? Message::tr("the project has no runs")
                                   : name.empty() ? Message::tr("the project has several runs, so one must be named")
                                                  : Message::tr("the project has no run named '%1'").with(name));
    if (near.best() && !name.empty())
        error.note(Message::tr("did you mean '%1'?").with(*near.best()));
    if (!names.empty())
        error.note(Message::tr("its runs are: %1").with(joined(names, ", ")));
    throw Failure(std::move(error));
}

} // namespace mathprog
