include_directories(.)
add_compile_definitions(CANTOSCOPE_FIXTURES="${CMAKE_CURRENT_SOURCE_DIR}/fixtures")

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/tests/(wasm|fuzz|bench)/")
add_executable(cantoscope_tests ${sources})
target_link_libraries(cantoscope_tests PRIVATE cli ui json googletest)
add_test(NAME cantoscope_tests COMMAND cantoscope_tests)

# The tests named Slow are too slow for the sanitizers. `make test` runs them from here, and compiles no other test twice.
set(slow_sources ${sources})
list(FILTER slow_sources INCLUDE REGEX "/tests/support/")
foreach(source ${sources})
  file(STRINGS ${source} slow REGEX "^TEST.*Slow")
  # The one of the interface needs the corpus, and is left to `make test-native`.
  if(slow AND NOT source MATCHES "/tests/ui/")
    list(APPEND slow_sources ${source})
  endif()
endforeach()
add_executable(slow_tests EXCLUDE_FROM_ALL ${slow_sources})
target_link_libraries(slow_tests PRIVATE cli practice json googletest)
set_target_properties(slow_tests PROPERTIES EXPORT_COMPILE_COMMANDS OFF)

add_executable(core_bench EXCLUDE_FROM_ALL bench/core_bench.cpp)
target_link_libraries(core_bench PRIVATE cli benchmark)

# tests/fuzz/run builds these. They are targets so that the linter knows how each is compiled.
foreach(parser take link model exercise)
  add_library(${parser}_fuzzer OBJECT EXCLUDE_FROM_ALL fuzz/${parser}_fuzzer.cpp)
  target_link_libraries(${parser}_fuzzer PRIVATE practice)
endforeach()
