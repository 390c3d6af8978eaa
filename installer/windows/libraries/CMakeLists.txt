# The engine's libraries for MinGW-w64, from the sources that `build` has unpacked in SOURCES. GLPK and SQLite are
# compiled from here because that takes a fraction of the time of their configure scripts and libtool.
cmake_minimum_required(VERSION 3.25)
project(MathProgLibraries LANGUAGES C CXX)

set(CMAKE_C_FLAGS_RELEASE "-O2 -w -ffp-contract=off")
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -w -DNDEBUG")
set(CMAKE_SHARED_LIBRARY_PREFIX_C lib)
add_link_options(-s -static-libgcc)

file(GLOB glpk_folders LIST_DIRECTORIES true ${SOURCES}/glpk/src/*)
list(FILTER glpk_folders EXCLUDE REGEX "/(Makefile\\.[a-z]+|glpk\\.h)$")
file(GLOB glpk_sources ${SOURCES}/glpk/src/*/*.c)
# This is a program of its own, and the linker would take its main() for that of a window.
list(FILTER glpk_sources EXCLUDE REGEX "/proxy/main\\.c$")
add_library(glpk STATIC ${glpk_sources} stable_sort.cpp)
target_include_directories(glpk PRIVATE ${SOURCES}/glpk/src ${glpk_folders} ${CMAKE_INSTALL_PREFIX}/include)
# Each thread has its own GLPK, as on Linux. MinGW's printf writes exponents with two digits, where Windows's has three.
target_compile_definitions(glpk PRIVATE __WOE__ TLS=_Thread_local HAVE_GMP __USE_MINGW_ANSI_STDIO)

set_source_files_properties(${glpk_sources} PROPERTIES COMPILE_DEFINITIONS qsort=glp_stable_sort)

add_library(sqlite3 SHARED ${SOURCES}/sqlite3/sqlite3.c)
target_compile_options(sqlite3 PRIVATE -Os)
target_compile_definitions(sqlite3 PRIVATE SQLITE_ENABLE_MATH_FUNCTIONS SQLITE_ALLOW_ROWID_IN_VIEW SQLITE_USE_URI
                                           SQLITE_LIKE_DOESNT_MATCH_BLOBS SQLITE_MAX_VARIABLE_NUMBER=250000)

add_library(pugixml STATIC ${SOURCES}/pugixml/src/pugixml.cpp)

file(GLOB uchardet_sources ${SOURCES}/uchardet/src/*.cpp ${SOURCES}/uchardet/src/LangModels/*.cpp)
add_library(uchardet STATIC ${uchardet_sources})

install(TARGETS glpk sqlite3 pugixml uchardet)
install(FILES ${SOURCES}/glpk/src/glpk.h ${SOURCES}/sqlite3/sqlite3.h ${SOURCES}/pugixml/src/pugixml.hpp
              ${SOURCES}/pugixml/src/pugiconfig.hpp ${SOURCES}/uchardet/src/uchardet.h TYPE INCLUDE)
