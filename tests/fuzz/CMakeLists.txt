find_package(GTest REQUIRED)
find_package(ZLIB REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *target*.cpp)
add_library(fuzz_targets STATIC ${sources})
target_link_libraries(fuzz_targets PUBLIC mathprog_engine PRIVATE ZLIB::ZLIB)
target_compile_definitions(fuzz_targets PUBLIC TESTS_DIR="${PROJECT_SOURCE_DIR}/tests")

add_executable(test_fuzz replay_test.cpp)
set_target_properties(test_fuzz PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
target_link_libraries(test_fuzz PRIVATE fuzz_targets GTest::gtest_main)
add_test(NAME fuzz.replay COMMAND test_fuzz)

# Every build compiles the fuzzer. Only `./dev fuzz`, which has libFuzzer, links it.
set(LIBFUZZER "" CACHE FILEPATH "libFuzzer without its main function")
if(LIBFUZZER)
    add_executable(fuzzer fuzzer.cpp)
    target_link_libraries(fuzzer PRIVATE ${LIBFUZZER})
else()
    add_library(fuzzer OBJECT fuzzer.cpp)
endif()
target_link_libraries(fuzzer PRIVATE fuzz_targets)
