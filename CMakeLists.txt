cmake_minimum_required(VERSION 3.25)
project(Isogal VERSION 0.1.0 DESCRIPTION "Land gravity survey workstation" LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

find_program(CCACHE_PROGRAM ccache)
if(CCACHE_PROGRAM AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    # Without this sloppiness ccache skips every file that uses a precompiled header.
    set(CMAKE_CXX_COMPILER_LAUNCHER
        ${CMAKE_COMMAND} -E env CCACHE_SLOPPINESS=pch_defines,time_macros ${CCACHE_PROGRAM})
endif()

if(MSVC)
    add_compile_options(/W4 /utf-8)
else()
    string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")
    add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion -Wold-style-cast
                        -Wnon-virtual-dtor -Woverloaded-virtual)
endif()
# oneTBB has members called emit, so the code writes Q_EMIT.
add_compile_definitions(QT_NO_EMIT)

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Gui Svg Widgets PrintSupport LinguistTools)
find_package(QCustomPlotQt6 REQUIRED)
find_package(Boost 1.74 REQUIRED)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(GDAL CONFIG REQUIRED)
find_package(SQLite3 REQUIRED)
find_package(TBB CONFIG REQUIRED)
find_package(hwy CONFIG REQUIRED)
find_package(nanoflann CONFIG REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(FFTW REQUIRED IMPORTED_TARGET fftw3)
# Debian's CMake package of segyio does not say where the library is.
find_library(SEGYIO_LIBRARY segyio REQUIRED)
find_path(XXHASH_INCLUDE_DIR xxhash.h REQUIRED)

option(ISOGAL_UNITY "Compile each folder as one unit, which makes a clean build several times as fast" ON)

# Gives a target the sources under the current folder, precompiled headers (with any further ones named), and one unit
# of compilation for each folder. Names in anonymous namespaces must therefore differ within a folder.
function(isogal_sources target)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "EXCLUDE" "FOLDERS;PRECOMPILE")
    list(TRANSFORM arg_FOLDERS APPEND "/*.cpp" OUTPUT_VARIABLE patterns)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} ${patterns})
    list(FILTER sources EXCLUDE REGEX "^(\\./)?main\\.cpp$")
    if(arg_EXCLUDE)
        list(FILTER sources EXCLUDE REGEX "^(\\./)?${arg_EXCLUDE}/")
    endif()
    target_sources(${target} PRIVATE ${sources})
    foreach(source ${sources})
        get_filename_component(folder ${source} DIRECTORY)
        string(MAKE_C_IDENTIFIER "folder_${folder}" group)
        set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
    endforeach()
    set_target_properties(${target} PROPERTIES UNITY_BUILD ${ISOGAL_UNITY} UNITY_BUILD_MODE GROUP)
    target_precompile_headers(${target} PRIVATE <QCoreApplication> <QHash> <algorithm> <cmath> <memory> <vector>
                              ${arg_PRECOMPILE})
endfunction()

add_subdirectory(core)
add_subdirectory(resources)
add_subdirectory(widgets)
add_subdirectory(app)
add_subdirectory(installer)

include(CTest)
if(BUILD_TESTING)
    add_subdirectory(tests)
endif()
