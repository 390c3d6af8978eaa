#include "tests/engine/marking/compared.h"

#include <numeric>
#include <random>

namespace mathprog::marking {
namespace {

struct PlainRow {
    std::vector<double> factors;
    /// -1 for <=, 0 for = and 1 for >=.
    int relation;
    double limit;
};

/// Its variables are not negative, and at most `most`.
struct PlainModel {
    std::vector<double> costs;
    std::vector<PlainRow> rows;
    bool maximizes = true;
    bool isInteger = false;
    double most = 50;
};

class ModelMaker {
public:
    explicit ModelMaker(unsigned seed) : random_(seed) {}

    int pick(int least, int most) {
        return least + static_cast<int>(random_() % static_cast<unsigned>(most - least + 1));
    }

    PlainModel make(unsigned kind) {
        return kind == 0 ? mix(false) : kind == 1 ? mix(true) : kind == 2 ? transport() : roster();
    }

    /// Other names, order, indexing, scaling and sense, bounds as rows, and redundant rows.
    std::string disguised(PlainModel model) {
        for (int count = pick(0, 3); count > 0; --count)
            model.rows.push_back(implied(model));
        shuffle(model.rows);
        for (PlainRow& row : model.rows) {
            const double scale = std::array{1.0, 2.0, -1.0, 0.1, -7.0, 1000.0, 1.0 / 3}[pick(0, 6)];
            for (double& factor : row.factors)
                factor *= scale;
            row.limit *= scale;
            row.relation *= scale < 0 ? -1 : 1;
        }
        const double scale = std::array{1.0, -1.0, -1.0, 100.0}[pick(0, 3)];
        for (double& cost : model.costs)
            cost *= scale;
        model.maximizes = model.maximizes == (scale > 0);
        std::vector<std::size_t> places(model.costs.size());
        std::iota(places.begin(), places.end(), 0);
        shuffle(places);
        return text(model, places, pick(0, 1) == 1, pick(0, 1) == 1);
    }

    static std::string text(const PlainModel& model, std::vector<std::size_t> places = {}, bool isIndexed = true,
                            bool hasBoundRows = false) {
        const std::size_t count = model.costs.size();
        if (places.empty())
            for (std::size_t at = 0; at < count; ++at)
                places.push_back(at);
        std::ostringstream out;
        out.precision(17);
        const auto name = [&](std::size_t place) {
            return isIndexed ? "x[" + std::to_string(place) + ']' : 'v' + std::to_string(place);
        };
        const auto sum = [&](const std::vector<double>& factors) {
            out << "0 * " << name(0);
            for (std::size_t at = 0; at < count; ++at)
                if (factors[at] != 0)
                    out << " + (" << factors[at] << ") * " << name(places[at]);
        };
        for (std::size_t at = 0; at < (isIndexed ? 1 : count); ++at) {
            out << "var " << (isIndexed ? "x{0.." + std::to_string(count - 1) + '}' : name(at))
                << (model.isInteger ? " integer" : "") << " >= 0";
            hasBoundRows ? out << ";\n" : out << ", <= " << model.most << ";\n";
        }
        out << (model.maximizes ? "maximize z: " : "minimize z: ");
        sum(model.costs);
        for (std::size_t at = 0; at < model.rows.size(); ++at) {
            out << ";\ns.t. c" << at << ": ";
            sum(model.rows[at].factors);
            out << std::array{" <= ", " = ", " >= "}[model.rows[at].relation + 1] << model.rows[at].limit;
        }
        for (std::size_t at = 0; at < count && hasBoundRows; ++at)
            out << ";\ns.t. b" << at << ": 2 * " << name(at) << " <= " << 2 * model.most;
        return out.str() + ";\n";
    }

    PlainModel changed(PlainModel model) {
        const auto row = model.rows.begin() + pick(0, static_cast<int>(model.rows.size()) - 1);
        const int variable = pick(0, static_cast<int>(model.costs.size()) - 1);
        switch (pick(0, 6)) {
        case 0: row->limit += pick(0, 1) == 0 ? 1 : -1; break;
        case 1: row->factors[variable] += 1; break;
        case 2: row->relation = row->relation == 0 ? 1 : pick(0, 1) * -row->relation; break;
        case 3: model.rows.erase(row); break;
        case 4: model.costs[variable] += 1; break;
        case 5: model.maximizes = !model.maximizes; break;
        default: model.isInteger = !model.isInteger;
        }
        return model;
    }

private:
    template <class List>
    void shuffle(List& list) {
        for (int at = static_cast<int>(list.size()) - 1; at > 0; --at)
            std::swap(list[at], list[pick(0, at)]);
    }

    std::vector<double> numbers(int count, int least, int most) {
        std::vector<double> list(count);
        std::ranges::generate(list, [&] { return pick(least, most); });
        return list;
    }

    /// Each row holds at a point that is drawn first.
    PlainModel mix(bool isInteger) {
        const int count = pick(2, isInteger ? 4 : 7);
        PlainModel model = {numbers(count, 1, 9), {}, pick(0, 1) == 1, isInteger, isInteger ? 8.0 : 50.0};
        const std::vector<double> point = numbers(count, 1, 6);
        for (int rows = pick(2, 5); rows > 0; --rows) {
            PlainRow row = {numbers(count, 0, 6), pick(0, 5) == 0 && count > 2 ? 0 : pick(0, 2) == 0 ? 1 : -1, 0};
            row.factors[pick(0, count - 1)] += 1;
            row.limit =
                std::inner_product(point.begin(), point.end(), row.factors.begin(), 0.0) - row.relation * pick(0, 9);
            model.rows.push_back(row);
        }
        return model;
    }

    /// Balanced, so that one equation is redundant, and with few distinct costs.
    PlainModel transport() {
        const int from = pick(2, 3);
        const int to = pick(2, 4);
        PlainModel model = {numbers(from * to, 1, 4), {}, false};
        const std::vector<double> flows = numbers(from * to, 1, pick(1, 5));
        for (int end = 0; end < from + to; ++end) {
            PlainRow& row = model.rows.emplace_back(std::vector<double>(flows.size()), 0, 0);
            for (int at = 0; at < from * to; ++at)
                if (end < from ? at / to == end : at % to == end - from) {
                    row.factors[at] = 1;
                    row.limit += flows[at];
                }
        }
        return model;
    }

    /// All costs are equal and the rows are shifts of one another, so only the structure tells the variables apart.
    PlainModel roster() {
        const int days = pick(5, 7);
        PlainModel model = {std::vector<double>(days, 1), {}, false, pick(0, 1) == 1, 9};
        const std::vector<double> needs = numbers(days, 4, pick(4, 7));
        for (int day = 0; day < days; ++day) {
            PlainRow& row = model.rows.emplace_back(std::vector<double>(days), 1, needs[day]);
            for (int back = 0; back < 3; ++back)
                row.factors[(day + days - back) % days] = 1;
        }
        return model;
    }

    /// The sum of two rows, perhaps loosened.
    PlainRow implied(const PlainModel& model) {
        PlainRow sum = {std::vector<double>(model.costs.size()), -1, static_cast<double>(pick(0, 3))};
        for (int part = 0; part < 2; ++part) {
            const PlainRow& row = model.rows[pick(0, static_cast<int>(model.rows.size()) - 1)];
            const double times = pick(1, 3) * (row.relation > 0 ? -1 : 1);
            for (std::size_t at = 0; at < sum.factors.size(); ++at)
                sum.factors[at] += times * row.factors[at];
            sum.limit += times * row.limit;
        }
        return sum;
    }

    std::mt19937 random_;
};

/// Whether the solver alone can tell two models apart, by optima that no order of the variables changes.
bool differInSomeOptimum(PlainModel one, PlainModel other) {
    for (int probe = 0; probe < 4; ++probe) {
        const LinearModel first = solvedModel(ModelMaker::text(one));
        const LinearModel second = solvedModel(ModelMaker::text(other));
        if (first.status != second.status || std::fabs(first.optimum - second.optimum) > 1e-5)
            return true;
        for (PlainModel* model : {&one, &other}) {
            model->maximizes = !model->maximizes;
            if (probe == 1)
                std::ranges::fill(model->costs, 1);
        }
    }
    return false;
}

unsigned modelCount() {
    const char* const asked = std::getenv("MATHPROG_TEST_MODELS");
    return asked ? static_cast<unsigned>(std::atoi(asked)) : 200;
}

TEST(RandomModels, DisguisedCopiesAreAlwaysEquivalent) {
    for (unsigned seed = 0; seed < modelCount(); ++seed) {
        ModelMaker maker(seed);
        const PlainModel model = maker.make(seed % 4);
        const std::string key = seed % 3 == 0 ? maker.disguised(model) : ModelMaker::text(model);
        const std::string copy = maker.disguised(model);
        EXPECT_THAT(judged(copy, key), testing::StartsWith("equivalent")) << "seed " << seed << '\n'
                                                                          << key << '\n'
                                                                          << copy;
    }
}

TEST(RandomModels, CopiesWithOneChangeThatMattersNeverAre) {
    unsigned mattering = 0;
    for (unsigned seed = 0; seed < modelCount(); ++seed) {
        ModelMaker maker(seed);
        const PlainModel model = maker.make(seed % 4);
        const PlainModel changed = maker.changed(model);
        if (!differInSomeOptimum(model, changed))
            continue;
        ++mattering;
        const std::string copy = maker.disguised(changed);
        const ModelComparison result = compared(copy, ModelMaker::text(model));
        EXPECT_NE(result.verdict, Verdict::Equivalent) << "seed " << seed << '\n'
                                                       << ModelMaker::text(model) << '\n'
                                                       << copy;
        EXPECT_FALSE(result.findings.empty()) << "seed " << seed << '\n' << ModelMaker::text(model) << '\n' << copy;
    }
    EXPECT_GT(mattering, modelCount() / 2);
}

} // namespace
} // namespace mathprog::marking
