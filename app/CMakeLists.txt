# Two thin programs over the engine: the command line and the workbench.
add_subdirectory(cli)
if(MATHPROG_STUDIO)
    add_subdirectory(studio)
endif()
