# One target for each layer, from the bottom up. The heavy libraries are private, so that no layer above can come to
# depend on them.
function(isogal_layer name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "FOLDERS;PUBLIC;PRIVATE")
    add_library(isogal_${name} STATIC)
    isogal_sources(isogal_${name} FOLDERS ${arg_FOLDERS})
    target_link_libraries(isogal_${name} PUBLIC ${arg_PUBLIC} PRIVATE ${arg_PRIVATE})
endfunction()

isogal_layer(base FOLDERS base geodesy PUBLIC Qt6::Core PRIVATE Boost::headers GDAL::GDAL TBB::tbb)
target_include_directories(isogal_base PUBLIC ${PROJECT_SOURCE_DIR})
isogal_layer(numerics FOLDERS survey field terrain network reduction forward seismic review
    PUBLIC isogal_base
    PRIVATE Boost::headers Eigen3::Eigen GDAL::GDAL TBB::tbb hwy::hwy nanoflann::nanoflann PkgConfig::FFTW)
isogal_layer(io FOLDERS io sample PUBLIC isogal_numerics Qt6::Gui PRIVATE GDAL::GDAL SQLite::SQLite3 ${SEGYIO_LIBRARY})
isogal_layer(derive FOLDERS derive PUBLIC isogal_base)
target_include_directories(isogal_derive SYSTEM PRIVATE ${XXHASH_INCLUDE_DIR})
isogal_layer(document FOLDERS document PUBLIC isogal_derive isogal_io)
isogal_layer(products FOLDERS products PUBLIC isogal_document)
isogal_layer(store FOLDERS store PUBLIC isogal_products)
isogal_layer(render FOLDERS render PUBLIC isogal_products PRIVATE Qt6::Svg)
isogal_layer(operations FOLDERS operations PUBLIC isogal_render isogal_store)

# Highway compiles each of these once for each instruction set, by having it include itself.
file(GLOB kernels CONFIGURE_DEPENDS terrain/vector/*.cpp field/vector/*.cpp forward/vector/*.cpp seismic/vector/*.cpp)
set_source_files_properties(${kernels} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON SKIP_PRECOMPILE_HEADERS ON)
set_source_files_properties(base/version.cpp PROPERTIES COMPILE_DEFINITIONS ISOGAL_VERSION="${PROJECT_VERSION}")
