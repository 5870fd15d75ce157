import { messageOf } from '@shared/common/errors';
import { formatCount } from '@shared/common/format';
import { listSome, quote } from '@shared/common/text';
import type { ReadOptions, Remark } from '@shared/formats/read/options';
import { openMission } from '../state/mission.svelte';
import { savedPlan, startMission, updateOpenMission } from './accept';
import type { Source } from './incoming.svelte';
import { changesAnything, type Destination, likelyDestination, previewRows, previewUpdate } from './preview';
import { Reader } from './reader.svelte';

/** One file on its way in: the operator's answers, and what they would do to a mission. */
export class SiteImport {
  readonly reader = new Reader('sites');
  options: ReadOptions = $state.raw({});
  chosenDestination: Destination | undefined = $state();
  removeAbsent = $state(false);
  rate: number | undefined = $state();
  /** The rate as it is being typed. */
  typedRate: number | undefined = $state();
  isSaving = $state(false);
  #refusal: { of: unknown; message: string } | undefined = $state.raw();
  readonly #source: Source;

  readonly guesses = $derived(this.reader.result?.guesses ?? {});
  readonly contents = $derived(this.reader.result?.contents);
  readonly destination: Destination = $derived.by(
    () =>
      this.chosenDestination ??
      (this.contents ? likelyDestination(this.contents, openMission.mission, this.#source.isPasted) : 'new'),
  );
  readonly #target = $derived(this.destination === 'open' ? openMission.mission : undefined);
  /** Whether there are sites for the list to be compared with. */
  readonly isUpdate = $derived(Boolean(this.#target?.sites.length));
  readonly #givenRate = $derived(this.typedRate ?? this.rate);
  readonly #outcome = $derived(
    this.contents &&
      previewUpdate(this.contents, this.#target, { removeAbsent: this.removeAbsent, rate: this.#givenRate }),
  );
  readonly update = $derived(typeof this.#outcome === 'string' ? undefined : this.#outcome);
  readonly rows = $derived(this.update ? previewRows(this.update, this.removeAbsent) : []);
  readonly base = $derived(this.update?.base ?? this.#target?.base);
  readonly saved = $derived(this.contents && this.destination === 'new' ? savedPlan(this.contents) : {});
  readonly unrated: ReadonlySet<string> = $derived(new Set(this.#givenRate === undefined ? this.update?.unrated : []));
  /** With no rate anywhere in the file, the import waits for one. */
  readonly needsRate = $derived(
    this.unrated.size > 0 &&
      this.unrated.size === this.update?.added.length &&
      !this.contents?.sites.some(({ rate, inboundRate }) => rate !== undefined || inboundRate),
  );

  readonly fault: Remark | undefined = $derived.by(() => {
    const refusal = this.#refusal?.of === this.update ? this.#refusal?.message : undefined;
    const message = this.reader.failure ?? (typeof this.#outcome === 'string' ? this.#outcome : refusal);
    return message === undefined ? this.reader.result?.fault : { message };
  });

  readonly warnings: Remark[] = $derived.by(() => {
    const idle =
      this.unrated.size > 0 &&
      !this.needsRate &&
      `Without a rate, ${formatCount(this.unrated.size, 'site')} will get no visits: ${listSome([...this.unrated].map(quote), 3)}.`;
    const own = [idle, this.update?.warning, this.saved.warning].flatMap((message) => (message ? [{ message }] : []));
    return [...own, ...(this.reader.result?.warnings ?? [])];
  });

  readonly canAccept = $derived(
    this.update !== undefined &&
      !this.fault &&
      !this.needsRate &&
      !this.reader.isBusy &&
      !this.isSaving &&
      (this.destination === 'new' || changesAnything(this.update)),
  );

  constructor(source: Source) {
    this.#source = source;
  }

  /** Whether it went through. If not, nothing has changed, and `fault` says why. */
  async accept(): Promise<boolean> {
    const { contents, update } = this;
    if (!contents || !update) return false;
    this.isSaving = true;
    try {
      if (this.destination === 'open') updateOpenMission(update);
      else {
        // The open mission is about to change, and the preview must not follow it.
        this.chosenDestination = 'new';
        await startMission(this.#source.name, contents, update);
      }
      return true;
    } catch (error) {
      this.#refusal = { of: update, message: messageOf(error) };
      this.isSaving = false;
      return false;
    }
  }
}
