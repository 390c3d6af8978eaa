find_package(Python3 REQUIRED COMPONENTS Interpreter)
set(GLPK_EXAMPLES /usr/share/doc/glpk-utils/examples CACHE PATH "The example models of the glpk-utils package")

add_subdirectory(engine)
add_subdirectory(cli)
add_subdirectory(compat)
if(MATHPROG_STUDIO)
    add_subdirectory(ui)
endif()
