# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

find_package(Boost 1.74 REQUIRED COMPONENTS unit_test_framework)

set(examples "${PROJECT_SOURCE_DIR}/libs/graph/example/mpi")
add_executable(example_cluster "${examples}/cluster.cpp")
add_executable(mpi_tests executor_test.cpp)
target_include_directories(mpi_tests PRIVATE ..)
target_link_libraries(mpi_tests PRIVATE Boost::unit_test_framework)
foreach(target example_cluster mpi_tests)
    target_link_libraries(${target} PRIVATE BoostGirth::mpi girth_warnings)
    # Optimising would take longer than it saves.
    target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-O0>)
endforeach()

# All that the tests labelled mpi run.
add_custom_target(mpi_programs DEPENDS example_cluster mpi_tests)
if(BOOST_GIRTH_TOOL)
    add_dependencies(mpi_programs girth girth-mpi girth_mpi_benchmark)
    add_test(NAME mpi.benchmark
        COMMAND girth_mpi_benchmark --graph "lu 11" --repeats 1)
    # The model's last row, with searches that took some time.
    set_tests_properties(mpi.benchmark PROPERTIES
        PASS_REGULAR_EXPRESSION "1,024 [^\n]*× *\\| [0-9.]+×")
endif()

set(launch "${CMAKE_CURRENT_SOURCE_DIR}/launch")
foreach(ranks 1 2 3)
    add_test(NAME mpi.executor.${ranks}
        COMMAND "${launch}" -n ${ranks} $<TARGET_FILE:mpi_tests>)
    add_test(NAME mpi.example.${ranks}
        COMMAND "${CMAKE_COMMAND}"
            "-DLAUNCHER=${launch};-n;${ranks}"
            "-DPROGRAM=$<TARGET_FILE:example_cluster>"
            "-DEXPECTED=${examples}/cluster.txt"
            -P "${PROJECT_SOURCE_DIR}/cmake/expect_output.cmake")
    if(BOOST_GIRTH_TOOL)
        foreach(part command stops)
            add_test(NAME mpi.${part}.${ranks}
                COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/try-${part}" ${ranks}
                    $<TARGET_FILE:girth> $<TARGET_FILE:girth-mpi>)
        endforeach()
    endif()
endforeach()

get_property(tests DIRECTORY PROPERTY TESTS)
set_tests_properties(${tests} PROPERTIES LABELS mpi)
