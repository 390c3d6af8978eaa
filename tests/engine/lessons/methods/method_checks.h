#pragma once

#include "engine/lessons/methods/special_methods.h"
#include "tests/engine/lessons/random_problem.h"

#include <random>

namespace mathprog {

/// Seeded choices that are the same with every standard library.
struct MethodDice {
    explicit MethodDice(unsigned seed) : random(seed) {}

    int between(int low, int high) { return low + static_cast<int>(random() % static_cast<unsigned>(high - low + 1)); }
    bool oneIn(int count) { return between(1, count) == 1; }

    std::mt19937 random;
};

/// A model that is written down in many ways: with its rows in any order, each multiplied by any number, and with
/// either direction of the objective.
class DisguisedModel {
public:
    using Terms = std::vector<std::pair<int, std::string>>;

    explicit DisguisedModel(MethodDice& dice) : dice_(dice) {}

    void declare(const std::string& text) { declarations_ += text + ";\n"; }
    void addRow(const Terms& terms, std::string relation, const std::string& limit);
    /// The costs are to be minimized.
    std::string text(const Terms& costs);

private:
    MethodDice& dice_;
    std::string declarations_;
    std::vector<std::string> rows_;
};

/// Holds the method to GLPK's status and optimum, and its point to the model's constraints: once by the method's own
/// rule, and once with a student who gives any valid answers. Returns the first trace, which may be a misfit.
MethodTrace expectGlpksAnswer(const std::string& model, SpecialMethod method, unsigned seed = 0);

/// All steps as a terminal shows them, with single spaces.
std::string textOfTrace(const MethodTrace& trace);
/// Why the model does not suit the method, or "suits".
std::string misfitOf(const std::string& model, SpecialMethod method);
std::string glpkExampleText(const std::string& name);
std::string galleryExampleText(const std::string& name);

} // namespace mathprog
