# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

find_package(Boost 1.74 REQUIRED COMPONENTS locale program_options)
find_package(EXPAT REQUIRED)
find_package(ZLIB REQUIRED)
find_package(nlohmann_json 3 REQUIRED)
find_path(CGRAPH_INCLUDE_DIR graphviz/cgraph.h REQUIRED)
find_library(CGRAPH_LIBRARY cgraph REQUIRED)

add_subdirectory(../src/error_model error_model)

add_library(girth_readers STATIC
    formats/error_model.cpp
    formats/markup/dot.cpp
    formats/markup/gml.cpp
    formats/markup/json.cpp
    formats/markup/xml.cpp
    formats/numbered/alist.cpp
    formats/numbered/dimacs.cpp
    formats/numbered/graph6.cpp
    formats/numbered/konect.cpp
    formats/numbered/matrix_market.cpp
    formats/numbered/metis.cpp
    formats/numbered/pajek.cpp
    formats/numbered/tntp.cpp
    formats/tabular/adjacency_lists.cpp
    formats/tabular/checks.cpp
    formats/tabular/dense_matrix.cpp
    formats/tabular/edge_list.cpp
    formats/tabular/quasi_cyclic.cpp
    formats/tabular/tables.cpp
    graph/label_spellings.cpp
    input/byte_source.cpp
    input/encoding.cpp
    read/foreign_formats.cpp
    read/read_graphs.cpp
    table/edges/count_row.cpp
    table/edges/end_columns.cpp
    table/edges/table_header.cpp
    table/edges/table_layout.cpp
    table/table_sample.cpp)
target_compile_features(girth_readers PUBLIC cxx_std_17)
target_include_directories(girth_readers PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_include_directories(girth_readers SYSTEM PRIVATE
    ${CGRAPH_INCLUDE_DIR} ${CGRAPH_INCLUDE_DIR}/graphviz)
target_link_libraries(girth_readers PRIVATE
    girth_error_model girth_warnings Boost::locale EXPAT::EXPAT ZLIB::ZLIB
    nlohmann_json::nlohmann_json ${CGRAPH_LIBRARY})
# One unit compiles in a third of the time, and inlines across the readers.
set_target_properties(girth_readers PROPERTIES
    UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)

add_subdirectory(../src/request request)

# All but main(), which girth-mpi shares.
add_library(girth_command STATIC
    command/command_line.cpp
    command/generate.cpp
    command/option_table.cpp
    command/run_command.cpp
    output/cycle_as_dot.cpp
    output/drawing.cpp
    output/json_report.cpp
    output/text_report.cpp
    output/text_tables.cpp
    search/length_scale.cpp
    search/search.cpp
    search/simple_graph.cpp
    terminal/terminal.cpp)
set_target_properties(girth_command PROPERTIES
    UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
target_compile_definitions(girth_command PRIVATE
    BOOST_GIRTH_VERSION="${PROJECT_VERSION}")
target_link_libraries(girth_command
    PUBLIC girth_readers girth_request_int128 girth_request_big_int
    PRIVATE girth_warnings Boost::program_options nlohmann_json::nlohmann_json)

add_executable(girth command/main.cpp)
# Of the code that the requests share, the linker keeps the first copy, and only
# that of girth_request is fully optimised.
target_link_libraries(girth PRIVATE girth_command girth_request girth_warnings)

if(BOOST_GIRTH_INSTALL)
    install(TARGETS girth)
    install(FILES girth.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
endif()

add_subdirectory(fuzz)
