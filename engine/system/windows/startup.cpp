// Each program is linked with this file, so that no main() needs to know of it.

#include "engine/system/windows/win32.h"

#include <cstdio>
#include <cstdlib>

#include <fcntl.h>
#include <io.h>

namespace mathprog {
namespace {

UINT codePageAtStart = 0;

/// Ctrl-C can be sent only to one's own console, which a program at work cannot leave.
void interruptIfAsked() {
    const std::wstring_view command = GetCommandLineW();
    if (!command.starts_with(interruptArgument))
        return;
    FreeConsole();
    const DWORD process = std::wcstoul(command.data() + interruptArgument.size(), nullptr, 10);
    const bool sent =
        AttachConsole(process) && SetConsoleCtrlHandler(nullptr, TRUE) && GenerateConsoleCtrlEvent(CTRL_C_EVENT, 0);
    ExitProcess(sent ? EXIT_SUCCESS : EXIT_FAILURE);
}

/// When a thread ends, MinGW's GCC frees its `thread_local` objects and calls their destructors, in the order in which
/// the program first needed each of the two. Qt and HiGHS have such objects, so the destructors are asked for first.
void destroyBeforeFreeing() {
    using AtThreadExit = int (*)(void (*)(void*), void*, void*);
    if (const HMODULE library = GetModuleHandleW(L"libstdc++-6.dll"))
        if (const auto found = reinterpret_cast<void (*)()>(GetProcAddress(library, "__cxa_thread_atexit")))
            reinterpret_cast<AtThreadExit>(found)([](void*) {}, nullptr, nullptr);
}

[[gnu::constructor(101)]] void startUp() {
    interruptIfAsked();
    destroyBeforeFreeing();
    // Files and pipes get the same bytes as on Unix, also from GLPK.
    _fmode = _O_BINARY;
    for (std::FILE* stream : {stdin, stdout, stderr})
        if (_fileno(stream) >= 0 && (stream != stdin || !_isatty(_fileno(stream))))
            _setmode(_fileno(stream), _O_BINARY);
    // A folder of downloaded models must not supply a library.
    SetDllDirectoryW(L"");
    codePageAtStart = GetConsoleOutputCP();
    SetConsoleOutputCP(CP_UTF8);
    std::atexit(restoreConsole);
}

} // namespace

void restoreConsole() {
    if (codePageAtStart != 0)
        SetConsoleOutputCP(codePageAtStart);
}

} // namespace mathprog
