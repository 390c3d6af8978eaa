# Runs during the installation. Adds the libraries that the installed files need, where `library_folders` has them.
# All others are taken for Windows's own.
set(bin $ENV{DESTDIR}${CMAKE_INSTALL_PREFIX}/bin)
file(GLOB_RECURSE unread ${bin}/*.exe ${bin}/*.dll)
while(unread)
    list(POP_FRONT unread file)
    execute_process(COMMAND ${CMAKE_GET_RUNTIME_DEPENDENCIES_COMMAND} -p ${file} OUTPUT_VARIABLE headers
                    COMMAND_ERROR_IS_FATAL ANY)
    string(REGEX MATCHALL "DLL Name: [^\r\n]+" names "${headers}")
    list(TRANSFORM names REPLACE "DLL Name: " "")
    foreach(name IN LISTS names)
        foreach(folder IN LISTS library_folders)
            if(EXISTS ${folder}/${name} AND NOT EXISTS ${bin}/${name})
                file(INSTALL ${folder}/${name} DESTINATION ${CMAKE_INSTALL_PREFIX}/bin)
                list(APPEND unread ${bin}/${name})
            endif()
        endforeach()
    endforeach()
endwhile()
