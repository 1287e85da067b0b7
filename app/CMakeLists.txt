file(GLOB sources CONFIGURE_DEPENDS *.cpp *.h)
list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
add_library(isogal_app STATIC ${sources})
set_target_properties(isogal_app PROPERTIES AUTOMOC ON)
target_link_libraries(isogal_app PUBLIC isogal_widgets)
target_precompile_headers(isogal_app PRIVATE ${ISOGAL_COMMON_HEADERS} <QtWidgets>)

add_executable(isogal main.cpp)
target_link_libraries(isogal PRIVATE isogal_app)
qt_add_resources(isogal icons PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${PROJECT_SOURCE_DIR}/resources/isogal.svg)

include(GNUInstallDirs)
install(TARGETS isogal)
