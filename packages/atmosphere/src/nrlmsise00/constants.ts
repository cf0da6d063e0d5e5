import published from '../generated/nrlmsise00.js';

// The rounding of these constants is part of the model: exact values would move density by up to 2e-5.
export const {
  radiansPerDegree: PER_DEGREE,
  radiansPerDay: PER_DAY,
  radiansPerHour: PER_HOUR,
  radiansPerSecond: PER_SECOND,
  gasConstant: GAS_CONSTANT,
  atomicMassKg: MASS_UNIT,
  /** Where the Bates profile meets the splines. */
  joinAltitudeKm: JOIN_KM,
  /** The mean molecular weight of mixed air, g/mol. */
  mixedMolecularWeight: MIXED_MASS,
  blendSharpness: BLEND_SHARPNESS,
  fullMixingAltitudeKm: FULL_MIXING_KM,
  nodeVariationCeilingKm: NODE_VARIATION_CEILING_KM,
} = published.constants;

/** The bottom of the lower thermosphere, below which there are no atoms of O, H or N. */
export const MESOSPHERE_KM = published.lowerThermosphere.bottomGradient.altitudeKm;
/** The bottom of the middle atmosphere. */
export const STRATOSPHERE_KM = published.middleAtmosphere.bottomGradient.altitudeKm;

/** The F10.7 about which the model is expanded, sfu. */
export const REFERENCE_FLUX = 150;
/** The ap at which the geomagnetic terms vanish. */
export const QUIET_AP = 4;
/** The top of the ap scale. */
export const HIGHEST_AP = 400;
