CORPUS ?= ../shared/corpus
CLI := build/native/cantoscope
# Debian's Emscripten finds its own JavaScript tools here.
EMSCRIPTEN_ENV := NODE_PATH=/usr/share/nodejs
# It also starts Python for every file. Debian's own has it precompiled; another on the PATH takes twice as long.
ifneq ($(wildcard /usr/share/emscripten),)
EMSCRIPTEN_ENV += EMSDK_PYTHON=/usr/bin/python3
endif

.PHONY: run build configure-native configure-wasm native wasm site test test-native test-slow test-sanitized test-web lint models dist store fuzz bench
# Each step already uses every core.
.NOTPARALLEL:

run: site
	npm run --silent serve

# The site and a store for short links, as in: make store STORE_OPTIONS="--listen 127.0.0.1:8081"
store: site
	@scripts/setup store
	deploy/serve $(STORE_OPTIONS)

build: native site

configure-native:
	@scripts/setup native
	@test -f build/native/build.ninja || cmake -S . -B build/native -G Ninja

configure-wasm:
	@scripts/setup site
	@test -f build/wasm/build.ninja || $(EMSCRIPTEN_ENV) emcmake cmake -S . -B build/wasm -G Ninja

native: configure-native
	cmake --build build/native --target cantoscope

wasm: configure-wasm
	$(EMSCRIPTEN_ENV) cmake --build build/wasm

site: wasm
	npm run --silent build

dist: build
	scripts/dist dist

test:
	@scripts/test

test-native: native
	cmake --build build/native
	CANTOSCOPE_CORPUS=$(abspath $(CORPUS)) scripts/gtest build/native/tests/cantoscope_tests

test-slow: native
	cmake --build build/native --target slow_tests
	CANTOSCOPE_CORPUS=$(abspath $(CORPUS)) scripts/gtest build/native/tests/slow_tests '--gtest_filter=*Slow*'

# Clang instruments the code in two thirds of GCC's time.
test-sanitized:
	@scripts/setup sanitized
	@test -f build/sanitized/build.ninja || \
	  CC=clang CXX=clang++ cmake -S . -B build/sanitized -G Ninja -DCANTOSCOPE_SANITIZE=ON
	cmake --build build/sanitized --target cantoscope_tests
	scripts/gtest build/sanitized/tests/cantoscope_tests '--gtest_filter=-*Slow*'

test-web: build
	@scripts/setup test
	CANTOSCOPE_CORPUS=$(abspath $(CORPUS)) npm test

# Each parser for this many seconds.
FUZZ_SECONDS ?= 30
fuzz:
	@scripts/setup sanitized
	tests/fuzz/run $(FUZZ_SECONDS)

# Takes a quarter of an hour. BENCH chooses by file name, as in: make bench BENCH=speed
bench: build
	@scripts/setup bench
	@test -f build/scalar/build.ninja || $(EMSCRIPTEN_ENV) emcmake cmake -S . -B build/scalar -G Ninja -DCANTOSCOPE_SCALAR=ON
	$(EMSCRIPTEN_ENV) cmake --build build/scalar --target live columns
	$(EMSCRIPTEN_ENV) cmake --build build/wasm --target columns
	cmake --build build/native --target core_bench
	CANTOSCOPE_CORPUS=$(abspath $(CORPUS)) npx playwright test --config tests/bench $(BENCH)

lint:
	@scripts/setup lint
	scripts/lint

models: native
	$(CLI) train melody --manifest "$(CORPUS)/vowels/manifest.csv" --manifest "$(CORPUS)/backing/manifest.csv" --output models/melody.json
	$(CLI) train register --manifest "$(CORPUS)/vowels/manifest.csv" --output models/register-default.json
	$(CLI) train register-six-feature --manifest "$(CORPUS)/vowels/manifest.csv" --output models/register-six-feature.json
	$(CLI) train vowel --manifest "$(CORPUS)/vowels/manifest.csv" --output models/vowel.json
	cmake --build build/native --target cantoscope
