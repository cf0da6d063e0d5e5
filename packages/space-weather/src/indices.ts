import { MS_PER_DAY, MS_PER_HOUR, type Instant } from '@thermosphere/units';

/**
 * A quantity that a source of space weather may hold. No lag is applied to any of them.
 *
 * - `f107`, `s10`, `m10`, `y10`: the daily solar indices, in sfu. F10.7 is as observed, not adjusted to 1 AU.
 * - `f107a`, `s10a`, `m10a`, `y10a`: their centred 81-day means.
 * - `f107Adjusted`: F10.7 adjusted to 1 AU, for studies of the Sun. No density model takes it.
 * - `jbF107`, `jbF107a`: the F10.7 that was published together with S10.7, which the Jacchia-Bowman models use.
 * - `ap`: the daily Ap. `ap3h`: the 3-hour ap. Both are in units of 2 nT.
 * - `dst`: the hourly Dst, in nT. `dtc`: JB2008's hourly change of exospheric temperature, in K.
 * - `lymanAlpha` (at 1 AU) and `xrayBackground` (0.1-0.8 nm): daily, in W/m².
 * - `mgII`: the daily Mg II core-to-wing ratio, on its file's own scale.
 * - `semFlux`: SOHO/SEM's daily 26-34 nm flux, in photons m⁻² s⁻¹.
 * - `sunspotNumber`: the daily international sunspot number.
 */
export type IndexName =
  | 'f107'
  | 'f107a'
  | 'f107Adjusted'
  | 's10'
  | 's10a'
  | 'm10'
  | 'm10a'
  | 'y10'
  | 'y10a'
  | 'jbF107'
  | 'jbF107a'
  | 'ap'
  | 'ap3h'
  | 'dst'
  | 'dtc'
  | 'lymanAlpha'
  | 'xrayBackground'
  | 'mgII'
  | 'semFlux'
  | 'sunspotNumber';

export interface IndexFacts {
  readonly label: string;
  readonly unit: string;
  /** Values in a day. */
  readonly perDay: 1 | 8 | 24;
  /** What is physically possible, with a wide margin. Anything else is a fill value or a slip of units. */
  readonly range: readonly [number, number];
  /** The files that hold it, for messages. */
  readonly heldBy: string;
}

export const THREE_HOURS = 3 * MS_PER_HOUR;

const CELESTRAK = "CelesTrak's SW-All";
const SOLFSMY = 'SOLFSMY.TXT';

// JB2008's own driver takes a flux under 40 sfu as missing.
const flux = (label: string, heldBy: string): IndexFacts => ({
  label,
  unit: 'sfu',
  perDay: 1,
  range: [40, 5000],
  heldBy,
});

export const INDICES: Readonly<Record<IndexName, IndexFacts>> = {
  f107: flux('F10.7', CELESTRAK),
  f107a: flux('81-day F10.7', CELESTRAK),
  f107Adjusted: flux('F10.7 at 1 AU', CELESTRAK),
  s10: flux('S10.7', SOLFSMY),
  s10a: flux('81-day S10.7', SOLFSMY),
  m10: flux('M10.7', SOLFSMY),
  m10a: flux('81-day M10.7', SOLFSMY),
  y10: flux('Y10.7', SOLFSMY),
  y10a: flux('81-day Y10.7', SOLFSMY),
  jbF107: flux('F10.7', SOLFSMY),
  jbF107a: flux('81-day F10.7', SOLFSMY),
  ap: { label: 'Ap', unit: '', perDay: 1, range: [0, 400], heldBy: CELESTRAK },
  ap3h: { label: '3-hour ap', unit: '', perDay: 8, range: [0, 400], heldBy: CELESTRAK },
  dst: { label: 'Dst', unit: 'nT', perDay: 24, range: [-2000, 500], heldBy: 'DSTFILE.TXT' },
  dtc: { label: 'dTc', unit: 'K', perDay: 24, range: [-100, 2000], heldBy: 'DTCFILE.TXT' },
  lymanAlpha: {
    label: 'Lyman-alpha',
    unit: 'W/m²',
    perDay: 1,
    range: [2e-3, 3e-2],
    heldBy: "LASP's composite",
  },
  xrayBackground: {
    label: 'X-ray background',
    unit: 'W/m²',
    perDay: 1,
    range: [1e-10, 1e-3],
    heldBy: "NOAA's Daily Solar Data",
  },
  mgII: { label: 'Mg II ratio', unit: '', perDay: 1, range: [0.1, 0.4], heldBy: "Bremen's composite" },
  semFlux: {
    label: '26-34 nm flux',
    unit: 'm⁻² s⁻¹',
    perDay: 1,
    range: [2e13, 2e15],
    heldBy: "SOHO/SEM's daily averages",
  },
  sunspotNumber: { label: 'Sunspot number', unit: '', perDay: 1, range: [0, 900], heldBy: CELESTRAK },
};

export const INDEX_NAMES = Object.keys(INDICES) as readonly IndexName[];

/** Photons cm⁻² s⁻¹ in 1 W/m² of Lyman-alpha, as LASP's composite gives it. */
export const LYMAN_ALPHA_PHOTONS_PER_WATT = 6.115e13;

/** The centred 81-day mean of each daily flux. */
const MEANS = { f107: 'f107a', s10: 's10a', m10: 'm10a', y10: 'y10a', jbF107: 'jbF107a' } as const;

/** The fluxes that the density models read, and their means. */
export const FLUXES = Object.entries(MEANS).flat() as readonly IndexName[];

/** The daily flux of which an index is the mean, if it is one. */
export const fluxOfMean = (index: IndexName): IndexName | undefined =>
  (Object.keys(MEANS) as (keyof typeof MEANS)[]).find((flux) => MEANS[flux] === index);

/** What stands for the Jacchia-Bowman models' own F10.7, where none was published with S10.7. */
export const PLAIN_F107: Readonly<Partial<Record<IndexName, IndexName>>> = {
  jbF107: 'f107',
  jbF107a: 'f107a',
};

/** Whether an index is published only for the Jacchia-Bowman models. */
export const isBowmanFlux = (index: IndexName): boolean => INDICES[index].heldBy === SOLFSMY;

/** How long one value of an index holds, in ms. */
export const slotLength = (index: IndexName): number => MS_PER_DAY / INDICES[index].perDay;
/** The day, 3-hour interval or hour that holds a moment, counted from 1970. */
export const slotOf = (index: IndexName, time: number): number => Math.floor(time / slotLength(index));
export const startOfSlot = (index: IndexName, slot: number): Instant => (slot * slotLength(index)) as Instant;
