// Unpacks the wasm. LZMA makes it a sixth smaller than gzip, the best that every browser has built
// in, and the decoders on npm are either slow or ten times this size. It reads only what
// scripts/bindgen/src/bin/pack.rs writes: a known length, lc = 3, lp = 0 and pb = 0.

// Where each family of bit probabilities starts in the one table.
const IS_MATCH = 0;
const IS_REPEAT = 12;
const IS_OLDER_REPEAT = 24;
const IS_THIRD_REPEAT = 36;
const IS_FOURTH_REPEAT = 48;
const IS_LONG_REPEAT = 60;
const DISTANCE_SLOT = 72;
const SHORT_DISTANCE = DISTANCE_SLOT + 4 * 64;
const ALIGNMENT = SHORT_DISTANCE + 128;
const MATCH_LENGTH = ALIGNMENT + 16;
const REPEAT_LENGTH = MATCH_LENGTH + 274;
/** Stands for a bit that is as likely 0 as 1. */
const EVEN = REPEAT_LENGTH + 274;
const LITERAL = EVEN + 1;
const HEADER_BYTES = 14;
const SIGN = 1 << 31;

// The range decoder's registers.
const RANGE = 0;
const CODE = 1;
const NEXT = 2;

class Bits {
  /** In ordinary fields, every 32-bit value would be allocated on the heap. */
  private readonly registers = Int32Array.of(0, 0, HEADER_BYTES);
  private readonly odds = new Uint16Array(LITERAL + 8 * 0x300).fill(1024);

  constructor(private readonly input: string) {
    for (let byte = 0; byte < 4; byte++) this.shiftIn();
    this.registers[RANGE] = -1;
  }

  /** Branch-free, since compressed bits are just what a processor cannot predict. */
  bit(context: number): number {
    const { registers } = this;
    const range = registers[RANGE] as number;
    const code = registers[CODE] as number;
    const odds = this.odds[context] as number;
    const zeros = context === EVEN ? range >>> 1 : Math.imul(range >>> 11, odds);
    const bit = Number((code ^ SIGN) >= (zeros ^ SIGN));
    registers[CODE] = code - (zeros & -bit);
    registers[RANGE] = context === EVEN ? zeros : zeros + ((range - zeros - zeros) & -bit);
    this.odds[context] = odds + (((2048 - odds) >> 5) & (bit - 1)) - ((odds >> 5) & -bit);
    if ((registers[RANGE] as number) >>> 24 === 0) this.shiftIn();
    return bit;
  }

  highFirst(context: number, count: number): number {
    let node = 1;
    while (node < 1 << count) node = 2 * node + this.bit(context + node);
    return node - (1 << count);
  }

  lowFirst(context: number, count: number): number {
    let value = 0;
    for (let place = 0, node = 1; place < count; place++) {
      node = 2 * node + this.bit(context + node);
      value |= (node & 1) << place;
    }
    return value;
  }

  private shiftIn(): void {
    const { registers } = this;
    const next = registers[NEXT] as number;
    registers[RANGE] = (registers[RANGE] as number) << 8;
    registers[CODE] = ((registers[CODE] as number) << 8) | this.input.charCodeAt(next);
    registers[NEXT] = next + 1;
  }
}

/** After a match, the byte that would have continued it predicts the literal until they differ. */
function literal(bits: Bits, previous: number, predicted: number, isPredicting: boolean): number {
  const context = LITERAL + 0x300 * (previous >> 5);
  let node = 1;
  for (let place = 7, agrees = isPredicting; place >= 0; place--) {
    const guess = (predicted >> place) & 1;
    const bit = bits.bit(context + node + (agrees ? (1 + guess) << 8 : 0));
    agrees &&= bit === guess;
    node = 2 * node + bit;
  }
  return node;
}

function length(bits: Bits, context: number): number {
  if (!bits.bit(context)) return 2 + bits.highFirst(context + 2, 3);
  return bits.bit(context + 1) ? 18 + bits.highFirst(context + 18, 8) : 10 + bits.highFirst(context + 10, 3);
}

function distance(bits: Bits, matchLength: number): number {
  const slot = bits.highFirst(DISTANCE_SLOT + 64 * Math.min(matchLength - 2, 3), 6);
  if (slot < 4) return slot + 1;
  const count = (slot >> 1) - 1;
  let value = (2 | (slot & 1)) << count;
  if (slot < 14) return value + bits.lowFirst(SHORT_DISTANCE + value - slot, count) + 1;
  for (let place = count - 1; place >= 4; place--) value += bits.bit(EVEN) << place;
  return value + bits.lowFirst(ALIGNMENT, 4) + 1;
}

/** `input` holds one byte in each character, as `atob` gives it. */
export function unpackLzma(input: string): Uint8Array<ArrayBuffer> {
  const output = new Uint8Array(
    input.charCodeAt(5) | (input.charCodeAt(6) << 8) | (input.charCodeAt(7) << 16),
  );
  const bits = new Bits(input);
  let [latest, second, third, fourth] = [1, 1, 1, 1];
  // Below 7, the last thing decoded was a literal.
  let state = 0;
  for (let at = 0; at < output.length; ) {
    if (!bits.bit(IS_MATCH + state)) {
      output[at] = literal(
        bits,
        at ? (output[at - 1] as number) : 0,
        at ? (output[at - latest] as number) : 0,
        state >= 7,
      );
      at++;
      state = state < 4 ? 0 : state - (state < 10 ? 3 : 6);
      continue;
    }
    let count = 0;
    const isRepeat = bits.bit(IS_REPEAT + state);
    if (!isRepeat || bits.bit(IS_OLDER_REPEAT + state)) {
      const age = isRepeat
        ? bits.bit(IS_THIRD_REPEAT + state)
          ? 3 + bits.bit(IS_FOURTH_REPEAT + state)
          : 2
        : 5;
      count = length(bits, isRepeat ? REPEAT_LENGTH : MATCH_LENGTH);
      const chosen = age === 2 ? second : age === 3 ? third : age === 4 ? fourth : distance(bits, count);
      if (age > 3) fourth = third;
      if (age > 2) third = second;
      second = latest;
      latest = chosen;
    } else count = bits.bit(IS_LONG_REPEAT + state) ? length(bits, REPEAT_LENGTH) : 1;
    state = isRepeat ? (state >= 7 ? 11 : count === 1 ? 9 : 8) : state >= 7 ? 10 : 7;
    for (; count > 0; count--, at++) output[at] = output[at - latest] as number;
  }
  return output;
}
