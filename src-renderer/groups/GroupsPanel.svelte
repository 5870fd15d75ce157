<script lang="ts">
  import RadioTower from '@lucide/svelte/icons/radio-tower';
  import { formatCount } from '@shared/common/format';
  import { chooseGateway, groupMission, ungroupMission } from '@shared/mission/radio/groups';
  import type { Site } from '@shared/mission/schema';
  import { Calculation } from '../state/background/calculation.svelte';
  import { mapTools } from '../state/map-tools.svelte';
  import { openMission } from '../state/mission.svelte';
  import { DISTANCE } from '../state/preferred-units';
  import { selection } from '../state/selection.svelte';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import QuantityField from '../ui/QuantityField.svelte';
  import Section from '../ui/Section.svelte';
  import { attempt } from '../ui/toasts.svelte';
  import GroupList from './GroupList.svelte';

  const appliedRange = $derived(openMission.mission.radio?.range);
  let range = $derived(appliedRange);
  let typedRange: number | undefined = $state();
  /** Gateways picked before grouping, the latest first. */
  let gateways: string[] = $state.raw([]);

  const triedRange = $derived(typedRange ?? range);
  const isTrial = $derived(triedRange !== undefined && triedRange !== appliedRange);
  const trial = new Calculation('radioGroups', () =>
    isTrial ? [openMission.mission, triedRange ?? 0, gateways] : undefined,
  );
  const isPending = $derived(isTrial && !trial.result);
  const groups: Site[][] = $derived(
    isTrial
      ? (trial.latest?.result.filter((members) => members.length > 1) ?? [])
      : openMission.sites.flatMap(({ members }) => (members ? [members] : [])),
  );
  const memberCount = $derived(groups.reduce((sum, members) => sum + members.length, 0));

  $effect(() => trial.follow());

  $effect(() => {
    if (!trial.latest) return;
    const [, shownRange] = trial.latest.args;
    mapTools.radioPreview = {
      range: shownRange,
      groups: groups.map((members) => ({ gateway: members[0].id, members: members.map(({ id }) => id) })),
    };
    return () => (mapTools.radioPreview = undefined);
  });

  function group(): void {
    const chosen = groups.map(([gateway]) => gateway.id);
    openMission.replaceWith('Group by radio', groupMission(openMission.mission, triedRange ?? 0, chosen));
    gateways = [];
  }

  function ungroup(): void {
    openMission.replaceWith('Ungroup', ungroupMission(openMission.mission));
  }

  function setGateway(id: string): void {
    if (isTrial) gateways = [id, ...gateways];
    else openMission.replaceWith(`Make ${id} a gateway`, chooseGateway(openMission.mission, id));
    selection.selectSites([id]);
  }
</script>

<Section title="Grouping" hideTitle>
  <p class="muted">
    Sites that reach each other by radio, directly or through others, need a ferry at only one of them.
  </p>
  <QuantityField
    {...DISTANCE}
    label="Radio range"
    value={range}
    placeholder="Such as 2 km"
    onchange={(metres) => (range = metres)}
    onclear={() => (range = appliedRange)}
    onpreview={(metres) => (typedRange = metres)}
  />
  <div class="row">
    <Button variant="primary" disabled={!isTrial || isPending || groups.length === 0} onclick={() => attempt(group)}>
      Group sites
    </Button>
    {#if appliedRange !== undefined}<Button onclick={() => attempt(ungroup)}>Ungroup</Button>{/if}
  </div>
  {#if groups.length > 0}
    <p role="status" class:muted={isPending} aria-busy={isPending}>
      {formatCount(memberCount, 'site')}
      {isTrial ? 'would form' : 'form'}
      {formatCount(groups.length, 'group')}.
    </p>
  {/if}
</Section>

{#if groups.length > 0}
  <GroupList {groups} ongateway={(id) => attempt(() => setGateway(id))} />
{:else if isPending}
  <EmptyState icon={RadioTower} title="Finding the groups…" />
{:else if isTrial}
  <EmptyState icon={RadioTower} title="No two sites are that close" text="Try a longer range." />
{:else}
  <EmptyState icon={RadioTower} title="No radio groups" text="Type a range to see on the map which sites it joins." />
{/if}
