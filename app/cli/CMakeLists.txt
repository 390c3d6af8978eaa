add_executable(mathprog command_line.cpp dialect_hint.cpp explanation.cpp exports.cpp help.cpp lesson_files.cpp main.cpp printed_steps.cpp
                        mark_command.cpp printed_method.cpp printed_sheet.cpp profile_table.cpp series_command.cpp study_command.cpp sweep_command.cpp terminal.cpp)
target_link_libraries(mathprog PRIVATE mathprog_engine mathprog_quick_start)
target_compile_definitions(mathprog PRIVATE MATHPROG_VERSION="${PROJECT_VERSION}")
add_dependencies(mathprog workers)
install(TARGETS mathprog)
