# Makes the program test_window, for Linux and for Wine. `window_suites` lists its files, and suite_of() reads one.
find_package(Qt6 REQUIRED COMPONENTS Test)
find_program(GLPSOL glpsol REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${CMAKE_CURRENT_LIST_DIR}/*.cpp ${CMAKE_CURRENT_LIST_DIR}/*.h)
add_executable(test_window ${sources} ${PROJECT_SOURCE_DIR}/tests/engine/tables/mariadb_server.cpp)
set_target_properties(test_window PROPERTIES AUTOMOC ON)
target_link_libraries(test_window PRIVATE mathprog_ui Qt6::Test)
target_compile_definitions(test_window PRIVATE GLPSOL="${GLPSOL}" LRELEASE="$<TARGET_FILE:Qt6::lrelease>"
                                               TESTS_DIR="${PROJECT_SOURCE_DIR}/tests")
target_compile_options(test_window PRIVATE ${UNOPTIMISED})
target_precompile_headers(test_window PRIVATE <QtWidgets> <QtTest> <Qsci/qsciscintilla.h> <filesystem> <stop_token>)
add_dependencies(test_window translations-compiled workers)

file(GLOB_RECURSE window_suites CONFIGURE_DEPENDS ${CMAKE_CURRENT_LIST_DIR}/*_test.cpp)

# Sets `name` for ctest, `suite` for test_window, and `text`.
macro(suite_of file)
    file(READ ${file} text)
    string(REGEX MATCH "Suite<([A-Za-z]+)>" registered "${text}")
    set(suite ${CMAKE_MATCH_1})
    string(REGEX REPLACE ".*/(.*)_test\\.cpp$" "\\1" name ${file})
endmacro()
