include(test_window.cmake)
set_target_properties(test_window PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})

set(plain_desktop QT_QPA_PLATFORM=offscreen QT_QPA_PLATFORMTHEME= XDG_CURRENT_DESKTOP= GTK_THEME= LANGUAGE=)
function(add_window_test name suite)
    add_test(NAME ui.${name} COMMAND test_window ${suite})
    set_tests_properties(ui.${name} PROPERTIES TIMEOUT 900 ENVIRONMENT "${plain_desktop};${ARGN}"
                                               FIXTURES_REQUIRED comma_locale)
endfunction()

# Each file's suite is a test. It runs with a decimal comma, where more can go wrong, and one that asks for the locale
# also runs with a point.
add_test(NAME ui.make_comma_locale COMMAND localedef -i de_DE -f UTF-8 ${CMAKE_CURRENT_BINARY_DIR}/de_DE.UTF-8)
set_tests_properties(ui.make_comma_locale PROPERTIES TIMEOUT 300 FIXTURES_SETUP comma_locale)
foreach(file IN LISTS window_suites)
    suite_of(${file})
    add_window_test(${name} ${suite} LOCPATH=${CMAKE_CURRENT_BINARY_DIR} LC_ALL=de_DE.UTF-8 EXPECTED_DECIMAL_MARK=,)
    if(text MATCHES "QLocale|EXPECTED_DECIMAL_MARK")
        add_window_test(${name}_with_decimal_point ${suite} LC_ALL=C.UTF-8)
    endif()
endforeach()
add_window_test(access_at_200_percent AccessTest LC_ALL=C.UTF-8 QT_SCALE_FACTOR=2)

add_test(NAME ui.installation
         COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/installation.py ${CMAKE_COMMAND} ${PROJECT_BINARY_DIR})
set_tests_properties(ui.installation PROPERTIES TIMEOUT 900 RESOURCE_LOCK installing)

# Built only for `./dev bench`.
foreach(part views editing sliders)
    add_executable(bench_${part} EXCLUDE_FROM_ALL ../bench/${part}.cpp ../bench/window_main.cpp
                                                  support/studio.cpp support/assisted.cpp)
    target_link_libraries(bench_${part} PRIVATE mathprog_ui Qt6::Test)
    target_compile_definitions(bench_${part} PRIVATE VIEWS_MODEL="${PROJECT_SOURCE_DIR}/tests/bench/views.mod")
    target_compile_options(bench_${part} PRIVATE $<TARGET_PROPERTY:mathprog_ui,COMPILE_OPTIONS>)
    target_precompile_headers(bench_${part} REUSE_FROM mathprog_ui)
endforeach()
