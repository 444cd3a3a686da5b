import { SettingError } from "./errors.ts";

const LEAST_HEAP_MEGABYTES = 128;

/** The arguments of `java` that run the language server with the heap of the setting. */
export function serverArguments(jar: string, heap: string): string[] {
  // By default the JVM writes its own messages to standard output, which carries the protocol.
  const quiet = ["-XX:+DisplayVMOutputToStderr", "-Xlog:disable"];
  return [heapOption(heap.trim()), ...quiet, "-jar", jar, "lsp"];
}

function heapOption(heap: string): string {
  if (heap === "") {
    return "-XX:MaxRAMPercentage=50";
  }
  const megabytes = /^\d+[mg]$/i.test(heap)
    ? parseInt(heap, 10) * (/g$/i.test(heap) ? 1024 : 1)
    : 0;
  if (megabytes < LEAST_HEAP_MEGABYTES) {
    throw new SettingError(
      `The setting mdpm.java.heap is "${heap}". Write a whole number and m or g, such as 512m ` +
        `or 4g, and at least ${String(LEAST_HEAP_MEGABYTES)}m.`,
      "mdpm.java.heap",
    );
  }
  return `-Xmx${heap}`;
}
