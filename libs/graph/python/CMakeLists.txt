# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

# The extension module. pip drives this file, through pyproject.toml.
cmake_minimum_required(VERSION 3.21...3.30)
project(BoostGirthPython LANGUAGES CXX)

option(BOOST_GIRTH_WERROR "Treat warnings in our code as errors" OFF)

get_filename_component(root "${PROJECT_SOURCE_DIR}/../../.." ABSOLUTE)
set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)

include("${root}/cmake/warnings.cmake")
include(cmake/dependencies.cmake)
include(cmake/bundle_tbb.cmake)
include(cmake/licences.cmake)

nanobind_add_module(_core NB_SUPPRESS_WARNINGS src/module.cpp)
target_link_libraries(_core PRIVATE girth_warnings Threads::Threads)
set_target_properties(_core PROPERTIES INSTALL_RPATH "${beside_module}")

# One unit for each kind of weight, so that they compile side by side.
foreach(weight std::string std::uint64_t double)
    string(MAKE_C_IDENTIFIER "search_${weight}" unit)
    add_library(${unit} OBJECT src/search.cpp)
    target_compile_definitions(${unit} PRIVATE
        BOOST_GRAPH_PYTHON_WEIGHT=${weight})
    target_include_directories(${unit} PRIVATE "${root}")
    target_include_directories(${unit} SYSTEM PRIVATE "${Boost_INCLUDE_DIR}")
    target_link_libraries(${unit} PRIVATE girth_warnings bundled_tbb)
    # GCC loses track of which part of an optional or a cpp_int is in use.
    target_compile_options(${unit} PRIVATE
        $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)
    target_link_libraries(_core PRIVATE ${unit})
endforeach()
target_link_libraries(_core PRIVATE bundled_tbb)
# Numbers past 64 bits are rare, and the slowest to compile.
target_compile_options(search_std__string PRIVATE -O1)

install(TARGETS _core LIBRARY DESTINATION boost_girth)
