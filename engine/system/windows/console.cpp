#include "engine/system/interrupts.h"
#include "engine/system/secret_prompt.h"
#include "engine/system/windows/win32.h"

#include <atomic>
#include <cstdio>

namespace mathprog {
namespace {

// The console's handler can reach nothing but globals.
std::atomic<bool> isInterrupted = false;
std::atomic<std::function<void()>*> interruptHandler = nullptr;

/// Windows calls this on a thread of its own.
BOOL WINAPI noteInterrupt(DWORD event) {
    const bool isFirst = !isInterrupted.exchange(true);
    if (isFirst)
        (*interruptHandler)();
    // When the console closes, the process ends as soon as this returns, or after some seconds.
    if (event != CTRL_C_EVENT && event != CTRL_BREAK_EVENT)
        Sleep(INFINITE);
    if (!isFirst)
        restoreConsole();
    return isFirst;
}

std::optional<std::string> readHiddenLine(HANDLE console, const std::stop_token& stop) {
    constexpr DWORD patienceMs = 50;
    constexpr wchar_t endOfInput = 0x1A;
    std::wstring line;
    while (!stop.stop_requested()) {
        if (WaitForSingleObject(console, patienceMs) == WAIT_TIMEOUT)
            continue;
        INPUT_RECORD input{};
        if (DWORD count = 0; !ReadConsoleInputW(console, &input, 1, &count))
            break;
        const KEY_EVENT_RECORD& key = input.Event.KeyEvent;
        // A character that is typed by its number comes when Alt is let go.
        const bool isTyped = input.EventType == KEY_EVENT && (key.bKeyDown || key.wVirtualKeyCode == VK_MENU);
        const wchar_t typed = isTyped ? key.uChar.UnicodeChar : L'\0';
        if (typed == L'\r' || typed == L'\n')
            return narrowed(line);
        if (typed == endOfInput)
            break;
        if (typed == L'\b' && !line.empty())
            line.resize(line.size() - (IS_LOW_SURROGATE(line.back()) && line.size() > 1 ? 2 : 1));
        else if (typed != L'\b' && typed != L'\0')
            line += typed;
    }
    return std::nullopt;
}

} // namespace

void onInterrupt(std::function<void()> handler) {
    interruptHandler = new std::function<void()>(std::move(handler));
    SetConsoleCtrlHandler(noteInterrupt, TRUE);
}

// The command line calls this last, and then leaves without the handlers of atexit().
void exitIfInterrupted() {
    restoreConsole();
    if (isInterrupted)
        TerminateProcess(GetCurrentProcess(), STATUS_CONTROL_C_EXIT);
}

std::optional<std::string> askSecret(const std::string& prompt, const std::stop_token& stop) {
    const HANDLE console = GetStdHandle(STD_INPUT_HANDLE);
    if (DWORD mode = 0; !GetConsoleMode(console, &mode))
        return std::nullopt;
    FlushConsoleInputBuffer(console);
    std::fflush(stdout);
    std::fputs(prompt.c_str(), stderr);
    std::fflush(stderr);
    std::optional<std::string> line = readHiddenLine(console, stop);
    std::fputc('\n', stderr);
    return line;
}

} // namespace mathprog
