#pragma once

#include "engine/system/odbc_api.h"
#include "engine/system/shared_library.h"

#include <string>
#include <string_view>

namespace mathprog {

/// The driver manager. Its functions take and give UTF-8: where that needs the wide calls, they are adapters to those.
/// An adapter takes only texts that end in a zero, and reports no lengths.
class OdbcLibrary {
public:
    /// Throws SharedLibrary::Missing, as does function().
    OdbcLibrary();

    template <class Pointer>
    Pointer function(const char* name) const {
        void* const adapter = odbcIsWide ? wideAdapter(name) : nullptr;
        return adapter ? reinterpret_cast<Pointer>(adapter) : library_.function<Pointer>(name);
    }

private:
    /// Null for a function without texts.
    static void* wideAdapter(std::string_view name);

    SharedLibrary library_;
};

// The values of columns and parameters are bytes of the type `odbcTextType`.

constexpr SQLSMALLINT odbcTextType = odbcIsWide ? SQL_C_WCHAR : SQL_C_CHAR;
constexpr std::size_t odbcUnitSize = odbcIsWide ? sizeof(SQLWCHAR) : 1;
std::string toOdbcBytes(std::string_view text);
std::string fromOdbcBytes(std::string bytes);

} // namespace mathprog
