/** How uv reads a boolean variable. */
export function isOn(value: string | undefined): boolean {
  return /^(1|t|true|y|yes|on)$/i.test(value ?? "");
}
