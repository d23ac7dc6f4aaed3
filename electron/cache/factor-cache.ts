/** Keeps factored telescopes in memory, and behind that on disk, keyed by their content. */
import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { leaseMatrices, type FactorCache, type FactorRequest, type Lease } from '../../engine/factor-cache.ts';
import type { Kernels } from '../../native/kernels.ts';
import { memorySetting, numberSetting } from '../../native/load.ts';
import { memoryGauge } from '../../native/memory.ts';
import { dataFolder } from '../store/data-folder.ts';
import { APP_VERSION, COMMIT } from '../version.ts';
import { FactorFiles } from './factor-files.ts';
import { NO_NEIGHBOURS, type Neighbours } from './neighbours.ts';

const DEFAULT_DISK_GB = 8;

/** Smaller factors are found again faster than a file is opened. */
const FEWEST_BYTES_ON_DISK = 4e6;

/** Room is made for this many times the matrices, to cover the arrays around them. */
const HEADROOM = 1.25;

export interface CacheOptions {
  folder: string;
  diskBytes: number;
  /** The entry used last is kept even if it alone is larger. */
  memoryBytes: number;
  neighbours: Neighbours;
}

interface Entry {
  lease: Lease;
  bytes: number;
  users: number;
}

function keyOf({ kernels, shapes, content }: FactorRequest): string {
  const hash = createHash('sha256').update(JSON.stringify([APP_VERSION, COMMIT, kernels.layout, shapes]));
  for (const { buffer, byteOffset, byteLength } of content) hash.update(new Uint8Array(buffer, byteOffset, byteLength));
  return hash.digest('hex');
}

export class TelescopeCache implements FactorCache {
  /** Least recently used first. */
  private readonly entries = new Map<string, Entry>();
  private readonly files: FactorFiles;
  private readonly memoryBytes: number;
  private readonly neighbours: Neighbours;

  /** By default under DISHWRIGHT_HOME, with DISHWRIGHT_CACHE_GB on disk and a quarter of the memory limit. */
  constructor(options: Partial<CacheOptions> = {}) {
    const diskBytes =
      options.diskBytes ?? 1e9 * (numberSetting('DISHWRIGHT_CACHE_GB', 'zero allowed') ?? DEFAULT_DISK_GB);
    this.files = new FactorFiles(options.folder ?? join(dataFolder(), 'cache'), diskBytes);
    this.memoryBytes = options.memoryBytes ?? (memorySetting() ?? memoryGauge()().limitBytes) / 4;
    this.neighbours = options.neighbours ?? NO_NEIGHBOURS;
  }

  async obtain(request: FactorRequest): Promise<Lease> {
    const key = keyOf(request);
    const entry = this.entries.get(key) ?? (await this.create(key, request));
    this.entries.delete(key);
    this.entries.set(key, entry);
    entry.users++;
    let isHeld = true;
    return {
      matrices: entry.lease.matrices,
      release() {
        if (isHeld) entry.users--;
        isHeld = false;
      },
    };
  }

  idleBytes(): number {
    return this.ownIdleBytes() + this.neighbours.use().spareBytes;
  }

  ownIdleBytes(): number {
    return [...this.entries.values()].reduce((total, { bytes, users }) => total + (users > 0 ? 0 : bytes), 0);
  }

  makeRoom(bytes: number, kernels: Kernels): void {
    this.reclaimFor(bytes, kernels);
    this.evictWhile(() => kernels.availableBytes() < HEADROOM * bytes);
  }

  /** The solution may be about to use an idle entry, so none is evicted yet. */
  claim(bytes: number, kernels: Kernels): void {
    const reusedBytes = Math.min(bytes, this.ownIdleBytes());
    this.neighbours.claim(bytes, reusedBytes);
    this.reclaimFor(bytes - reusedBytes, kernels);
  }

  clear(): void {
    this.evictWhile(() => true);
  }

  private reclaimFor(bytes: number, kernels: Kernels): void {
    if (this.neighbours.use().spareBytes > 0 && kernels.availableBytes() < HEADROOM * bytes) this.neighbours.reclaim();
  }

  private evictWhile(isNeeded: () => boolean): void {
    for (const [key, { lease, users }] of this.entries) {
      if (users > 0) continue;
      if (!isNeeded()) return;
      lease.release();
      this.entries.delete(key);
    }
  }

  private async create(key: string, request: FactorRequest): Promise<Entry> {
    const { kernels, shapes, warn } = request;
    const bytes = shapes.reduce((total, [rows, columns]) => total + kernels.matrixBytes(rows, columns, 'mixed'), 0);
    this.evictWhile(() => this.ownIdleBytes() + bytes > this.memoryBytes);
    this.makeRoom(bytes, kernels);
    if (this.files.has(key)) {
      try {
        return {
          lease: await leaseMatrices(kernels, shapes, (matrices) => this.files.read(key, matrices)),
          bytes,
          users: 0,
        };
      } catch (error) {
        warn(
          `A damaged cache entry was discarded (${(error as Error).message}), and the telescope was factored again.`,
        );
      }
    }
    const lease = await leaseMatrices(kernels, shapes, request.build);
    try {
      if (bytes >= FEWEST_BYTES_ON_DISK) this.files.write(key, lease.matrices, bytes);
    } catch (error) {
      warn(
        `The factored telescope could not be kept on disk (${(error as NodeJS.ErrnoException).code ?? String(error)}); the result is unaffected.`,
      );
    }
    return { lease, bytes, users: 0 };
  }
}
