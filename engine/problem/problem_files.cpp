#include "engine/problem/problem_files.h"

#include "engine/problem/glpk_input.h"
#include "engine/problem/glpk_problem.h"
#include "engine/problem/writers.h"

#include <glpk.h>

namespace mathprog {
namespace {

int readIntoGlpk(glp_prob* target, ProblemFormat format, const char* path) {
    switch (format) {
    case ProblemFormat::FixedMps: return glp_read_mps(target, GLP_MPS_DECK, nullptr, path);
    case ProblemFormat::FreeMps: return glp_read_mps(target, GLP_MPS_FILE, nullptr, path);
    case ProblemFormat::CplexLp: return glp_read_lp(target, nullptr, path);
    case ProblemFormat::Glpk: break;
    }
    return glp_read_prob(target, 0, path);
}

} // namespace

Problem readProblem(ProblemFormat format, const std::string& name, DecodedText content, const ProblemContext& context) {
    const Encoding encoding = content.format.encoding;
    GlpkInput input(name, std::move(content), context);
    const auto problem = std::make_shared<std::optional<Problem>>();
    const auto read = [format, encoding, problem, file = input.file()](Glpk& glpk) {
        glp_prob* source = nullptr;
        int error = 0;
        glpk.call([&] {
            source = glp_create_prob();
            error = readIntoGlpk(source, format, file->path().c_str());
        });
        if (error == 0)
            *problem = copyFromGlpk(glpk, source, encoding);
    };
    GlpkThread().run(read, [&](std::string_view line) { input.hear(line); }, context.stop);
    if (!*problem)
        throw input.failure();
    (*problem)->sources = context.sources;
    return std::move(**problem);
}

void writeProblem(const Problem& problem, ProblemFormat format, ByteSink sink, const ProblemContext& context) {
    const FileNames names(problem);
    ProblemOutput output(names, sink, context);
    const bool isMps = format == ProblemFormat::FixedMps || format == ProblemFormat::FreeMps;
    if (isMps)
        writeMps(names, format == ProblemFormat::FixedMps, output);
    else if (format == ProblemFormat::CplexLp)
        writeCplexLp(names, output);
    else
        writeGlpk(names, output);
    context.log(std::to_string(output.lineCount()) + (isMps ? " records" : " lines") + " were written\n");
}

} // namespace mathprog
