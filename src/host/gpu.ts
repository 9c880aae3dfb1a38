import { existsSync } from "node:fs";
import { win32 } from "node:path";
import { type Account, liveAccount } from "./folders.ts";

/** NVIDIA's driver, AMD's compute driver, and NVIDIA's library under WSL. */
const LINUX_SIGNS = ["/dev/nvidiactl", "/dev/kfd", "/usr/lib/wsl/lib/libcuda.so.1"];

/** Whether a CUDA or ROCm driver is there. A toolkit without a device, as in many images, does not count. */
export function hasGpu(
  { platform, env }: Account = liveAccount(),
  exists: (path: string) => boolean = existsSync,
): boolean {
  if (env.CUDA_VISIBLE_DEVICES === "" || env.CUDA_VISIBLE_DEVICES === "-1") return false;
  if (platform === "win32") return exists(win32.join(env.SystemRoot ?? "C:\\Windows", "System32", "nvcuda.dll"));
  return platform === "linux" && LINUX_SIGNS.some((path) => exists(path));
}
