# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

# A program links girth_request, which serves std::int64_t, and for each other
# type of length that it uses girth_request_double, _int128 or _big_int. The
# including project defines BoostGirth::tbb, girth_warnings and the searches of
# the parent folder.
function(add_request name length)
    add_library(${name} STATIC EXCLUDE_FROM_ALL search.cpp ${ARGN})
    target_compile_features(${name} PUBLIC cxx_std_17)
    target_compile_definitions(${name} PRIVATE
        "BOOST_GRAPH_REQUEST_LENGTH=${length}")
    target_include_directories(${name} PUBLIC ..)
    target_link_libraries(${name} PUBLIC BoostGirth::tbb PRIVATE girth_warnings)
    # GCC loses track of which part of an optional or a variant is in use.
    target_compile_options(${name} PUBLIC
        $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)
endfunction()

add_request(girth_request std::int64_t request.cpp)
target_link_libraries(girth_request PRIVATE girth_searches_integer)
set_target_properties(girth_request PROPERTIES UNITY_BUILD ON)

add_request(girth_request_double double)
target_link_libraries(girth_request_double
    PUBLIC girth_request PRIVATE girth_searches_double)

# These compile the searches too. Full optimisation would double the time of a
# first build, for numbers that few graphs need.
function(add_wide_request length optimisation)
    add_request(girth_request_${length} ${length})
    target_link_libraries(girth_request_${length} PUBLIC girth_request)
    target_compile_options(girth_request_${length} PRIVATE
        $<$<AND:$<CXX_COMPILER_ID:GNU,Clang>,$<NOT:$<CONFIG:Debug>>>:${optimisation}>)
endfunction()

add_wide_request(int128 -O1)
add_wide_request(big_int -Og)
