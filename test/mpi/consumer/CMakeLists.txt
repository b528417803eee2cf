# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

# A user's project, which gets the library FROM a directory, or else installed.
cmake_minimum_required(VERSION 3.16)
project(consumer LANGUAGES CXX)

if(FROM)
    set(BOOST_GIRTH_MPI ON)
    add_subdirectory("${FROM}" girth)
else()
    find_package(BoostGirth 1.0 REQUIRED ${COMPONENTS})
endif()

add_executable(cluster ../../../libs/graph/example/mpi/cluster.cpp)
target_link_libraries(cluster PRIVATE BoostGirth::mpi)
