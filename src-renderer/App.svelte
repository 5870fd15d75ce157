<script lang="ts">
  import { messageOf } from '@shared/common/errors';
  import Console from './shell/Console.svelte';
  import { start } from './shell/start';
  import { theme } from './state/theme.svelte';
  import Button from './ui/Button.svelte';
  import EmptyState from './ui/EmptyState.svelte';
  import Toasts from './ui/Toasts.svelte';

  let starting = $state.raw(start());

  $effect.pre(() => theme.applyTo(document.documentElement));
</script>

{#await starting then}
  <Console />
{:catch error}
  <main>
    <EmptyState title="Ferrydeck could not open your missions" text={messageOf(error)}>
      <Button variant="primary" onclick={() => (starting = start())}>Try again</Button>
    </EmptyState>
  </main>
{/await}
<Toasts />

<style>
  main {
    display: flex;
    height: 100%;
  }
</style>
