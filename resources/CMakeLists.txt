# All that the program shows besides its own drawing is compiled in, so that it runs from any folder.
add_library(isogal_resources OBJECT)
target_link_libraries(isogal_resources PRIVATE Qt6::Core)
qt_add_resources(isogal_resources logo PREFIX / FILES isogal.svg)

find_path(BOOTSTRAP_ICONS_DIR zoom-in.svg PATHS /usr/share/bootstrap-icons/svg REQUIRED
    DOC "The folder of Bootstrap's SVG icons")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS icons.txt)
file(STRINGS icons.txt icons)
list(TRANSFORM icons REPLACE ".+" "${BOOTSTRAP_ICONS_DIR}/\\0.svg")
qt_add_resources(isogal_resources icons PREFIX /icons BASE ${BOOTSTRAP_ICONS_DIR} FILES ${icons})

set(top ${PROJECT_SOURCE_DIR})
file(GLOB pages CONFIGURE_DEPENDS ${top}/docs/*.md ${top}/docs/images/*.png)
qt_add_resources(isogal_resources manual PREFIX /manual BASE ${top} FILES ${top}/README.md ${top}/LICENSE ${pages})

set(catalogue ${CMAKE_CURRENT_BINARY_DIR}/isogal_ru.qm)
add_custom_command(OUTPUT ${catalogue}
    COMMAND Qt6::lrelease -silent ${top}/translations/isogal_ru.ts -qm ${catalogue}
    DEPENDS ${top}/translations/isogal_ru.ts VERBATIM)
qt_add_resources(isogal_resources languages PREFIX /i18n BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${catalogue})
