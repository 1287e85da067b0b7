file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
add_library(isogal_widgets STATIC ${sources})
set_target_properties(isogal_widgets PROPERTIES AUTOMOC ON)
target_link_libraries(isogal_widgets
    PUBLIC isogal_core Qt6::Widgets
    PRIVATE Qt6::PrintSupport QCustomPlotQt6::QCustomPlotQt6)
target_precompile_headers(isogal_widgets PRIVATE ${ISOGAL_COMMON_HEADERS} <QtWidgets>)
