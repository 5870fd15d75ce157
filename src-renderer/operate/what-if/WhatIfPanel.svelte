<script lang="ts">
  import { untrack } from 'svelte';
  import { InputError } from '@shared/common/errors';
  import { formatCount } from '@shared/common/format';
  import { readNumber } from '@shared/common/numbers';
  import { formatLead } from '@shared/forecast/alerts/lead-time';
  import { SPEED } from '../../state/preferred-units';
  import Notice from '../../ui/Notice.svelte';
  import { DURATION, positive, type Quantity } from '../../ui/quantities';
  import QuantityField from '../../ui/QuantityField.svelte';
  import Section from '../../ui/Section.svelte';
  import Select from '../../ui/Select.svelte';
  import FerrySelect from '../panel/FerrySelect.svelte';
  import { type PanelProps } from '../panel/panel';
  import SiteField from '../panel/SiteField.svelte';
  import Outcome from './Outcome.svelte';

  const { desk, forecast }: PanelProps = $props();
  const { monitor, whatIf } = $derived(desk);
  const { mission } = $derived(forecast);
  const { result } = $derived(whatIf);

  const KINDS = [
    { value: 'lose', label: 'A ferry is lost' },
    { value: 'delay', label: 'A ferry is delayed' },
    { value: 'speed', label: 'The fleet slows down' },
    { value: 'surge', label: 'Rates surge' },
    { value: 'weather', label: 'A day is lost to weather' },
  ] as const;
  const kinds = $derived(KINDS.filter(({ value }) => value !== 'weather' || mission.base));
  const dayLost = $derived(result?.changes.events?.find((event) => event.type === 'weather'));
  const FACTOR: Quantity = {
    format: (factor) => `${factor}×`,
    parse(text) {
      const factor = readNumber(text.replace(/\s*[x×%]$/i, ''));
      if (factor === undefined || factor < 0 || factor > 1e6)
        throw new InputError('Give a multiple, such as 2 or 1.5.');
      return text.endsWith('%') ? factor / 100 : factor;
    },
  };

  const working = $derived(forecast.ferriesUp(monitor.now));
  // Losing or delaying a ferry that is down would change nothing.
  $effect.pre(() => {
    if (working.length > 0 && !working.includes(whatIf.ferry)) whatIf.ferry = working[0];
  });

  const minute = $derived(Math.floor(monitor.now / 60));
  const inputs = $derived({ scenario: whatIf.scenario, forecast, minute });
  $effect(() => {
    if (inputs) untrack(() => void whatIf.run());
  });
</script>

<Section title="What if" hideTitle>
  <div class="field-grid">
    <div class="wide"><Select label="What if, right now" options={kinds} bind:value={whatIf.kind} /></div>
    {#if whatIf.kind === 'lose' || whatIf.kind === 'delay'}<FerrySelect
        bind:value={whatIf.ferry}
        among={working.length > 0 ? working : forecast.roster.eraAt(monitor.now).ferries}
      />{/if}
    {#if whatIf.kind === 'delay'}
      <QuantityField
        {...DURATION}
        label="Delayed by"
        value={whatIf.delay}
        onchange={(seconds) => (whatIf.delay = seconds)}
      />
    {:else if whatIf.kind === 'speed'}
      <QuantityField
        {...positive(SPEED)}
        label="Speed"
        hint="Planned: {SPEED.format(mission.fleet.speed)}"
        value={whatIf.speed}
        onchange={(speed) => (whatIf.speed = speed)}
      />
    {:else if whatIf.kind === 'surge'}
      <div class="wide"><SiteField bind:value={whatIf.site} places={mission.sites} placeholder="Every site" /></div>
      <QuantityField
        {...FACTOR}
        label="Times the rate"
        value={whatIf.factor}
        onchange={(factor) => (whatIf.factor = factor)}
      />
      <QuantityField
        {...DURATION}
        label="Lasting"
        placeholder="For good"
        value={whatIf.surgeSeconds}
        onchange={(seconds) => (whatIf.surgeSeconds = seconds)}
        onclear={() => (whatIf.surgeSeconds = undefined)}
      />
    {/if}
  </div>
  {#if whatIf.kind === 'weather' && result}
    <p>
      {dayLost
        ? `The next day with sorties is ${monitor.dayAt(dayLost.at)}. None of them leaves.`
        : 'No sorties are ahead.'}
    </p>
  {/if}
  <p class="small muted">This is only a trial: the log is not touched.</p>
</Section>

{#if whatIf.fault}
  <Section title="Fault" hideTitle>
    <Notice status="caution" title="That cannot be forecast"><p>{whatIf.fault}</p></Notice>
  </Section>
{:else if result}
  {#if result.overtime}
    {@const { sorties, seconds } = result.overtime}
    <Section title="Overtime" hideTitle>
      <Notice status="caution" title="{formatCount(sorties, 'sortie')} would end after working hours">
        <p>The latest would be back {formatLead(seconds)} late. The figures below count all their calls as made.</p>
      </Notice>
    </Section>
  {/if}
  <Outcome {desk} {forecast} {result} />
{/if}
