<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { formatCount, formatPercent } from '@shared/common/format';
  import { placesOf } from '@shared/mission/places';
  import { LIMITS } from '@shared/mission/schema';
  import { hasCalendar } from '@shared/plan/calendar';
  import type { RouteDraft } from '@shared/planning/timetable/hand-edit';
  import Headline from '../plans/Headline.svelte';
  import OverflowLine from '../plans/OverflowLine.svelte';
  import { Calculation } from '../state/background/calculation.svelte';
  import { openMission } from '../state/mission.svelte';
  import { formatCost, meritOf } from '../state/plan-cost';
  import { planLimits } from '../state/plan-limits';
  import { plans } from '../state/plans.svelte';
  import { routeEditor } from '../state/route-editor.svelte';
  import Button from '../ui/Button.svelte';
  import Menu from '../ui/Menu.svelte';
  import { wholeNumber } from '../ui/quantities';
  import QuantityField from '../ui/QuantityField.svelte';
  import Section from '../ui/Section.svelte';
  import Select from '../ui/Select.svelte';
  import { attempt } from '../ui/toasts.svelte';
  import CallsEditor from './CallsEditor.svelte';
  import { callsOf, spareFerries, tooManyStops, withCalls, withNewRoute } from './drafts';
  import RouteFaults from './RouteFaults.svelte';

  const { mission } = $derived(openMission);
  const placeIds = $derived(new Set(placesOf(mission).map(({ id }) => id)));
  // The mission can be edited meanwhile, or may have been since the plan was made.
  const drafts = $derived(
    routeEditor.drafts.map((draft) =>
      withCalls(
        draft,
        callsOf(draft).filter(({ site }) => placeIds.has(site)),
      ),
    ),
  );
  const index = $derived(Math.min(routeEditor.route, drafts.length - 1));
  const original = $derived(plans.chosen?.fingerprint === openMission.fingerprint ? plans.chosen.plan : undefined);
  const timing = new Calculation('planFromCalls', () => [mission, drafts, original?.lowerBound, original?.routes]);
  /** Long routes keep their last timing on show until the next is ready. */
  const shown = $derived(timing.latest && { plan: timing.latest.result.plan, mission: timing.latest.args[0] });
  const plan = $derived(timing.result?.plan);
  const faults = $derived([...(timing.latest?.result.faults ?? []), ...tooManyStops(drafts, planLimits().maxStops)]);
  const spare = $derived(spareFerries(drafts, mission.fleet.count));
  // Routes that are empty, or cannot be timed, are missing from the plan.
  const timed = $derived(
    plan?.routes.find(({ stops }) => {
      const { calls } = drafts[index];
      return stops.length === calls.length && stops.every(({ site }, place) => site === calls[place]);
    }),
  );
  const comparison = $derived.by(() => {
    if (!plan) return 'Timing the routes…';
    if (faults.length > 0) return 'These routes cannot be used as they are.';
    if (!original?.objective) return 'Drag a call to move it.';
    const { cost } = meritOf(mission, original);
    const change = meritOf(mission, plan).cost / cost - 1;
    const before = formatCost(cost, mission);
    if (Math.abs(change) < 1e-3) return `The same as before. Drag a call to move it.`;
    return `${formatPercent(Math.abs(change))} ${change > 0 ? 'higher' : 'lower'} than the ${before} before.`;
  });
  const routeActions = $derived([
    { label: 'Add a route', icon: Plus, run: addRoute },
    { label: 'Remove this route', icon: Trash, run: removeRoute, disabled: drafts.length === 1 },
  ]);
  let isSaving = $state(false);

  $effect(() => timing.follow());

  $effect(() => {
    plans.live = shown;
    return () => (plans.live = undefined);
  });

  $effect(() => {
    if (!plan) return;
    // A route that is cut into shifts anew has other calls at the base than its draft.
    routeEditor.drawnRoute = plan.routes.length === drafts.length ? index : timed && plan.routes.indexOf(timed);
  });

  function changeRoute(label: string, changes: Partial<RouteDraft>): void {
    routeEditor.change(label, drafts.with(index, { ...drafts[index], ...changes }));
  }

  function addRoute(): void {
    routeEditor.route = drafts.length;
    routeEditor.change('Add a route', withNewRoute(drafts, mission.fleet.count));
  }

  function removeRoute(): void {
    routeEditor.change('Remove a route', drafts.toSpliced(index, 1));
  }

  async function save(): Promise<void> {
    if (!plan) return;
    isSaving = true;
    await attempt(async () => {
      await plans.add(openMission.id, mission, { ...plan, tourObjective: original?.tourObjective });
      routeEditor.close();
    });
    isSaving = false;
  }
</script>

<Section title="Editing routes by hand">
  {#if plans.shown}<Headline shown={shown ?? plans.shown} faded={!plan || faults.length > 0} />{/if}
  <p class="muted" role="status">{comparison}</p>
  <div class="overflow">
    {#if faults.length === 0}<OverflowLine />{/if}
  </div>
  {#if hasCalendar(mission)}
    <p class="small muted">
      Sorties keep their days. If you add or remove a call at the base, the days are laid out afresh, with no days of
      rest.
    </p>
  {/if}
</Section>

<div class="route">
  <Select
    label="Route"
    value={index}
    options={drafts.map(({ calls }, value) => ({
      value,
      label: `Route ${value + 1}: ${formatCount(calls.length, 'call')}`,
    }))}
    onchange={(chosen) => (routeEditor.route = chosen)}
  />
  <QuantityField
    {...wholeNumber(1, LIMITS.ferries)}
    label="Its ferries"
    value={drafts[index].ferries}
    onchange={(ferries) => changeRoute('Set a route’s ferries', { ferries })}
  />
  <Menu label="Add or remove a route" icon={Ellipsis} groups={[routeActions]} />
</div>

{#if spare > 0}
  <p class="note small muted">{formatCount(spare, 'ferry has', 'ferries have')} no route.</p>
{:else if drafts[index].calls.length === 0 && spare < 0}
  <p class="note small muted">The other routes take every ferry. Remove one, or add a ferry on the Fleet tab.</p>
{/if}

{#key index}
  <CallsEditor
    calls={callsOf(drafts[index])}
    stops={timed?.stops}
    {placeIds}
    onchange={(label, calls) => changeRoute(label, withCalls(drafts[index], calls))}
  />
{/key}

<div class="footer stack">
  {#if faults.length > 0}<RouteFaults {faults} />{/if}
  <div class="row">
    <Button variant="primary" disabled={!plan || faults.length > 0 || isSaving} onclick={save}>Save as a plan</Button>
    <Button onclick={() => routeEditor.close()}>Discard</Button>
  </div>
</div>

<style>
  /* It keeps its height, so that the calls stay under the pointer as faults come and go. */
  .overflow {
    min-height: 1lh;
  }
  .note {
    padding: 2px var(--gutter);
  }
  .route {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 68px auto;
    align-items: end;
    gap: 8px;
    padding: 10px var(--gutter) 4px;
  }
  .footer {
    padding: 10px var(--gutter);
    border-top: 1px solid var(--border);
  }
</style>
