# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

# A user's project, which gets the library by the given ROUTE.
cmake_minimum_required(VERSION 3.16)
project(consumer LANGUAGES CXX)

# Turns BUILD_TESTING on, which must not bring in the library's tests.
include(CTest)
# Too old for the headers, so their target has to raise it.
set(CMAKE_CXX_STANDARD 11)

if(ROUTE STREQUAL "find_package")
    find_package(BoostGirth 1.0 REQUIRED COMPONENTS tbb)
elseif(ROUTE STREQUAL "FetchContent")
    include(FetchContent)
    FetchContent_Declare(BoostGirth GIT_REPOSITORY "${FROM}" GIT_TAG main)
    FetchContent_MakeAvailable(BoostGirth)
else()
    add_subdirectory("${FROM}" girth)
endif()

add_executable(sequential main.cpp)
target_link_libraries(sequential PRIVATE BoostGirth::girth)

add_executable(parallel main.cpp)
target_compile_definitions(parallel PRIVATE USE_TBB)
target_link_libraries(parallel PRIVATE BoostGirth::tbb)

add_executable(compiled EXCLUDE_FROM_ALL main.cpp)
target_link_libraries(compiled PRIVATE BoostGirth::compiled)
