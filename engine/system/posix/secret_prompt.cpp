#include "engine/system/secret_prompt.h"

#include <cstdio>

#include <poll.h>
#include <termios.h>
#include <unistd.h>

namespace mathprog {
namespace {

std::optional<std::string> readLine(const std::stop_token& stop) {
    constexpr int patienceMs = 50;
    std::string line;
    while (!stop.stop_requested()) {
        pollfd input{STDIN_FILENO, POLLIN, 0};
        if (poll(&input, 1, patienceMs) <= 0)
            continue;
        char c = 0;
        if (read(STDIN_FILENO, &c, 1) != 1)
            break;
        if (c == '\n')
            return line;
        line += c;
    }
    return std::nullopt;
}

} // namespace

std::optional<std::string> askSecret(const std::string& prompt, const std::stop_token& stop) {
    termios shown{};
    if (tcgetattr(STDIN_FILENO, &shown) != 0)
        return std::nullopt;
    termios hidden = shown;
    hidden.c_lflag &= ~static_cast<tcflag_t>(ECHO);
    tcsetattr(STDIN_FILENO, TCSAFLUSH, &hidden);
    std::fflush(stdout);
    std::fputs(prompt.c_str(), stderr);
    std::optional<std::string> line = readLine(stop);
    tcsetattr(STDIN_FILENO, TCSAFLUSH, &shown);
    std::fputc('\n', stderr);
    return line;
}

} // namespace mathprog
