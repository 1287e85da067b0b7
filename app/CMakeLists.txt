# The command line needs no widgets.
add_library(isogal_cli STATIC)
isogal_sources(isogal_cli FOLDERS cli)
target_link_libraries(isogal_cli PUBLIC isogal_operations)

add_library(isogal_app STATIC)
isogal_sources(isogal_app FOLDERS . EXCLUDE cli)
set_target_properties(isogal_app PROPERTIES AUTOMOC ON)
target_link_libraries(isogal_app PUBLIC isogal_cli isogal_widgets)

add_executable(isogal main.cpp)
target_link_libraries(isogal PRIVATE isogal_app isogal_resources)
