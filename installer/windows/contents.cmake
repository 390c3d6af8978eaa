# What an installation on Windows holds besides the programs and the manual: every library, and the fonts.
set(prefixes ${CMAKE_PREFIX_PATH})
if(NOT CMAKE_CROSSCOMPILING)
    cmake_path(GET CMAKE_CXX_COMPILER PARENT_PATH compiler_folder)
    list(APPEND prefixes ${compiler_folder}/..)
endif()
list(TRANSFORM prefixes APPEND /bin OUTPUT_VARIABLE library_folders)
foreach(runtime libstdc++-6.dll libwinpthread-1.dll)
    execute_process(COMMAND ${CMAKE_CXX_COMPILER} -print-file-name=${runtime} OUTPUT_VARIABLE found
                    OUTPUT_STRIP_TRAILING_WHITESPACE)
    if(IS_ABSOLUTE ${found})
        cmake_path(GET found PARENT_PATH folder)
        list(APPEND library_folders ${folder})
    endif()
endforeach()

set(library_folders ${library_folders} PARENT_SCOPE) # The tests run the programs where they are built.

# The table drivers load these when a model needs them, so the build folder gets them too.
find_file(SQLITE_DLL NAMES libsqlite3-0.dll libsqlite3.dll PATHS ${library_folders} NO_CMAKE_FIND_ROOT_PATH REQUIRED)
find_file(ZIP_DLL libzip.dll PATHS ${library_folders} NO_CMAKE_FIND_ROOT_PATH REQUIRED)
find_file(MARIADB_DLL libmariadb.dll PATHS ${library_folders} NO_CMAKE_FIND_ROOT_PATH)
set(loaded_later ${SQLITE_DLL} ${ZIP_DLL})
if(MARIADB_DLL)
    list(APPEND loaded_later ${MARIADB_DLL})
endif()
file(COPY ${loaded_later} DESTINATION ${CMAKE_RUNTIME_OUTPUT_DIRECTORY})
install(FILES ${loaded_later} TYPE BIN)

foreach(prefix IN LISTS prefixes)
    install(DIRECTORY ${prefix}/share/licenses DESTINATION ${documents} OPTIONAL)
endforeach()

if(MATHPROG_STUDIO)
    target_sources(mathprog-studio PRIVATE ${CMAKE_CURRENT_LIST_DIR}/icon.rc)
    install(TARGETS mathprog-studio)
    install(FILES $<TARGET_FILE:Qt6::QWindowsIntegrationPlugin> $<TARGET_FILE:Qt6::QOffscreenIntegrationPlugin>
            DESTINATION bin/platforms)
    install(FILES $<TARGET_FILE:Qt6::QSvgIconPlugin> DESTINATION bin/iconengines)
    install(FILES $<TARGET_FILE:Qt6::QSvgPlugin> DESTINATION bin/imageformats)
    file(CONFIGURE OUTPUT qt.conf CONTENT "[Paths]\nPlugins=.\nTranslations=../share/mathprog-studio/translations\n")
    install(FILES ${CMAKE_CURRENT_BINARY_DIR}/qt.conf TYPE BIN)
    install(SCRIPT ${CMAKE_CURRENT_LIST_DIR}/../carried.cmake)
endif()

install(CODE "set(library_folders [[${library_folders}]])
              set(CMAKE_GET_RUNTIME_DEPENDENCIES_COMMAND [[${CMAKE_OBJDUMP}]])")
install(SCRIPT ${CMAKE_CURRENT_LIST_DIR}/libraries.cmake)
