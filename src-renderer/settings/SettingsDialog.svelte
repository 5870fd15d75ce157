<script lang="ts">
  import { formatDistance, type UnitSystem } from '@shared/common/format';
  import { formatPosition, type CoordinateStyle } from '@shared/geo/coordinates';
  import { mapLayers } from '../state/map-layers.svelte';
  import { openMission } from '../state/mission.svelte';
  import { chooseUnitSystem, unitSystem } from '../state/mission-units';
  import { missions } from '../state/missions.svelte';
  import { preferences } from '../state/preferences.svelte';
  import { SPEED } from '../state/preferred-units';
  import { shell } from '../state/shell.svelte';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Select from '../ui/Select.svelte';
  import MapFiles from './MapFiles.svelte';
  import OnlineMapSettings from './OnlineMapSettings.svelte';

  const UNITS: { value: UnitSystem; label: string }[] = [
    { value: 'metric', label: 'Metric' },
    { value: 'nautical', label: 'Nautical' },
    { value: 'imperial', label: 'Imperial' },
  ];
  const COORDINATES: { value: CoordinateStyle; label: string }[] = [
    { value: 'decimal', label: 'Decimal degrees' },
    { value: 'minutes', label: 'Degrees and minutes' },
    { value: 'mgrs', label: 'MGRS' },
  ];
  const THEMES = [
    { value: 'system', label: 'Match the system' },
    { value: 'light', label: 'Light' },
    { value: 'dark', label: 'Dark' },
  ] as const;
  const EXAMPLE = { metres: 20_000, position: { lat: 37.444, lon: 24.943 } };

  const { coordinateStyle, theme } = preferences;
  const missionIds = $derived(missions.list.map(({ id }) => id));
</script>

<Dialog title="Settings" width={660} onclose={shell.closeDialog}>
  <div class="settings">
    <div class="choices">
      <Select
        label="Units"
        options={UNITS}
        hint="{formatDistance(EXAMPLE.metres, unitSystem())} at {SPEED.format(openMission.mission.fleet.speed)}"
        explanation="For this mission, and for those that you start later. The others keep theirs."
        value={unitSystem()}
        onchange={(system) => chooseUnitSystem(system, missionIds)}
      />
      <Select
        label="Coordinates"
        options={COORDINATES}
        hint={formatPosition(openMission.sites.at(0) ?? EXAMPLE.position, coordinateStyle.value)}
        bind:value={coordinateStyle.value}
      />
      <Select label="Theme" options={THEMES} bind:value={theme.value} />
    </div>
    <label class="row"><input type="checkbox" bind:checked={mapLayers.grid.value} />Show the grid on the map</label>
    <MapFiles />
    <OnlineMapSettings />
  </div>
  {#snippet footer()}<Button variant="primary" onclick={shell.closeDialog}>Done</Button>{/snippet}
</Dialog>

<style>
  .settings {
    display: flex;
    flex-direction: column;
    gap: 14px;
  }
  .choices {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    gap: 12px;
  }
  .settings :global(section) {
    padding-top: 14px;
    border-top: 1px solid var(--border);
  }
</style>
