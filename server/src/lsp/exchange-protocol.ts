/** The requests that bring files in and take results out. */
import type { ExportFormat } from '../exchange/formats';
import type { ItemTarget } from './protocol';

/** Takes ImportParams and gives the ImportResult of exchange/import. */
export const IMPORT_REQUEST = 'musurf/import';

export interface ImportParams {
  readonly fileName: string;
  /** The bytes as saved. */
  readonly base64: string;
}

/** Takes ExportParams and gives an ExportResult, or null if there is no such item. */
export const EXPORT_REQUEST = 'musurf/export';

export interface ExportParams extends ItemTarget {
  readonly format: ExportFormat;
  /** Every item of the file, and not just the target. */
  readonly wholeFile?: boolean;
}

export interface ExportResult {
  /** Of the target. */
  readonly item: string;
  /** Missing if there is nothing to write. */
  readonly text?: string;
  readonly warnings: readonly string[];
}
