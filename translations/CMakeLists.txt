# Each mathprog_<language>.ts here is compiled and installed. The target `translations-update` collects the strings of
# the engine and the window into those files, and into a template for new languages in the build folder. The command
# line speaks English, as glpsol does, because scripts read what it prints.
file(GLOB languages CONFIGURE_DEPENDS mathprog_*.ts)

# lupdate reads this in place of the engine's header, which cannot use Qt's macro, and so files every Message::tr()
# under one context.
file(CONFIGURE OUTPUT include/engine/text/message.h
     CONTENT "namespace mathprog { class Message { Q_DECLARE_TR_FUNCTIONS(Message) }; }\n")
set(collect Qt6::lupdate -silent -locations none -no-obsolete -extensions cpp,h
            -I ${CMAKE_CURRENT_BINARY_DIR}/include -I ${PROJECT_SOURCE_DIR}
            ${PROJECT_SOURCE_DIR}/engine ${PROJECT_SOURCE_DIR}/ui ${PROJECT_SOURCE_DIR}/app/studio -ts)
add_custom_target(translations-template COMMAND ${collect} ${CMAKE_CURRENT_BINARY_DIR}/template.ts VERBATIM)
# lupdate drops the line that says who made a translation.
set(restore_origins)
foreach(file IN LISTS languages)
    file(STRINGS ${file} origin REGEX "^<extra-origin>" LIMIT_INPUT 1000 ENCODING UTF-8)
    if(origin)
        list(APPEND restore_origins COMMAND sed -i -e "/^<extra-origin>/d" -e "/^<TS /a ${origin}" ${file})
    endif()
endforeach()
add_custom_target(translations-update COMMAND ${collect} ${CMAKE_CURRENT_BINARY_DIR}/template.ts ${languages}
                  ${restore_origins} VERBATIM)

qt_add_translation(compiled ${languages} OPTIONS -silent)
add_custom_target(translations-compiled DEPENDS ${compiled})
add_dependencies(mathprog-studio translations-compiled)
install(FILES ${compiled} DESTINATION ${CMAKE_INSTALL_DATADIR}/mathprog-studio/translations)
