/** Where the core found a bad value, such as the key that held it. */
export function placeOf(error: unknown): string | undefined {
  return (error as { place?: string } | undefined)?.place;
}

type Phrased = [id: string, values: [name: string, text: string][]];

/** The phrase of the catalogue that says the cause, if there is one. */
export function phraseOf(error: unknown): Phrased | undefined {
  return (error as { phrase?: Phrased } | undefined)?.phrase;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Says where the bad value was found. */
export function within<T>(place: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw new Error(`${place}: ${messageOf(error)}`);
  }
}
