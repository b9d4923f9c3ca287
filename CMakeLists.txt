cmake_minimum_required(VERSION 3.24)
project(cantoscope VERSION 0.1.0 LANGUAGES C CXX)

option(CANTOSCOPE_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
option(CANTOSCOPE_SCALAR "Build the WebAssembly without SIMD, for make bench to compare" OFF)

include(cmake/Compiler.cmake)
include(cmake/Libraries.cmake)
include(cmake/Embed.cmake)

# One target a folder. Each may include only what it links, and so only what stands above it.
cantoscope_layer(dsp PRIVATE kissfft speexdsp)
cantoscope_layer(learn PUBLIC dsp PRIVATE libsvm json)
cantoscope_layer(voice PUBLIC dsp learn)
cantoscope_layer(take PUBLIC voice PRIVATE miniaudio opus opusfile vorbis zlib json)
cantoscope_layer(practice PUBLIC take PRIVATE zlib json)

file(GLOB models CONFIGURE_DEPENDS models/*.json)
cantoscope_embed(voice models ${models})

if(EMSCRIPTEN)
  add_subdirectory(src/wasm)
else()
  add_subdirectory(src/cli)
endif()
add_subdirectory(src/ui)

if(NOT EMSCRIPTEN)
  enable_testing()
  add_subdirectory(tests)
  cantoscope_unoptimised(cantoscope_tests slow_tests googletest ui imgui cantoscope)
  if(CANTOSCOPE_SANITIZE)
    cantoscope_unoptimised(cli take practice miniaudio learn vorbis)
    # Or the small functions that they call are not inlined, and the linker takes the tests' unoptimised copies.
    foreach(layer dsp voice)
      target_compile_options(${layer} PRIVATE -O2 "$<$<CXX_COMPILER_ID:Clang>:SHELL:-mllvm -inline-threshold=500>")
    endforeach()
  endif()
endif()
