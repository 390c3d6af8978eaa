#include "engine/text/input_file.h"
#include "tests/fuzz/targets.h"

#include <gtest/gtest.h>

namespace mathprog::fuzz {
namespace {

std::vector<std::filesystem::path> inputsIn(const std::string& folder, const Target& target) {
    std::error_code missing;
    return {
        std::filesystem::directory_iterator(std::filesystem::path(TESTS_DIR "/fuzz") / folder / target.name, missing),
        {}};
}

// A seed that is refused at the door would leave the parser behind it unfuzzed.
TEST(FuzzTargets, AcceptTheirSeeds) {
    for (const Target& target : targets()) {
        const auto seeds = inputsIn("seeds", target);
        EXPECT_FALSE(seeds.empty()) << target.name;
        for (const std::filesystem::path& seed : seeds)
            EXPECT_TRUE(target.read(readBytes(seed))) << seed;
    }
}

TEST(FuzzTargets, GetThroughEarlierFindings) {
    for (const Target& target : targets()) {
        for (const std::filesystem::path& finding : inputsIn("findings", target))
            EXPECT_NO_THROW(target.read(readBytes(finding))) << finding;
    }
}

} // namespace
} // namespace mathprog::fuzz
