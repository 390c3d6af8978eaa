// The program that the tests of ChildProcess, WorkerProcess and the password prompt start.

#include "engine/system/interrupts.h"
#include "engine/system/secret_prompt.h"
#include "engine/system/worker_process.h"

#include <cstdio>
#include <future>
#include <thread>

int main(int argc, char** argv) {
    using namespace mathprog;
    const std::string_view mode = argc > 1 ? argv[1] : "echo";
    if (mode == "print") {
        for (int at = 2; at < argc; ++at)
            std::printf("[%s]", argv[at]);
        return 7;
    }
    if (mode == "secret")
        return askSecret("Password: ", {}) == argv[2] ? 0 : 3;
    if (mode == "wait") {
        std::promise<void> interrupted;
        onInterrupt([&] { interrupted.set_value(); });
        std::puts("ready");
        std::fflush(stdout);
        interrupted.get_future().wait();
        return 5;
    }
    std::promise<const ParentLink*> made;
    const ParentLink link([own = made.get_future().share()](std::string_view bytes) { own.get()->send(bytes); });
    std::puts("this is no message");
    std::fflush(stdout);
    made.set_value(&link);
    std::this_thread::sleep_for(std::chrono::hours(1));
}
