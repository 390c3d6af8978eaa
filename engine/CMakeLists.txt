find_package(Threads REQUIRED)
find_package(ZLIB REQUIRED)
find_library(GLPK_LIBRARY glpk REQUIRED)
find_path(GLPK_INCLUDE_DIR glpk.h REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX /solve/highs/) # Only its worker is linked with HiGHS.
list(FILTER sources EXCLUDE REGEX "/engine/system/[a-z_]+/")
add_library(mathprog_engine STATIC ${sources})
include(system/platform.cmake)
target_include_directories(mathprog_engine PUBLIC ${PROJECT_SOURCE_DIR})
target_include_directories(mathprog_engine SYSTEM PRIVATE ${GLPK_INCLUDE_DIR})
target_link_libraries(mathprog_engine PUBLIC Threads::Threads)
target_precompile_headers(mathprog_engine PRIVATE <algorithm> <chrono> <cmath> <filesystem> <functional> <map> <memory>
                                                  <optional> <span> <stop_token> <string> <unordered_map> <vector>)
target_link_libraries(mathprog_engine PRIVATE ${GLPK_LIBRARY} ZLIB::ZLIB)

# Each shared library would slow every start. So those of the table drivers are loaded when a model needs them, and
# two small ones are linked statically where the system has them so.
find_path(SQLITE_INCLUDE_DIR sqlite3.h REQUIRED)
find_path(ZIP_INCLUDE_DIR zip.h REQUIRED)
find_path(MARIADB_INCLUDE_DIR mariadb_version.h PATH_SUFFIXES mariadb mysql REQUIRED)
find_path(UCHARDET_INCLUDE_DIR uchardet.h PATH_SUFFIXES uchardet REQUIRED)
find_library(PUGIXML_LIBRARY NAMES libpugixml.a pugixml REQUIRED)
find_library(UCHARDET_LIBRARY NAMES libuchardet.a uchardet REQUIRED)
find_path(PUGIXML_INCLUDE_DIR pugixml.hpp REQUIRED)
target_include_directories(mathprog_engine SYSTEM PRIVATE ${SQLITE_INCLUDE_DIR} ${ZIP_INCLUDE_DIR} ${MARIADB_INCLUDE_DIR}
                                                          ${PUGIXML_INCLUDE_DIR} ${UCHARDET_INCLUDE_DIR})
target_link_libraries(mathprog_engine PRIVATE ${PUGIXML_LIBRARY} ${UCHARDET_LIBRARY} ${CMAKE_DL_LIBS})

find_path(JSON_INCLUDE_DIR nlohmann/json.hpp REQUIRED)
target_include_directories(mathprog_engine SYSTEM PRIVATE ${JSON_INCLUDE_DIR})

# The lessons' exact fractions. GLPK loads this library anyway, so it adds nothing to a start. What we use of
# its C++ classes is all in the header, so libgmpxx is not linked.
find_library(GMP_LIBRARY gmp REQUIRED)
find_path(GMP_INCLUDE_DIR gmpxx.h REQUIRED)
target_include_directories(mathprog_engine SYSTEM PUBLIC ${GMP_INCLUDE_DIR})
target_link_libraries(mathprog_engine PUBLIC ${GMP_LIBRARY})
