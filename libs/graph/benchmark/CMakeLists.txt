# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

find_package(Boost 1.74 REQUIRED COMPONENTS program_options)
find_package(nlohmann_json 3 REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(igraph REQUIRED IMPORTED_TARGET igraph>=0.10)

add_executable(girth_benchmark
    beside_peers.cpp
    compile_times.cpp
    counting.cpp
    cycle_bases.cpp
    default_call.cpp
    dijkstra_peers.cpp
    edge_list.cpp
    heap_meter.cpp
    igraph_peer.cpp
    library_calls.cpp
    local_and_directed.cpp
    machine.cpp
    main.cpp
    memory.cpp
    negative_arcs.cpp
    odd_cycles.cpp
    plot.cpp
    quality.cpp
    reader.cpp
    scaling.cpp
    small_graphs.cpp
    table.cpp
    timing.cpp
    whole_command.cpp)
target_compile_features(girth_benchmark PRIVATE cxx_std_17)
target_link_libraries(girth_benchmark PRIVATE
    BoostGirth::tbb girth_readers girth_warnings
    Boost::program_options nlohmann_json::nlohmann_json PkgConfig::igraph)
add_dependencies(girth_benchmark girth)
# GCC misjudges the edge iterator that Boost's Bellman-Ford uses.
set_source_files_properties(negative_arcs.cpp PROPERTIES
    COMPILE_OPTIONS $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)

# The description of the machine states how this very program was compiled.
string(TOUPPER "${CMAKE_BUILD_TYPE}" build_type)
string(STRIP "${CMAKE_CXX_FLAGS} ${CMAKE_CXX_FLAGS_${build_type}}" flags)
target_compile_definitions(girth_benchmark PRIVATE
    "BOOST_GIRTH_BENCHMARK_COMPILER=\"${CMAKE_CXX_COMPILER_ID} ${CMAKE_CXX_COMPILER_VERSION}, ${flags}\""
    "BOOST_GIRTH_BENCHMARK_CXX=\"${CMAKE_CXX_COMPILER}\""
    "BOOST_GIRTH_BENCHMARK_ROOT=\"${PROJECT_SOURCE_DIR}\""
    "BOOST_GIRTH_BENCHMARK_COMMAND=\"$<TARGET_FILE:girth>\""
    "BOOST_GIRTH_BENCHMARK_OUTPUT=\"${PROJECT_BINARY_DIR}/results\"")
