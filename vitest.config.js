import {defineConfig} from 'vitest/config';

export default defineConfig({
  test: {
    include: ['packages/*/test/**/*.test.js', 'test/*.test.js'],
    reporters: ['dot'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Packages are tested as built, and loaded as Node loads them.
    server: {deps: {external: [/\/dist\//]}},
  },
});
