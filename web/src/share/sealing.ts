// Encrypts a take for a store: 12 bytes of nonce, then AES-256-GCM's output with its tag. Each take has its own key.
import { keyBytes } from "./link_forms";
import { ShareProblem } from "./problems";

type Bytes = Uint8Array<ArrayBuffer>;
const nonceBytes = 12;
export const sealBytes = nonceBytes + 16;

export const randomBytes = (count: number): Bytes => crypto.getRandomValues(new Uint8Array(count));

function importKey(key: Bytes, use: KeyUsage): Promise<CryptoKey> {
  if (!crypto.subtle) throw new ShareProblem("Short links work only where Cantoscope is served over https://.");
  return crypto.subtle.importKey("raw", key, "AES-GCM", false, [use]);
}

export async function seal(plain: Bytes): Promise<{ sealed: Blob; key: Bytes }> {
  const key = randomBytes(keyBytes);
  const iv = randomBytes(nonceBytes);
  const cryptoKey = await importKey(key, "encrypt");
  const cipher = await crypto.subtle.encrypt({ name: "AES-GCM", iv }, cryptoKey, plain);
  return { sealed: new Blob([iv, cipher], { type: "application/octet-stream" }), key };
}

export async function unseal(sealed: Blob, key: Bytes): Promise<Bytes> {
  const bytes = new Uint8Array(await sealed.arrayBuffer());
  const cryptoKey = await importKey(key, "decrypt");
  const iv = bytes.subarray(0, nonceBytes);
  try {
    return new Uint8Array(await crypto.subtle.decrypt({ name: "AES-GCM", iv }, cryptoKey, bytes.subarray(nonceBytes)));
  } catch {
    throw new ShareProblem("The stored take is damaged, or is not the one this link was made for. Ask for a new link.");
  }
}
