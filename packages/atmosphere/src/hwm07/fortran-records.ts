import { InputError } from '@thermosphere/units';

const MARKER_BYTES = 4;

/** Reads a little-endian Fortran file, in which each record stands between two copies of its length. */
export class FortranRecords {
  private readonly view: DataView;
  private offset = 0;
  private count = 0;

  constructor(
    bytes: Uint8Array,
    private readonly fileName: string,
  ) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  }

  integers(length: number): number[] {
    const start = this.open(4 * length);
    return Array.from({ length }, (_, i) => this.view.getInt32(start + 4 * i, true));
  }

  /** A record of real numbers, of which only the first `used` mean anything. */
  reals(length: number, bytesEach: 4 | 8, used = length): Float64Array {
    const start = this.open(bytesEach * length);
    const values = new Float64Array(used);
    for (let i = 0; i < used; i++) {
      const at = start + bytesEach * i;
      values[i] = bytesEach === 4 ? this.view.getFloat32(at, true) : this.view.getFloat64(at, true);
      // No wind, weight or grid value comes near this.
      this.require(Math.abs(values[i]) < 1e9, 'holds an impossible number');
    }
    return values;
  }

  /** Refuses the file, naming the record that was read last, unless a condition holds. */
  require(condition: boolean, problem: string): void {
    if (condition) return;
    throw new InputError(`Record ${this.count} of HWM07's ${this.fileName} ${problem}. Get a fresh copy.`);
  }

  private open(size: number): number {
    const start = this.offset + MARKER_BYTES;
    this.count++;
    this.offset = start + size + MARKER_BYTES;
    this.require(this.offset <= this.view.byteLength, 'is cut short');
    const markers = [start - MARKER_BYTES, start + size].map((at) => this.view.getInt32(at, true));
    this.require(
      markers.every((marker) => marker === size),
      `should be ${size} bytes long`,
    );
    return start;
  }
}
