#pragma once

#include "engine/data/override.h"
#include "engine/project/view.h"
#include "engine/tables/connection.h"

#include <cstdint>
#include <filesystem>
#include <map>

namespace mathprog {

enum class Language : std::uint8_t;

/// The ending of a project file's name.
constexpr const char* projectExtension = ".mpproj";

struct RunConfiguration {
    std::string name;
    std::filesystem::path model;
    std::vector<std::filesystem::path> data;
    std::optional<int> seed;
    /// Solver options by name. Those that are not here keep their defaults.
    std::map<std::string, std::string> options;
    std::vector<Override> overrides;
    /// Without it, the name of the model's file decides.
    std::optional<Language> dialect;
    /// The name of the run that this one is a scenario of. Only its name and its overrides are then its own.
    std::string base;

    friend bool operator==(const RunConfiguration&, const RunConfiguration&) = default;
};

/// Paths, those of connections included, are absolute here and relative in the file.
struct Project {
    std::vector<std::filesystem::path> files;
    std::vector<Connection> connections;
    std::vector<RunConfiguration> runs;
    std::vector<View> views;
    std::vector<ReportPlan> reports;
    /// The colour that each label has had in the views, by its number.
    std::map<std::string, int> colours;

    friend bool operator==(const Project&, const Project&) = default;
};

/// Reads a project and executes nothing. Throws a Failure, without a span, for a file that is unreadable, damaged or
/// from a newer version.
Project loadProject(const std::filesystem::path& file);

/// All or nothing. A password in a connection string is left out, and its connection then needs one.
/// Throws a Failure rather than write a project that would not load, or replace a file that does not load.
void saveProject(const Project& project, const std::filesystem::path& file);

/// An empty name stands for the only run. Throws a Failure that lists the names when the project has no such run.
const RunConfiguration& findRun(const Project& project, std::string_view name);

} // namespace mathprog
