add_library(isogal_app STATIC)
isogal_sources(isogal_app FOLDERS .)
set_target_properties(isogal_app PROPERTIES AUTOMOC ON)
target_link_libraries(isogal_app PUBLIC isogal_widgets)

add_executable(isogal main.cpp)
target_link_libraries(isogal PRIVATE isogal_app isogal_resources)
