<script lang="ts">
  import { untrack } from 'svelte';
  import { messageOf } from '@shared/common/errors';
  import { shortName } from '@shared/common/text';
  import { ferryName } from '@shared/forecast/alerts/alert';
  import type { EventType } from '@shared/forecast/events';
  import type { Forecast } from '@shared/forecast/forecast';
  import { EVENT_NAMES } from '@shared/operation/log/entries';
  import { momentHint, momentSince } from '../../state/moment';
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
  import { EFFECTS, eventOf, hasFerry, hasSite, type EntryFields } from './entry-form';

  const { desk, draft, forecast }: { desk: Desk; draft: EntryDraft; forecast: Forecast } = $props();
  const form = $props.id();
  const { monitor } = $derived(desk);
  const { mission, timetable } = $derived(forecast);
  const { correcting, ...given } = untrack(() => draft);
  const TYPES = Object.entries(EVENT_NAMES).map(([value, label]) => ({ value: value as EventType, label }));

  /** What is selected, or else what is most likely meant. */
  function suggested(): EntryFields {
    const { now } = monitor;
    const { situation } = monitor.assessor;
    const picked = timetable.placeIndexes.has(selection.siteId ?? '') ? selection.siteId : undefined;
    const next = forecast
      .calls(now, situation?.until ?? now, { site: picked, ferry: picked ? undefined : selection.ferry, limit: 1 })
      .at(0);
    const down =
      given.type === 'ferry-up'
        ? [...timetable.outages.keys()].find((ferry) => timetable.outageAt(ferry, now))
        : undefined;
    const ferry = Math.min(mission.fleet.count, down ?? selection.ferry ?? next?.ferry ?? 1);
    return { ferry, site: picked ?? next?.site ?? '', ...given };
  }

  let fields: EntryFields = $state(untrack(suggested));
  let note = $state(correcting?.note ?? '');
  let fault: string | undefined = $state();
  let busy = false;
  let isFerryChosen = given.ferry !== undefined;

  /** The ferries whose routes call at the entry's site, at its time. */
  const ferries = $derived(timetable.ferriesCallingAt(fields.site, fields.at ?? monitor.now));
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

  function close(): void {
    desk.draft = undefined;
  }

  async function submit(): Promise<void> {
    if (busy) return;
    busy = true;
    try {
      const event = eventOf($state.snapshot(fields), desk.present());
      const text = note.trim() || undefined;
      if (correcting) await monitor.record.correct(correcting, event, text);
      else await desk.add([{ event, note: text, source: 'operator' }]);
      close();
    } catch (error) {
      fault = messageOf(error);
      busy = false;
    }
  }
</script>

<Dialog
  onclose={close}
  title="{correcting ? 'Correct an entry' : 'Add to the log'}: {EVENT_NAMES[fields.type].toLowerCase()}"
  description={EFFECTS[fields.type]}
>
  <form
    {@attach focusFirstEmpty}
    id={form}
    class="stack"
    onsubmit={whenValid(submit)}
    oninput={() => (fault = undefined)}
  >
    <div class="field-grid">
      {#if hasSite(fields.type)}<SiteField
          bind:value={() => fields.site, chooseSite}
          places={hasFerry(fields.type) ? timetable.places : mission.sites}
        />{/if}
      {#if hasFerry(fields.type)}<FerrySelect
          bind:value={() => fields.ferry, chooseFerry}
          count={mission.fleet.count}
        />{/if}
      <AmountField bind:fields {forecast} />
      <div class="wide" data-optional>
        <QuantityField
          {...momentSince(forecast.start)}
          label="When"
          placeholder={monitor.ended ? 'At the end' : monitor.elapsed < 0 ? 'At the start' : 'Now'}
          hint={momentHint('14:08, 20 min ago, yesterday 18:30')}
          value={fields.at}
          onchange={(at) => (fields.at = at)}
          onclear={() => (fields.at = undefined)}
        />
      </div>
      <Select label="Type of entry" options={TYPES} bind:value={fields.type} />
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
    {#if fault}<Notice status="caution" title="This cannot be logged"><p>{fault}</p></Notice>{/if}
  </form>
  {#snippet footer()}
    <Button onclick={close}>Cancel</Button>
    <Button variant="primary" type="submit" {form}>{correcting ? 'Save' : 'Log it'}</Button>
  {/snippet}
</Dialog>
