import { join } from "node:path";

export function venvBin(venv: string): string {
  return join(venv, process.platform === "win32" ? "Scripts" : "bin");
}

export function venvPython(venv: string): string {
  return join(venvBin(venv), process.platform === "win32" ? "python.exe" : "python");
}
