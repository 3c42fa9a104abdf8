// Compiled, never run. Each @ts-expect-error fails the compiler if the types let that line through.
import type { components, operations } from "./envelope";

type Schemas = components["schemas"];
type Reply<Name extends keyof operations, Status extends keyof operations[Name]["responses"]> =
  operations[Name]["responses"][Status] extends { content: { "application/json": infer Body } } ? Body : never;

const layer: Schemas["Layer"] = { thickness: "100 mm", conductivity: 0.04 };
const cavity: Schemas["Layer"] = { thickness: 0.05, air: { emittances: [0.9, 0.05] } };

export const calculation: Schemas["UValueInput"] = { assembly: { layers: [cavity, layer] }, standard: "ashrae" };
export const batch: Schemas["BatchInput"] = { assemblies: [{ layers: [layer] }, "timber-frame-wall"] };
export const run: Schemas["RunRequest"] = { kind: "hourly", assembly: "timber-frame-wall", climate: "oslo-norway" };
export const token: Schemas["NewTokenRequest"] = { name: "Nightly" };
export const retry: operations["assemblies_create"]["parameters"] = { header: { "Idempotency-Key": "one" } };

export function uValues(reply: Reply<"calc_u_value_batch_create", 200>): (number | undefined)[] {
  return reply.results.map((item) => item.u_value);
}

export function thickened(read: Reply<"assemblies_retrieve", 200>): Schemas["StoredAssembly"] {
  return { ...read, layers: [...read.layers, layer] };
}

export function badFields(refusal: Reply<"projects_create", "4XX">): string[] {
  return refusal.errors.map((error) => error.field);
}

// @ts-expect-error There is no such standard.
export const unknownStandard: Schemas["UValueInput"] = { assembly: "timber-frame-wall", standard: "din" };
// @ts-expect-error An air space has two faces.
export const threeFaces: Schemas["Air"] = { emittances: [0.9, 0.9, 0.9] };
// @ts-expect-error An hourly run needs a climate.
export const noClimate: Schemas["RunRequest"] = { kind: "hourly", assembly: "timber-frame-wall" };
