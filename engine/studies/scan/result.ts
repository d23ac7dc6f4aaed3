import type { WorkedOut } from '../../model/worked-out.ts';
import type { Change } from '../../report/presentation.ts';
import type { SensitivityPoint } from '../../sensitivity/point.ts';

export interface ScanResult {
  workedOut?: WorkedOut[];
  parameter: string;
  unit: string;
  curves: {
    name: string;
    /** What sets this curve apart, where there are several. */
    change?: Change;
    /** A step at which a feed crosses something has no points. */
    steps: { value: number; points: SensitivityPoint[]; workedOut?: WorkedOut[] }[];
  }[];
}
