<script lang="ts">
  import { InputError } from '@shared/common/errors';
  import type { OperationSettings } from '@shared/operation/schema';
  import { DURATION, PERCENT } from '../../ui/quantities';
  import QuantityField from '../../ui/QuantityField.svelte';

  let { settings = $bindable(), hasHours }: { settings: OperationSettings; hasHours: boolean } = $props();

  function setThreshold(threshold: number): void {
    if (threshold <= 0 || threshold > 1) throw new InputError('Give more than 0%, and at most 100%.');
    settings = { ...settings, threshold };
  }
</script>

<div class="field-grid">
  <QuantityField
    {...PERCENT}
    label="Warn when a buffer passes"
    value={settings.threshold}
    onchange={setThreshold}
    hint="Of its capacity."
  />
  <QuantityField
    {...DURATION}
    label="A call is overdue after"
    placeholder="Never"
    hint={hasHours ? 'Of working time. Empty, if calls go unreported.' : 'Empty, if calls go unreported.'}
    value={settings.reportWithin}
    onchange={(reportWithin) => (settings = { ...settings, reportWithin })}
    onclear={() => (settings = { threshold: settings.threshold })}
  />
</div>
