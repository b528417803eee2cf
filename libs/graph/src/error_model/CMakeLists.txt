# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

add_library(girth_error_model STATIC EXCLUDE_FROM_ALL parser.cpp unroll.cpp)
target_compile_features(girth_error_model PUBLIC cxx_std_17)
target_include_directories(girth_error_model PUBLIC ..)
target_link_libraries(girth_error_model PRIVATE girth_warnings)
