// The thesis's equations are in cgs. Multiplying by one of these gives SI.

export const KM = 1e3;
export const SQUARE_CM = 1e-4;
export const CUBIC_CM = 1e-6;
export const ERG = 1e-7;
export const ERG_PER_SQUARE_CM = ERG / SQUARE_CM;
export const ERG_PER_CM = 1e-5;
