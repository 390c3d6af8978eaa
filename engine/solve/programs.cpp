#include "engine/solve/programs.h"

#include "engine/system/child_process.h"
#include "engine/text/diagnostic.h"

namespace mathprog {

std::string_view programTitle(SolverOptions::Program program) {
    switch (program) {
    case SolverOptions::Program::Glpk: return "GLPK";
    case SolverOptions::Program::Cbc: return "CBC";
    case SolverOptions::Program::Highs: return "HiGHS";
    case SolverOptions::Program::Race: break;
    }
    return {};
}

std::optional<std::filesystem::path> locateProgram(SolverOptions::Program program,
                                                   const std::filesystem::path& highsProgram) {
    if (program == SolverOptions::Program::Cbc)
        return findProgram("cbc");
    if (!highsProgram.has_parent_path())
        return findProgram(highsProgram.empty() ? "highs" : highsProgram.string());
    return isProgram(highsProgram) ? std::optional(highsProgram) : std::nullopt;
}

std::filesystem::path requireProgram(SolverOptions::Program program, const std::filesystem::path& highsProgram) {
    if (std::optional<std::filesystem::path> found = locateProgram(program, highsProgram))
        return std::move(*found);
    if (program == SolverOptions::Program::Cbc)
        throw Failure(errorAt({}, Message::tr("CBC is not installed: there is no program 'cbc' on the search path"))
                          .note(Message::tr("on Debian and Ubuntu, it is in the package coinor-cbc")));
    if (!highsProgram.empty())
        throw Failure(
            errorAt({},
                    Message::tr("HiGHS is set to be '%1', but there is no such program").with(highsProgram.string()))
                .note(Message::tr("choose the program in Preferences, or clear that field to use the search path")));
    throw Failure(
        errorAt({}, Message::tr("HiGHS is not installed: there is no program 'highs' on the search path"))
            .note(Message::tr(
                "add its folder to PATH; for runs in the workbench only, you can also choose it in Preferences")));
}

std::vector<SolverOptions::Program> availablePrograms(const std::filesystem::path& highsProgram) {
    using enum SolverOptions::Program;
    std::vector programs = {Glpk};
    for (const SolverOptions::Program program : {Cbc, Highs})
        if (locateProgram(program, highsProgram))
            programs.push_back(program);
    return programs;
}

} // namespace mathprog
