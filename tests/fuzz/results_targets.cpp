#include "engine/analysis/grid/grid.h"
#include "engine/analysis/members/run_tables.h"
#include "engine/eval/inspector.h"
#include "engine/run/run.h"
#include "engine/study/kept/kept_curve.h"
#include "engine/study/kept/results_file.h"
#include "engine/study/kept/run_archive.h"
#include "tests/fuzz/targets.h"

namespace mathprog::fuzz {
namespace {

void showKept(const RunResult& run) {
    for (const Diagnostic& diagnostic : run.diagnostics)
        showDiagnostic(diagnostic);
    std::vector<std::string> names = {""};
    for (const Lines* lines : {&run.problem->rows, &run.problem->columns})
        std::ranges::transform(lines->blocks, std::back_inserter(names), &Block::name);
    if (run.inspector)
        std::ranges::transform(run.inspector->objects(), std::back_inserter(names), &ModelObject::name);
    for (const std::string& name : names) {
        if (const auto table = tableOfRun(run, name)) {
            const Grid grid(table, defaultLayout(*table));
            for (std::size_t cell = 0; cell < grid.rowCount() * grid.columnCount(); ++cell)
                cellText(grid.cell(cell / grid.columnCount(), cell % grid.columnCount()));
        }
    }
}

const PackedParts& soundParts() {
    static const PackedParts parts = [] {
        RunListener silent;
        const std::string model = "set S := {'a', 'b'}; param p{s in S, i in 1..2} := i; param n symbolic := 'x';"
                                  "var x{S, 1..2} >= 0; var y integer, <= 3; maximize z: y - x['a', 1];"
                                  "s.t. c{s in S}: sum{i in 1..2} p[s, i] * x[s, i] >= y;";
        return packRun(run({.model = {"a.mod", DecodedText{model}}}, silent, {}), "/", {}, {});
    }();
    return parts;
}

} // namespace

bool readKeptRun(std::string_view input) {
    PackedParts parts = soundParts();
    for (; input.size() >= 4; input.remove_prefix(4)) {
        const auto byte = [&](std::size_t at) -> std::size_t { return static_cast<unsigned char>(input[at]); };
        const std::string name =
            std::next(parts.pieces.begin(), static_cast<std::ptrdiff_t>(byte(0) % parts.pieces.size()))->first;
        std::string bytes;
        parts.get(name, bytes, {});
        const std::size_t place = (byte(1) << 8 | byte(2)) % (bytes.size() + 1);
        if (byte(0) >= 0xF0)
            bytes.resize(place);
        else
            bytes.replace(place, 1, 1, input[3]);
        parts.put(name, bytes, {});
    }
    try {
        showKept(unpackRun(std::move(parts), "/", {}));
        return true;
    } catch (const DamagedRun&) {
        return false;
    }
}

bool readResultsFile(std::string_view input) {
    try {
        if (!input.starts_with("SQLite")) {
            const std::size_t feed = std::min(input.find('\f'), input.size());
            recipeText(readRecipe(input.substr(0, feed), "."), ".");
            if (feed < input.size())
                curveText(readCurve(input.substr(feed + 1)));
            return true;
        }
        const ResultsFile file(scratchFile("fuzzed.mpruns", input));
        for (const KeptRun& kept : file.list().runs)
            showKept(file.load(kept.id));
        return true;
    } catch (const Failure& failure) {
        showDiagnostic(failure.diagnostic);
        return false;
    } catch (const DamagedRun&) {
        return false;
    }
}

} // namespace mathprog::fuzz
