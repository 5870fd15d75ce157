<script lang="ts">
  import { formatCount } from '@shared/common/format';
  import type { Site } from '@shared/mission/schema';
  import { selection } from '../state/selection.svelte';
  import { changeSites, previewSites } from '../state/site-edits';
  import { GLOSSARY } from '../ui/glossary';
  import type { Quantity } from '../ui/quantities';
  import QuantityField from '../ui/QuantityField.svelte';

  interface Props {
    sites: Site[];
    field: 'rate' | 'inboundRate' | 'capacity' | 'overhead' | 'level' | 'reach';
    label: string;
    quantity: Quantity;
    /** What it means to leave the field empty. Without this, it needs a value. */
    placeholder?: string;
  }

  const { sites, field, label, quantity, placeholder }: Props = $props();

  const MIXED = -1;
  const value = $derived(sites.every((site) => site[field] === sites[0][field]) ? sites[0][field] : MIXED);

  function set(amount: number | undefined): void {
    const subject = sites.length === 1 ? sites[0].id : formatCount(sites.length, 'site');
    changeSites(`Set the ${label.toLowerCase()} of ${subject}`, sites, () => ({ [field]: amount }));
  }
</script>

<QuantityField
  {...quantity}
  {label}
  {value}
  owner={selection.siteIds}
  {placeholder}
  format={(amount) => (amount === MIXED ? 'Mixed' : quantity.format(amount))}
  explanation={GLOSSARY[field]}
  onchange={set}
  onclear={placeholder === undefined ? undefined : () => set(undefined)}
  onpreview={(amount) => previewSites(sites, amount === undefined ? undefined : { [field]: amount })}
/>
