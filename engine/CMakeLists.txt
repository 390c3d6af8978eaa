find_package(Threads REQUIRED)
find_package(ZLIB REQUIRED)
find_package(Iconv REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(UCHARDET REQUIRED IMPORTED_TARGET uchardet)
find_library(GLPK_LIBRARY glpk REQUIRED)
find_path(GLPK_INCLUDE_DIR glpk.h REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(mathprog_engine STATIC ${sources})
target_include_directories(mathprog_engine PUBLIC ${PROJECT_SOURCE_DIR})
target_include_directories(mathprog_engine SYSTEM PRIVATE ${GLPK_INCLUDE_DIR})
target_link_libraries(mathprog_engine PUBLIC Threads::Threads)
target_link_libraries(mathprog_engine PRIVATE ${GLPK_LIBRARY} ZLIB::ZLIB Iconv::Iconv PkgConfig::UCHARDET)

# The table drivers. Only the headers of the last three are used here: they are loaded when a model needs them.
find_package(SQLite3 REQUIRED)
find_package(pugixml REQUIRED)
pkg_check_modules(LOADED_LATER REQUIRED libzip libmariadb odbc)
target_include_directories(mathprog_engine SYSTEM PRIVATE ${LOADED_LATER_INCLUDE_DIRS})
target_link_libraries(mathprog_engine PRIVATE SQLite::SQLite3 pugixml::pugixml ${CMAKE_DL_LIBS})

find_package(nlohmann_json REQUIRED)
target_link_libraries(mathprog_engine PRIVATE nlohmann_json::nlohmann_json)
