<!-- Asks where a ferry is as it comes back. -->
<script lang="ts">
  import type { Mission } from '@shared/mission/schema';
  import { POSITION } from '../../state/preferred-units';
  import QuantityField from '../../ui/QuantityField.svelte';
  import Select from '../../ui/Select.svelte';
  import SiteField from '../panel/SiteField.svelte';
  import type { EntryFields, Whereabouts } from './entry-form';

  let { fields = $bindable(), mission }: { fields: EntryFields; mission: Mission } = $props();

  const options: { value: Whereabouts; label: string }[] = $derived([
    { value: 'stopped', label: 'Where it went down' },
    ...(mission.base ? [{ value: 'base', label: 'At the base' } as const] : []),
    { value: 'site', label: 'At a site' },
    { value: 'position', label: 'At a position' },
    { value: 'timetable', label: 'Back on its timetable' },
  ]);
</script>

<Select label="Where is it?" {options} bind:value={fields.whereabouts} />
{#if fields.whereabouts === 'site'}
  <div class="wide"><SiteField bind:value={fields.site} places={mission.sites} /></div>
{:else if fields.whereabouts === 'position'}
  <div class="wide">
    <QuantityField
      {...POSITION}
      label="Position"
      placeholder="46°13.4'N 6°09.0'E"
      value={fields.position}
      onchange={(position) => (fields.position = position)}
    />
  </div>
{/if}
