/** Bounds on what uv-ci reads and plans, each well above real use. */
export const LIMITS = {
  fileBytes: 8 * 1024 * 1024,
  lockBytes: 128 * 1024 * 1024,
  cells: 4096,
  groupDepth: 64,
} as const;
