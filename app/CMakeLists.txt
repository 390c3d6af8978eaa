# Two thin programs over the engine: the command line and the workbench. Their solvers run in workers.

# Loading the shared C++ library takes longer than solving a classroom model.
add_library(mathprog_quick_start INTERFACE)
if(CMAKE_SYSTEM_NAME STREQUAL "Linux" AND CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    target_link_options(mathprog_quick_start INTERFACE -static-libstdc++ -static-libgcc)
elseif(MINGW)
    target_link_options(mathprog_quick_start INTERFACE -static)
endif()

add_subdirectory(workers)
add_subdirectory(cli)
if(MATHPROG_STUDIO)
    add_subdirectory(studio)
    add_dependencies(mathprog-studio workers)
endif()
