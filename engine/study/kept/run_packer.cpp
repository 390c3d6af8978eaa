#include "engine/analysis/members/dimension.h"
#include "engine/eval/inspector.h"
#include "engine/run/run.h"
#include "engine/study/kept/kept_json.h"
#include "engine/study/kept/run_archive.h"

namespace mathprog {
namespace {

class RunPacker {
public:
    RunPacker(const std::filesystem::path& folder, const Translate& translate, const std::stop_token& stop)
        : folder_(folder), translate_(translate), stop_(stop) {}

    PackedParts pack(const RunResult& run) {
        KeptJson head = {{"problem", problemJson(*run.problem)},
                         {"status", run.solution->status},
                         {"objective", run.solution->objective},
                         {"outcome", run.outcome},
                         {"phase", run.phase},
                         {"solvedBy", run.solvedBy},
                         {"wasRepaired", run.wasRepaired},
                         {"seconds", {run.generationSeconds, run.solvingSeconds}},
                         {"diagnostics", KeptJson::array()},
                         {"profile", KeptJson::array()},
                         {"objects", KeptJson::array()}};
        putValues("rows", run.solution->rows);
        putValues("columns", run.solution->columns);
        for (const Diagnostic& found : run.diagnostics)
            head["diagnostics"].push_back(diagnosticJson(found));
        if (run.explanation)
            head["explanation"] = diagnosticJson(*run.explanation);
        for (const StatementCost& cost : run.profile)
            head["profile"].push_back(
                {cost.name, spanJson(cost.statement), cost.seconds, cost.rows, cost.nonZeros, cost.reused});
        for (std::size_t at = 0; run.inspector && at < run.inspector->objects().size(); ++at)
            head["objects"].push_back(objectJson(*run.inspector, at));
        head["files"] = KeptJson::array();
        for (const SourceFile* file : files_) {
            parts_.put("file " + std::to_string(head["files"].size()), file->text(), stop_);
            const std::string relative =
                std::filesystem::path(file->name()).lexically_relative(folder_).generic_string();
            head["files"].push_back(relative.empty() ? file->name() : std::string(folderMark).append(relative));
        }
        parts_.put("strings", strings_, stop_);
        parts_.put("string ends", stringEnds_, stop_);
        parts_.put("head", keptText(head), stop_);
        return std::move(parts_);
    }

private:
    KeptJson spanJson(const Span& span) {
        if (!span.file)
            return nullptr;
        const std::size_t number = std::ranges::find(files_, span.file) - files_.begin();
        if (number == files_.size())
            files_.push_back(span.file);
        return {number, span.begin, span.end};
    }

    KeptJson diagnosticJson(const Diagnostic& found) {
        KeptJson notes = KeptJson::array();
        for (const Note& note : found.notes)
            notes.push_back(KeptJson::array({note.message.text(translate_), spanJson(note.span)}));
        return {found.severity, found.message.text(translate_), spanJson(found.span), found.isBeyondGlpsol, notes};
    }

    /// A string becomes Symbol::none() plus its number, counted from 1.
    void putSymbols(const std::string& name, const Buffer<Symbol>& symbols) {
        Buffer<std::uint64_t> codes;
        for (const Symbol symbol : symbols) {
            const auto [known, isNew] = symbol.isString()
                                            ? stringNumbers_.try_emplace(symbol.bits(), stringEnds_.size() + 1)
                                            : std::pair(stringNumbers_.end(), false);
            if (isNew) {
                strings_ += symbol.string();
                stringEnds_.push(strings_.size());
            }
            codes.push(symbol.isString() ? Symbol::none().bits() + known->second : symbol.bits());
        }
        parts_.put(name, codes, stop_);
    }

    void putTuples(const std::string& name, const std::vector<std::string>& indexNames, const TupleList* tuples,
                   std::size_t count) {
        const std::vector<Dimension> dimensions = dimensionsOf(indexNames, tuples, count, stop_);
        for (std::size_t index = 0; index < dimensions.size(); ++index) {
            putSymbols(name + " labels " + std::to_string(index), dimensions[index].labels);
            parts_.put(name + " keys " + std::to_string(index), dimensions[index].keys, stop_);
        }
    }

    KeptJson linesJson(const std::string& name, const Lines& lines) {
        parts_.put(name + " bounds", lines.bounds, stop_);
        KeptJson blocks = KeptJson::array();
        for (const Block& block : lines.blocks) {
            const std::string part = name + ' ' + std::to_string(blocks.size());
            KeptJson json = {{"name", block.name},
                             {"statement", spanJson(block.statement)},
                             {"indexes", block.indexNames},
                             {"count", block.count},
                             {"isObjective", block.isObjective},
                             {"hasTuples", block.subscripts != nullptr}};
            if (block.subscripts)
                putTuples(part, block.indexNames, block.subscripts.get(), block.count);
            if (block.origin) {
                json["origin"] = {block.origin->declaration, block.origin->isVariable};
                parts_.put(part + " origin", block.origin->members, stop_);
            }
            blocks.push_back(std::move(json));
        }
        return blocks;
    }

    KeptJson problemJson(const Problem& problem) {
        parts_.put("integers", problem.isInteger, stop_);
        parts_.put("row starts", problem.rowStarts, stop_);
        parts_.put("entry columns", problem.entryColumns, stop_);
        parts_.put("entry values", problem.entryValues, stop_);
        parts_.put("costs", problem.separateCosts, stop_);
        KeptJson json = {{"name", problem.name},
                         {"rows", linesJson("rows", problem.rows)},
                         {"columns", linesJson("columns", problem.columns)},
                         {"sense", problem.sense},
                         {"constant", problem.objectiveConstant},
                         {"objectiveName", problem.separateObjectiveName},
                         {"objectives", KeptJson::array()}};
        if (problem.objectiveRow)
            json["objectiveRow"] = *problem.objectiveRow;
        if (problem.legacyEncoding)
            json["encoding"] = problem.legacyEncoding->name;
        for (const Objective& objective : problem.objectives)
            json["objectives"].push_back({objective.row, objective.sense, objective.constant});
        return json;
    }

    void putValues(const std::string& name, const LineValues& values) {
        parts_.put(name + " values", values.values, stop_);
        parts_.put(name + " duals", values.duals, stop_);
        parts_.put(name + " statuses", values.statuses, stop_);
    }

    KeptJson objectJson(const Inspector& inspector, std::size_t number) {
        constexpr std::size_t mostMembers = 5'000'000;
        const ModelObject& object = inspector.objects()[number];
        KeptJson json = {{"name", object.name},
                         {"kind", object.kind},
                         {"statement", spanJson(object.statement)},
                         {"indexes", object.indexNames},
                         {"isResult", object.isResult}};
        if (object.kind != ModelObject::Kind::Set && object.kind != ModelObject::Kind::Parameter)
            return json;
        const MemberList members = inspector.members(object.name, stop_, mostMembers);
        const std::string part = "object " + std::to_string(number);
        putTuples(part, members.indexNames, members.tuples.get(), members.count);
        putSymbols(part + " values", members.values);
        json["listed"] = members.indexNames;
        json["count"] = members.count;
        if (members.shortfall)
            json["shortfall"] = members.shortfall->text(translate_);
        return json;
    }

    const std::filesystem::path& folder_;
    const Translate& translate_;
    const std::stop_token& stop_;
    PackedParts parts_;
    std::vector<const SourceFile*> files_;
    std::string strings_;
    Buffer<std::uint64_t> stringEnds_;
    std::unordered_map<std::uint64_t, std::uint64_t> stringNumbers_;
};

} // namespace

PackedParts packRun(const RunResult& run, const std::filesystem::path& folder, const Translate& translate,
                    const std::stop_token& stop) {
    return RunPacker(folder, translate, stop).pack(run);
}

} // namespace mathprog
