/** Every time zone and the chosen one. Each begins with its city, so that typing a city finds it in the list. */
export function timeZoneOptions(chosen: string): { value: string; label: string }[] {
  return [...new Set([chosen, 'UTC', ...Intl.supportedValuesOf('timeZone')])]
    .map((value) => {
      const [city, ...regions] = value.replaceAll('_', ' ').split('/').reverse();
      return { value, label: regions.length > 0 ? `${city} (${regions.join(', ')})` : city };
    })
    .sort((a, b) => a.label.localeCompare(b.label, 'en'));
}
