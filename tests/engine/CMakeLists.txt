find_package(GTest REQUIRED)

# One test program for each folder, which mirrors the folder of that name under engine/.
file(GLOB entries CONFIGURE_DEPENDS LIST_DIRECTORIES true RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *)
foreach(folder IN LISTS entries)
    file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp)
    if(sources)
        add_executable(test_${folder} ${sources})
        set_target_properties(test_${folder} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
        target_link_libraries(test_${folder} PRIVATE mathprog_engine GTest::gtest_main GTest::gmock)
        target_compile_definitions(test_${folder} PRIVATE TESTS_DIR="${PROJECT_SOURCE_DIR}/tests"
                                                          GLPK_EXAMPLES="${GLPK_EXAMPLES}")
        add_test(NAME engine.${folder} COMMAND test_${folder})
    endif()
endforeach()

# These also run whole models through the command line.
add_dependencies(test_tables mathprog)
target_compile_definitions(test_tables PRIVATE MATHPROG="$<TARGET_FILE:mathprog>")

# Built only for `./dev bench exports`.
add_executable(bench_exports EXCLUDE_FROM_ALL ../bench/exports.cpp)
target_link_libraries(bench_exports PRIVATE mathprog_engine)
