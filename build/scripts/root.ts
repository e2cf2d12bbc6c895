// npm runs every script in the project's root. `import.meta` would not do: electron-vite bundles
// its settings into another folder before it runs them.
export const ROOT = process.cwd()
