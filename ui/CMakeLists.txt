find_library(QSCINTILLA_LIBRARY qscintilla2_qt6 REQUIRED)
get_target_property(qt_includes Qt6::Core INTERFACE_INCLUDE_DIRECTORIES)
find_path(QSCINTILLA_INCLUDE_DIR Qsci/qsciscintilla.h HINTS ${qt_includes} REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
add_library(mathprog_ui STATIC ${sources})
set_target_properties(mathprog_ui PROPERTIES AUTOMOC ON)
target_include_directories(mathprog_ui SYSTEM PUBLIC ${QSCINTILLA_INCLUDE_DIR})
target_link_libraries(mathprog_ui PUBLIC mathprog_engine Qt6::Widgets $<LINK_ONLY:Qt6::PrintSupport> ${QSCINTILLA_LIBRARY})
get_target_property(print_includes Qt6::PrintSupport INTERFACE_INCLUDE_DIRECTORIES)
set_source_files_properties(editor/print_commands.cpp PROPERTIES INCLUDE_DIRECTORIES "${print_includes}")
# Only a few files use these, through <QtCharts/...> and <QtSvg/...>, so the others keep their flags.
target_link_libraries(mathprog_ui PUBLIC $<LINK_ONLY:Qt6::Charts> $<LINK_ONLY:Qt6::Svg>)
target_compile_definitions(mathprog_ui PUBLIC STUDIO_VERSION="${PROJECT_VERSION}")
target_precompile_headers(mathprog_ui PRIVATE <QtWidgets> <Qsci/qsciscintilla.h> <filesystem> <stop_token>)
if(NOT MSVC)
    # The window's own code is glue, so optimising it harder would only lengthen the build.
    target_compile_options(mathprog_ui PRIVATE $<$<CONFIG:Release>:-O1>)
endif()

set(resource_folder ${PROJECT_SOURCE_DIR}/resources)
file(GLOB_RECURSE resources CONFIGURE_DEPENDS ${resource_folder}/*)
qt_add_resources(mathprog_ui resources PREFIX / BASE ${resource_folder} FILES ${resources})
