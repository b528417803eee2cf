# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

# Puts a copy of TBB beside the module, so that the wheel runs without the
# system's. Defines the target bundled_tbb, and the run path beside_module.

add_library(bundled_tbb INTERFACE)
get_target_property(tbb_type TBB::tbb TYPE)
get_target_property(tbb_file TBB::tbb LOCATION_Release)
file(REAL_PATH "${tbb_file}" tbb_file)
get_filename_component(tbb_directory "${tbb_file}" DIRECTORY)
if(APPLE OR NOT tbb_type STREQUAL SHARED_LIBRARY)
    target_link_libraries(bundled_tbb INTERFACE TBB::tbb)
    set(CMAKE_INSTALL_RPATH_USE_LINK_PATH ON)
    return()
endif()

# A process loads one library of each name. Under its own, this copy would
# stand in for a newer TBB that another package needs. Intel's binary from PyPI
# keeps its name, since its licence forbids any change.
find_program(PATCHELF patchelf)
set(tbb_name libtbb.so.12)
if(PATCHELF AND NOT tbb_config)
    file(SHA256 "${tbb_file}" digest)
    string(SUBSTRING "${digest}" 0 8 digest)
    set(tbb_name libtbb-${digest}.so.12)
endif()
set(tbb_copy "${PROJECT_BINARY_DIR}/tbb/${tbb_name}")
file(MAKE_DIRECTORY "${PROJECT_BINARY_DIR}/tbb")
file(COPY_FILE "${tbb_file}" "${tbb_copy}")
if(NOT tbb_name STREQUAL libtbb.so.12)
    file(CHMOD "${tbb_copy}" PERMISSIONS
        OWNER_READ OWNER_WRITE GROUP_READ WORLD_READ)
    if(CMAKE_STRIP)
        execute_process(COMMAND "${CMAKE_STRIP}" "${tbb_copy}")
    endif()
    execute_process(COMMAND "${PATCHELF}" --set-soname ${tbb_name} "${tbb_copy}"
        COMMAND_ERROR_IS_FATAL ANY)
endif()

get_target_property(tbb_headers TBB::tbb INTERFACE_INCLUDE_DIRECTORIES)
target_include_directories(bundled_tbb SYSTEM INTERFACE ${tbb_headers})
target_link_libraries(bundled_tbb INTERFACE "${tbb_copy}")
install(FILES "${tbb_copy}" DESTINATION boost_girth)
set(beside_module "$ORIGIN")
