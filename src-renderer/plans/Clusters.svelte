<script lang="ts">
  import { formatCount, formatNumber } from '@shared/common/format';
  import type { Hierarchy } from '@shared/plan/schema';
  import { mapTools } from '../state/map-tools.svelte';
  import { GLOSSARY } from '../ui/glossary';
  import Section from '../ui/Section.svelte';
  import Term from '../ui/Term.svelte';

  const { hierarchy }: { hierarchy: Hierarchy } = $props();

  const { height, worstStretch, levels } = $derived(hierarchy);
  const level = $derived(mapTools.clusterLevel);
  const levelText = $derived(
    level === undefined ? 'Hidden' : `Level ${level + 1}: ${formatCount(levels[level]?.length ?? 0, 'cluster')}`,
  );

  $effect.pre(() => {
    mapTools.clusterLevel = levels.length > 0 ? 0 : undefined;
    return () => (mapTools.clusterLevel = undefined);
  });
</script>

<Section title="Clusters">
  {#if levels.length > 0}
    <div class="row">
      <input
        class="grow"
        type="range"
        aria-label="Cluster level"
        aria-valuetext={levelText}
        min="-1"
        max={levels.length - 1}
        bind:value={() => level ?? -1, (chosen) => (mapTools.clusterLevel = chosen < 0 ? undefined : chosen)}
      />
      <span class="level numeric">{levelText}</span>
    </div>
  {/if}
  <p class="muted">
    The tree is {formatCount(height, 'level')} high. Its worst <Term explanation={GLOSSARY.stretch}>stretch</Term>
    is {formatNumber(worstStretch)}×.
    {#if levels.length > 0 && height === levels.length + 1}The last level is the sites themselves.{/if}
  </p>
</Section>

<style>
  .level {
    width: 140px;
    text-align: right;
  }
</style>
