<!-- Says that the running operation lacks the operator's edits, and offers to apply them. -->
<script lang="ts">
  import Button from '../../ui/Button.svelte';
  import Notice from '../../ui/Notice.svelte';
  import { needsPlan } from './pending';

  const { changes, oncarryon }: { changes: string[]; oncarryon: () => void } = $props();
</script>

<Notice status="caution" title="The running operation lacks your changes">
  <p>{changes.join(' ')}</p>
  <div class="action">
    <Button variant="primary" onclick={oncarryon}>{needsPlan() ? 'Plan and carry on…' : 'Carry on with them…'}</Button>
  </div>
</Notice>

<style>
  .action {
    margin: 2px 0;
  }
</style>
