# Adds what a package without dependencies must carry from this system to CMAKE_INSTALL_PREFIX: the fonts with their
# licences, and the translations of Qt's own dialogs.
set(share ${CMAKE_INSTALL_PREFIX}/share)
set(font_folders /usr/share/fonts /usr/share/texmf/fonts/opentype $ENV{MATHPROG_FONTS})

function(carry_font package)
    set(patterns)
    foreach(folder IN LISTS font_folders)
        foreach(name IN LISTS ARGN)
            list(APPEND patterns ${folder}/${name}.[ot]tf)
        endforeach()
    endforeach()
    file(GLOB_RECURSE fonts ${patterns})
    if(NOT fonts)
        message(WARNING "The fonts of ${package} were not found, and are left out. MATHPROG_FONTS can name their folder.")
    endif()
    file(INSTALL ${fonts} DESTINATION ${share}/mathprog-studio/fonts FOLLOW_SYMLINK_CHAIN)
    file(GLOB notice /usr/share/doc/${package}/copyright)
    file(INSTALL ${notice} DESTINATION ${share}/doc/mathprog-studio/licenses/${package})
endfunction()

carry_font(fonts-inter Inter-Regular Inter-Medium Inter-SemiBold Inter-Bold Inter-Italic Inter-BoldItalic)
carry_font(fonts-jetbrains-mono JetBrainsMono-Regular JetBrainsMono-Bold JetBrainsMono-Italic JetBrainsMono-BoldItalic)

# These two would draw "2 x2" as "2 ×2". Windows keeps the first face of a name, and embeds in a PDF only a face that
# comes from a file, so the workbench cannot mend that. Renaming the table of substitutions turns it off.
file(GLOB with_ligatures $ENV{DESTDIR}${share}/mathprog-studio/fonts/Inter-*
     $ENV{DESTDIR}${share}/mathprog-studio/fonts/JetBrainsMono-*)
foreach(font IN LISTS with_ligatures)
    execute_process(COMMAND ${CMAKE_COMMAND} -E env LC_ALL=C sed --binary --in-place "0,/GSU[BX]/s//GSUX/" ${font}
                    COMMAND_ERROR_IS_FATAL ANY)
endforeach()

carry_font(fonts-lmodern lmroman10-regular lmroman10-italic lmroman10-bold latinmodern-math)

file(GLOB ours RELATIVE $ENV{DESTDIR}${share}/mathprog-studio/translations
     $ENV{DESTDIR}${share}/mathprog-studio/translations/mathprog_*.qm)
foreach(name IN LISTS ours)
    string(REPLACE mathprog_ "" ending ${name})
    string(TOLOWER ${ending} lower)
    foreach(folder /usr/share/qt6/translations $ENV{MSYSTEM_PREFIX}/share/qt6/translations)
        file(GLOB theirs ${folder}/qtbase_${ending} ${folder}/qscintilla_${lower})
        file(INSTALL ${theirs} DESTINATION ${share}/mathprog-studio/translations)
    endforeach()
endforeach()
