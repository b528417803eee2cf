# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

cmake_minimum_required(VERSION 3.16...3.30)
project(BoostGirth
    VERSION 1.0.0
    DESCRIPTION "The shortest cycle of a graph, for Boost.Graph"
    LANGUAGES CXX)

# Inside another project, only the library targets are defined.
string(COMPARE EQUAL "${CMAKE_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}" top_level)

option(BOOST_GIRTH_TOOL "Build the girth command" ${top_level})
option(BOOST_GIRTH_INSTALL "Define the install rules" ${top_level})
option(BOOST_GIRTH_BENCHMARK "Build the benchmark, which needs igraph" OFF)
option(BOOST_GIRTH_MPI "Define BoostGirth::mpi, and build girth-mpi" OFF)
option(BOOST_GIRTH_WERROR "Treat warnings in our programs as errors" OFF)

if(top_level)
    option(BUILD_TESTING "Build the tests and the examples" ON)
    if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
        set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
    endif()
    # Spell out the standard, or the compiler's newer default would hide a
    # use of C++17 in the headers.
    if(NOT DEFINED CMAKE_CXX_STANDARD)
        set(CMAKE_CXX_STANDARD 14)
    endif()
    set(CMAKE_CXX_EXTENSIONS OFF)
endif()

find_package(Boost 1.74 REQUIRED)

add_library(boost_girth INTERFACE)
add_library(BoostGirth::girth ALIAS boost_girth)
set_target_properties(boost_girth PROPERTIES EXPORT_NAME girth)
target_include_directories(boost_girth INTERFACE
    "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>")
target_compile_features(boost_girth INTERFACE cxx_std_14)
target_link_libraries(boost_girth INTERFACE Boost::headers)

if(BOOST_GIRTH_TOOL OR BOOST_GIRTH_BENCHMARK OR (top_level AND BUILD_TESTING))
    find_package(TBB CONFIG REQUIRED)
    find_package(Threads REQUIRED)
    include(GNUInstallDirs)
    include(cmake/warnings.cmake)
else()
    find_package(TBB CONFIG QUIET)
endif()

if(TARGET TBB::tbb)
    add_library(boost_girth_tbb INTERFACE)
    add_library(BoostGirth::tbb ALIAS boost_girth_tbb)
    target_link_libraries(boost_girth_tbb INTERFACE boost_girth TBB::tbb)
endif()

add_subdirectory(libs/graph/src)

if(BOOST_GIRTH_MPI)
    include(cmake/BoostGirthMpi.cmake)
    _boost_girth_define_mpi(boost_girth_mpi)
    if(NOT TARGET boost_girth_mpi)
        message(FATAL_ERROR "BOOST_GIRTH_MPI needs MPI and Boost.MPI. "
            "On Debian and Ubuntu, run: cmake/install-packages mpi")
    endif()
    add_library(BoostGirth::mpi ALIAS boost_girth_mpi)
endif()

if(BOOST_GIRTH_TOOL)
    add_subdirectory(libs/graph/tool)
    if(BOOST_GIRTH_MPI)
        add_subdirectory(libs/graph/tool/mpi)
    endif()
    if(BOOST_GIRTH_MPI AND top_level)
        add_subdirectory(libs/graph/benchmark/mpi)
    endif()
endif()

if(top_level AND BUILD_TESTING)
    enable_testing()
    add_subdirectory(libs/graph/example)
    add_subdirectory(test)
    if(BOOST_GIRTH_MPI)
        add_subdirectory(test/mpi)
    endif()
endif()

if(BOOST_GIRTH_BENCHMARK)
    add_subdirectory(libs/graph/benchmark)
endif()

if(BOOST_GIRTH_INSTALL)
    include(cmake/install.cmake)
    if(top_level)
        include(cmake/package.cmake)
    endif()
endif()
