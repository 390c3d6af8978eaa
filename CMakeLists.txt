cmake_minimum_required(VERSION 3.25)
project(MathProgStudio VERSION 0.1.0 LANGUAGES C CXX)

option(MATHPROG_STUDIO "Build the desktop workbench (needs Qt 6)" ON)
option(MATHPROG_TESTS "Build the tests" ON)
option(MATHPROG_WERROR "Treat compiler warnings as errors" OFF)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

if(NOT MSVC)
    string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")
    # A fused multiply-add rounds once where glpsol rounds twice, which would change printed digits.
    add_compile_options(-Wall -Wextra -Wpedantic -Wno-missing-field-initializers -ffp-contract=off)
    if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
        add_compile_options(-Wno-restrict) # GCC 12 raises it falsely inside std::string.
    endif()
endif()
set(CMAKE_COMPILE_WARNING_AS_ERROR ${MATHPROG_WERROR})

include(GNUInstallDirs)

add_subdirectory(engine)
if(MATHPROG_STUDIO)
    find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets PrintSupport Svg LinguistTools)
    # moc 6.4 cannot parse libstdc++'s <concepts>; defining that header's guard makes it skip it.
    set(CMAKE_AUTOMOC_MOC_OPTIONS -D_GLIBCXX_CONCEPTS)
    add_subdirectory(ui)
endif()
add_subdirectory(app)
if(MATHPROG_STUDIO)
    add_subdirectory(translations)
endif()
add_subdirectory(installer)
if(MATHPROG_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
