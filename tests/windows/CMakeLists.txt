# The tests of a cross-build, which run under Wine in a prefix of their own.
if(NOT CMAKE_CROSSCOMPILING)
    message(FATAL_ERROR "The tests need the programs of a Debian system. Build with -DMATHPROG_TESTS=OFF.")
endif()
find_package(Python3 REQUIRED COMPONENTS Interpreter)
set(GLPK_EXAMPLES /usr/share/doc/glpk-utils/examples CACHE PATH "The example models of the glpk-utils package")
set(LINUX_PROGRAM ${PROJECT_SOURCE_DIR}/build/bin/mathprog CACHE FILEPATH "The program to compare with")
add_compile_options(-O0 -Wa,-mbig-obj)

set(googletest /usr/src/googletest)
add_library(googletest STATIC ${googletest}/googletest/src/gtest-all.cc ${googletest}/googlemock/src/gmock-all.cc
                              ${googletest}/googlemock/src/gmock_main.cc)
target_include_directories(googletest SYSTEM PUBLIC ${googletest}/googletest/include ${googletest}/googlemock/include
                                             PRIVATE ${googletest}/googletest ${googletest}/googlemock)
target_compile_options(googletest PRIVATE -w)

add_executable(test_child child.cpp)
target_link_libraries(test_child PRIVATE mathprog_engine mathprog_quick_start)

set(shared ${PROJECT_SOURCE_DIR}/tests/engine)
add_executable(test_engine files_test.cpp processes_test.cpp wine_host.cpp ${shared}/system/threads_test.cpp
               ${shared}/tables/table_fixture.cpp ${shared}/tables/csv/csv_test.cpp ${shared}/tables/sql/sql_test.cpp
               ${shared}/tables/xbase/xbase_test.cpp ${shared}/tables/xlsx/xlsx_test.cpp
               ${shared}/tables/mariadb_server.cpp)
target_link_libraries(test_engine PRIVATE mathprog_engine mathprog_quick_start googletest)
target_compile_definitions(test_engine PRIVATE TESTS_DIR="${PROJECT_SOURCE_DIR}/tests" GLPK_EXAMPLES="${GLPK_EXAMPLES}")
target_precompile_headers(test_engine PRIVATE <gmock/gmock.h> <filesystem> <fstream> <random> <stop_token> <thread>)
add_dependencies(test_engine test_child)
if(MARIADB_DLL)
    target_compile_definitions(test_engine PRIVATE HAS_MARIADB)
endif()

set(python ${Python3_EXECUTABLE} -B)
add_test(NAME wine.prepare COMMAND ${python} ${CMAKE_CURRENT_SOURCE_DIR}/wine.py)
add_test(NAME wine.finish COMMAND wineserver --kill)
add_test(NAME wine.engine COMMAND wine $<TARGET_FILE:test_engine>)
foreach(suite SameBytes CommandLine)
    add_test(NAME wine.${suite} COMMAND ${python} ${CMAKE_CURRENT_SOURCE_DIR}/test_program.py ${suite})
endforeach()
if(MATHPROG_STUDIO)
    add_test(NAME wine.installer COMMAND ${python} ${CMAKE_CURRENT_SOURCE_DIR}/test_installer.py)

    include(../ui/test_window.cmake)
    target_sources(test_window PRIVATE wine_host.cpp)
    add_custom_command(TARGET test_window POST_BUILD COMMAND ${CMAKE_COMMAND} -DCMAKE_INSTALL_PREFIX=${PROJECT_BINARY_DIR}
                       -P ${PROJECT_SOURCE_DIR}/installer/carried.cmake)
    foreach(file IN LISTS window_suites)
        suite_of(${file})
        if(MARIADB_DLL OR NOT text MATCHES MariaDbServer)
            add_test(NAME wine.ui.${name} COMMAND ${python} ${CMAKE_CURRENT_SOURCE_DIR}/window.py ${suite})
            # There is one keyboard focus, and one registry.
            set_tests_properties(wine.ui.${name} PROPERTIES RUN_SERIAL ON)
        endif()
    endforeach()
endif()

get_directory_property(all TESTS)
list(JOIN library_folders : libraries)
set(environment WINEPREFIX=${PROJECT_BINARY_DIR}/wine WINEDEBUG=-all LC_ALL=C.UTF-8 LIBRARY_FOLDERS=${libraries}
                FONTCONFIG_FILE=${CMAKE_CURRENT_SOURCE_DIR}/fonts.conf
                WINDOWS_BUILD=${PROJECT_BINARY_DIR} MATHPROG=${LINUX_PROGRAM} GLPK_EXAMPLES=${GLPK_EXAMPLES})
set_tests_properties(${all} PROPERTIES TIMEOUT 1800 ENVIRONMENT "${environment}")
list(REMOVE_ITEM all wine.prepare wine.finish)
set_tests_properties(${all} PROPERTIES FIXTURES_REQUIRED wine)
set_tests_properties(wine.prepare PROPERTIES FIXTURES_SETUP wine)
set_tests_properties(wine.finish PROPERTIES FIXTURES_CLEANUP wine)
