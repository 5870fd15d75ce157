import { formatBytes, formatPercent } from '@shared/common/format';
import type { Damage } from '@shared/operation/damage';
import type { Fact } from '../../ui/Facts.svelte';

/** The bytes lost in each of some futures, on one scale. */
export function lossFacts(...futures: [name: string, damage: Damage][]): Fact[] {
  const most = Math.max(1, ...futures.map(([, { lost }]) => lost));
  return futures.map(([name, { lost }]) => [name, formatBytes(lost), lost / most]);
}

/** The other figures, where they differ between two futures. */
export function changeFacts(before: Damage, after: Damage): Fact[] {
  const rows = [
    ['Sites that lose data', ...[before, after].map(({ sites }) => sites.toLocaleString('en-US'))],
    ['Largest buffer', formatBytes(before.peak), formatBytes(after.peak)],
    ['Fullest buffer', formatPercent(before.fill), formatPercent(after.fill)],
  ];
  return rows.filter(([, from, to]) => from !== to).map(([label, from, to]) => [label, `${from} → ${to}`]);
}
