// The bytes may be anybody's, so each number that is used as a position is checked.

#include "engine/analysis/members/dimension.h"
#include "engine/eval/inspector.h"
#include "engine/run/run.h"
#include "engine/study/kept/kept_json.h"
#include "engine/study/kept/run_archive.h"

#include <cmath>

namespace mathprog {
namespace {

/// The parts, with the strings that their symbols stand for.
class SymbolParts {
public:
    SymbolParts(PackedParts packed, const std::stop_token& stop) : parts(std::move(packed)) {
        std::string text;
        Buffer<std::uint64_t> ends;
        parts.get("strings", text, stop);
        parts.get("string ends", ends, stop);
        std::uint64_t begin = 0;
        for (const std::uint64_t end : ends) {
            requireSound(begin <= end && end <= text.size());
            strings_.push(pool->intern(std::string_view(text).substr(begin, end - begin)));
            begin = end;
        }
    }

    Buffer<Symbol> symbols(const std::string& name, const std::stop_token& stop) const {
        Buffer<Symbol> found;
        parts.get(name, found, stop);
        for (Symbol& symbol : found) {
            const std::uint64_t number = symbol.bits() - Symbol::none().bits();
            requireSound(symbol.isNumber() ? !std::isnan(symbol.number()) : number - 1 < strings_.size());
            symbol = symbol.isNumber() ? symbol : strings_[number - 1];
        }
        return found;
    }

    std::shared_ptr<const TupleList> tuples(const std::string& name, const std::vector<std::string>& indexNames,
                                            std::size_t count, const std::stop_token& stop) const {
        const auto list = std::make_shared<LabelledTuples>();
        list->strings = pool;
        requireSound(!indexNames.empty() || count <= 1);
        for (const std::string& indexName : indexNames) {
            const std::string index = std::to_string(list->dimensions.size());
            Dimension& dimension = list->dimensions.emplace_back(Dimension{indexName});
            dimension.labels = symbols(std::string(name).append(" labels ").append(index), stop);
            parts.get(std::string(name).append(" keys ").append(index), dimension.keys, stop);
            requireSound(dimension.keys.size() == count &&
                         (count == 0 || std::ranges::max(dimension.keys) < dimension.labels.size()));
        }
        return list;
    }

    PackedParts parts;
    std::shared_ptr<StringPool> pool = std::make_shared<StringPool>();

private:
    Buffer<Symbol> strings_;
};

/// Unpacks a set or a parameter when it is asked for.
class KeptInspector final : public Inspector {
public:
    const Model* model() const override { return nullptr; }
    const std::vector<ModelObject>& objects() const override { return declared; }
    std::optional<std::size_t> count(std::string_view name, const std::stop_token& /*stop*/) const override {
        const ModelObject* object = find(name);
        return object && lists[object - declared.data()].tuples ? std::optional(lists[object - declared.data()].count)
                                                                : std::nullopt;
    }
    std::optional<ValueSource> sourceOf(std::string_view, Tuple, const std::stop_token&) const override {
        return std::nullopt;
    }
    LimitData dataBehind(std::string_view, Tuple, bool, const std::stop_token&) const override { return {}; }
    std::size_t bytesHeld() const override { return source->parts.packedBytes(); }

    std::shared_ptr<const SymbolParts> source;
    std::shared_ptr<const Sources> texts;
    std::vector<ModelObject> declared;
    /// By object, without their members. `tuples` only tells a set or a parameter from the others.
    std::vector<MemberList> lists;

private:
    MemberList listed(std::string_view name, const std::stop_token& stop, std::size_t most) const override {
        MemberList empty = {.tuples = std::make_shared<LabelledTuples>()};
        if (!count(name, stop))
            return empty;
        const std::size_t number = find(name) - declared.data();
        MemberList list = lists[number];
        try {
            list.tuples = source->tuples("object " + std::to_string(number), list.indexNames, list.count, stop);
            list.values = source->symbols("object " + std::to_string(number) + " values", stop);
            requireSound(list.values.size() == (declared[number].kind == ModelObject::Kind::Set ? 0 : list.count));
        } catch (const DamagedRun&) {
            return {.tuples = empty.tuples, .shortfall = Message::tr("the results file is damaged")};
        }
        if (list.count > most) {
            list.count = most;
            list.shortfall = Message::tr("only the first %1 are listed").with(most);
        }
        return list;
    }

    Evaluation evaluated(std::string_view, const std::stop_token&, std::size_t) const override {
        return {.errors = {errorAt(
                    {}, Message::tr(
                            "this run was read from the results file; run the model again to evaluate expressions"))}};
    }
};

bool areNumbers(std::span<const double> values) {
    return std::ranges::none_of(values, [](double value) { return std::isnan(value); });
}

class RunUnpacker {
public:
    RunUnpacker(PackedParts parts, const std::stop_token& stop)
        : stop_(stop), source_(std::make_shared<SymbolParts>(std::move(parts), stop)), parts_(source_->parts) {}

    RunResult unpack(const std::filesystem::path& folder) {
        std::string text;
        parts_.get("head", text, stop_);
        return readKept(text, [&](const KeptJson& head) { return resultOf(head, folder); });
    }

private:
    RunResult resultOf(const KeptJson& head, const std::filesystem::path& folder) {
        for (const KeptJson& name : head.at("files")) {
            std::string text;
            parts_.get("file " + std::to_string(files_.size()), text, stop_);
            std::string path = name.get<std::string>();
            if (path.starts_with(folderMark))
                path = (folder / path.substr(folderMark.size())).lexically_normal().generic_string();
            files_.push_back(&sources_->add(std::move(path), std::move(text)));
        }
        RunResult run{.outcome = keptChoice(head.at("outcome"), RunResult::Outcome::Stopped),
                      .phase = keptChoice(head.at("phase"), RunPhase::Reporting),
                      .sources = sources_,
                      .problem = problemOf(head.at("problem")),
                      .solvedBy = keptChoice(head.at("solvedBy"), SolverOptions::Program::Highs),
                      .wasRepaired = head.at("wasRepaired").get<bool>(),
                      .generationSeconds = head.at("seconds").at(0).get<double>(),
                      .solvingSeconds = head.at("seconds").at(1).get<double>()};
        const auto solution = std::make_shared<Solution>(
            Solution{keptChoice(head.at("status"), SolutionStatus::Unbounded), head.at("objective").get<double>()});
        solution->rows = valuesOf("rows", solution->hasValues(), run.problem->rows.size());
        solution->columns = valuesOf("columns", solution->hasValues(), run.problem->columns.size());
        run.solution = solution;
        for (const KeptJson& found : head.at("diagnostics"))
            run.diagnostics.push_back(diagnosticOf(found));
        if (head.contains("explanation"))
            run.explanation = diagnosticOf(head.at("explanation"));
        for (const KeptJson& cost : head.at("profile"))
            run.profile.push_back({cost.at(0).get<std::string>(), spanOf(cost.at(1)), cost.at(2).get<double>(),
                                   keptCount(cost.at(3)), keptCount(cost.at(4)), cost.at(5).get<bool>()});
        if (!head.at("objects").empty())
            run.inspector = inspectorFrom(head.at("objects"));
        std::erase_if(parts_.pieces, [](const auto& part) { return !part.first.starts_with("object "); });
        return run;
    }

    Span spanOf(const KeptJson& json) const {
        if (json.is_null())
            return {};
        const std::size_t file = keptCount(json.at(0));
        const auto begin = static_cast<std::uint32_t>(keptCount(json.at(1)));
        const auto end = static_cast<std::uint32_t>(keptCount(json.at(2)));
        requireSound(file < files_.size() && begin <= end && end <= files_[file]->text().size());
        return {files_[file], begin, end};
    }

    Diagnostic diagnosticOf(const KeptJson& json) const {
        Diagnostic found{.severity = keptChoice(json.at(0), Severity::Note),
                         .message = Message::verbatim(json.at(1).get<std::string>()),
                         .span = spanOf(json.at(2)),
                         .isBeyondGlpsol = json.at(3).get<bool>()};
        for (const KeptJson& note : json.at(4))
            found.note(Message::verbatim(note.at(0).get<std::string>()), spanOf(note.at(1)));
        return found;
    }

    Lines linesOf(const std::string& name, const KeptJson& blocks) const {
        Lines lines;
        parts_.get(name + " bounds", lines.bounds, stop_);
        requireSound(std::ranges::none_of(
            lines.bounds, [](Bounds bounds) { return std::isnan(bounds.lower) || std::isnan(bounds.upper); }));
        std::size_t first = 0;
        for (const KeptJson& json : blocks) {
            const std::string part = name + ' ' + std::to_string(lines.blocks.size());
            Block& block = lines.blocks.emplace_back(
                Block{json.at("name").get<std::string>(), spanOf(json.at("statement")),
                      json.at("indexes").get<std::vector<std::string>>(), first, keptCount(json.at("count"))});
            block.isObjective = json.at("isObjective").get<bool>();
            first += block.count;
            if (json.at("hasTuples").get<bool>())
                block.subscripts = source_->tuples(part, block.indexNames, block.count, stop_);
            requireSound(block.subscripts || block.indexNames.empty() || block.count == 0);
            if (!json.contains("origin"))
                continue;
            const auto origin = std::make_shared<BlockOrigin>(
                BlockOrigin{json.at("origin").at(0).get<std::string>(), json.at("origin").at(1).get<bool>()});
            parts_.get(part + " origin", origin->members, stop_);
            requireSound(origin->members.size() == block.count);
            block.origin = origin;
        }
        requireSound(first == lines.size());
        return lines;
    }

    std::shared_ptr<const Problem> problemOf(const KeptJson& json) const {
        const auto made = std::make_shared<Problem>();
        Problem& problem = *made;
        problem.name = json.at("name").get<std::string>();
        problem.rows = linesOf("rows", json.at("rows"));
        problem.columns = linesOf("columns", json.at("columns"));
        parts_.get("integers", problem.isInteger, stop_);
        parts_.get("row starts", problem.rowStarts, stop_);
        parts_.get("entry columns", problem.entryColumns, stop_);
        parts_.get("entry values", problem.entryValues, stop_);
        parts_.get("costs", problem.separateCosts, stop_);
        problem.sense = keptChoice(json.at("sense"), Sense::Maximize);
        problem.objectiveConstant = json.at("constant").get<double>();
        problem.separateObjectiveName = json.at("objectiveName").get<std::string>();
        if (json.contains("objectiveRow"))
            problem.objectiveRow = keptCount(json.at("objectiveRow"));
        if (json.contains("encoding"))
            problem.legacyEncoding = Encoding{json.at("encoding").get<std::string>()};
        for (const KeptJson& objective : json.at("objectives"))
            problem.objectives.push_back({keptCount(objective.at(0)), keptChoice(objective.at(1), Sense::Maximize),
                                          objective.at(2).get<double>()});
        problem.strings = source_->pool;
        problem.sources = sources_;
        check(problem);
        return made;
    }

    static void check(const Problem& problem) {
        const std::size_t rows = problem.rows.size();
        const std::size_t columns = problem.columns.size();
        requireSound(problem.isInteger.size() == columns && problem.rowStarts.size() == rows + 1 &&
                     problem.rowStarts[0] == 0 && std::ranges::is_sorted(problem.rowStarts) &&
                     problem.rowStarts.back() == problem.entryColumns.size() &&
                     problem.entryValues.size() == problem.entryColumns.size() &&
                     (problem.entryColumns.empty() || std::ranges::max(problem.entryColumns) < columns) &&
                     (problem.separateCosts.empty() || problem.separateCosts.size() == columns) &&
                     areNumbers(problem.entryValues) && areNumbers(problem.separateCosts) &&
                     (!problem.objectiveRow || *problem.objectiveRow < rows));
        for (const Objective& objective : problem.objectives)
            requireSound(objective.row < rows);
        for (const Lines* lines : {&problem.rows, &problem.columns})
            for (const Block& block : lines->blocks)
                if (block.origin && block.count > 0)
                    requireSound(std::ranges::max(block.origin->members) < (block.origin->isVariable ? columns : rows));
    }

    LineValues valuesOf(const std::string& name, bool hasValues, std::size_t count) const {
        LineValues lines;
        parts_.get(name + " values", lines.values, stop_);
        parts_.get(name + " duals", lines.duals, stop_);
        parts_.get(name + " statuses", lines.statuses, stop_);
        requireSound((lines.values.size() == count || (!hasValues && lines.values.empty())) &&
                     (lines.duals.empty() || lines.duals.size() == count) && areNumbers(lines.values) &&
                     areNumbers(lines.duals) &&
                     (lines.statuses.empty() ||
                      (lines.statuses.size() == count && std::ranges::max(lines.statuses) <= BasisStatus::Fixed)));
        return lines;
    }

    std::shared_ptr<const Inspector> inspectorFrom(const KeptJson& objects) const {
        const auto inspector = std::make_shared<KeptInspector>();
        inspector->source = source_;
        inspector->texts = sources_;
        for (const KeptJson& json : objects) {
            inspector->declared.push_back(
                {json.at("name").get<std::string>(), keptChoice(json.at("kind"), ModelObject::Kind::Objective),
                 spanOf(json.at("statement")), json.at("indexes").get<std::vector<std::string>>(),
                 json.at("isResult").get<bool>()});
            requireSound(inspector->declared.back().statement.file != nullptr);
            MemberList& list = inspector->lists.emplace_back();
            if (json.contains("listed"))
                list = {json.at("listed").get<std::vector<std::string>>(), keptCount(json.at("count")),
                        std::make_shared<LabelledTuples>()};
            requireSound(inspector->declared.back().kind != ModelObject::Kind::Parameter ||
                         list.indexNames.size() == inspector->declared.back().indexNames.size());
            if (json.contains("shortfall"))
                list.shortfall = Message::verbatim(json.at("shortfall").get<std::string>());
        }
        return inspector;
    }

    const std::stop_token& stop_;
    std::shared_ptr<SymbolParts> source_;
    PackedParts& parts_;
    std::shared_ptr<Sources> sources_ = std::make_shared<Sources>();
    std::vector<const SourceFile*> files_;
};

} // namespace

RunResult unpackRun(PackedParts parts, const std::filesystem::path& folder, const std::stop_token& stop) {
    return RunUnpacker(std::move(parts), stop).unpack(folder);
}

} // namespace mathprog
