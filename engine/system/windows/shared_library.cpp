#include "engine/system/shared_library.h"

#include "engine/system/windows/win32.h"

namespace mathprog {

SharedLibrary::SharedLibrary(std::initializer_list<const char*> fileNames) {
    std::string firstError;
    for (const std::string_view name : fileNames) {
        if (!name.ends_with(".dll"))
            continue;
        handle_ = LoadLibraryW(widened(name).c_str());
        if (handle_)
            return;
        if (const DWORD error = GetLastError(); firstError.empty())
            firstError = std::string(name) + ": " + std::system_category().message(static_cast<int>(error));
    }
    throw Missing(firstError);
}

void* SharedLibrary::address(const char* name) const {
    if (const FARPROC found = GetProcAddress(static_cast<HMODULE>(handle_), name))
        return reinterpret_cast<void*>(found);
    throw Missing(std::string("undefined symbol: ") + name);
}

} // namespace mathprog
