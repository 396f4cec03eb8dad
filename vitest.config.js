import {defineConfig} from 'vitest/config';

export default defineConfig({
  test: {
    projects: [
      {extends: true, test: {name: 'quick', include: ['packages/*/test/**/*.test.js', 'test/*.test.js']}},
      // These pack, install and download, and run other runtimes and a browser.
      {
        extends: true,
        test: {
          name: 'distribution',
          include: ['test/distribution/*.test.js'],
          globalSetup: 'test/distribution/install.js',
          testTimeout: 600_000,
          hookTimeout: 600_000,
        },
      },
    ],
    reporters: ['dot'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Packages are tested as built, and loaded as Node loads them.
    server: {deps: {external: [/\/dist\//]}},
  },
});
