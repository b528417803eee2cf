# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

# Puts the licences of what the wheel holds besides our code in its metadata,
# from the packages that the build used. The build backend then declares them.

set(licences "${SKBUILD_METADATA_DIR}/licenses")

function(install_licence folder text)
    if(NOT EXISTS "${text}")
        message(WARNING "The licence of ${folder} was not found, "
            "so this wheel is not fit to be handed on.")
    endif()
    install(FILES "${text}" ${ARGN} DESTINATION "${licences}/${folder}" OPTIONAL)
endfunction()

find_in_python_package(nanobind_licence nanobind licenses/LICENSE)
install_licence(nanobind "${nanobind_licence}")

# nanobind's copy of robin-map has its licence only at the top of each header.
find_file(robin_map_header tsl/robin_map.h
    HINTS "${NB_DIR}/ext/robin_map/include" REQUIRED)
file(READ "${robin_map_header}" text)
string(FIND "${text}" "\n */" comment_end)
string(SUBSTRING "${text}" 0 ${comment_end} text)
string(REGEX REPLACE "\n \\* ?" "\n" text "${text}")
string(REPLACE "/**\n" "" text "${text}")
file(WRITE "${PROJECT_BINARY_DIR}/robin-map/LICENSE" "${text}\n")
install_licence(robin-map "${PROJECT_BINARY_DIR}/robin-map/LICENSE")

if(APPLE AND tbb_type STREQUAL SHARED_LIBRARY)
    return() # The wheel holds no TBB.
endif()
file(GLOB conda_record "${tbb_directory}/../conda-meta/tbb-[0-9]*.json")
if(tbb_config)
    find_in_python_package(tbb_licence tbb LICENSE.txt)
    find_in_python_package(tbb_notices tbb third-party-programs.txt)
elseif(conda_record)
    file(READ "${conda_record}" text)
    string(JSON package GET "${text}" extracted_package_dir)
    set(tbb_licence "${package}/info/licenses/LICENSE.txt")
    set(tbb_notices "${package}/info/licenses/third-party-programs.txt")
else()
    find_file(tbb_licence NAMES copyright LICENSE.txt LICENSE
        PATHS "${tbb_directory}/../share" "${tbb_directory}/../../share"
        PATH_SUFFIXES doc/libtbb12 doc/TBB licenses/tbb licenses/onetbb
        NO_DEFAULT_PATH)
    # Debian's notice only points to the text.
    find_file(tbb_notices Apache-2.0 PATHS /usr/share/common-licenses
        NO_DEFAULT_PATH)
endif()
install_licence(oneTBB "${tbb_licence}" "${tbb_notices}")
