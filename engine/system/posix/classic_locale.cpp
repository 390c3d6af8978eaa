#include "engine/system/classic_locale.h"

#include <clocale>
#include <new>

namespace mathprog {

ClassicLocale::ClassicLocale() : classic_(newlocale(LC_ALL_MASK, "C", nullptr)) {
    if (!classic_)
        throw std::bad_alloc();
    previous_ = uselocale(static_cast<locale_t>(classic_));
}

ClassicLocale::~ClassicLocale() {
    uselocale(static_cast<locale_t>(previous_));
    freelocale(static_cast<locale_t>(classic_));
}

} // namespace mathprog
