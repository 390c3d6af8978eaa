#pragma once

#include <initializer_list>
#include <stdexcept>

namespace mathprog {

/// A library that is loaded when it is first needed, so that runs without it start quickly and work where it is not
/// installed. It stays loaded until the process ends.
class SharedLibrary {
public:
    /// Carries the system's own words.
    class Missing : public std::runtime_error {
        using std::runtime_error::runtime_error;
    };

    /// Loads the first of these files that the system finds. Throws Missing.
    SharedLibrary(std::initializer_list<const char*> fileNames);

    /// Throws Missing.
    template <class Pointer>
    Pointer function(const char* name) const {
        return reinterpret_cast<Pointer>(address(name));
    }

private:
    void* address(const char* name) const;

    void* handle_ = nullptr;
};

/// In a struct with a SharedLibrary named `library`, declares a member that is called like the C function `name`.
// NOLINTNEXTLINE(bugprone-macro-parentheses): the argument is the name being declared.
#define MATHPROG_IMPORT(name) decltype(&::name) name = library.function<decltype(&::name)>(#name)

} // namespace mathprog
