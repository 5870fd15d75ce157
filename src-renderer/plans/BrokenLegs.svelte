<script lang="ts">
  import { formatCount } from '@shared/common/format';
  import { describeBreach } from '@shared/plan/breaches';
  import { unitSystem } from '../state/mission-units';
  import { openMission } from '../state/mission.svelte';
  import Notice from '../ui/Notice.svelte';
  import { breaches } from './breaches.svelte';

  const first = $derived(breaches.ofZones.at(0) ?? breaches.all.at(0));
  const title = $derived.by(() => {
    const legs = breaches.ofZones.length;
    if (legs > 0) return `${formatCount(legs, 'leg')} now ${legs === 1 ? 'breaks' : 'break'} a zone`;
    const calls = breaches.all.length;
    return `${formatCount(calls, 'call')} ${calls === 1 ? 'is' : 'are'} now beyond reach`;
  });
</script>

{#if first}
  <Notice status="caution" {title}>
    <p class="small">{describeBreach(first, openMission.mission, unitSystem())} Plan again before a ferry sets out.</p>
  </Notice>
{/if}
