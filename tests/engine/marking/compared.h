#pragma once

#include "engine/marking/compare/comparison.h"
#include "engine/marking/runs/trial_run.h"

#include <gmock/gmock.h>

namespace mathprog::marking {

/// Wood and labour meet at 20 tables and 8 chairs, which earn 1240.
inline const std::string workshopKey = R"(var tables >= 0;
var chairs >= 0;
maximize profit: 50 * tables + 30 * chairs;
s.t. wood: 5 * tables + 2 * chairs <= 116;
s.t. labour: 4 * tables + 3 * chairs <= 104;
s.t. orders: chairs >= 2;
)";

inline std::string replaced(std::string text, std::string_view from, std::string_view to) {
    return text.replace(text.find(from), from.size(), to);
}

inline LinearModel solvedModel(const std::string& text) {
    const TrialResult result = runTrial({.model = {"model.mod", text}}, {.seconds = 600}, {});
    EXPECT_FALSE(result.error) << result.error->reason.text() << '\n' << text;
    return result.model;
}

inline ModelComparison compared(const std::string& submitted, const std::string& key = workshopKey) {
    return compareModels(solvedModel(submitted), solvedModel(key), {});
}

/// "verdict: reason".
inline std::string judged(const std::string& submitted, const std::string& key = workshopKey) {
    const ModelComparison result = compared(submitted, key);
    return std::string(verdictWord(result.verdict)) + ": " + result.reason().text();
}

} // namespace mathprog::marking
