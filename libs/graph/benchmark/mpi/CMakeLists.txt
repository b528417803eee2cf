# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

find_package(Boost 1.74 REQUIRED COMPONENTS program_options)

add_executable(girth_mpi_benchmark EXCLUDE_FROM_ALL
    ../table.cpp main.cpp trace.cpp)
add_dependencies(girth_mpi_benchmark girth-mpi)
target_link_libraries(girth_mpi_benchmark PRIVATE
    girth_command girth_warnings BoostGirth::mpi Boost::program_options)
target_compile_definitions(girth_mpi_benchmark PRIVATE
    "BOOST_GIRTH_LAUNCH=\"${PROJECT_SOURCE_DIR}/test/mpi/launch\""
    "BOOST_GIRTH_MPI_COMMAND=\"$<TARGET_FILE:girth-mpi>\""
    "BOOST_GIRTH_MPI_BENCHMARK=\"$<TARGET_FILE:girth_mpi_benchmark>\""
    "BOOST_GIRTH_BENCHMARK_OUTPUT=\"${PROJECT_BINARY_DIR}/results\"")
