#include "engine/system/classic_locale.h"

#include <clocale>
#include <cstring>
#include <string>

namespace mathprog {

// Our programs adopt no locale on Windows, but a library may do it for them.
ClassicLocale::ClassicLocale() : classic_(nullptr), previous_(nullptr) {
    const char* const adopted = std::setlocale(LC_ALL, nullptr);
    if (!adopted || std::strcmp(adopted, "C") == 0)
        return;
    previous_ = new std::string(adopted);
    _configthreadlocale(_ENABLE_PER_THREAD_LOCALE);
    std::setlocale(LC_ALL, "C");
}

ClassicLocale::~ClassicLocale() {
    if (const auto* const adopted = static_cast<std::string*>(previous_)) {
        std::setlocale(LC_ALL, adopted->c_str());
        delete adopted;
    }
}

} // namespace mathprog
