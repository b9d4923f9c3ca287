# Every third-party C and C++ library: its pin, and how it is compiled.
include(${CMAKE_CURRENT_LIST_DIR}/Fetch.cmake)

# third_party(NAME INCLUDE folders... [SOURCES files...])
function(third_party name)
  cmake_parse_arguments(LIB "" "" "INCLUDE;SOURCES" ${ARGN})
  if(LIB_SOURCES)
    add_library(${name} STATIC EXCLUDE_FROM_ALL ${LIB_SOURCES})
    target_include_directories(${name} SYSTEM PUBLIC ${LIB_INCLUDE})
    target_compile_options(${name} PRIVATE -w)
    set_target_properties(${name} PROPERTIES UNITY_BUILD OFF EXPORT_COMPILE_COMMANDS OFF)
  else()
    add_library(${name} INTERFACE)
    target_include_directories(${name} SYSTEM INTERFACE ${LIB_INCLUDE})
  endif()
endfunction()

# compile_as_one(TARGET files...) is much faster for many small files. Their static names must not clash.
function(compile_as_one name)
  set_source_files_properties(${ARGN} PROPERTIES UNITY_GROUP small)
  set_target_properties(${name} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
endfunction()

cantoscope_fetch(kissfft DEBIAN kissfft ARCHIVE kissfft_131.1.0.orig.tar.gz
  SHA256 76c1aac87ddb7258f34b08a13f0eebf9e53afa299857568346aa5c82bcafaf1a
  GIT https://github.com/mborgerding/kissfft TAG 131.1.0)
third_party(kissfft INCLUDE ${kissfft_SOURCE_DIR}
  SOURCES ${kissfft_SOURCE_DIR}/kiss_fft.c ${kissfft_SOURCE_DIR}/kiss_fftr.c)
target_compile_definitions(kissfft PUBLIC USE_SIMD PRIVATE NDEBUG)
if((EMSCRIPTEN AND NOT CANTOSCOPE_SCALAR) OR CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
  set(has_sse ON)
else()
  # All that KissFFT needs of SSE, in the compilers' own vectors.
  file(CONFIGURE OUTPUT ${kissfft_BINARY_DIR}/xmmintrin.h CONTENT [[#pragma once
typedef float __m128 __attribute__((vector_size(16)));
static inline __m128 _mm_set1_ps(float x) { __m128 all = {x, x, x, x}; return all; }
#define _mm_malloc(bytes, alignment) aligned_alloc(alignment, ((bytes) + 15) / 16 * 16)
#define _mm_free free
]])
  target_include_directories(kissfft SYSTEM PUBLIC ${kissfft_BINARY_DIR})
endif()

cantoscope_fetch(speexdsp DEBIAN speexdsp ARCHIVE speexdsp_1.2.1.orig.tar.gz
  SHA256 8c777343e4a6399569c72abc38a95b24db56882c83dbdb6c6424a5f4aeb54d3d
  GIT https://github.com/xiph/speexdsp TAG SpeexDSP-1.2.1)
third_party(speexdsp INCLUDE ${speexdsp_SOURCE_DIR}/include/speex SOURCES ${speexdsp_SOURCE_DIR}/libspeexdsp/resample.c)
target_compile_definitions(speexdsp PUBLIC OUTSIDE_SPEEX RANDOM_PREFIX=cantoscope
  PRIVATE FLOATING_POINT EXPORT= RESAMPLE_FULL_SINC_TABLE)
if(has_sse)
  target_compile_definitions(speexdsp PRIVATE USE_SSE)
endif()

cantoscope_fetch(libsvm DEBIAN libsvm ARCHIVE libsvm_3.24+ds.orig.tar.xz
  SHA256 fd8fbf3179765dfcfdf949184b4b2c3c1a3a03834549ce48d42cd0269858f8c3
  GIT https://github.com/cjlin1/libsvm TAG v324)
third_party(libsvm INCLUDE ${libsvm_SOURCE_DIR} SOURCES ${libsvm_SOURCE_DIR}/svm.cpp)
if(CANTOSCOPE_SANITIZE)
  target_compile_options(libsvm PRIVATE -fno-sanitize=undefined)
endif()

cantoscope_fetch(miniaudio DEBIAN miniaudio ARCHIVE miniaudio_0.11.22+dfsg.orig.tar.gz
  SHA256 c16866ce5071744f60874f9b0e0c2dbee2dfea96ac2c43a06a02cd1df23a019c
  GIT https://github.com/mackron/miniaudio TAG 0.11.22)
third_party(miniaudio INCLUDE ${miniaudio_SOURCE_DIR} SOURCES ${miniaudio_SOURCE_DIR}/miniaudio.c)
target_compile_definitions(miniaudio PUBLIC MA_NO_DEVICE_IO MA_NO_THREADING MA_NO_ENCODING MA_NO_GENERATION
  MA_NO_RESOURCE_MANAGER MA_NO_NODE_GRAPH MA_NO_ENGINE)
if(CANTOSCOPE_SANITIZE)
  target_compile_options(miniaudio PRIVATE -fno-sanitize=undefined)
endif()

cantoscope_fetch(opus DEBIAN opus ARCHIVE opus_1.5.2.orig.tar.gz
  SHA256 65c1d2f78b9f2fb20082c38cbe47c951ad5839345876e46941612ee87f9a7ce1
  GIT https://github.com/xiph/opus TAG v1.5.2)
file(GLOB silk ${opus_SOURCE_DIR}/silk/*.c ${opus_SOURCE_DIR}/silk/float/*.c)
file(GLOB celt ${opus_SOURCE_DIR}/celt/*.c ${opus_SOURCE_DIR}/src/*.c)
list(FILTER celt EXCLUDE REGEX "(_demo|_compare|projection_..coder|mapping_matrix)\\.c$")
third_party(opus INCLUDE ${opus_SOURCE_DIR}/include SOURCES ${silk} ${celt})
target_include_directories(opus PRIVATE ${opus_SOURCE_DIR}/celt ${opus_SOURCE_DIR}/silk ${opus_SOURCE_DIR}/silk/float)
target_compile_definitions(opus PRIVATE OPUS_BUILD VAR_ARRAYS HAVE_LRINTF HAVE_LRINT ENABLE_HARDENING)
compile_as_one(opus ${silk})
if(CANTOSCOPE_SANITIZE)
  target_compile_options(opus PRIVATE -fno-sanitize=all)
endif()

cantoscope_fetch(ogg DEBIAN libogg ARCHIVE libogg_1.3.5.orig.tar.xz
  SHA256 c4d91be36fc8e54deae7575241e03f4211eb102afb3fc0775fbbc1b740016705
  GIT https://github.com/xiph/ogg TAG v1.3.5)
set(types "#include <stdint.h>\n")
foreach(type int16 uint16 int32 uint32 int64 uint64)
  string(APPEND types "typedef ${type}_t ogg_${type}_t;\n")
endforeach()
file(CONFIGURE OUTPUT ${ogg_BINARY_DIR}/ogg/config_types.h CONTENT "#pragma once\n${types}")
third_party(ogg INCLUDE ${ogg_SOURCE_DIR}/include ${ogg_BINARY_DIR}
  SOURCES ${ogg_SOURCE_DIR}/src/bitwise.c ${ogg_SOURCE_DIR}/src/framing.c)

cantoscope_fetch(vorbis DEBIAN libvorbis ARCHIVE libvorbis_1.3.7.orig.tar.gz
  SHA256 0e982409a9c3fc82ee06e08205b1355e5c6aa4c36bca58146ef399621b0ce5ab
  GIT https://github.com/xiph/vorbis TAG v1.3.7)
file(GLOB sources ${vorbis_SOURCE_DIR}/lib/*.c)
list(FILTER sources EXCLUDE REGEX "/(analysis|barkmel|psytune|tone|vorbisenc)\\.c$")
third_party(vorbis INCLUDE ${vorbis_SOURCE_DIR}/include SOURCES ${sources})
target_compile_definitions(vorbis PUBLIC OV_EXCLUDE_STATIC_CALLBACKS PRIVATE HAVE_ALLOCA_H)
target_link_libraries(vorbis PUBLIC ogg)
list(FILTER sources EXCLUDE REGEX "/(psy|sharedbook)\\.c$")
compile_as_one(vorbis ${sources})

cantoscope_fetch(opusfile DEBIAN opusfile ARCHIVE opusfile_0.12.orig.tar.gz
  SHA256 118d8601c12dd6a44f52423e68ca9083cc9f2bfe72da7a8c1acb22a80ae3550b
  GIT https://github.com/xiph/opusfile TAG v0.12)
set(sources info.c internal.c opusfile.c stream.c)
list(TRANSFORM sources PREPEND ${opusfile_SOURCE_DIR}/src/)
third_party(opusfile INCLUDE ${opusfile_SOURCE_DIR}/include SOURCES ${sources})
target_link_libraries(opusfile PUBLIC ogg opus)
compile_as_one(opusfile ${sources})
if(CANTOSCOPE_SANITIZE)
  foreach(library ogg vorbis opusfile)
    target_compile_options(${library} PRIVATE -fno-sanitize=undefined)
  endforeach()
endif()

cantoscope_fetch(zlib DEBIAN zlib ARCHIVE zlib_1.3.dfsg+really1.3.1.orig.tar.gz
  SHA256 60dd315c07f616887caa029408308a018ace66e3d142726a97db164b3b8f69fb
  GIT https://github.com/madler/zlib TAG v1.3.1)
set(sources adler32.c compress.c crc32.c deflate.c inffast.c inflate.c inftrees.c trees.c uncompr.c zutil.c)
list(TRANSFORM sources PREPEND ${zlib_SOURCE_DIR}/)
third_party(zlib INCLUDE ${zlib_SOURCE_DIR} SOURCES ${sources})
target_compile_definitions(zlib PUBLIC ZLIB_CONST)

cantoscope_fetch(json DEBIAN nlohmann-json3 ARCHIVE nlohmann-json3_3.11.3.orig.tar.gz
  SHA256 0d8ef5af7f9794e3263480193c491549b2ba6cc74bb018906202ada498a79406
  GIT https://github.com/nlohmann/json TAG v3.11.3)
third_party(json INCLUDE ${json_SOURCE_DIR}/include)

cantoscope_fetch(imgui DEBIAN imgui ARCHIVE imgui_1.90.1+ds.orig.tar.xz
  SHA256 ecce377df0f90b292f15dcbd83d438bddc162b2388c881132bde18c787572a1c
  GIT https://github.com/ocornut/imgui TAG v1.90.1)
third_party(imgui INCLUDE ${imgui_SOURCE_DIR} ${imgui_SOURCE_DIR}/backends
  SOURCES ${imgui_SOURCE_DIR}/imgui.cpp ${imgui_SOURCE_DIR}/imgui_draw.cpp ${imgui_SOURCE_DIR}/imgui_tables.cpp
          ${imgui_SOURCE_DIR}/imgui_widgets.cpp)

if(NOT EMSCRIPTEN)
  cantoscope_fetch(cli11 DEBIAN cli11 ARCHIVE cli11_2.4.1+ds.orig.tar.xz
    SHA256 0b8fbf2398875f15f30a675c7f412123a2aaa38df2863e991de72004fd5f1292
    GIT https://github.com/CLIUtils/CLI11 TAG v2.4.1)
  third_party(cli11 INCLUDE ${cli11_SOURCE_DIR}/include)

  cantoscope_fetch(googletest DEBIAN googletest ARCHIVE googletest_1.16.0.orig.tar.gz
    SHA256 2f54382b5d13d6cd0be2afc524f1e510d37f8ba78c2d439c5bea64ef37e30d01
    GIT https://github.com/google/googletest TAG v1.16.0)
  set(gtest ${googletest_SOURCE_DIR}/googletest)
  third_party(googletest INCLUDE ${gtest}/include ${gtest} SOURCES ${gtest}/src/gtest-all.cc ${gtest}/src/gtest_main.cc)

  cantoscope_fetch(benchmark DEBIAN benchmark ARCHIVE benchmark_1.9.1.orig.tar.gz
    SHA256 32131c08ee31eeff2c8968d7e874f3cb648034377dfc32a4c377fa8796d84981
    GIT https://github.com/google/benchmark TAG v1.9.1)
  file(GLOB sources ${benchmark_SOURCE_DIR}/src/*.cc)
  third_party(benchmark INCLUDE ${benchmark_SOURCE_DIR}/include SOURCES ${sources})
  target_compile_definitions(benchmark PUBLIC BENCHMARK_STATIC_DEFINE PRIVATE HAVE_STD_REGEX NDEBUG)
endif()
