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

# What the project's own top folder defines for libs/graph/src.
add_library(boost_girth INTERFACE)
target_include_directories(boost_girth INTERFACE "${root}")
target_include_directories(boost_girth SYSTEM INTERFACE "${Boost_INCLUDE_DIR}")
add_library(boost_girth_tbb INTERFACE)
add_library(BoostGirth::tbb ALIAS boost_girth_tbb)
target_link_libraries(boost_girth_tbb INTERFACE boost_girth bundled_tbb)
foreach(folder src src/request src/error_model)
    add_subdirectory("${root}/libs/graph/${folder}" ${folder} EXCLUDE_FROM_ALL)
endforeach()

nanobind_add_module(_core NB_SUPPRESS_WARNINGS src/module.cpp)
target_link_libraries(_core PRIVATE
    girth_request_double girth_request_big_int girth_error_model
    girth_warnings Threads::Threads)
set_target_properties(_core PROPERTIES INSTALL_RPATH "${beside_module}")

install(TARGETS _core LIBRARY DESTINATION boost_girth)
