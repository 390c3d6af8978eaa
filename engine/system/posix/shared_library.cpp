#include "engine/system/shared_library.h"

#include <string>

#include <dlfcn.h>

namespace mathprog {

SharedLibrary::SharedLibrary(std::initializer_list<const char*> fileNames) {
    std::string firstError;
    for (const char* name : fileNames) {
        handle_ = dlopen(name, RTLD_LAZY | RTLD_LOCAL);
        if (handle_)
            return;
        if (const char* const error = dlerror(); error && firstError.empty())
            firstError = error;
    }
    throw Missing(firstError);
}

void* SharedLibrary::address(const char* name) const {
    if (void* const found = dlsym(handle_, name))
        return found;
    const char* const error = dlerror();
    throw Missing(error ? error : name);
}

} // namespace mathprog
