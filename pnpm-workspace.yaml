packages:
  - packages/*
  - benchmarks
  - examples/intake
  - examples/uploads
  - test
  - tools

# Their binaries come as optional dependencies, so their install scripts have nothing to do.
ignoredBuiltDependencies:
  - esbuild

# pdf.js, a peer in the benchmarks, needs this only to draw.
ignoredOptionalDependencies:
  - "@napi-rs/canvas"
