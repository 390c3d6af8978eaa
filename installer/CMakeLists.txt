set(documents ${CMAKE_INSTALL_DATADIR}/doc/mathprog-studio)
install(FILES ${PROJECT_SOURCE_DIR}/LICENSE ${PROJECT_SOURCE_DIR}/README.md DESTINATION ${documents})
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION ${documents} FILES_MATCHING PATTERN *.md PATTERN *.png PATTERN *.svg)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs/study DESTINATION ${documents}/docs FILES_MATCHING PATTERN *.mod PATTERN *.xlsx PATTERN *.mpproj)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/resources/help DESTINATION ${documents})
install(DIRECTORY ${PROJECT_SOURCE_DIR}/resources/examples DESTINATION ${CMAKE_INSTALL_DATADIR}/mathprog-studio)

if(WIN32)
    include(windows/contents.cmake)
    return()
endif()

set(programs mathprog)
if(MATHPROG_STUDIO)
    list(APPEND programs mathprog-studio)
    install(TARGETS mathprog-studio)
    install(FILES mathprog-studio.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
    install(FILES ${PROJECT_SOURCE_DIR}/resources/icons/mathprog-studio.svg
            DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
    install(FILES mathprog-studio.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages)
    install(FILES local.mathprog.studio.metainfo.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/metainfo)
endif()

# Man pages and completion are made while installing, from the --help of the very programs that are installed.
find_package(Python3 COMPONENTS Interpreter)
if(NOT UNIX OR NOT Python3_FOUND)
    message(WARNING "Man pages and shell completion will not be installed: they need Unix and Python 3.")
    return()
endif()
foreach(program IN LISTS programs)
    set(made ${CMAKE_CURRENT_BINARY_DIR}/${program})
    install(CODE "execute_process(COMMAND_ERROR_IS_FATAL ANY COMMAND [[${Python3_EXECUTABLE}]] -B
                  [[${CMAKE_CURRENT_SOURCE_DIR}/shell/generate.py]] [[$<TARGET_FILE:${program}>]] ${PROJECT_VERSION}
                  [[${CMAKE_CURRENT_BINARY_DIR}]])")
    install(FILES ${made}.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
    install(FILES ${made}.bash DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions RENAME ${program})
    install(FILES ${made}.zsh DESTINATION ${CMAKE_INSTALL_DATADIR}/zsh/site-functions RENAME _${program})
    install(FILES ${made}.fish DESTINATION ${CMAKE_INSTALL_DATADIR}/fish/vendor_completions.d)
endforeach()
