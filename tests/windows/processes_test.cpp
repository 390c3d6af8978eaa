#include "engine/system/child_process.h"
#include "engine/system/process_usage.h"
#include "engine/system/windows/win32.h"
#include "engine/system/worker_process.h"
#include "tests/engine/scratch_folder.h"

#include <gmock/gmock.h>

#include <thread>

namespace mathprog {
namespace {

using namespace std::chrono_literals;

std::filesystem::path childProgram() {
    return findWorker("test_child").value();
}

ChildProcess::Exit listenToTheEnd(ChildProcess& child, std::string& heard) {
    for (;;)
        if (const auto exit = child.listen([&](std::string_view piece) { heard += piece; }, 20ms))
            return *exit;
}

void startWaiting(ChildProcess& child) {
    child.start(childProgram(), {"wait"});
    for (std::string heard; heard != "ready\n";)
        ASSERT_FALSE(child.listen([&](std::string_view piece) { heard += piece; }, 20ms)) << heard;
}

Handle watch(int process) {
    return Handle(OpenProcess(SYNCHRONIZE, FALSE, process));
}

TEST(WindowsChild, GetsItsArgumentsAsTheyAre) {
    ChildProcess child;
    child.start(childProgram(), {"print", "a b", "", R"(say "x\" \\)", "%PATH% & ^", "Жук 線形"});
    std::string heard;
    EXPECT_EQ(listenToTheEnd(child, heard).code, 7);
    EXPECT_EQ(heard, R"([a b][][say "x\" \\][%PATH% & ^][Жук 線形])");
}

TEST(WindowsChild, EndsWithItsObjectAndLeavesNoFolder) {
    std::optional<ChildProcess> child(std::in_place);
    startWaiting(*child);
    const std::filesystem::path folder = child->folder();
    const Handle process = watch(child->id());
    EXPECT_GT(residentBytesOf(child->id()), 0U);
    EXPECT_NE(ChildProcess().folder(), folder);
    EXPECT_TRUE(std::filesystem::exists(folder));
    child.reset();
    EXPECT_EQ(WaitForSingleObject(process.get(), 0), WAIT_OBJECT_0);
    EXPECT_FALSE(std::filesystem::exists(folder));
}

TEST(WindowsChild, IsKilled) {
    ChildProcess child;
    startWaiting(child);
    child.kill();
    std::string heard;
    EXPECT_EQ(signalName(listenToTheEnd(child, heard).signal), "Killed");
}

TEST(WindowsChild, HearsCtrlC) {
    ChildProcess child;
    startWaiting(child);
    child.interrupt();
    std::string heard;
    EXPECT_EQ(listenToTheEnd(child, heard).code, 5);
}

TEST(WindowsChild, MustBeAProgram) {
    const ScratchFolder folder;
    EXPECT_FALSE(isProgram(folder.write("cbc.bat", "echo")));
    EXPECT_THROW(ChildProcess().start(folder.path() / "absent.exe", {}), std::system_error);
    EXPECT_TRUE(findProgram("cmd"));
}

TEST(WindowsWorker, PassesMoreBytesThanAPipeHolds) {
    std::string sent(3'000'000, '\0');
    for (std::size_t at = 0; at < sent.size(); ++at)
        sent[at] = static_cast<char>(at % 251);
    std::optional<WorkerProcess> worker(std::in_place, childProgram());
    std::string heard;
    for (std::string_view rest = sent; heard.size() < sent.size();)
        ASSERT_TRUE((rest.empty() || worker->send(rest, 1ms)) && worker->receive(heard, 1ms));
    EXPECT_TRUE(heard == sent);
    const Handle process = watch(worker->id());
    worker.reset();
    EXPECT_EQ(WaitForSingleObject(process.get(), 0), WAIT_OBJECT_0);
}

TEST(WindowsWorker, IsSeenToEnd) {
    const WorkerProcess worker(childProgram());
    TerminateProcess(Handle(OpenProcess(PROCESS_TERMINATE, FALSE, worker.id())).get(), 1);
    std::string heard;
    while (worker.receive(heard, 20ms)) {
    }
    std::string_view bytes = "late";
    EXPECT_FALSE(worker.send(bytes, 20ms) && worker.send(bytes, 20ms));
}

// With the semaphore of MinGW's GCC 12, one of these rounds never ends.
TEST(WindowsThreads, AStopCallbackIsAwaited) {
    for (int round = 0; round < 3000; ++round) {
        std::stop_source source;
        std::atomic<int> stage = 0;
        std::jthread stopper;
        {
            const std::stop_callback callback(source.get_token(), [&] {
                stage = 1;
                for (int pause = 0; pause < round % 40; ++pause)
                    std::this_thread::yield();
                stage = 2;
            });
            stopper = std::jthread([&] { source.request_stop(); });
            while (stage == 0)
                std::this_thread::yield();
        }
        ASSERT_EQ(stage, 2);
    }
}

} // namespace
} // namespace mathprog
