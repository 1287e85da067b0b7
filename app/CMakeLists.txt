add_library(isogal_app STATIC)
isogal_sources(isogal_app FOLDERS .)
set_target_properties(isogal_app PROPERTIES AUTOMOC ON)
target_link_libraries(isogal_app PUBLIC isogal_widgets)

add_executable(isogal main.cpp)
target_link_libraries(isogal PRIVATE isogal_app)
qt_add_resources(isogal icons PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${PROJECT_SOURCE_DIR}/resources/isogal.svg)

include(GNUInstallDirs)
install(TARGETS isogal)
