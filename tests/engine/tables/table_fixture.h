#pragma once

#include "engine/tables/table_driver.h"
#include "tests/engine/scratch_folder.h"

#include <gmock/gmock.h>

#include <variant>

namespace mathprog {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

/// Drives the table drivers as the translator does.
/// A field is written "KEY", "#NUMERIC" or "$SYMBOLIC". A table is written "a 1|b 2", with "." for no value.
class TableTest : public testing::Test {
protected:
    using Words = std::vector<std::string>;
    using Rows = std::vector<std::vector<std::variant<double, const char*>>>;

    /// `arguments` start with the driver's name.
    static TableRequest request(const Words& arguments, const Words& fields);

    /// The table, or the formatted error.
    std::string read(const Words& arguments, const Words& fields);
    /// The formatted error, or an empty text.
    std::string write(const Words& arguments, const Words& fields, const Rows& rows, bool commit = true);
    /// What a model displays and prints, and its errors, when it is generated.
    std::string generate(const std::string& model);
    /// The output of a program that is run in the scratch folder.
    std::string shell(const std::string& command) const;

    ScratchFolder folder;
    StringPool strings;
    Sources sources;
    std::stop_source stopper;
    /// The warnings and notes of the last call, formatted.
    std::string said;
    TableContext context{strings, sources, folder.path(), stopper.get_token(),
                         [this](const Diagnostic& diagnostic) { said += formatDiagnostic(diagnostic); }};
};

} // namespace mathprog
