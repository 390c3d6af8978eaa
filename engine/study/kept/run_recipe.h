#pragma once

#include "engine/project/project.h"

#include <stop_token>

namespace mathprog {

struct RunInput;
struct RunRequest;
struct RunResult;
struct TranslatorOptions;

/// What a file held when a run read it.
struct InputStamp {
    std::filesystem::path path;
    /// A text counts as the translator sees it, whatever its encoding and line ends.
    bool isText = false;
    std::size_t size = 0;
    std::uint32_t checksum = 0;

    friend bool operator==(const InputStamp&, const InputStamp&) = default;
};

/// All that went into a run, to tell later whether it still holds. A database on a server is not covered.
struct RunRecipe {
    /// Its name is empty for a run that is none of the project's.
    RunConfiguration run;
    std::vector<Override> inherited;
    /// Empty where the inputs changed before they could be stamped.
    std::vector<InputStamp> inputs;

    friend bool operator==(const RunRecipe&, const RunRecipe&) = default;

    static RunRecipe of(const Project& project, const RunConfiguration& run);
    /// Stamps the texts, the overlays, and the files of the tables. Texts without content are read.
    void stamp(const std::vector<RunInput>& texts, const std::vector<std::filesystem::path>& tables);
    /// Whether the project still has a run that asks for just this.
    bool isAskedBy(const Project& project) const;
    /// Reads the files. Returns the first that differs, or nothing.
    std::optional<std::filesystem::path> changedInput() const;
};

/// The files of a run's IN tables, as far as its model tells.
std::vector<std::filesystem::path> tableFilesOf(const RunResult& run, const TranslatorOptions& options,
                                                const std::stop_token& stop);

/// As JSON, with paths that start at `folder`. Reading throws DamagedRun.
std::string recipeText(const RunRecipe& recipe, const std::filesystem::path& folder);
RunRecipe readRecipe(std::string_view text, const std::filesystem::path& folder);

} // namespace mathprog
