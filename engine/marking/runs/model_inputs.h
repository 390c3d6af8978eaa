#pragma once

#include <stop_token>
#include <string>
#include <vector>

namespace mathprog {
class Inspector;
}

namespace mathprog::marking {

/// A set or a parameter that takes its values from data, with those that it had in one run.
struct ModelInput {
    std::string name;
    bool isSet = false;
    int subscriptCount = 0;
    /// Of a set's tuples.
    int dimension = 0;
    /// Each has the subscripts, and then the value or the components of an element, as the data section spells them.
    std::vector<std::vector<std::string>> records;
    /// False when members are missing, because there are too many or they have no value.
    bool isComplete = true;
};

/// Throws Stopped.
std::vector<ModelInput> inputsOf(const Inspector& inspector, const std::stop_token& stop);

/// Which of the key's inputs goes to each input of a submission.
struct InputPairing {
    struct Source {
        /// Empty for an input that keeps its own values.
        std::string name;
        bool isTransposed = false;
    };

    std::vector<Source> sources;

    bool isComplete() const;
    bool isEmpty() const;
};

/// The ways to pair inputs by their names, or else by their values on the same data, the likeliest first. There are
/// several where values are equal or members have other names. There is at least one, and at most `most`.
std::vector<InputPairing> pairInputs(const std::vector<ModelInput>& own, const std::vector<ModelInput>& key,
                                     std::size_t most);

/// A data section that gives the key's values to the submission's inputs.
std::string dataFor(const std::vector<ModelInput>& own, const InputPairing& pairing,
                    const std::vector<ModelInput>& key);

} // namespace mathprog::marking
