<script lang="ts">
  import { untrack } from 'svelte';
  import { messageOf } from '@shared/common/errors';
  import { shortName } from '@shared/common/text';
  import { ferryName } from '@shared/forecast/alerts/alert';
  import type { Forecast } from '@shared/forecast/forecast';
  import { placesOf } from '@shared/mission/places';
  import type { Place } from '@shared/mission/schema';
  import { horizonAt } from '@shared/operation/horizon';
  import { doubtAbout } from '@shared/operation/log/doubts';
  import { EVENT_NAMES } from '@shared/operation/log/entries';
  import { momentHint, momentSince } from '../state/moment';
  import { selection } from '../../state/selection.svelte';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Field from '../../ui/Field.svelte';
  import { whenValid } from '../../ui/forms';
  import Notice from '../../ui/Notice.svelte';
  import QuantityField from '../../ui/QuantityField.svelte';
  import Select from '../../ui/Select.svelte';
  import FerrySelect from '../panel/FerrySelect.svelte';
  import SiteField from '../panel/SiteField.svelte';
  import type { Desk, EntryDraft } from '../state/desk.svelte';
  import AmountField from './AmountField.svelte';
  import { effectOf, eventOf, hasFerry, hasSite, typesFor, type EntryFields } from './entry-form';
  import WhereaboutsFields from './WhereaboutsFields.svelte';

  const { desk, draft, forecast }: { desk: Desk; draft: EntryDraft; forecast: Forecast } = $props();
  const form = $props.id();
  const { monitor } = $derived(desk);
  const { roster, timetable } = $derived(forecast);
  const { correcting, ...given } = untrack(() => draft);
  const types = $derived(typesFor(forecast.mission).map((value) => ({ value, label: EVENT_NAMES[value] })));

  /** What is selected, or else what is most likely meant. */
  function suggested(): EntryFields {
    const { now } = monitor;
    const picked = timetable.placeIndexes.has(selection.siteId ?? '') ? selection.siteId : undefined;
    const next = forecast
      .calls(now, now + horizonAt(forecast, now), {
        site: picked,
        ferry: picked ? undefined : selection.ferry,
        limit: 1,
      })
      .at(0);
    const down =
      given.type === 'ferry-up' ? roster.eraAt(now).ferries.find((ferry) => timetable.outageAt(ferry, now)) : undefined;
    const fleet = roster.eraAt(now).ferries;
    const ferry =
      [down, selection.ferry, next?.ferry].find((one) => one !== undefined && fleet.includes(one)) ?? fleet[0];
    return { ferry, site: picked ?? next?.site ?? '', whereabouts: suggestedWhereabouts(), ...given };
  }

  function suggestedWhereabouts(): EntryFields['whereabouts'] {
    if (correcting?.event.type !== 'ferry-up') return 'stopped';
    return correcting.event.position ? 'position' : 'timetable';
  }

  let fields: EntryFields = $state(untrack(suggested));
  let note = $state(correcting?.note ?? '');
  let fault: string | undefined = $state();
  /** Why the entry looks like a slip. Once the operator has seen this, submitting again logs it. */
  let doubt: string | undefined = $state();
  let busy = false;
  let isFerryChosen = given.ferry !== undefined;

  const at = $derived(fields.at ?? monitor.now);
  const era = $derived(roster.eraAt(at));
  /** Those of the entry's time first. The rest may be wanted before that time has been typed. */
  const places = $derived.by(() => {
    const missions = [era, ...roster.eras].map(({ mission }) => mission);
    const all = missions.flatMap((mission): Place[] => (hasFerry(fields.type) ? placesOf(mission) : mission.sites));
    return [...new Map(all.map((place) => [place.id, place])).values()];
  });
  /** The ferries whose routes call at the entry's site, at its time. */
  const ferries = $derived(timetable.ferriesCallingAt(fields.site, at));
  const isOffRoute = $derived(
    hasFerry(fields.type) && hasSite(fields.type) && fields.site !== '' && !ferries.includes(fields.ferry),
  );

  /** The ferry follows the site, until the operator chooses another. */
  function chooseSite(site: string): void {
    if (site === fields.site) return;
    fields.site = site;
    if (isOffRoute && !isFerryChosen) fields.ferry = ferries.at(0) ?? fields.ferry;
  }

  function chooseFerry(ferry: number): void {
    fields.ferry = ferry;
    isFerryChosen = true;
  }

  /** Goes to the field that still needs a value, after the dialog has placed the focus. */
  function focusFirstEmpty(element: HTMLFormElement): () => void {
    const empty = [...element.querySelectorAll('input')].find(({ value }) => value === '');
    const request = requestAnimationFrame(() => {
      if (!correcting && !empty?.closest('[data-optional]')) empty?.focus();
    });
    return () => cancelAnimationFrame(request);
  }

  function forgetRemarks(): void {
    fault = undefined;
    doubt = undefined;
  }

  function close(): void {
    desk.draft = undefined;
  }

  async function submit(): Promise<void> {
    if (busy) return;
    busy = true;
    try {
      const event = eventOf($state.snapshot(fields), desk.present(), timetable);
      const seen = doubt;
      doubt = doubtAbout(event, forecast);
      if (doubt !== undefined && doubt !== seen) return;
      const text = note.trim() || undefined;
      if (correcting) await monitor.record.correct(correcting, event, text);
      else await desk.add([{ event, note: text, source: 'operator' }]);
      close();
    } catch (error) {
      fault = messageOf(error);
    } finally {
      busy = false;
    }
  }
</script>

{#snippet amount()}<AmountField bind:fields {forecast} {at} zone={monitor.zone} />{/snippet}

<Dialog
  onclose={close}
  title="{correcting ? 'Correct an entry' : 'Add to the log'}: {EVENT_NAMES[fields.type].toLowerCase()}"
  description={effectOf(fields.type, era.mission)}
>
  <form {@attach focusFirstEmpty} id={form} class="stack" onsubmit={whenValid(submit)} oninput={forgetRemarks}>
    <div class="field-grid">
      {#if hasSite(fields.type)}<SiteField bind:value={() => fields.site, chooseSite} {places} />{/if}
      {#if hasFerry(fields.type)}<FerrySelect bind:value={() => fields.ferry, chooseFerry} among={era.ferries} />{/if}
      {#if fields.type === 'ferry-up'}<WhereaboutsFields bind:fields mission={era.mission} />{/if}
      {#if fields.type !== 'weather'}{@render amount()}{/if}
      <div class="wide" data-optional>
        <QuantityField
          {...momentSince(forecast.start, monitor.zone)}
          label="When"
          placeholder={monitor.ended ? 'At the end' : monitor.elapsed < 0 ? 'At the start' : 'Now'}
          hint={momentHint('14:08, 20 min ago, yesterday 18:30', monitor.zone)}
          value={fields.at}
          onchange={(at) => (fields.at = at)}
          onclear={() => (fields.at = undefined)}
        />
      </div>
      {#if fields.type === 'weather'}{@render amount()}{/if}
      <Select label="Type of entry" options={types} bind:value={fields.type} />
      <Field id="{form}-note" label="Note">
        <input id="{form}-note" class="input" autocomplete="off" bind:value={note} />
      </Field>
    </div>
    {#if isOffRoute}
      <Notice status="info" title="{shortName(fields.site)} is not on {ferryName(fields.ferry)}’s route">
        <p>
          {fields.type === 'call'
            ? 'This counts as an extra call.'
            : 'It has no call to miss there, so this changes nothing.'}
        </p>
      </Notice>
    {/if}
    {#if doubt}<Notice status="caution" title="Is this figure right?"><p>{doubt} Check its unit.</p></Notice>{/if}
    {#if fault}<Notice status="caution" title="This cannot be logged"><p>{fault}</p></Notice>{/if}
  </form>
  {#snippet footer()}
    <Button onclick={close}>Cancel</Button>
    <Button variant="primary" type="submit" {form}>{correcting ? 'Save' : 'Log it'}{doubt ? ' anyway' : ''}</Button>
  {/snippet}
</Dialog>
