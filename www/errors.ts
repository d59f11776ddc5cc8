/** Where the core found a bad value, such as the key that held it. */
export function placeOf(error: unknown): string | undefined {
  return (error as { place?: string } | undefined)?.place;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
