/**
 * How esbuild bundles code that runs in Node outside Nuxt.
 * @type {import('esbuild').BuildOptions & { external: string[] }}
 */
export const BUNDLE_OPTIONS = {
  bundle: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  // Native code cannot be bundled. These are the package's only runtime dependencies.
  external: ['better-sqlite3', 'sharp'],
  // Nuxt generates the real one, and it need not exist yet.
  tsconfigRaw: {},
  // Bundled CommonJS packages still call require() for Node's own modules.
  banner: {
    js: 'import { createRequire as requireFor } from "node:module"; const require = requireFor(import.meta.url);',
  },
}
