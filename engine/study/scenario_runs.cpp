#include "engine/study/scenario_runs.h"

#include "engine/system/threads.h"
#include "engine/text/utf8.h"
#include "engine/text/words.h"

#include <atomic>
#include <mutex>

namespace mathprog {
namespace {

/// One that every system takes.
std::string folderNameOf(std::string name) {
    constexpr std::size_t longest = 60;
    name.resize(characterOffset(name, longest));
    std::ranges::replace_if(
        name,
        [](unsigned char c) {
            return c < ' ' || std::string_view("/\\:*?\"<>|.").find(static_cast<char>(c)) != std::string_view::npos;
        },
        '_');
    name = trimmed(name);
    const std::string stem = lowerCase(name.substr(0, name.size() == 4 && name[3] >= '0' && name[3] <= '9' ? 3 : 4));
    constexpr std::array devices = {"", "con", "prn", "aux", "nul", "com", "lpt"};
    return name.size() <= 4 && std::ranges::count(devices, stem) > 0 ? name + '_' : name;
}

} // namespace

std::filesystem::path outputFolderOf(const RunRequest& request, const std::vector<std::string>& names,
                                     std::size_t which) {
    std::vector<std::string> taken;
    std::string folder;
    for (std::size_t at = 0; at <= which; ++at) {
        folder = folderNameOf(names[at]);
        for (int number = 2; std::ranges::count(taken, foldedCase(folder)) > 0; ++number)
            folder = folderNameOf(names[at]) + ' ' + std::to_string(number);
        taken.push_back(foldedCase(folder));
    }
    return request.translator.baseFolder / "scenarios" / folder;
}

void runSideBySide(std::vector<RunRequest> requests, unsigned threads,
                   const std::function<void(std::size_t, RunResult)>& take, const std::stop_token& stop) {
    if (requests.empty())
        return;
    Connections shared = requests.front().translator.connections;
    sharePasswords(shared);
    threads = threads ? threads : coreCount();
    const auto workers = static_cast<unsigned>(std::min<std::size_t>(threads, requests.size()));
    std::atomic<std::size_t> next = 0;
    std::mutex delivering;
    inParallel(workers, [&](unsigned /*worker*/) {
        for (std::size_t place = next++; place < requests.size() && !stop.stop_requested(); place = next++) {
            requests[place].translator.threads = threads / workers;
            requests[place].translator.connections.askPassword = shared.askPassword;
            RunListener silent;
            RunResult result = run(std::move(requests[place]), silent, stop);
            const std::scoped_lock turn(delivering);
            if (result.outcome != RunResult::Outcome::Stopped)
                take(place, std::move(result));
        }
    });
}

} // namespace mathprog
