#pragma once

#include "engine/data/override.h"
#include "engine/marking/compare/linear_model.h"
#include "engine/marking/submissions/named_file.h"
#include "engine/text/message.h"

#include <filesystem>

namespace mathprog::marking {

/// Homework in one file. It holds no text of the key; whatItReveals() says what it does hold.
struct Assignment {
    /// What the Check button can say. Each needs more of the key than the one before.
    enum class Checking { None, Optimum, Hints, NamedHints };

    /// What the students get whose names lead to it.
    struct Version {
        /// One for each of `parameters`.
        std::vector<double> numbers;
        /// As much of the key's problem as `checking` needs.
        LinearModel answer;
    };

    std::string title;
    /// Plain text. In it and in the files, {{NAME}} stands for the student's value of a parameter.
    std::string task;
    /// UTF-8 texts with bare names.
    std::vector<NamedFile> files;
    /// Parameters of the key, or members such as "stock[wood]".
    std::vector<std::string> parameters;
    Checking checking = Checking::Hints;
    /// Never empty.
    std::vector<Version> versions;

    /// The same for "Ada Lovelace", "Lovelace, Ada" and Canvas's "lovelaceada".
    std::size_t versionFor(std::string_view student) const;
    std::vector<Override> numbersOf(std::size_t version) const;
    std::string filledIn(std::string text, std::size_t version) const;

    static constexpr std::string_view fileEnding = ".mpassign";
    static constexpr std::size_t mostVersions = 1'000;
};

Message whatItReveals(Assignment::Checking checking);

/// Whether two names have the same letters, in any order and case.
bool isSameStudent(std::string_view one, std::string_view other);

/// Whether a starting file may have this name: one without folders, which is not hidden.
bool isFitStartingName(std::string_view name);

/// Writes a student's starting files into a folder, and keeps those that are there already. There is always a model,
/// whose first line names the student. Returns the paths, with that model last. Throws Failure.
std::vector<std::filesystem::path> writeStartingFiles(const Assignment& assignment, const std::string& student,
                                                      const std::filesystem::path& folder);

/// The name in that line. Empty for a model without one.
std::string studentNamedIn(std::string_view model);

} // namespace mathprog::marking
