#pragma once

#include "engine/eval/interpreter/interpreter.h"
#include "engine/script/state/values.h"

namespace mathprog {

/// A script's model and data as they are at one moment, for the translator to treat as it does any model. So a solve
/// has all the shortcuts, and gives the problem that a fresh run with these values would give.
class Snapshot final : public std::enable_shared_from_this<Snapshot>, private Selection {
public:
    enum class Scope {
        /// With what the current problem has fixed, dropped and relaxed.
        CurrentProblem,
        /// The same for a look at it: no check is made, nothing is printed, and the script stays as it is.
        Present,
        /// Everything that is declared, as it is declared. No check is made and nothing is printed.
        WholeModel,
        /// Only the check statements.
        Checks,
    };

    /// Make it with std::make_shared, and use it within the command that has made it.
    Snapshot(Values& values, Scope scope);

    /// Throws Failure or Stopped.
    std::shared_ptr<const Problem> generate();
    /// Executes what a MathProg model has below its `solve`. The solution must have values.
    void report(const Solution& solution);
    std::vector<StatementCost> profile() const { return interpreter_->profile(); }
    /// Ends its use by the script. `solution` may be null.
    std::shared_ptr<const Inspector> inspector(std::shared_ptr<const Solution> solution);

private:
    void chooseStatements();
    ModelData gatherData();
    ParameterData dataOf(Entity& parameter);
    std::vector<SetData> setsOf(Entity& set);
    void resume();
    void warnOfIdleOverrides();
    TranslatorListener& listener();

    Share changed(const Declaration& declaration) const override;
    bool isDropped(const Declaration& row, Tuple member) const override;
    std::optional<double> fixedAt(const Declaration& variable, Tuple member) const override;
    bool isRelaxed(const Declaration& variable, Tuple member) const override;

    Values& values_;
    Scope scope_;
    TranslatorListener silence_;
    /// These keep the nodes, the strings and the texts alive after the script has gone.
    std::shared_ptr<const Model> tree_;
    std::shared_ptr<StringPool> strings_;
    std::shared_ptr<Sources> sources_;
    TranslatorOptions options_;
    Model model_;
    RunState run_;
    std::optional<Store> store_;
    std::optional<Interpreter> interpreter_;
};

} // namespace mathprog
