add_executable(mathprog command_line.cpp help.cpp main.cpp profile_table.cpp terminal.cpp)
target_link_libraries(mathprog PRIVATE mathprog_engine)
target_compile_definitions(mathprog PRIVATE MATHPROG_VERSION="${PROJECT_VERSION}")
install(TARGETS mathprog)
