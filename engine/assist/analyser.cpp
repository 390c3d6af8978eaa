// The steps of analyse().

#include "engine/assist/analysis.h"
#include "engine/assist/script_analyser.h"
#include "engine/assist/slips.h"
#include "engine/data/data_section.h"
#include "engine/eval/interpreter/rehearsal.h"
#include "engine/rewrite/offer.h"
#include "engine/semantics/resolver.h"
#include "engine/solve/runaway.h"
#include "engine/syntax/parser.h"
#include "engine/system/classic_locale.h"
#include "engine/system/threads.h"
#include "engine/textbook/conversion.h"

namespace mathprog {
namespace {

using Kind = Statement::Kind;

/// Up to this size, looking for variables that run away takes a few milliseconds.
constexpr std::size_t runawayNonZeros = 2000;

bool isError(const Diagnostic& diagnostic) {
    return diagnostic.severity == Severity::Error;
}

class Analyser {
public:
    Analyser(Analysis& analysis, std::stop_token stop) : analysis_(analysis), stop_(std::move(stop)) {}

    void run() {
        const bool modelIsSound = readModel();
        ModelData data = readData();
        const bool dataAreSound = std::none_of(found().begin(), found().end(), isError);
        const std::vector<bool> given = noteGivenData(data);
        analysis_.suitsAmpl = mayBeAmpl() && isSoundAsAmpl();
        if (modelIsSound) {
            const Dependencies dependencies(model(), given);
            for (const Declaration* declaration : model().declarations)
                if (dependencies.isFilledByTable(*declaration))
                    analysis_.lacksData[declaration->index] = false;
            if (dataAreSound && analysis_.files.rehearse)
                rehearse(std::move(data), dependencies);
            add(findSlips(analysis_, dependencies));
        }
        for (const SourcePtr& file : analysis_.files.spare)
            readSpare(*file);
        sortDiagnostics();
    }

private:
    const Model& model() const { return *analysis_.model; }
    std::vector<Diagnostic>& found() { return analysis_.diagnostics; }
    void add(const std::vector<Diagnostic>& more) { found().insert(found().end(), more.begin(), more.end()); }

    /// AMPL also forgives a text that has yet to be finished, which says nothing about its dialect.
    bool mayBeAmpl() {
        const auto isTelling = [](const Diagnostic& one) {
            return isError(one) && one.span.file && !(one.fix && one.fix->replacement == ";") &&
                   one.span.file->text().find_first_not_of(" \t\n", one.span.end) != std::string::npos;
        };
        const auto isDefinition = [&](const Declaration* one) {
            return analysis_.lacksData[one->index] &&
                   std::ranges::count(one->conditions, Op::Equal, &Declaration::Condition::relation) > 0;
        };
        return std::ranges::any_of(found(), isTelling) || std::ranges::any_of(model().declarations, isDefinition);
    }

    bool isSoundAsAmpl() const {
        Analysis other = {.files = analysis_.files};
        other.files.dialect = Language::Ampl;
        other.files.spare.clear();
        analyseScript(other, stop_);
        return std::ranges::none_of(other.diagnostics, isError);
    }

    void sortDiagnostics() {
        std::vector<const SourceFile*> files = {model().file};
        for (const DataOutline& outline : analysis_.dataSections)
            files.push_back(outline.file);
        const auto place = [&](const Diagnostic& one) {
            return std::pair(std::find(files.begin(), files.end(), one.span.file), one.span.begin);
        };
        std::stable_sort(found().begin(), found().end(),
                         [&](const auto& a, const auto& b) { return place(a) < place(b); });
    }

    bool readModel() {
        Diagnostics diagnostics;
        const std::shared_ptr<Model> parsed =
            parseModel(*analysis_.files.model, diagnostics, !analysis_.files.data.empty());
        throwIfStopped(stop_);
        resolveModel(*parsed, diagnostics);
        offerLinearForms(*parsed, diagnostics);
        offerConversion(*parsed, diagnostics);
        analysis_.model = parsed;
        analysis_.models = {{parsed, parsed->statements}};
        for (const Declaration* declaration : model().declarations)
            if (declaration->name.file)
                analysis_.declared.try_emplace(declaration->name.text(), declaration);
        std::vector<Diagnostic> errors = diagnostics.take();
        // A file that has just been started is not a mistake yet.
        if (!model().statements.empty() || model().dataSection || errors.size() > 1 ||
            (!errors.empty() && errors[0].span.begin != errors[0].span.end))
            add(errors);
        std::erase_if(errors, [](const Diagnostic& one) { return !isError(one); });
        analysis_.occurrences = occurrencesIn(model(), analysis_.declared, errors);
        return errors.empty();
    }

    ModelData noData() const {
        ModelData data;
        data.parameters.resize(model().declarations.size());
        data.sets.resize(model().declarations.size());
        return data;
    }

    void keep(DataOutline outline) {
        for (const DataBlock& block : outline.blocks)
            for (const Span& name : block.names)
                if (const Declaration* declaration = analysis_.find(name.text()))
                    analysis_.occurrences.push_back({name, declaration->name, meaningOf(*declaration)});
        analysis_.dataSections.push_back(std::move(outline));
    }

    void read(const SourceFile& file, std::size_t offset, ModelData& data) {
        Diagnostics diagnostics;
        readDataSection(file, offset, model(), *strings_, data, diagnostics, stop_);
        add(diagnostics.take());
    }

    ModelData readData() {
        ModelData data = noData();
        if (const auto offset = model().dataSection) {
            keep(outlineData(*model().file, *offset, stop_));
            if (analysis_.files.data.empty())
                read(*model().file, *offset, data);
            else
                add({dataSectionIgnored(model())});
        }
        for (const SourcePtr& file : analysis_.files.data) {
            keep(outlineData(*file, 0, stop_));
            read(*file, 0, data);
        }
        return data;
    }

    void readSpare(const SourceFile& file) {
        DataOutline outline = outlineData(file, 0, stop_);
        if (!analysis_.isWrittenFor(outline))
            return;
        keep(std::move(outline));
        ModelData data = noData();
        read(file, 0, data);
    }

    /// Returns for each declaration whether it has any.
    std::vector<bool> noteGivenData(const ModelData& data) {
        std::vector<bool> all;
        for (const Declaration* declaration : model().declarations) {
            const ParameterData& values = data.parameters[declaration->index];
            const std::vector<SetData>& sets = data.sets[declaration->index];
            const bool isBlank = values.keys && values.keys->size() == 0;
            const bool given = !sets.empty() || (values.origin.file && !isBlank) || !values.fallback.isNone();
            all.push_back(given);
            analysis_.lacksData.push_back(takesData(declaration->kind) && !given && !declaration->assigned &&
                                          !declaration->fallback && !declaration->source);
            if (!declaration->domain && !sets.empty() && sets[0].elements)
                analysis_.elements.emplace(declaration->name.text(), listElements(*sets[0].elements));
        }
        return all;
    }

    void rehearse(ModelData data, const Dependencies& dependencies) {
        const std::vector<bool> settled = dependencies.settledStatements(analysis_.lacksData);
        Rehearsal rehearsal(model(), std::move(data), strings_, stop_);
        for (std::size_t number = 0; number < settled.size(); ++number) {
            const Statement& statement = *model().statements[number];
            if (settled[number] && (!isEvaluatedOnDemand(statement.kind) ||
                                    dependencies.isNeeded(static_cast<const Declaration&>(statement))))
                rehearsal.attempt(statement);
            else
                rehearsal.skip(statement);
        }
        for (std::size_t number = 0; number < settled.size(); ++number)
            if (model().statements[number]->isDeclaration())
                listSets(static_cast<const Declaration&>(*model().statements[number]), settled, rehearsal);
        add(rehearsal.errors());
        if (const auto problem = rehearsal.finish())
            add(findRunaways(*problem, runawayNonZeros, stop_));
    }

    bool isSettled(const Expr& expr, const std::vector<bool>& settled) const {
        bool all = !expr.varies && (!expr.declaration || settled[statementAt(model(), expr.declaration->span.begin)]);
        forEachChild(expr, [&](const Expr& child) { all = all && isSettled(child, settled); });
        return all;
    }

    /// Lists the sets that a declaration's subscripts and elements are drawn from.
    void listSets(const Declaration& declaration, const std::vector<bool>& settled, Rehearsal& rehearsal) {
        const auto list = [&](const Expr& set) {
            if (analysis_.elementsOf(set) || !isSettled(set, settled))
                return;
            if (const Set* value = rehearsal.elements(set))
                analysis_.elements.emplace(compactText(set.span.text()), listElements(*value));
        };
        if (declaration.domain && isEvaluatedOnDemand(declaration.kind))
            for (const Entry* entry : declaration.domain->entries)
                list(*entry->set);
        for (const Expr* superset : declaration.supersets)
            for (int column = 0; column < superset->dimension; ++column)
                list(*originOf({superset, column}).set);
    }

    Analysis& analysis_;
    std::stop_token stop_;
    std::shared_ptr<StringPool> strings_ = std::make_shared<StringPool>();
};

} // namespace

std::shared_ptr<const Analysis> analyse(AnalysisRequest request, const std::stop_token& stop) {
    const auto analysis = std::make_shared<Analysis>();
    analysis->files = std::move(request);
    onDeepStack([&](std::size_t) {
        const ClassicLocale locale;
        if (analysis->isAmpl())
            analyseScript(*analysis, stop);
        else
            Analyser(*analysis, stop).run();
    });
    analysis->files.textOf = nullptr;
    return analysis;
}

} // namespace mathprog
