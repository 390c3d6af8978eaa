#pragma once

namespace mathprog {

/// While it lives, C's printf and strtod use the "C" locale on this thread, whatever the process has adopted.
class ClassicLocale {
public:
    ClassicLocale();
    ClassicLocale(const ClassicLocale&) = delete;
    ClassicLocale& operator=(const ClassicLocale&) = delete;
    ~ClassicLocale();

private:
    void* classic_;
    void* previous_;
};

} // namespace mathprog
