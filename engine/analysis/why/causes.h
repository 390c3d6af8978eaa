#pragma once

#include "engine/analysis/why/conflict.h"
#include "engine/eval/inspector.h"

namespace mathprog {

/// A member of a parameter, with its value in a run and the place that gives it.
struct GivenValue {
    /// From what a user is least likely to have meant, to what most.
    enum class Origin { Default, Model, Data, Override };

    std::string parameter;
    /// An exact text, as an override takes it.
    std::string member;
    double value = 0;
    Origin origin = Origin::Model;
    /// It may point nowhere. For a table that is no text, it lies in the table statement, and `cell` is set.
    Span place;
    std::optional<Message> cell;
    bool isWhole = false;
};

GivenValue givenValueOf(const Inspector& inspector, const LimitData::Datum& datum, const std::stop_token& stop);
/// The parameters behind a limit or a bound. Nothing for integrality, or for a row that the model does not declare.
LimitData dataBehind(const Inspector& inspector, const Problem& problem, const Requirement& requirement,
                     const std::stop_token& stop);

/// A conflict in the terms of the model and its data.
struct Causes {
    /// The members that come from one declaration.
    struct Group {
        std::string name;
        Requirements members;
        /// They only say what a variable stands for, or that it is not negative.
        bool areDefinitions = false;
    };
    /// The members of one parameter that pull the same way. The first is the most telling.
    struct Data {
        std::vector<GivenValue> values;
        /// It can be more than are listed.
        std::size_t count = 0;
        /// Whether larger values would ease the conflict, and not smaller ones.
        bool areTooSmall = false;
        /// Whether only definitions have them.
        bool areInDefinitions = true;
        /// Whether a summary should name them.
        bool leads = false;
    };

    /// In the order of the conflict. A conflict that is short enough to read has no definitions.
    std::vector<Group> groups;
    /// The most telling first.
    std::vector<Data> data;

    /// Whether the groups say it more briefly than the members.
    bool needsGrouping() const;
};

/// `inspector` may be null, or know no model; there are no data then. Throws Failure or Stopped.
Causes causesOf(const Problem& problem, const Conflict& conflict, const Inspector* inspector,
                const std::stop_token& stop);

} // namespace mathprog
