<!-- The places that no ferry can get to, with the smallest changes that would serve them. -->
<script lang="ts">
  import { formatCount } from '@shared/common/format';
  import { shortName } from '@shared/common/text';
  import type { Unreachable } from '@shared/travel/model';
  import { changeFleet } from '../state/fleet-edits';
  import { removeLand, widenLand } from '../state/land-edits';
  import { mapTools } from '../state/map-tools.svelte';
  import { openMission } from '../state/mission.svelte';
  import { CLEARANCE, REACH } from '../state/preferred-units';
  import { movePatch, nameOfPlaces, reachPatch, seemsInland } from '../state/reach-fixes';
  import { showSites } from '../state/show-sites';
  import { unreachable } from '../state/unreachable.svelte';
  import Button from '../ui/Button.svelte';
  import Section from '../ui/Section.svelte';
  import StatusMark from '../ui/StatusMark.svelte';
  import { attempt, toasts } from '../ui/toasts.svelte';

  const MOST_LISTED = 4;
  const RELATIONS = {
    inside: 'is inside',
    outside: 'is outside',
    'too-close': 'is too close to',
    'cut-off': 'is cut off by',
  };

  const { mission } = $derived(openMission);
  const { places, clearance, isPending } = $derived(unreachable);
  const isOnWater = $derived(mission.fleet.medium === 'water');
  const isInland = $derived(seemsInland(mission, places));
  const withReach = $derived(places.filter(({ reach }) => reach !== undefined));
  const farthestFirst = $derived(places.toSorted((a, b) => (b.reach ?? Infinity) - (a.reach ?? Infinity) || 0));
  const movable = $derived(places.filter(({ nearest }) => nearest));
  const longestReach = $derived(REACH.format(withReach.reduce((most, { reach = 0 }) => Math.max(most, reach), 0)));
  const isCutOffByLand = $derived.by(() => {
    const land = new Set(mission.zones?.filter((zone) => zone.land).map(({ id }) => id));
    return places.some(({ cause, zone = '' }) => cause === 'cut-off' && land.has(zone));
  });
  const landHasEdge = $derived(mission.zones?.some(({ builtIn }) => builtIn === 'edge'));

  function explain({ cause, zone, reach }: Unreachable): string {
    const where = zone === undefined ? 'is cut off' : `${RELATIONS[cause]} “${shortName(zone)}”`;
    if (reach === undefined || isInland || places.length === 1) return `${where}.`;
    return `${where}, and needs a reach of ${REACH.format(reach).replace(' ', '\u00a0')}.`;
  }

  /** "it", "them", or a count if the fix helps only some. */
  function subject(helped: Unreachable[]): string {
    if (helped.length < places.length) return shortName(nameOfPlaces(mission, helped));
    return helped.length === 1 ? 'it' : 'them';
  }

  function show(ids: string[]): void {
    const siteIds = ids.filter((id) => openMission.siteById.has(id));
    if (siteIds.length > 0) showSites(siteIds);
    mapTools.reveal(ids);
  }

  async function lookFurther(): Promise<void> {
    await widenLand();
    toasts.show({
      message: 'The land reaches further now. A place that stays cut off needs another fix.',
      status: 'info',
    });
  }

  const giveReach = (): void =>
    openMission.edit(`Set the reach of ${nameOfPlaces(mission, withReach)}`, reachPatch(mission, withReach));
  const move = (): void => openMission.edit(`Move ${nameOfPlaces(mission, movable)}`, movePatch(mission, movable));
</script>

{#snippet fix(label: string, run: () => unknown)}
  <Button disabled={isPending} onclick={() => attempt(run)}><span class="truncate">{label}</span></Button>
{/snippet}

{#if places.length > 0}
  <Section title="Out of reach" hideTitle>
    <div class="stack report" role="alert" aria-busy={isPending}>
      <h2><StatusMark status="caution">{shortName(nameOfPlaces(mission, places))} cannot be reached</StatusMark></h2>
      <ul>
        {#each farthestFirst.slice(0, MOST_LISTED) as place (place.id)}
          <li>
            <Button variant="link" onclick={() => show([place.id])}>{shortName(place.id)}</Button>
            {explain(place)}
          </li>
        {/each}
        {#if places.length > MOST_LISTED}
          <li>
            And {formatCount(places.length - MOST_LISTED, 'other')}.
            <Button variant="link" onclick={() => show(places.map(({ id }) => id))}>Select them all</Button>
          </li>
        {/if}
      </ul>
      {#if isInland}
        <p class="muted">
          The built-in land lacks rivers and all but large lakes. On those, remove it, and draw or import the water as a
          keep-in zone.
        </p>
      {:else if isCutOffByLand}
        <p class="muted">If the coast closes a passage that is really open, cut a channel through it.</p>
      {:else if movable.length === 0}
        <p class="muted">The zones leave no room for a ferry nearby. Switch one off, or reshape it.</p>
      {/if}
    </div>
    <div class="row wrap">
      {#if isInland}{@render fix('Remove the built-in land', removeLand)}{/if}
      {#if withReach.length > 0}
        {@render fix(
          `Give ${subject(withReach)} a reach of ${withReach.length > 1 ? 'up to ' : ''}${longestReach}`,
          giveReach,
        )}
      {/if}
      {#if movable.length > 0}
        {@render fix(`Move ${subject(movable)} ${isOnWater ? 'to open water' : 'clear of the zones'}`, move)}
      {/if}
      {#if clearance !== undefined}
        {@render fix(`Lower the clearance to ${CLEARANCE.format(clearance)}`, () =>
          changeFleet('Set the clearance', { clearance }),
        )}
      {/if}
      {#if isCutOffByLand && landHasEdge}{@render fix('Look further for a way round', lookFurther)}{/if}
    </div>
  </Section>
{/if}

<style>
  .report {
    gap: 4px;
  }
  h2 {
    display: flex;
    font-size: 14px;
  }
  ul {
    display: grid;
    gap: 3px;
    margin: 0;
    padding: 0;
    list-style: none;
  }
</style>
