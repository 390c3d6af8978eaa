#include "engine/system/threads.h"
#include "tests/fuzz/targets.h"

#include <csignal>
#include <cstdint>
#include <iostream>

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name.
extern "C" int LLVMFuzzerRunDriver(int* argc, char*** argv, int (*test)(const std::uint8_t*, std::size_t));

namespace {

const mathprog::fuzz::Target* chosenTarget = nullptr;

int testOneInput(const std::uint8_t* bytes, std::size_t size) noexcept {
    chosenTarget->read({reinterpret_cast<const char*>(bytes), size});
    return 0;
}

/// libFuzzer notices a timeout only when the alarm reaches the thread that it runs on.
void maskAlarm(int how) {
    sigset_t alarm;
    sigemptyset(&alarm);
    sigaddset(&alarm, SIGALRM);
    pthread_sigmask(how, &alarm, nullptr);
}

} // namespace

/// fuzzer --target=NAME [libFuzzer's arguments]. libFuzzer passes over arguments that start with two dashes.
int main(int argc, char** argv) {
    using namespace mathprog;
    for (const fuzz::Target& target : fuzz::targets()) {
        if (argc > 1 && argv[1] == "--target=" + std::string(target.name))
            chosenTarget = &target;
    }
    if (!chosenTarget) {
        std::cerr << "The first argument must be --target=NAME, with the name of a folder in tests/fuzz/seeds.\n";
        return 2;
    }
    int status = 0;
    maskAlarm(SIG_BLOCK);
    // One deep stack for all inputs: under the sanitizers, making it takes far longer than reading a model.
    onDeepStack([&](std::size_t) {
        maskAlarm(SIG_UNBLOCK);
        status = LLVMFuzzerRunDriver(&argc, &argv, testOneInput);
    });
    return status;
}
