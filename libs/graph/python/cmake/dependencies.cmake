# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

# Finds Python, nanobind, Boost and TBB, or says what to install.

macro(note_lack_of what debian_package fedora_package pypi_package)
    string(APPEND lacking "  ${what}\n")
    string(APPEND debian " ${debian_package}")
    string(APPEND fedora " ${fedora_package}")
    string(APPEND pypi " ${pypi_package}")
endmacro()

find_package(Python 3.10 COMPONENTS Interpreter Development.Module)
if(NOT Python_FOUND)
    note_lack_of("Python's headers" python3-dev python3-devel "")
endif()

# Sets `result` to the path of a file of a package from PyPI, if it is there.
function(find_in_python_package result package file)
    execute_process(
        COMMAND "${Python_EXECUTABLE}" -c "if True:
            from importlib.metadata import files
            found = (f for f in files('${package}') if f.match('${file}'))
            print(next(found).locate().resolve(), end='')"
        OUTPUT_VARIABLE path ERROR_QUIET)
    set(${result} "${path}" PARENT_SCOPE)
endfunction()

find_in_python_package(version_header libboost-headers include/boost/version.hpp)
string(REGEX REPLACE "/boost/version.hpp$" "" boost_hint "${version_header}")
find_path(Boost_INCLUDE_DIR boost/graph/graph_traits.hpp
    HINTS ${boost_hint} ${Boost_ROOT} ENV BOOST_ROOT PATH_SUFFIXES include)
set(boost_version 0)
if(Boost_INCLUDE_DIR)
    file(STRINGS "${Boost_INCLUDE_DIR}/boost/version.hpp" line
        REGEX "define BOOST_VERSION ")
    string(REGEX MATCH "[0-9]+" boost_version "${line}")
endif()
if(boost_version LESS 107400)
    note_lack_of("Boost's headers, 1.74 or later"
        libboost-dev boost-devel libboost-headers)
endif()

find_in_python_package(tbb_config tbb-devel TBBConfig.cmake)
get_filename_component(tbb_hint "${tbb_config}" DIRECTORY)
find_package(TBB 2021 CONFIG QUIET COMPONENTS tbb HINTS ${tbb_hint})
if(NOT TARGET TBB::tbb)
    note_lack_of("oneTBB, 2021 or later" libtbb-dev tbb-devel tbb-devel)
endif()

if(lacking)
    set(advice "  Debian, Ubuntu: apt-get install${debian}\n"
        "  Fedora: dnf install${fedora}\n")
    if(Python_FOUND)
        list(APPEND advice
            "  PyPI, with --no-build-isolation: pip install${pypi}\n")
    endif()
    message(FATAL_ERROR "To build from source, boost-girth needs:\n${lacking}"
        "Install with one of:\n" ${advice})
endif()
message(STATUS "Boost: ${Boost_INCLUDE_DIR}")
message(STATUS "TBB: ${TBB_DIR}")

find_package(nanobind CONFIG REQUIRED)
find_package(Threads REQUIRED)
