# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

# One unit for each length type, so that a program links only those that it uses.
# Nothing is compiled until something asks for it.
function(add_searches name length)
    add_library(${name} OBJECT ${unless_asked} searches.cpp)
    target_compile_definitions(${name}
        PUBLIC BOOST_GIRTH_SEPARATE_COMPILATION
        PRIVATE "BOOST_GRAPH_GIRTH_LENGTH=${length}")
    target_link_libraries(${name} PUBLIC boost_girth)
    if(TARGET girth_warnings)
        target_link_libraries(${name} PRIVATE girth_warnings)
    endif()
    set_target_properties(${name} PROPERTIES
        POSITION_INDEPENDENT_CODE ON VISIBILITY_INLINES_HIDDEN ON)
    # Or calls within the unit would not be inlined.
    target_compile_options(${name} PRIVATE
        $<$<CXX_COMPILER_ID:GNU>:-fno-semantic-interposition>)
endfunction()

if(NOT BOOST_GIRTH_INSTALL)
    set(unless_asked EXCLUDE_FROM_ALL)
endif()

add_searches(girth_searches_integer std::uint64_t)
add_searches(girth_searches_double double)
add_searches(girth_searches_long_double long_double)

add_library(boost_girth_compiled STATIC ${unless_asked}
    $<TARGET_OBJECTS:girth_searches_integer>
    $<TARGET_OBJECTS:girth_searches_double>
    $<TARGET_OBJECTS:girth_searches_long_double>)
add_library(BoostGirth::compiled ALIAS boost_girth_compiled)
set_target_properties(boost_girth_compiled PROPERTIES
    EXPORT_NAME compiled OUTPUT_NAME boost_girth LINKER_LANGUAGE CXX)
target_compile_definitions(boost_girth_compiled
    INTERFACE BOOST_GIRTH_SEPARATE_COMPILATION)
target_link_libraries(boost_girth_compiled PUBLIC boost_girth)
