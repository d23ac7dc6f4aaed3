/** Web Crypto copies what it digests, so a large file goes in parts. */
const PART_BYTES = 2 ** 22;

async function sha256(bytes: Uint8Array): Promise<string> {
  const digest = await crypto.subtle.digest('SHA-256', bytes as Uint8Array<ArrayBuffer>);
  return Array.from(new Uint8Array(digest, 0, 16), (byte) => byte.toString(16).padStart(2, '0')).join('');
}

/** 128 bits that stand for some plain JSON. */
export function digestOf(content: unknown): Promise<string> {
  return sha256(new TextEncoder().encode(JSON.stringify(content)));
}

export async function digestOfBytes(bytes: Uint8Array): Promise<string> {
  const parts: string[] = [];
  for (let at = 0; at < bytes.length; at += PART_BYTES) parts.push(await sha256(bytes.subarray(at, at + PART_BYTES)));
  return digestOf(parts);
}
