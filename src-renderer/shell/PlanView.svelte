<script lang="ts">
  import ForecastPanel from '../forecast/ForecastPanel.svelte';
  import MapView from '../map/MapView.svelte';
  import PlanResilience from '../operate/PlanResilience.svelte';
  import StartOperationButton from '../operate/StartOperationButton.svelte';
  import { planning } from '../state/planning.svelte';
  import Button from '../ui/Button.svelte';
  import ResizablePanel from '../ui/ResizablePanel.svelte';
</script>

<ResizablePanel label="Mission" side="left" initial={312} min={280} max={860}><div></div></ResizablePanel>
<div class="centre">
  <div class="map"><MapView /></div>
  <ResizablePanel label="Forecast" side="bottom" initial={250} min={150} max={700}><ForecastPanel /></ResizablePanel>
</div>
<ResizablePanel label="Results" side="right" initial={320} min={290} max={520}>
  <Button onclick={() => planning.plan()}>Plan</Button>
  <PlanResilience />
  <StartOperationButton />
</ResizablePanel>

<style>
  .centre {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
  }
  .map {
    position: relative;
    flex: 1;
    min-height: 0;
    isolation: isolate;
    background: var(--map-sea);
  }
</style>
