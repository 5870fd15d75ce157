import { METRES_PER, type UnitSystem } from '@shared/common/format';

/** Metres in each unit that a scale may use, largest first. */
const UNITS: Record<UnitSystem, [name: string, metres: number][]> = {
  metric: [
    ['km', 1000],
    ['m', 1],
  ],
  nautical: [
    ['NM', METRES_PER.nauticalMile],
    ['m', 1],
  ],
  imperial: [
    ['mi', METRES_PER.mile],
    ['ft', METRES_PER.foot],
  ],
};

/** The longest round distance that fits in `mostPixels`. */
export function scaleBar(
  metresPerPixel: number,
  mostPixels: number,
  units: UnitSystem,
): { label: string; pixels: number } {
  const mostMetres = metresPerPixel * mostPixels;
  const [large, small] = UNITS[units];
  const [name, metres] = mostMetres >= large[1] ? large : small;
  const power = 10 ** Math.floor(Math.log10(mostMetres / metres));
  const count = power * ([5, 2].find((digit) => digit * power * metres <= mostMetres) ?? 1);
  const figure = count.toLocaleString('en-US', { maximumSignificantDigits: 1 });
  return { label: `${figure} ${name}`, pixels: (count * metres) / metresPerPixel };
}
