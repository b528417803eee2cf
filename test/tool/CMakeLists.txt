# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

find_package(Boost 1.74 REQUIRED COMPONENTS unit_test_framework)
find_package(ZLIB REQUIRED)
find_package(nlohmann_json 3 REQUIRED)

add_executable(tool_tests
    main.cpp
    advice_test.cpp
    command_test.cpp
    cycle_options_test.cpp
    cycle_properties_test.cpp
    edge_list_test.cpp
    error_model_test.cpp
    edge_records_test.cpp
    markup_formats_test.cpp
    numbered_formats_test.cpp
    round_trip_test.cpp
    table_readings_test.cpp
    tabular_formats_test.cpp
    text_input_test.cpp)
target_link_libraries(tool_tests PRIVATE
    girth_readers girth_warnings ZLIB::ZLIB Boost::unit_test_framework
    nlohmann_json::nlohmann_json)
target_compile_definitions(tool_tests PRIVATE
    GIRTH_COMMAND="$<TARGET_FILE:girth>"
    GIRTH_MAN_PAGE="${PROJECT_SOURCE_DIR}/libs/graph/tool/girth.1"
    GIRTH_SAMPLE="${PROJECT_SOURCE_DIR}/libs/graph/tool/sample/town.csv")
add_dependencies(tool_tests girth)
# The time goes into the readers and the command, so optimising this is waste.
target_compile_options(tool_tests PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-O0>)
set_target_properties(tool_tests PROPERTIES
    UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
add_test(NAME tool COMMAND tool_tests)
