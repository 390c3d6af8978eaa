add_executable(mathprog command_line.cpp explanation.cpp exports.cpp help.cpp lesson_files.cpp main.cpp printed_steps.cpp
                        profile_table.cpp sweep_command.cpp terminal.cpp)
target_link_libraries(mathprog PRIVATE mathprog_engine)
target_compile_definitions(mathprog PRIVATE MATHPROG_VERSION="${PROJECT_VERSION}")
if(CMAKE_SYSTEM_NAME STREQUAL "Linux" AND CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # Loading the shared C++ library takes longer than solving a classroom model.
    target_link_options(mathprog PRIVATE -static-libstdc++ -static-libgcc)
endif()
install(TARGETS mathprog)
