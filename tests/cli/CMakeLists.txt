add_test(NAME cli COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/test_command_line.py)
set_tests_properties(cli PROPERTIES ENVIRONMENT "MATHPROG=$<TARGET_FILE:mathprog>;GLPK_EXAMPLES=${GLPK_EXAMPLES}"
                                    TIMEOUT 600)
