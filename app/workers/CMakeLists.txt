# The programs that GLPK and HiGHS run in, so that they can be killed. The engine looks for them in
# ../libexec/mathprog-studio, as seen from its own program, in the build folder as in an installation.
set(folder libexec/mathprog-studio)
if(WIN32)
    set(folder bin) # Windows looks for a program's libraries in its own folder.
endif()
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/${folder})

add_executable(mathprog-glpk glpk_main.cpp)
target_link_libraries(mathprog-glpk PRIVATE mathprog_engine mathprog_quick_start)
install(TARGETS mathprog-glpk DESTINATION ${folder})
add_custom_target(workers DEPENDS mathprog-glpk)

# It prints the pages of a report, for both programs, and needs Qt for its fonts.
if(MATHPROG_STUDIO)
    add_executable(mathprog-pdf pdf_main.cpp ${PROJECT_SOURCE_DIR}/ui/parts/theme/carried_fonts.cpp)
    target_include_directories(mathprog-pdf PRIVATE ${PROJECT_SOURCE_DIR})
    target_link_libraries(mathprog-pdf PRIVATE Qt6::Gui Qt6::Svg)
    install(TARGETS mathprog-pdf DESTINATION ${folder})
    add_dependencies(workers mathprog-pdf)
endif()

# The system's HiGHS comes first. Else it is the one that `./dev` gets from conda-forge, and we install that with us.
set(HIGHS_PREFIX ${PROJECT_BINARY_DIR}/highs CACHE PATH "Where HiGHS is, if the system has none")
find_library(HIGHS_LIBRARY highs PATHS ${HIGHS_PREFIX}/lib)
find_path(HIGHS_INCLUDE_DIR interfaces/highs_c_api.h PATHS ${HIGHS_PREFIX}/include PATH_SUFFIXES highs)
if(NOT HIGHS_LIBRARY OR NOT HIGHS_INCLUDE_DIR)
    message(WARNING "HiGHS was not found, so the programs will solve with GLPK, and with `cbc` or `highs` where those are installed.")
    return()
endif()

add_executable(mathprog-highs highs_main.cpp ${PROJECT_SOURCE_DIR}/engine/solve/highs/highs_session.cpp)
target_include_directories(mathprog-highs SYSTEM PRIVATE ${HIGHS_INCLUDE_DIR} ${HIGHS_INCLUDE_DIR}/..)
target_link_libraries(mathprog-highs PRIVATE mathprog_engine ${HIGHS_LIBRARY})
install(TARGETS mathprog-highs DESTINATION ${folder})
add_dependencies(workers mathprog-highs)

cmake_path(IS_PREFIX HIGHS_PREFIX ${HIGHS_LIBRARY} NORMALIZE is_ours)
if(is_ours AND NOT WIN32)
    # It brings a newer C++ library than the linker knows, which then serves the whole worker.
    target_link_options(mathprog-highs PRIVATE LINKER:--allow-shlib-undefined LINKER:--disable-new-dtags)
    set_target_properties(mathprog-highs PROPERTIES INSTALL_RPATH $ORIGIN)
    foreach(name libhighs.so.1 libstdc++.so.6 libgcc_s.so.1)
        file(REAL_PATH ${HIGHS_PREFIX}/lib/${name} library)
        install(FILES ${library} DESTINATION ${folder} RENAME ${name})
    endforeach()
    install(FILES ${HIGHS_PREFIX}/LICENSE.txt DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/mathprog-studio RENAME copyright.highs)
endif()
