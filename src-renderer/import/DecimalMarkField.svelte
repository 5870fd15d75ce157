<script lang="ts" generics="Options extends { decimal?: DecimalMark }">
  import type { DecimalMark } from '@shared/common/numbers';
  import Select from '../ui/Select.svelte';
  import { DECIMAL_MARKS } from './choices';

  let { options = $bindable() }: { options: Options } = $props();
</script>

<Select
  label="Decimal mark"
  options={DECIMAL_MARKS}
  value={options.decimal ?? ''}
  onchange={(decimal) => (options = { ...options, decimal: decimal || undefined })}
/>
