const COLDEST = 200;
const HOTTEST = 2200;

/**
 * A slow, smooth function of temperature as a table of whole kelvins, which is read in a quarter of the time of
 * a power. Between 200 and 2200 K it is linear between entries, to 5e-5 or better; outside, it is the function itself.
 */
export function tabulate(exact: (temperature: number) => number): (temperature: number) => number {
  const table = new Float64Array(HOTTEST - COLDEST + 1).map((_, entry) => exact(COLDEST + entry));
  return (temperature) => {
    if (!(temperature >= COLDEST && temperature < HOTTEST)) return exact(temperature);
    const entry = (temperature - COLDEST) | 0;
    return table[entry] + (temperature - COLDEST - entry) * (table[entry + 1] - table[entry]);
  };
}
