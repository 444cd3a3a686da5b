import type { Values } from "./protocol.ts";

/** All that a page may ask of the editor. */
export type PageRequest =
  | { readonly type: "ready" }
  | { readonly type: "whatIf"; readonly values: Values }
  | { readonly type: "writeValues"; readonly values: Values }
  | { readonly type: "insertPolicy"; readonly policy: string }
  | { readonly type: "locate"; readonly declaration: string };

/** Undefined for any other message. Only the known fields are kept, so none can name a file. */
export function requestOf(message: unknown): PageRequest | undefined {
  if (!isObject(message)) {
    return undefined;
  }
  const { type, values, policy, declaration } = message;
  switch (type) {
    case "ready":
      return { type };
    case "whatIf":
    case "writeValues":
      return isValues(values) ? { type, values } : undefined;
    case "insertPolicy":
      return typeof policy === "string" ? { type, policy } : undefined;
    case "locate":
      return typeof declaration === "string" ? { type, declaration } : undefined;
    default:
      return undefined;
  }
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function isValues(value: unknown): value is Values {
  return isObject(value) && Object.values(value).every((each) => typeof each === "string");
}
