file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
add_library(isogal_core STATIC ${sources})
target_include_directories(isogal_core PUBLIC ${PROJECT_SOURCE_DIR})
# The heavy libraries are private, so no header of core can hand them on to the rest of the program.
target_link_libraries(isogal_core
    PUBLIC Qt6::Core Qt6::Gui
    PRIVATE Qt6::Svg Eigen3::Eigen GDAL::GDAL SQLite::SQLite3 TBB::tbb nanoflann::nanoflann)
target_precompile_headers(isogal_core PRIVATE ${ISOGAL_COMMON_HEADERS})
set_source_files_properties(base/version.cpp PROPERTIES COMPILE_DEFINITIONS ISOGAL_VERSION="${PROJECT_VERSION}")
