# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

# With clang and -DBOOST_GIRTH_FUZZ=ON this builds fuzz_FORMAT for each reader
# that the project wrote. doc/contributing.adoc shows how to run them.
option(BOOST_GIRTH_FUZZ "Build the libFuzzer targets, which need clang" OFF)

if(BOOST_GIRTH_FUZZ)
    set(sanitizers -fsanitize=address,undefined -fno-sanitize-recover=all)
    foreach(library girth_readers girth_error_model)
        target_compile_options(${library} PUBLIC
            ${sanitizers} -fsanitize=fuzzer-no-link)
        target_link_options(${library} PUBLIC
            ${sanitizers} -fsanitize=fuzzer-no-link)
        target_compile_definitions(${library} PUBLIC
            FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION)
    endforeach()
    add_custom_target(fuzzers)
    foreach(format any adjlist alist checks dem dimacs edges gexf gml graph6
            graphml json konect matrix metis mtx pajek qc tntp)
        add_executable(fuzz_${format} fuzz_reader.cpp)
        target_compile_definitions(fuzz_${format} PRIVATE
            GIRTH_FUZZ_FORMAT="${format}")
        target_link_libraries(fuzz_${format} PRIVATE
            girth_readers girth_warnings -fsanitize=fuzzer)
        add_dependencies(fuzzers fuzz_${format})
    endforeach()
else()
    # Keeps the source in view of clang-tidy.
    add_library(fuzz_reader OBJECT EXCLUDE_FROM_ALL fuzz_reader.cpp)
    target_compile_definitions(fuzz_reader PRIVATE GIRTH_FUZZ_FORMAT="any")
    target_link_libraries(fuzz_reader PRIVATE girth_readers girth_warnings)
endif()
