import { messageOf } from '@shared/common/errors';
import { formatCount } from '@shared/common/format';
import type { Remark } from '@shared/formats/read/options';
import type { ZoneAnswers } from '@shared/formats/read/zones/inspect';
import { withZoneImport } from '@shared/formats/read/zones/zone-import';
import { zonesAndSettingsPatch } from '@shared/mission/patch';
import { mapTools } from '../state/map-tools.svelte';
import { openMission } from '../state/mission.svelte';
import { shell } from '../state/shell.svelte';
import { toasts } from '../ui/toasts.svelte';
import { Reader } from './reader.svelte';

/** One file of zones on its way in: the operator's answers, and what they would do to the open mission. */
export class ZonePreview {
  readonly reader = new Reader('zones');
  /** Apart from the reading, since it needs a chart, which can take seconds. */
  readonly checker = new Reader('unreachable');
  answers: ZoneAnswers = $state.raw({});
  #refusal: { of: unknown; message: string } | undefined = $state.raw();

  readonly guesses = $derived(this.reader.result?.guesses ?? {});
  readonly warnings = $derived(this.reader.result?.warnings ?? []);
  readonly zoneImport = $derived(this.reader.result?.zoneImport);
  readonly asksKind = $derived(this.reader.result?.asksKind ?? false);
  readonly needsKind = $derived(this.asksKind && this.answers.kind === undefined);
  readonly after = $derived(this.zoneImport && withZoneImport(openMission.mission, this.zoneImport));
  /** Undefined until it is known for the answers as they stand. */
  readonly unreachable = $derived(
    !this.after || this.needsKind || this.reader.isBusy || this.checker.isBusy ? undefined : this.checker.result,
  );

  readonly fault: Remark | undefined = $derived.by(() => {
    const refusal = this.#refusal?.of === this.zoneImport ? this.#refusal?.message : undefined;
    const message = this.reader.failure ?? refusal;
    return message === undefined ? this.reader.result?.fault : { message };
  });

  readonly canAccept = $derived(
    Boolean(this.zoneImport?.zones.length) && !this.fault && !this.needsKind && !this.reader.isBusy,
  );

  answer(changes: ZoneAnswers): void {
    this.answers = { ...this.answers, ...changes };
  }

  stop(): void {
    this.reader.stop();
    this.checker.stop();
  }

  /** Whether it went through. If not, nothing has changed, and `fault` says why. */
  accept(): boolean {
    const { after, zoneImport } = this;
    if (!after || !zoneImport) return false;
    try {
      openMission.edit('Import zones', zonesAndSettingsPatch(openMission.mission, after));
    } catch (error) {
      this.#refusal = { of: zoneImport, message: messageOf(error) };
      return false;
    }
    shell.view = 'plan';
    if (after.sites.length === 0) mapTools.reveal();
    toasts.show({ message: `Imported ${formatCount(zoneImport.zones.length, 'zone')}.`, status: 'ok' });
    return true;
  }
}
