import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Holds a request's body in a file while `use` runs. Sent to a side process as bytes, it would be copied many times. */
export async function spooled<Result>({ body }: Request, use: (file: string) => Promise<Result>): Promise<Result> {
  const folder = await mkdtemp(join(tmpdir(), 'dishwright-upload-'));
  try {
    const file = join(folder, 'body');
    await writeFile(file, body ?? '');
    return await use(file);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
