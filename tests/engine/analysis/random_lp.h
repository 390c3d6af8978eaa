#pragma once

#include <algorithm>
#include <random>
#include <string>
#include <vector>

namespace mathprog {

/// The text of a small model with every kind of row and bound. Its rows pass within `spread` of one whole point, so
/// they are seldom feasible when `spread` is negative.
inline std::string randomLpModel(unsigned seed, int spread, bool withIntegers, bool withFreeColumns) {
    std::mt19937 random(seed);
    const auto pick = [&](int least, int most) { return least + static_cast<int>(random() % (most - least + 1)); };
    const auto text = [](int number) { return " (" + std::to_string(number) + ")"; };
    std::vector<int> point(pick(2, withIntegers ? 4 : 8));
    std::string model;
    for (std::size_t column = 0; column < point.size(); ++column) {
        point[column] = pick(0, 4);
        const int kind = withFreeColumns ? pick(0, 5) : 0;
        model += "var x" + std::to_string(column) + (withIntegers && pick(0, 4) > 0 ? " integer" : "");
        model += kind <= 3 ? " >=" + text(std::min(point[column], pick(-1, 1))) : "";
        model += kind <= 1 || kind == 4 ? " <=" + text(point[column] + pick(0, 3)) : "";
        model += ";\n";
    }
    int activity = 0;
    const auto terms = [&] {
        std::string sum = "0 * x0";
        activity = 0;
        for (std::size_t column = 0; column < point.size(); ++column) {
            const int coefficient = pick(0, 2) == 0 ? 0 : pick(-9, 9);
            activity += coefficient * point[column];
            sum += " +" + text(coefficient) + " * x" + std::to_string(column);
        }
        return sum;
    };
    model += pick(0, 1) ? "minimize z: " : "maximize z: ";
    model += terms() + " + 7;\n";
    for (int row = pick(2, withIntegers ? 4 : 9); row > 0; --row) {
        const std::string sum = terms();
        const int room = spread < 0 ? pick(spread, -spread) : pick(0, spread);
        const int kind = pick(0, 5);
        model += "r" + std::to_string(row) + ": ";
        if (kind == 0)
            model += sum + " =" + text(activity + std::min(room, 0));
        else if (kind == 1)
            model += text(activity - room) + " <= " + sum + " <=" + text(activity - room + std::abs(room) + pick(1, 4));
        else
            model += sum + (kind % 2 ? " <=" + text(activity + room) : " >=" + text(activity - room));
        model += ";\n";
    }
    return model;
}

} // namespace mathprog
