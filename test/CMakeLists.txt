# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

find_package(Boost 1.74 REQUIRED COMPONENTS unit_test_framework)

set(BOOST_GIRTH_TESTS "*" CACHE STRING
    "Build only the files test/NAME_test.cpp whose NAME matches this glob")
file(GLOB sources CONFIGURE_DEPENDS "${BOOST_GIRTH_TESTS}_test.cpp")

# It must be the first to include Boost.Test, or no main() is generated.
set_source_files_properties(main.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

function(add_suites program prefix)
    add_executable(${program} main.cpp ${sources})
    target_include_directories(${program} PRIVATE .)
    target_link_libraries(${program} PRIVATE ${ARGN}
        BoostGirth::tbb Boost::unit_test_framework Threads::Threads girth_warnings)
    # More would take longer to compile than it saves.
    target_compile_options(${program} PRIVATE
        $<$<AND:$<CONFIG:Release>,$<CXX_COMPILER_ID:GNU,Clang>>:-Og>)

    # Each file holds one suite. Boost.Test fails if a name selects no case.
    foreach(source IN LISTS sources)
        get_filename_component(name "${source}" NAME_WE)
        file(STRINGS "${source}" suites REGEX "^BOOST_AUTO_TEST_SUITE\\(")
        if(NOT suites MATCHES "^BOOST_AUTO_TEST_SUITE\\(([A-Za-z0-9_]+)\\)$")
            message(FATAL_ERROR "${source} must hold one BOOST_AUTO_TEST_SUITE")
        endif()
        add_test(NAME ${prefix}${name}
            COMMAND ${program} --run_test=${CMAKE_MATCH_1})
    endforeach()
endfunction()

add_suites(girth_tests "")

# A sanitizer's build has no need of these.
if(CMAKE_BUILD_TYPE STREQUAL "Release")
    add_suites(girth_tests_compiled compiled. BoostGirth::compiled)
endif()

add_executable(hostile_macros macros/searches.cpp)
target_link_libraries(hostile_macros PRIVATE BoostGirth::tbb girth_warnings)
target_compile_options(hostile_macros PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-O0>)
add_test(NAME hostile_macros COMMAND hostile_macros)

# The compiler must refuse each of these, with the sentence that it names.
file(GLOB misuses CONFIGURE_DEPENDS compile_fail/*.cpp)
foreach(source IN LISTS misuses)
    get_filename_component(name "${source}" NAME_WE)
    add_test(NAME compile_fail.${name}
        COMMAND "${CMAKE_COMMAND}"
            "-DCOMPILER=${CMAKE_CXX_COMPILER}"
            "-DINCLUDES=${PROJECT_SOURCE_DIR};${Boost_INCLUDE_DIRS}"
            "-DSOURCE=${source}"
            -P "${PROJECT_SOURCE_DIR}/cmake/expect_compile_error.cmake")
    set_tests_properties(compile_fail.${name} PROPERTIES LABELS compile_fail)
endforeach()

if(BOOST_GIRTH_TOOL)
    add_subdirectory(tool)
endif()
