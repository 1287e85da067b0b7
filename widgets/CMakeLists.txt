add_library(isogal_widgets STATIC)
isogal_sources(isogal_widgets FOLDERS . PRECOMPILE <QWidget>)
set_target_properties(isogal_widgets PROPERTIES AUTOMOC ON)
target_link_libraries(isogal_widgets
    PUBLIC isogal_operations Qt6::Widgets
    PRIVATE Qt6::PrintSupport Qt6::Svg QCustomPlotQt6::QCustomPlotQt6)
