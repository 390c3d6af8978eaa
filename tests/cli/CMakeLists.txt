add_test(NAME cli COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/test_command_line.py)
add_test(NAME cli.export COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/test_export.py)
add_test(NAME cli.explain COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/test_explain.py)
add_test(NAME cli.what_if COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/test_what_if.py)
add_test(NAME cli.goals COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/test_goals.py)
add_test(NAME cli.solvers COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/test_solvers.py)
set_tests_properties(cli cli.explain cli.export cli.what_if cli.goals cli.solvers PROPERTIES
                     ENVIRONMENT "MATHPROG=$<TARGET_FILE:mathprog>;GLPK_EXAMPLES=${GLPK_EXAMPLES}")

add_test(NAME cli.gallery COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/test_gallery.py)
set_tests_properties(cli.gallery PROPERTIES
                     ENVIRONMENT "MATHPROG=$<TARGET_FILE:mathprog>;GLPK_EXAMPLES=${GLPK_EXAMPLES}")
add_test(NAME cli.scripts COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/test_scripts.py)
set_tests_properties(cli.scripts PROPERTIES ENVIRONMENT "MATHPROG=$<TARGET_FILE:mathprog>;GLPK_EXAMPLES=${GLPK_EXAMPLES}")
add_test(NAME cli.lesson_files COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/test_lesson_files.py)
set_tests_properties(cli.lesson_files PROPERTIES ENVIRONMENT "MATHPROG=$<TARGET_FILE:mathprog>;GLPK_EXAMPLES=${GLPK_EXAMPLES}")
add_test(NAME cli.outputs COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/test_outputs.py)
set_tests_properties(cli.outputs PROPERTIES TIMEOUT 600 ENVIRONMENT "MATHPROG=$<TARGET_FILE:mathprog>;GLPK_EXAMPLES=${GLPK_EXAMPLES}")

add_test(NAME cli.marking COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/test_marking.py)
set_tests_properties(cli.marking PROPERTIES ENVIRONMENT "MATHPROG=$<TARGET_FILE:mathprog>")

add_test(NAME cli.study COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/test_study.py)
set_tests_properties(cli.study PROPERTIES ENVIRONMENT "MATHPROG=$<TARGET_FILE:mathprog>;GLPK_EXAMPLES=${GLPK_EXAMPLES}")
add_test(NAME cli.study_page COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/test_study_page.py)
set_tests_properties(cli.study_page PROPERTIES ENVIRONMENT "MATHPROG=$<TARGET_FILE:mathprog>")

get_directory_property(all TESTS)
set_tests_properties(${all} PROPERTIES TIMEOUT 600 SKIP_REGULAR_EXPRESSION "\nOK \\(skipped=")
