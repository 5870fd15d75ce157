export type MapTool = 'select' | 'add-site' | 'place-base' | 'draw-polygon' | 'draw-circle' | 'cut-channel';

export interface RadioPreview {
  /** Metres. */
  range: number;
  /** The groups of two sites or more that this range would give. */
  groups: { gateway: string; members: string[] }[];
}

/** What the panels ask of the map. */
class MapTools {
  /** What a click on the map does. */
  tool: MapTool = $state('select');
  /** The index into the shown plan's `hierarchy.levels` to draw. */
  clusterLevel: number | undefined = $state();
  radioPreview: RadioPreview | undefined = $state.raw();
  /** A new object for each request to bring places into view. No ids means the whole mission. */
  revealed: { ids?: string[]; hasMoved?: boolean } | undefined = $state.raw();

  toggle(tool: MapTool): void {
    this.tool = this.tool === tool ? 'select' : tool;
  }

  reveal(ids?: string[]): void {
    this.revealed = { ids };
  }

  /** After places have moved or gone at a stroke, which may have left the map with nothing to show. */
  follow(movedIds: string[]): void {
    this.revealed = { ids: movedIds, hasMoved: true };
  }

  reset(): void {
    this.tool = 'select';
    this.clusterLevel = undefined;
    this.radioPreview = undefined;
  }
}

export const mapTools = new MapTools();
